/** The methods of Godot's plain values. Each gets the value as its first input. */
import { binary, call, code, int, number, operand, point, repeatable, type Code, type Type } from '../code.ts';
import { PRECEDENCE } from '../../../../sheets/lines/syntax.ts';
import { asNumber, coordinatesOf, requireType, toDegrees, toFloat, toInt, toRadians } from '../conversions.ts';
import { tableOf } from '../table.ts';
import { lerp, taking, type Callable } from './functions.ts';
import { calculate, contains } from './operators.ts';

/** Declares a method that maps directly to a Playsheet function. `types` are those of the inputs after the first. */
function same(id: string, gives: Type, ...types: readonly Type[]): Callable {
  const count = types.length + 1;
  return {
    least: count,
    most: count,
    translate: (self, ...inputs) =>
      call(
        id,
        gives,
        self,
        ...inputs.map((input, at) => (types[at] === 'int' ? toInt(input) : requireType(input, types[at] ?? 'any'))),
      ),
  };
}

export function itemOf(whole: Code, key: Code): Code {
  const type = whole.type === 'text' ? 'text' : (whole.itemType ?? 'any');
  const fromEnd = typeof key.value === 'number' && key.value < 0;
  const place = fromEnd ? binary(call('length', 'int', repeatable(whole)), '-', int(-Number(key.value)), 'int') : key;
  return code(`${operand(whole, PRECEDENCE.postfix)}[${place.text}]`, type);
}

const magnitude = (vector: Code) => call('magnitude', 'float', vector);
const normalized = (vector: Code) => call('normalize', 'point', vector);
const headingOf = (vector: Code) => call('angle', 'float', point(int(0), int(0)), requireType(vector, 'point'));

function limited(vector: Code, longest = number(1)): Code {
  return calculate(normalized(repeatable(vector)), '*', call('min', 'float', magnitude(vector), asNumber(longest)));
}

function eachCoordinate(id: string): Callable {
  return taking((vector) => {
    const [x, y] = coordinatesOf(vector);
    return point(call(id, 'float', x), call(id, 'float', y));
  });
}

const OF_POINTS = tableOf<Callable>({
  length: taking(magnitude),
  length_squared: taking((vector) => call('pow', 'float', magnitude(vector), int(2))),
  normalized: taking(normalized),
  limit_length: taking(limited, 2),
  dot: same('dot', 'float', 'point'),
  distance_to: same('distance', 'float', 'point'),
  distance_squared_to: taking((from, to) =>
    call('pow', 'float', call('distance', 'float', from, requireType(to, 'point')), int(2)),
  ),
  direction_to: taking((from, to) => normalized(calculate(to, '-', from))),
  angle: taking((vector) => toRadians(headingOf(vector))),
  angle_to: taking((from, to) => toRadians(call('angleDifference', 'float', headingOf(from), headingOf(to)))),
  angle_to_point: taking((from, to) => toRadians(call('angle', 'float', from, requireType(to, 'point')))),
  rotated: taking((vector, angle) => call('rotate', 'point', vector, toDegrees(angle))),
  lerp: taking(lerp),
  move_toward: taking((from, to, step) => calculate(from, '+', limited(calculate(to, '-', from), step))),
  is_zero_approx: taking((vector) => binary(magnitude(vector), '<', number(0.00001), 'boolean')),
  abs: eachCoordinate('abs'),
  sign: eachCoordinate('sign'),
  floor: eachCoordinate('floor'),
  ceil: eachCoordinate('ceil'),
  round: eachCoordinate('round'),
});

const isEmpty = taking((whole) => binary(call('length', 'int', whole), '==', int(0), 'boolean'));

const OF_TEXTS = tableOf<Callable>({
  length: same('length', 'int'),
  is_empty: isEmpty,
  to_upper: same('upper', 'text'),
  to_lower: same('lower', 'text'),
  strip_edges: same('trim', 'text'),
  reverse: same('reversed', 'text'),
  begins_with: same('startsWith', 'boolean', 'text'),
  ends_with: same('endsWith', 'boolean', 'text'),
  contains: taking(contains),
  find: same('indexOf', 'int', 'text'),
  replace: same('replace', 'text', 'text', 'text'),
  repeat: same('repeat', 'text', 'int'),
  pad_zeros: same('pad', 'text', 'int'),
  pad_decimals: taking((whole, decimals) => call('fixed', 'text', toFloat(whole), toInt(decimals))),
  split: taking((whole, separator) => ({
    ...call('split', 'list', whole, requireType(separator, 'text')),
    itemType: 'text',
  })),
  join: taking((separator, list) => call('join', 'text', requireType(list, 'list'), separator)),
  left: taking((whole, count) => call('slice', 'text', whole, int(0), toInt(count))),
  substr: taking((whole, from, count = int(-1)) => {
    const end = count.value === -1 ? [] : [calculate(repeatable(toInt(from)), '+', toInt(count))];
    return call('slice', 'text', whole, toInt(from), ...end);
  }, 3),
  to_int: taking(toInt),
  to_float: taking(toFloat),
});

const OF_LISTS = tableOf<Callable>({
  size: same('length', 'int'),
  is_empty: isEmpty,
  has: taking(contains),
  find: taking((list, item) => call('indexOf', 'int', list, item)),
  front: taking((list) => itemOf(list, int(0))),
  back: taking((list) => call('last', list.itemType ?? 'any', list)),
  pick_random: taking((list) => call('pick', list.itemType ?? 'any', list)),
  duplicate: taking((list) => list),
});

const OF_RECORDS = tableOf<Callable>({
  size: same('length', 'int'),
  is_empty: isEmpty,
  has: taking(contains),
  keys: same('keys', 'list'),
  values: same('values', 'list'),
  get: taking(
    (record, key, fallback = code('none', 'any')) =>
      call('get', fallback.type, record, requireType(key, 'text'), fallback),
    3,
  ),
  duplicate: taking((record) => record),
});

export const METHODS: Partial<Record<Type, ReadonlyMap<string, Callable>>> = {
  point: OF_POINTS,
  text: OF_TEXTS,
  list: OF_LISTS,
  record: OF_RECORDS,
};
