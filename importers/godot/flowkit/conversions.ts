/** Godot's conversions between types, and between its units and ours. */
import { PRECEDENCE } from '../../../sheets/lines/syntax.ts';
import {
  binary,
  call,
  choice,
  code,
  flag,
  int,
  isNumber,
  member,
  number,
  numberIn,
  operand,
  rounded,
  repeatable,
  text,
  TYPE_PHRASES,
  type Code,
  type Type,
} from './code.ts';
import { NoCounterpart } from './no-counterpart.ts';

export function mismatch(found: Code, wanted: Type): NoCounterpart {
  return new NoCounterpart(`It has ${TYPE_PHRASES[found.type]} where ${TYPE_PHRASES[wanted]} is needed.`);
}

export function requireType(value: Code, type: Type): Code {
  if (value.type === type) return value;
  if (value.type === 'any') return { ...value, type };
  throw mismatch(value, type);
}

export function asNumber(value: Code): Code {
  return isNumber(value) ? value : requireType(value, 'float');
}

/** Converts a value as GDScript's `float(…)` does. */
export function toFloat(value: Code): Code {
  if (value.type === 'boolean') return choice(value, number(1), number(0));
  if (value.type !== 'text') return { ...asNumber(value), type: 'float' };
  return typeof value.value === 'string'
    ? number(Number.parseFloat(value.value) || 0)
    : call('number', 'float', value, int(0));
}

/** Converts a value as GDScript's `int(…)` does. */
export function toInt(value: Code): Code {
  const float = toFloat(value);
  const known = numberIn(float);
  if (known !== undefined) return int(Math.trunc(known));
  return value.type === 'int' || value.type === 'boolean' ? { ...float, type: 'int' } : call('trunc', 'int', float);
}

export function toText(value: Code): Code {
  if (value.type === 'text') return value;
  if (value.type === 'point') return call('text', 'text', call('vec', 'point', ...coordinatesOf(value)));
  return value.value === undefined ? call('text', 'text', value) : text(String(value.value));
}

/** Godot takes zero, and whatever is empty, as false. */
export function toBoolean(value: Code): Code {
  if (value.type === 'boolean') return value;
  if (value.value !== undefined) return flag(Boolean(value.value));
  if (isNumber(value)) return binary(value, '!=', int(0), 'boolean');
  if (value.type === 'point') return binary(call('magnitude', 'float', value), '>', int(0), 'boolean');
  if (value.type === 'text' || value.type === 'list' || value.type === 'record')
    return binary(call('length', 'int', value), '>', int(0), 'boolean');
  if (value.type === 'node') return call('any', 'boolean', value);
  return value.type === 'null' ? flag(false) : requireType(value, 'boolean');
}

const OPPOSITES = new Map(
  Object.entries({ '==': '!=', '!=': '==', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const),
);

export function negated(value: Code): Code {
  const test = toBoolean(value);
  if (typeof test.value === 'boolean') return flag(!test.value);
  const { operation } = test;
  const opposite = operation && OPPOSITES.get(operation.operator);
  if (opposite) return binary(operation.left, opposite, operation.right, 'boolean');
  return code(`not ${operand(test, PRECEDENCE.not)}`, 'boolean', PRECEDENCE.not);
}

export function coordinatesOf(value: Code): readonly [Code, Code] {
  const whole = requireType(value, 'point');
  return whole.coordinates ?? [member(repeatable(whole), 'x', 'float'), member(whole, 'y', 'float')];
}

export function toDegrees(radians: Code): Code {
  const known = numberIn(radians);
  if (known !== undefined) return rounded((known * 180) / Math.PI);
  return radians.degrees ?? call('degrees', 'float', asNumber(radians));
}

export function toRadians(degrees: Code): Code {
  return { ...call('radians', 'float', asNumber(degrees)), degrees };
}

/** Clamps a number, because Godot accepts values that are out of range for some of Playsheet's inputs. */
export function within(value: Code, low: number, high = Infinity): Code {
  const known = numberIn(value);
  if (known !== undefined) return number(Math.max(low, Math.min(high, known)));
  return high === Infinity
    ? call('max', 'float', asNumber(value), int(low))
    : call('clamp', 'float', asNumber(value), int(low), int(high));
}

export function plus(value: Code, offset: number): Code {
  const known = numberIn(value);
  if (offset === 0) return asNumber(value);
  if (known !== undefined) return rounded(known + offset);
  return binary(asNumber(value), offset < 0 ? '-' : '+', rounded(Math.abs(offset)), 'float');
}

export function times(value: Code, factor: number): Code {
  const known = numberIn(value);
  if (factor === 1) return asNumber(value);
  return known === undefined ? binary(asNumber(value), '*', rounded(factor), 'float') : rounded(known * factor);
}

/** Converts decibels to a volume. It is capped at 1, because Playsheet does not amplify sounds. */
export function toVolume(decibels: Code): Code {
  const known = numberIn(decibels);
  if (known !== undefined) return number(Number(Math.min(1, 10 ** (known / 20)).toFixed(3)));
  return call('min', 'float', call('pow', 'float', int(10), binary(asNumber(decibels), '/', int(20), 'float')), int(1));
}
