import type { Point } from '../../../engine/index.ts';

/** Reads corners from their numbers in order: x, y, x, y and so on. */
const polygon = (...numbers: number[]): Point[] =>
  numbers.flatMap((x, at) => (at % 2 === 0 ? [{ x, y: numbers[at + 1] ?? 0 }] : []));

export const WHOLE_CELL = polygon(0, 0, 1, 0, 1, 1, 0, 1);

/** The hitboxes that the painter offers by name. A gentle slope takes two tiles. */
export const HITBOX_PRESETS: readonly { readonly label: string; readonly corners: Point[] | undefined }[] = [
  { label: 'Whole cell', corners: undefined },
  { label: 'Slope up', corners: polygon(0, 1, 1, 0, 1, 1) },
  { label: 'Slope down', corners: polygon(0, 0, 1, 1, 0, 1) },
  { label: 'Gentle up, low', corners: polygon(0, 1, 1, 0.5, 1, 1) },
  { label: 'Gentle up, high', corners: polygon(0, 0.5, 1, 0, 1, 1, 0, 1) },
  { label: 'Gentle down, high', corners: polygon(0, 0, 1, 0.5, 1, 1, 0, 1) },
  { label: 'Gentle down, low', corners: polygon(0, 0.5, 1, 1, 0, 1) },
  { label: 'Lower half', corners: polygon(0, 0.5, 1, 0.5, 1, 1, 0, 1) },
  { label: 'Upper half', corners: polygon(0, 0, 1, 0, 1, 0.5, 0, 0.5) },
  { label: 'Ceiling up', corners: polygon(0, 0, 1, 0, 0, 1) },
  { label: 'Ceiling down', corners: polygon(0, 0, 1, 0, 1, 1) },
];

export const CUSTOM = 'Custom';

export function presetNameOf(hitbox: readonly Point[] | undefined): string {
  const keyOf = (corners: readonly Point[] | undefined) => corners?.map(({ x, y }) => `${x} ${y}`).join();
  return HITBOX_PRESETS.find(({ corners }) => keyOf(corners) === keyOf(hitbox))?.label ?? CUSTOM;
}
