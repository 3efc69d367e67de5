import { colorFromGodot } from '../../sheets/godot-literals.ts';
import type { Json } from '../../sheets/project.ts';
import { isList, numbersOf, pointOf, writeValue, type GodotValue } from './values.ts';

/** Converts a Godot colour to `#rrggbb`, or to `#rrggbbaa` if it is not opaque. */
export function colorOf(value: GodotValue | undefined): string | undefined {
  const channels = numbersOf(value, 'Color');
  return channels && colorFromGodot(`Color(${channels.join(', ')})`);
}

/** Converts a value to JSON: a colour becomes text, a `Vector2` a point, and anything else its Godot source. */
export function jsonOf(value: GodotValue): Json {
  if (typeof value === 'number')
    return Number.isNaN(value) ? 0 : Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));
  if (typeof value !== 'object' || value === null) return value;
  if (isList(value)) return value.map(jsonOf);
  if (value.kind === 'dictionary')
    return Object.fromEntries([...value.entries].map(([key, each]) => [key, jsonOf(each)]));
  if (value.kind === 'path') return value.path;
  return colorOf(value) ?? pointOf(value) ?? writeValue(value);
}
