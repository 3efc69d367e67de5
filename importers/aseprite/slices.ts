/** What a sprite's slices mean here: margins, a pivot, a hitbox, named points, or images of their own. */
import { withEntry } from '../../sheets/dictionary.ts';
import type { Margins } from '../../sheets/looks.ts';
import type { Dictionary, Json, NodeType } from '../../sheets/project.ts';
import type { Rectangle } from '../bitmap.ts';
import { uniqueNamer } from '../names.ts';
import type { LeaveOut } from '../omissions.ts';
import { rounded } from '../outlines.ts';
import type { Slice, SliceKey, Sprite } from './sprite.ts';

export interface Cutout {
  readonly name: string;
  readonly bounds: Rectangle;
  readonly margins: Margins | undefined;
}

export interface SliceUses {
  readonly margins: Margins | undefined;
  readonly cutouts: readonly Cutout[];
  /** The fields of a type that shows the sprite. */
  readonly fields: Pick<NodeType, 'pivotX' | 'pivotY'>;
  readonly behaviors: Dictionary<Dictionary<Json>>;
}

const HITBOX = /^(hit[ _-]?box|collision|collider|body)$/i;
const PIVOT = /^(pivot|origin|anchor)$/i;
/** In a still sprite, a slice with a longer side than this is a picture, and a smaller one marks a place. */
const LARGEST_MARK = 4;

function marginsOf({ bounds, center }: SliceKey): Margins | undefined {
  if (!center) return undefined;
  const [right, bottom] = [bounds.width - center.x - center.width, bounds.height - center.y - center.height];
  return [Math.max(0, center.x), Math.max(0, center.y), Math.max(0, right), Math.max(0, bottom)];
}

/** `image` is the name of the sprite's asset. */
export function usesOfSlices(sprite: Sprite, image: string, leaveOut: LeaveOut): SliceUses {
  const { width, height, frames } = sprite;
  // A slice with no size is hidden from that frame on.
  const slices = sprite.slices.flatMap(({ name, keys }) => {
    const shown = keys
      .filter(({ bounds }) => bounds.width > 0 && bounds.height > 0)
      .toSorted((one, other) => one.frame - other.frame);
    return shown[0] ? [{ name: name.trim(), keys: shown, first: shown[0] }] : [];
  });
  function placeOf({ bounds, pivot = { x: bounds.width / 2, y: bounds.height / 2 } }: SliceKey) {
    return { x: rounded((bounds.x + pivot.x) / width, 6), y: rounded((bounds.y + pivot.y) / height, 6) };
  }
  function requireStill({ name, keys }: Slice, partOf: (key: SliceKey) => unknown): void {
    if (new Set(keys.map((key) => JSON.stringify(partOf(key)))).size > 1)
      leaveOut('How hitboxes, pivots and nine-patches change from frame to frame. Their first place counts', name);
  }
  const isWhole = ({ bounds }: SliceKey) =>
    bounds.x === 0 && bounds.y === 0 && bounds.width === width && bounds.height === height;
  const hitbox = slices.find(({ name }) => HITBOX.test(name));
  const whole = slices.find(({ first }) => first.center && isWhole(first));
  const isPicture = ({ bounds, center }: SliceKey) =>
    center !== undefined || (frames.length === 1 && Math.max(bounds.width, bounds.height) > LARGEST_MARK);
  const cutouts = slices.filter(
    (slice) => slice !== hitbox && !PIVOT.test(slice.name) && !isWhole(slice.first) && isPicture(slice.first),
  );
  const pivot =
    slices.find(({ name }) => PIVOT.test(name)) ??
    slices.find((slice) => slice.first.pivot && !cutouts.includes(slice));
  const marks = slices.filter(
    (slice) =>
      ![hitbox, whole, ...cutouts].includes(slice) &&
      !PIVOT.test(slice.name) &&
      !(slice === pivot && isWhole(slice.first)),
  );

  for (const slice of [hitbox, whole, ...cutouts])
    if (slice) requireStill(slice, ({ bounds, center }) => [bounds, center]);
  if (pivot) requireStill(pivot, placeOf);
  for (const { name } of cutouts.filter(({ first }) => first.pivot))
    leaveOut('Pivots of slices that become images', name);

  const freeName = uniqueNamer([]);
  let points: Dictionary<Json> | undefined;
  for (const { name, keys, first } of marks) {
    const usual = placeOf(first);
    const moved = frames
      .map((_, frame) => [frame, placeOf(keys.findLast((key) => key.frame <= frame) ?? first)] as const)
      .filter(([, { x, y }]) => x !== usual.x || y !== usual.y);
    const byFrame = moved.length > 0 && { frames: withEntry({}, image, Object.fromEntries(moved)) };
    points = withEntry(points, freeName(name || 'point'), { ...usual, ...byFrame });
  }
  const box = hitbox?.first.bounds;
  const [across, down] = [rounded((box?.width ?? 0) / width, 6), rounded((box?.height ?? 0) / height, 6)];
  return {
    margins: whole && marginsOf(whole.first),
    cutouts: cutouts.map(({ name, first }) => ({ name, bounds: first.bounds, margins: marginsOf(first) })),
    fields: pivot ? { pivotX: placeOf(pivot.first).x, pivotY: placeOf(pivot.first).y } : {},
    behaviors: {
      ...(box && { hitbox: { ...placeOf({ frame: 0, bounds: box }), width: across, height: down } }),
      ...(points && { namedPoints: { points } }),
    },
  };
}
