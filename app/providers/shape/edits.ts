/** Reading and changing the hitbox, pivot and named points of a type or a node. Places on a picture are shares of its box. */
import type { Point } from '../../../engine/index.ts';
import { areaAround, outOf } from '../../../engine/internal.ts';
import { hitbox, hitboxBehavior, pointsIn } from '../../../providers/collision/service.ts';
import { NAMED_POINTS } from '../../../providers/points/service.ts';
import { entriesOf, isObject, namesOf } from '../../../sheets/dictionary.ts';
import { valueAt, type Path } from '../../../sheets/pointer.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { withValueAt } from '../../core/document/update.ts';
import { changeNodes, nodeAt, placesWhere, typeNameAt } from '../../world/nodes/places.ts';
import { effectiveValue, namesIn, propertiesOf, withOwnValue, withProperties } from '../../world/nodes/values.ts';
import { settingOf } from '../../world/scene/drawing.ts';
import { tidy, tidyShare } from '../../world/scene/edits.ts';

export interface Hitbox extends Point {
  readonly shape: string;
  readonly width: number;
  readonly height: number;
  readonly corners: readonly Point[];
}

export const POINTS_PATH = ['behaviors', NAMED_POINTS, 'points'];

export const tidyPoint = ({ x, y }: Point): Point => ({ x: tidyShare(x), y: tidyShare(y) });

export function hasOwnHitbox(project: Project, node: SceneNode): boolean {
  return namesIn(project, node, 'behaviors').includes(hitboxBehavior.id);
}

/** A node without the behavior has its picture's shape. */
export function hitboxIn(project: Project, node: SceneNode): Hitbox {
  const { x, y, width, height, shape, corners } = hitbox;
  return {
    shape: hasOwnHitbox(project, node) ? settingOf(project, node, shape) : propertiesOf(project, node).shape,
    x: settingOf(project, node, x),
    y: settingOf(project, node, y),
    width: settingOf(project, node, width),
    height: settingOf(project, node, height),
    corners: pointsIn(settingOf(project, node, corners)),
  };
}

export function withHitbox(project: Project, node: SceneNode, changes: Partial<Hitbox>): SceneNode {
  const path = ['behaviors', hitboxBehavior.id];
  const wanted = { shape: hitboxIn(project, node).shape, ...changes };
  let result = hasOwnHitbox(project, node) ? node : withValueAt(node, path, {});
  for (const { name, options } of Object.values(hitbox)) {
    const value = valueAt(wanted, [name]);
    if (value !== undefined)
      result = withOwnValue(
        project,
        result,
        [...path, name],
        typeof value === 'number' ? tidyShare(value) : value,
        options.default,
      );
  }
  return result;
}

export function boxThrough(points: readonly Point[]): Omit<Hitbox, 'shape' | 'corners'> {
  const { left, top, right, bottom } = areaAround(points);
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

/** A polygon's corners, or else those of the hitbox's box, clockwise from the top left. */
export function cornersOf({ shape, corners, x, y, width, height }: Hitbox): readonly Point[] {
  if (shape === 'polygon' && corners.length > 2) return corners;
  const corner = (across: number, down: number) =>
    tidyPoint({ x: x + (across * width) / 2, y: y + (down * height) / 2 });
  return [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)];
}

/** Changes the kind of hitbox. The new one covers what the old one did. */
export function withHitboxShape(project: Project, node: SceneNode, shape: string): SceneNode {
  const corners = cornersOf(hitboxIn(project, node));
  return withHitbox(
    project,
    node,
    shape === 'polygon' ? { shape, corners } : { shape, ...boxThrough(corners), corners: [] },
  );
}

/** Moves a node, and its children the other way, so that nothing shifts in the scene when its pivot moves by `by`. */
function compensated(project: Project, node: SceneNode, by: Point, moves: boolean): SceneNode {
  const own = propertiesOf(project, node);
  const plain = { x: by.x * own.width, y: by.y * own.height };
  const mirrored = { x: own.flipX ? -plain.x : plain.x, y: own.flipY ? -plain.y : plain.y };
  const children = node.children?.map((child) => {
    const { x, y, flipWithParent, orbits } = propertiesOf(project, child);
    const shift = outOf({ x: 0, y: 0, angle: orbits ? 0 : own.angle }, flipWithParent ? plain : mirrored);
    return withProperties(project, child, { x: tidy(x - shift.x), y: tidy(y - shift.y) });
  });
  const { x, y } = outOf(own, { x: mirrored.x * own.scale, y: mirrored.y * own.scale });
  const moved = moves ? withProperties(project, node, { x: tidy(x), y: tidy(y) }) : node;
  return children ? { ...moved, children } : moved;
}

/** Moves a pivot within its picture. The picture stays where it is, and so do all the placed nodes of a type. */
export function withPivot(project: Project, place: string, to: Point): Project {
  const { pivotX, pivotY } = propertiesOf(project, nodeAt(project, place) ?? {});
  const { x, y } = tidyPoint(to);
  const by = { x: x - pivotX, y: y - pivotY };
  const type = typeNameAt(place);
  const instances = type === undefined ? [] : placesWhere(project, (node) => node.type === type);
  return changeNodes(project, [place, ...instances], (node, at) => {
    if (at === place)
      return withProperties(project, compensated(project, node, by, type === undefined), { pivotX: x, pivotY: y });
    return compensated(
      project,
      node,
      { x: node.pivotX === undefined ? by.x : 0, y: node.pivotY === undefined ? by.y : 0 },
      true,
    );
  });
}

/** One frame of one image. */
export interface Frame {
  readonly image: string;
  readonly frame: number;
}

export interface NamedPoint extends Point {
  readonly name: string;
  /** Whether this frame has a place of its own for it. */
  readonly isOfFrame: boolean;
}

const framePath = (name: string, { image, frame }: Frame): Path => [name, 'frames', image, String(frame)];

function recordIn(project: Project, node: SceneNode): Record<string, unknown> {
  const points = effectiveValue(project, node, POINTS_PATH);
  return isObject(points) ? points : {};
}

export function namedPointsIn(project: Project, node: SceneNode, frame: Frame): NamedPoint[] {
  const record = recordIn(project, node);
  return entriesOf(record).flatMap(([name, usual]) => {
    const own = valueAt(record, framePath(name, frame));
    const [x, y] = [valueAt(own ?? usual, ['x']), valueAt(own ?? usual, ['y'])];
    return typeof x === 'number' && typeof y === 'number' ? [{ name, x, y, isOfFrame: own !== undefined }] : [];
  });
}

function withRecord(project: Project, node: SceneNode, record: Record<string, unknown>): SceneNode {
  return withOwnValue(project, node, POINTS_PATH, record);
}

/** Adds or moves a named point: in one frame if that is given, and else in all that have no place of their own. */
export function withNamedPoint(project: Project, node: SceneNode, name: string, at: Point, frame?: Frame): SceneNode {
  const path = frame ? framePath(name, frame) : [name];
  const { x, y } = tidyPoint(at);
  return withRecord(
    project,
    node,
    withValueAt(withValueAt(recordIn(project, node), [...path, 'x'], x), [...path, 'y'], y),
  );
}

/** Removes a named point, or only its place in one frame. */
export function withoutNamedPoint(project: Project, node: SceneNode, name: string, frame?: Frame): SceneNode {
  const path = frame ? framePath(name, frame) : [name];
  let record = withValueAt(recordIn(project, node), path, undefined);
  for (let length = path.length - 1; length > 1; length--) {
    const part = valueAt(record, path.slice(0, length));
    if (isObject(part) && namesOf(part).length === 0) record = withValueAt(record, path.slice(0, length), undefined);
  }
  return withRecord(project, node, record);
}

/** The project with one node showing a frame, even if it has an animation to show. It is for drawing only. */
export function showingFrame(project: Project, place: string, frame: number): Project {
  return changeNodes(project, [place], (node) => {
    const isAnimated = namesIn(project, node, 'behaviors').includes('animator');
    return { ...(isAnimated ? withValueAt(node, ['behaviors', 'animator', 'animation'], '') : node), frame };
  });
}
