import { defineBehavior, GameNode, isObject, setting, Vec } from '../../engine/index.ts';
import type { Json, List, Point, Value } from '../../engine/index.ts';
import { convexHull, convexParts, isSimple, type Polygon } from './polygons.ts';
import type { Shape } from './shapes.ts';

/** A polygon with more corners counts as its convex hull, since splitting it would hold up the game. */
export const MOST_CORNERS = 64;

function isJsonPoint(value: Json): value is { x: number; y: number } {
  return isObject(value) && typeof value.x === 'number' && typeof value.y === 'number';
}

function checkCorners(given: Json, report: (message: string, path?: readonly number[]) => void): void {
  if (!Array.isArray(given) || given.length === 0) return;
  if (!given.every(isJsonPoint))
    report('A corner is a point, such as { "x": 0.5, "y": 0 }.', [given.findIndex((each) => !isJsonPoint(each))]);
  else if (given.length < 3 || given.length > MOST_CORNERS)
    report(`A polygon has 3 to ${MOST_CORNERS} corners, not ${given.length}.`);
  else if (!isSimple(given)) report('The sides of a polygon must enclose something, and must not cross or touch.');
}

/** All measures are shares of the node's box, from its top left, so that a hitbox stretches with the picture. */
export const hitbox = {
  shape: setting.text('shape', {
    title: 'Shape',
    help: 'A capsule is a box with round ends. With none, the node overlaps nothing.',
    default: 'box',
    choices: ['box', 'circle', 'capsule', 'polygon', 'none'],
  }),
  x: setting.number('x', { title: 'Centre X', help: "0 is the picture's left edge, and 1 its right.", default: 0.5 }),
  y: setting.number('y', { title: 'Centre Y', help: "0 is the picture's top edge, and 1 its bottom.", default: 0.5 }),
  width: setting.number('width', { title: 'Width', help: '1 is as wide as the picture.', default: 1, min: 0 }),
  height: setting.number('height', { title: 'Height', help: '1 is as high as the picture.', default: 1, min: 0 }),
  corners: setting.list('corners', {
    title: 'Corners',
    help: "A polygon's corners in order, from 0, 0 at the picture's top left to 1, 1. Without any it is a box.",
    default: [],
    check: checkCorners,
  }),
};

interface SplitPolygon {
  readonly parts: readonly Polygon[];
  readonly hull: Polygon;
  readonly overhang: number;
}

/** Reads the points of a list. A sheet can put anything in one, so what is no point is left out. */
export function pointsIn(list: Readonly<List>): Point[] {
  return list.flatMap((item: Value) => {
    if (item instanceof Vec) return [item];
    const [x, y] = item instanceof Map ? [item.get('x'), item.get('y')] : [];
    return typeof x === 'number' && typeof y === 'number' ? [{ x, y }] : [];
  });
}

const splitPolygons = new WeakMap<Readonly<List>, SplitPolygon>();

/** Splits a node's polygon once for all the nodes that share its list. One whose sides cross counts as its convex hull. */
function polygonOf(node: GameNode): SplitPolygon | undefined {
  if (hitbox.shape.get(node) !== 'polygon') return undefined;
  const list = hitbox.corners.get(node);
  let split = splitPolygons.get(list);
  if (!split) {
    const corners = pointsIn(list);
    const hull = convexHull(corners);
    const parts = corners.length <= MOST_CORNERS && isSimple(corners) ? convexParts(corners) : [hull];
    const overhang = hull.reduce((most, { x, y }) => Math.max(most, -x, -y, x - 1, y - 1), 0);
    splitPolygons.set(list, (split = { parts, hull, overhang }));
  }
  return split.hull.length > 2 ? split : undefined;
}

function shapeOverhang(node: GameNode): number {
  const across = Math.abs(hitbox.x.get(node) - 0.5) + hitbox.width.get(node) / 2;
  const down = Math.abs(hitbox.y.get(node) - 0.5) + hitbox.height.get(node) / 2;
  return polygonOf(node)?.overhang ?? Math.max(0, across - 0.5, down - 0.5);
}

export const hitboxBehavior = defineBehavior({
  id: 'hitbox',
  title: 'Hitbox',
  help: 'Gives the node a shape apart from its picture, for overlaps, solids, rays, clicks and navigation.',
  settings: Object.values(hitbox),
  shapeOverhang,
});

/** Goes by the settings and not by the id, since a project's own provider may have a behavior called `hitbox`. */
export function hasHitbox(node: GameNode): boolean {
  return node.layout.shapeOverhang === shapeOverhang;
}

/** Whether this is a node whose own `x`, `y`, size and `shape` do not describe its hitbox. */
export function hasOtherShape(shape: Shape): shape is GameNode {
  return shape instanceof GameNode && (hasHitbox(shape) || !shape.isCentered);
}

/** Whether a node has anything to collide with. */
export function hasShape(node: GameNode): boolean {
  return (hasHitbox(node) ? hitbox.shape.get(node) : node.shape) !== 'none';
}

/** A node's picture as a shape, whatever its hitbox is. */
export function pictureOf(node: GameNode): Shape {
  const { width, height, angle, shape } = node;
  const { x, y } = node.isCentered ? node : node.center;
  return { x, y, width, height, angle, shape };
}

function placePolygon(node: GameNode, polygon: Polygon): Shape {
  const [xs, ys] = [polygon.map(({ x }) => x), polygon.map(({ y }) => y)];
  const least = (values: number[]): number => values.reduce((one, other) => Math.min(one, other));
  const most = (values: number[]): number => values.reduce((one, other) => Math.max(one, other));
  const [left, top, right, bottom] = [least(xs), least(ys), most(xs), most(ys)];
  const [middleX, middleY] = [(left + right) / 2, (top + bottom) / 2];
  const { width, height, angle, mirrorX, mirrorY } = node;
  const corners = polygon.map(({ x, y }) => ({
    x: (x - middleX) * width * mirrorX,
    y: (y - middleY) * height * mirrorY,
  }));
  // A mirror image runs anticlockwise.
  if (mirrorX !== mirrorY) corners.reverse();
  const { x, y } = node.pointAt(middleX, middleY);
  return { x, y, width: (right - left) * width, height: (bottom - top) * height, angle, shape: 'polygon', corners };
}

/** A node's hitbox as one convex shape, which may be `none`. For a concave polygon that is its convex hull. */
export function wholeShapeOf(node: GameNode): Shape {
  if (!hasHitbox(node)) return pictureOf(node);
  const polygon = polygonOf(node);
  if (polygon) return placePolygon(node, polygon.hull);
  const shape = hitbox.shape.get(node);
  const { x, y } = node.pointAt(hitbox.x.get(node), hitbox.y.get(node));
  const [width, height] = [node.width * hitbox.width.get(node), node.height * hitbox.height.get(node)];
  return { x, y, width, height, angle: node.angle, shape: shape === 'polygon' ? 'box' : shape };
}

/**
 * A node's hitbox in the scene, as convex parts: none for the shape `none`, several for a concave polygon, and otherwise
 * one. Its pivot, scale, flips and parents are applied, so a part's centre need not be the node's `x` and `y`.
 * @example const isHit = hitboxOf(hero).some((part) => shapeContains(part, point));
 */
export function hitboxOf(node: GameNode): Shape[] {
  const polygon = hasHitbox(node) ? polygonOf(node) : undefined;
  if (polygon) return polygon.parts.map((part) => placePolygon(node, part));
  return hasShape(node) ? [wholeShapeOf(node)] : [];
}
