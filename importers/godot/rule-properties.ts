/** Maps the Godot properties that rules name to Playsheet's. If the node is unknown, only names and units change. */
import { colorFromGodot, vectorFromGodot } from '../../sheets/godot-literals.ts';
import type { Json } from '../../sheets/project.ts';
import { tidy } from './geometry.ts';
import type { ImportedNode } from './types.ts';
import { offsetInScene, placementOf } from './coordinates.ts';

const NAMES = new Map(
  Object.entries({
    global_position: 'position',
    rotation_degrees: 'angle',
    modulate: 'tint',
    self_modulate: 'tint',
    'modulate:a': 'opacity',
    'size:x': 'width',
    'size:y': 'height',
    z_index: 'z',
    flip_h: 'flipX',
    flip_v: 'flipY',
    placeholder_text: 'textField:placeholder',
    child_count: 'childCount',
    linear_velocity: 'velocity',
  }),
);

/** A Playsheet property that matches a Godot one. Its value is Godot's times `scale`, plus `offset`. */
export interface Counterpart {
  name: string;
  scale: number;
  offset: number;
}

export function counterpartOf(property: string, node: ImportedNode | undefined): Counterpart {
  const same = { name: NAMES.get(property) ?? property, scale: 1, offset: 0 };
  if (property === 'rotation') return { ...same, name: 'angle', scale: 180 / Math.PI };
  if (same.name === 'tint' && node?.kind === 'label') return { ...same, name: 'textColor' };
  const [, isGlobal, axis] = /^(global_)?position[:.]([xy])$/.exec(property) ?? [];
  if (axis !== 'x' && axis !== 'y') return same;
  if (isGlobal) return { ...same, name: `position:${axis}`, offset: offsetInScene(node, axis) };
  return { ...same, ...(node && placementOf(node, axis)), name: axis };
}

export const keepsNumbers = ({ scale, offset }: Counterpart): boolean => scale === 1 && offset === 0;

/** Converts a number, which the plugin's JSON may hold as text. Other values are returned unchanged. */
export function converted(value: Json, counterpart: Counterpart): Json {
  const amount = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  if (keepsNumbers(counterpart) || typeof amount !== 'number' || !Number.isFinite(amount)) return value;
  return tidy(amount * counterpart.scale + counterpart.offset);
}

/** Splits Godot's `modulate` into a tint and an opacity. */
export function paintOf(value: Json): { tint: string; opacity: number } | undefined {
  const color = typeof value === 'string' ? (colorFromGodot(value) ?? value) : '';
  const [, tint, alpha = 'ff'] = /^(#[\da-f]{6})([\da-f]{2})?$/i.exec(color) ?? [];
  return tint === undefined ? undefined : { tint, opacity: tidy(Number.parseInt(alpha, 16) / 255) };
}

export function assignmentsOf(property: string, value: Json, node: ImportedNode | undefined): [string, Json][] {
  const counterpart = counterpartOf(property, node);
  const point = typeof value === 'string' ? vectorFromGodot(value) : undefined;
  if (point && property === 'global_position') {
    const [x, y] = [point.x + offsetInScene(node, 'x'), point.y + offsetInScene(node, 'y')];
    return [['position', `Vector2(${tidy(x)}, ${tidy(y)})`]];
  }
  if (point && (property === 'position' || property === 'size'))
    return [...assignmentsOf(`${property}:x`, point.x, node), ...assignmentsOf(`${property}:y`, point.y, node)];
  const paint = property.endsWith('modulate') ? paintOf(value) : undefined;
  if (paint)
    return [
      [counterpart.name, paint.tint],
      ['opacity', paint.opacity],
    ];
  if (property === 'disabled' && node?.kind === 'button' && typeof value === 'boolean')
    return [['button:enabled', !value]];
  return [[counterpart.name, converted(value, counterpart)]];
}
