import { printName, printText } from '../../sheets/lines/print.ts';
import { GameNode } from './node.ts';
import { Vec, type Value } from './value.ts';

/**
 * Numbers show this many significant digits, which is enough for any game, and few enough that 0.1 + 0.2 shows as 0.3.
 */
const SHOWN_DIGITS = 14;

export function quotedIfText(value: Value): string {
  return typeof value === 'string' ? printText(value) : toText(value);
}

/**
 * Writes a value as a player or a designer should read it.
 * @example toText([0.1 + 0.2, 'a']); // "[0.3, 'a']"
 */
export function toText(value: Value): string {
  if (typeof value === 'number')
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(SHOWN_DIGITS)));
  if (typeof value !== 'object') return String(value);
  if (value === null) return 'none';
  if (value instanceof GameNode) return value.isNothing ? 'none' : value.label;
  if (value instanceof Vec) return `(${toText(value.x)}, ${toText(value.y)})`;
  if (Array.isArray(value)) return `[${value.map(quotedIfText).join(', ')}]`;
  return `{${Array.from(value, ([key, field]) => `${printName(key)}: ${quotedIfText(field)}`).join(', ')}}`;
}
