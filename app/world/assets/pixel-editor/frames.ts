/** Edits of a sprite sheet's frames. Whatever in the project counts or measures them follows. */
import type { Point } from '../../../../engine/index.ts';
import type { Size } from '../../../../engine/internal.ts';
import { NAMED_POINTS } from '../../../../providers/points/service.ts';
import { entriesOf, entryOf, isObject } from '../../../../sheets/dictionary.ts';
import { ASSET_LIMITS } from '../../../../sheets/limits.ts';
import { marginsOf, type Animation } from '../../../../sheets/looks.ts';
import { valueAt, withValueAt } from '../../../../sheets/pointer.ts';
import type { Asset, Project, SceneNode } from '../../../../sheets/project.ts';
import { clamp } from '../../../ui/clamp.ts';
import { changeNodes, placesWhere } from '../../nodes/places.ts';
import { propertiesOf, withProperties } from '../../nodes/values.ts';
import { blank, contains, cropped, scaled, sheetOf, type Bitmap, type Rect } from '../pixels/bitmap.ts';
import type { Grid } from '../sprite-sheet/cutting.ts';

export interface Sheet {
  readonly bitmap: Bitmap;
  readonly grid: Grid;
}

export const countOfFrames = ({ columns, rows }: Grid): number => columns * rows;

export function rectOfFrame({ frame, columns }: Grid, place: number): Rect {
  return { ...frame, x: (place % columns) * frame.width, y: Math.floor(place / columns) * frame.height };
}

export const frameOf = ({ bitmap, grid }: Sheet, place: number): Bitmap => cropped(bitmap, rectOfFrame(grid, place));

/** A sheet after an edit of its frames. */
export interface Rearranged extends Sheet {
  /** Makes the rest of the project follow. */
  readonly follow: (project: Project, image: string) => Project;
}

/** A sheet stays as many frames wide as it was if that leaves no gap. Else it becomes one row, or as few as can be. */
function laidOut(frames: readonly Bitmap[], before: Grid): Sheet {
  const { width = 1, height = 1 } = frames[0] ?? {};
  const most = Math.floor(ASSET_LIMITS.imageSide / width);
  const keeps = before.rows > 1 && frames.length % before.columns === 0 && before.columns <= most;
  const columns = keeps ? before.columns : Math.ceil(frames.length / Math.ceil(frames.length / most));
  const grid = { frame: { width, height }, columns, rows: Math.ceil(frames.length / columns) };
  return { bitmap: sheetOf(frames, columns), grid };
}

function changeShowing(project: Project, image: string, change: (node: SceneNode) => SceneNode): Project {
  const places = placesWhere(project, (node) => propertiesOf(project, node).image === image);
  return changeNodes(project, places, change);
}

/** Tiles are cut from an image by pixels, so they move with the frame that they lie in. */
function withTilesMoved(project: Project, image: string, before: Sheet, after: Grid, moved: Renumbering): Project {
  const rects = Array.from({ length: countOfFrames(before.grid) }, (_, place) => rectOfFrame(before.grid, place));
  let result = project;
  for (const [tileset, { tiles }] of entriesOf(project.tilesets)) {
    for (const [name, tile] of entriesOf(tiles)) {
      if (tile.image !== image) continue;
      const [x, y, width, height] = tile.source ?? [0, 0, before.bitmap.width, before.bitmap.height];
      const place = rects.findIndex((rect) => contains(rect, { x, y }));
      const from = rects[place];
      if (!from) continue;
      const to = rectOfFrame(after, moved(place) ?? 0);
      const [across, down] = [to.width / from.width, to.height / from.height];
      const source = [to.x + (x - from.x) * across, to.y + (y - from.y) * down, width * across, height * down];
      result = withValueAt(result, ['tilesets', tileset, 'tiles', name, 'source'], source.map(Math.round));
    }
  }
  return result;
}

/** The new number of a frame, or nothing if it was deleted. */
type Renumbering = (frame: number) => number | undefined;

function withPointsRenumbered(node: SceneNode, image: string, moved: Renumbering): SceneNode {
  const path = ['behaviors', NAMED_POINTS, 'points'];
  const points = valueAt(node, path);
  let result = node;
  for (const [name, point] of entriesOf(isObject(points) ? points : {})) {
    const frames = valueAt(point, ['frames', image]);
    if (!isObject(frames)) continue;
    const entries = entriesOf(frames).map(([frame, place]) => [moved(Number(frame)), place] as const);
    const kept = Object.fromEntries(entries.filter(([frame]) => frame !== undefined).map(([at, to]) => [`${at}`, to]));
    result = withValueAt(result, [...path, name, 'frames', image], kept);
  }
  return result;
}

/** An animation that ran in the order of the sheet still does, so that moving a frame changes what plays first. */
function renumbered({ frames }: Animation, moved: Renumbering): number[] {
  const kept = frames.flatMap((frame) => moved(frame) ?? []);
  const isInOrder = frames.every((frame, at) => frame > (frames[at - 1] ?? -1));
  return isInOrder ? kept.toSorted((one, other) => one - other) : kept;
}

/** `order` lists the frames that the sheet is to have: old ones by their numbers, and new ones as pictures. */
export function reordered(sheet: Sheet, order: readonly (number | Bitmap)[]): Rearranged {
  const frames = order.map((each) => (typeof each === 'number' ? frameOf(sheet, each) : each));
  const after = laidOut(frames, sheet.grid);
  const moved: Renumbering = (frame) => (order.includes(frame) ? order.indexOf(frame) : undefined);
  function follow(project: Project, image: string): Project {
    const animations = entriesOf(entryOf(project.assets, image)?.animations);
    const animated = animations.reduce(
      (rest, [name, animation]) =>
        withValueAt(rest, ['assets', image, 'animations', name, 'frames'], renumbered(animation, moved)),
      project,
    );
    const shown = changeShowing(animated, image, (node) => {
      const pointed = withPointsRenumbered(node, image, moved);
      // With no frame of its own a node shows the first, whichever that is.
      return node.frame === undefined ? pointed : { ...pointed, frame: moved(node.frame) ?? 0 };
    });
    return withTilesMoved(shown, image, sheet, after.grid, moved);
  }
  return { ...after, follow };
}

/** Where the old picture stands in a frame of another size, or that it is stretched to fill it. */
export type Fit = 'scale' | 'middle' | 'bottom' | 'corner';

function offsetFor(fit: Fit, from: Size, to: Size): Point {
  const [across, down] = [to.width - from.width, to.height - from.height];
  if (fit === 'corner') return { x: 0, y: 0 };
  return { x: Math.trunc(across / 2), y: fit === 'bottom' ? down : Math.trunc(down / 2) };
}

export function resized(sheet: Sheet, size: Size, fit: Fit): Rearranged {
  const old = sheet.grid.frame;
  const offset = offsetFor(fit, old, size);
  const frames = Array.from({ length: countOfFrames(sheet.grid) }, (_, place) => {
    const frame = frameOf(sheet, place);
    return fit === 'scale' ? scaled(frame, size) : cropped(frame, { ...size, x: -offset.x, y: -offset.y });
  });
  const after = laidOut(frames, sheet.grid);
  const [across, down] = [size.width / old.width, size.height / old.height];

  function withMargins(project: Project, image: string): Project {
    const margins = marginsOf(entryOf(project.assets, image));
    const added = [offset.x, offset.y, size.width - old.width - offset.x, size.height - old.height - offset.y];
    const changed = margins?.map((margin, at) => {
      const wanted = fit === 'scale' ? margin * (at % 2 ? down : across) : margin + (added[at] ?? 0);
      return clamp(Math.round(wanted), 0, Math.floor(((at % 2 ? size.height : size.width) - 1) / 2));
    });
    return changed ? withValueAt(project, ['assets', image, 'margins'], changed) : project;
  }

  /** A node that shows the picture undistorted goes on doing so. Unless it was scaled, its pixels keep their size too. */
  function fitted(project: Project, node: SceneNode): SceneNode {
    const { width, height } = propertiesOf(project, node);
    const setsIt = node.image !== undefined || node.width !== undefined || node.height !== undefined;
    if (!setsIt || width * old.height !== height * old.width) return node;
    const zoom = fit === 'scale' ? width / size.width : width / old.width;
    const box = { width: Math.round(size.width * zoom), height: Math.round(size.height * zoom) };
    return box.width === width && box.height === height ? node : withProperties(project, node, box);
  }

  function follow(project: Project, image: string): Project {
    const shown = changeShowing(withMargins(project, image), image, (node) => fitted(project, node));
    return withTilesMoved(shown, image, sheet, after.grid, (frame) => frame);
  }
  return { ...after, follow };
}

export const numbersOf = ({ grid }: Sheet): (number | Bitmap)[] =>
  Array.from({ length: countOfFrames(grid) }, (_, place) => place);

/** The name of the animation that an image gets with its second frame. */
const FIRST_ANIMATION = 'idle';

/** The animation that a frame is in: the chosen one if it has it, or else the first that does. */
export function animationWith(animations: Asset['animations'], frame: number, chosen: string | undefined) {
  const having = entriesOf(animations).flatMap(([name, { frames }]) => (frames.includes(frame) ? [name] : []));
  return having.find((name) => name === chosen) ?? having[0];
}

/** Adds a frame after another, in the sheet and in that one's animation. */
export function withFrameAfter(sheet: Sheet, place: number, isCopy: boolean, chosen: string | undefined): Rearranged {
  const picture = isCopy ? frameOf(sheet, place) : blank(sheet.grid.frame);
  const after = reordered(sheet, numbersOf(sheet).toSpliced(place + 1, 0, picture));
  function follow(before: Project, image: string): Project {
    const project = after.follow(before, image);
    const path = ['assets', image, 'animations'];
    const animations = entriesOf(entryOf(project.assets, image)?.animations);
    if (animations.length === 0 && countOfFrames(sheet.grid) === 1)
      return withValueAt(project, [...path, FIRST_ANIMATION], { frames: [0, 1], fps: 6 });
    const name = animationWith(entryOf(project.assets, image)?.animations, place, chosen);
    const { frames } = animations.find(([each]) => each === name)?.[1] ?? {};
    if (name === undefined || !frames) return project;
    return withValueAt(project, [...path, name, 'frames'], frames.toSpliced(frames.indexOf(place) + 1, 0, place + 1));
  }
  return { ...after, follow };
}
