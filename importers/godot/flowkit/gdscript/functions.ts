/** GDScript's global functions, constructors and constants. */
import { binary, call, code, flag, int, number, point, repeatable, type Code } from '../code.ts';
import { colorNamed, colorOfChannels, toColor, withAlpha } from '../colors.ts';
import { asNumber, requireType, times, toBoolean, toDegrees, toFloat, toInt, toRadians } from '../conversions.ts';
import { NoCounterpart } from '../no-counterpart.ts';
import { tableOf } from '../table.ts';
import { joined } from './format.ts';
import { calculate, numberTypeOf } from './operators.ts';

export interface Callable {
  readonly least: number;
  readonly most: number;
  readonly translate: (...inputs: Code[]) => Code;
}

/** Declares a function. It needs one input for each required parameter of `translate`, and accepts up to `most`. */
export function taking(translate: Callable['translate'], most = translate.length): Callable {
  return { least: translate.length, most, translate };
}

export function invoke(name: string, { least, most, translate }: Callable, inputs: readonly Code[]): Code {
  if (inputs.length >= least && inputs.length <= most) return translate(...inputs);
  throw new NoCounterpart(`${name}() has no counterpart with these inputs.`);
}

/** Declares a numeric function that differs only in name. Without `type`, integer inputs give an integer result. */
function same(id: string, count: number, type?: 'int' | 'float', most = count): Callable {
  return {
    least: count,
    most,
    translate: (...inputs) => call(id, type ?? numberTypeOf(...inputs), ...inputs.map(asNumber)),
  };
}

/** Godot has most functions of numbers three times, as in `abs`, `absf` and `absi`. */
function family(name: string, id: string, count: number, most = count): Record<string, Callable> {
  return {
    [name]: same(id, count, undefined, most),
    [`${name}f`]: same(id, count, 'float', most),
    [`${name}i`]: same(id, count, 'int', most),
  };
}

function ofAngle(id: string): Callable {
  return taking((angle) => call(id, 'float', toDegrees(angle)));
}

function givingAngle(id: string, count: number): Callable {
  return { least: count, most: count, translate: (...inputs) => toRadians(call(id, 'float', ...inputs.map(asNumber))) };
}

export function lerp(from: Code, to: Code, amount: Code): Code {
  if (from.type !== 'point') return call('lerp', 'float', asNumber(from), asNumber(to), asNumber(amount));
  return calculate(repeatable(from), '+', calculate(calculate(to, '-', from), '*', asNumber(amount)));
}

function turn(from: Code, to: Code): Code {
  return call('angleDifference', 'float', toDegrees(from), toDegrees(to));
}

function isNearZero(value: Code): Code {
  return binary(call('abs', 'float', asNumber(value)), '<', number(0.00001), 'boolean');
}

function vector(convert: (coordinate: Code) => Code): Callable {
  return taking((x = int(0), y?: Code) => {
    if (y) return point(convert(x), convert(y));
    return x.value === 0 ? point(x, x) : requireType(x, 'point');
  }, 2);
}

function color(first: Code, ...rest: Code[]): Code {
  const [second, blue, alpha] = rest;
  if (second && blue) return colorOfChannels(first, second, blue, alpha && asNumber(alpha));
  const base = toColor(first);
  return second ? withAlpha(base.paint?.rgb ?? base, asNumber(second)) : base;
}

export const FUNCTIONS = tableOf<Callable>({
  ...family('abs', 'abs', 1),
  ...family('sign', 'sign', 1),
  ...family('floor', 'floor', 1),
  ...family('ceil', 'ceil', 1),
  ...family('round', 'round', 1),
  ...family('min', 'min', 2, Infinity),
  ...family('max', 'max', 2, Infinity),
  ...family('clamp', 'clamp', 3),
  ...family('wrap', 'wrap', 3),
  ...family('snapped', 'snap', 2),
  sqrt: same('sqrt', 1, 'float'),
  pow: same('pow', 2, 'float'),
  exp: same('exp', 1, 'float'),
  log: same('log', 1, 'float'),
  fmod: same('remainder', 2, 'float'),
  'posmod fposmod': taking((left, right) => binary(asNumber(left), '%', asNumber(right), numberTypeOf(left, right))),
  move_toward: same('approach', 3, 'float'),
  'lerp lerpf': taking(lerp),
  inverse_lerp: same('unlerp', 3, 'float'),
  remap: taking((value, from, to, low, high) =>
    lerp(low, high, call('unlerp', 'float', ...[from, to, value].map(asNumber))),
  ),
  is_zero_approx: taking(isNearZero),
  is_equal_approx: taking((left, right) => isNearZero(calculate(left, '-', right))),
  sin: ofAngle('sin'),
  cos: ofAngle('cos'),
  tan: ofAngle('tan'),
  asin: givingAngle('asin', 1),
  acos: givingAngle('acos', 1),
  atan: givingAngle('atan', 1),
  atan2: givingAngle('atan2', 2),
  deg_to_rad: taking(toRadians),
  rad_to_deg: taking((radians) => toFloat(toDegrees(radians))),
  angle_difference: taking((from, to) => toRadians(turn(from, to))),
  lerp_angle: taking((from, to, amount) =>
    toRadians(calculate(toDegrees(repeatable(from)), '+', calculate(turn(from, to), '*', asNumber(amount)))),
  ),
  db_to_linear: taking((decibels) => call('pow', 'float', int(10), calculate(decibels, '/', number(20)))),
  linear_to_db: taking((volume) => times(call('log', 'float', asNumber(volume)), 20 / Math.LN10)),
  randf: same('random', 0, 'float'),
  randf_range: same('random', 2, 'float'),
  randi: taking(() => call('randomInt', 'int', int(0), int(2 ** 32 - 1))),
  randi_range: same('randomInt', 2, 'int'),
  int: taking(toInt),
  float: taking(toFloat),
  bool: taking(toBoolean),
  'str String StringName NodePath': taking((...pieces) => joined(pieces), Infinity),
  len: taking((whole) => call('length', 'int', whole)),
  is_instance_valid: taking((node) => toBoolean(requireType(node, 'node'))),
  Vector2: vector(toFloat),
  Vector2i: vector(toInt),
  'Vector2.from_angle': taking((angle) => call('polar', 'point', toDegrees(angle), int(1))),
  Color: taking(color, 4),
  'Color.html': taking(toColor),
  'Color8 Color.from_rgba8': taking((red, green, blue, alpha = int(255)) => {
    const share = (byte: Code) => calculate(byte, '/', number(255));
    return colorOfChannels(share(red), share(green), share(blue), share(alpha));
  }, 4),
});

const PI: Code = { ...code('pi', 'float'), value: Math.PI, degrees: number(180) };

const CONSTANTS = tableOf<Code>({
  true: flag(true),
  false: flag(false),
  null: code('none', 'null'),
  PI,
  TAU: calculate(int(2), '*', PI),
  'Vector2.ZERO Vector2i.ZERO': point(int(0), int(0)),
  'Vector2.ONE Vector2i.ONE': point(int(1), int(1)),
  'Vector2.LEFT Vector2i.LEFT': point(int(-1), int(0)),
  'Vector2.RIGHT Vector2i.RIGHT': point(int(1), int(0)),
  'Vector2.UP Vector2i.UP': point(int(0), int(-1)),
  'Vector2.DOWN Vector2i.DOWN': point(int(0), int(1)),
});

/** Translates a global constant such as `PI`, or a class constant such as `Color.RED`. */
export function constantNamed(name: string): Code | undefined {
  return name.startsWith('Color.') ? colorNamed(name.slice('Color.'.length)) : CONSTANTS.get(name);
}
