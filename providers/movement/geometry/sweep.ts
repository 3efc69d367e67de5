/** When and where a moving box or circle first meets another. It is worked out exactly, so no speed is too high. */
import type { Point } from '../../../engine/index.ts';
import { radiusOf, type Shape } from '../../collision/service.ts';
import { between, dot, lengthOf, plus, scaled, turned } from './vectors.ts';

/** Shapes may be this many pixels into each other and still only touch, so that nothing catches on a seam in a floor. */
export const GRAZE = 1e-4;

export interface Impact {
  /** The fraction of the motion that is completed before the impact, from 0 to 1. */
  readonly time: number;
  /** The unit normal, which points out of the obstacle. */
  readonly normal: Point;
  /** The length of the contact between the two shapes. It is 0 if only their corners meet. */
  readonly breadth: number;
}

/** Two shapes overlap along an axis while their centres are less than `reach` apart on it. */
export interface Slab {
  readonly axis: Point;
  readonly reach: number;
}

const ACROSS: Point = { x: 1, y: 0 };
const DOWN: Point = { x: 0, y: 1 };

function axesOf({ angle }: Shape): [Point, Point] {
  return [turned(ACROSS, angle), turned(DOWN, angle)];
}

export function slabAlong(axis: Point, first: Shape, second: Shape): Slab {
  const reachOf = (shape: Shape): number => {
    if (shape.shape === 'circle') return radiusOf(shape);
    const own = turned(axis, -shape.angle);
    return (Math.abs(own.x) * shape.width + Math.abs(own.y) * shape.height) / 2;
  };
  return { axis, reach: reachOf(first) + reachOf(second) };
}

/** Returns the slabs along the side normals of two shapes. */
export function sideSlabs(first: Shape, second: Shape): Slab[] {
  if (first.angle === 0 && second.angle === 0)
    return [slabAlong(ACROSS, first, second), slabAlong(DOWN, first, second)];
  const [one, other] = [first, second].filter(({ shape }) => shape !== 'circle');
  const axes = one ? axesOf(one) : [ACROSS, DOWN];
  if (one && other && (other.angle - one.angle) % 90 !== 0) axes.push(...axesOf(other));
  return axes.map((axis) => slabAlong(axis, first, second));
}

/** Finds when a moving point, which starts at `offset`, enters the intersection of the slabs. */
function enterSlabs(offset: Point, motion: Point, slabs: readonly Slab[], graze: number): Impact | undefined {
  let [enter, exit] = [-Infinity, Infinity];
  let entered: Slab | undefined;
  for (const slab of slabs) {
    const [at, speed, reach] = [dot(offset, slab.axis), dot(motion, slab.axis), slab.reach - graze];
    if (speed === 0) {
      if (Math.abs(at) >= reach) return undefined;
      continue;
    }
    const side = speed > 0 ? -reach : reach;
    if ((side - at) / speed > enter) [enter, entered] = [(side - at) / speed, slab];
    exit = Math.min(exit, (-side - at) / speed);
  }
  if (!entered || enter < 0 || enter >= exit) return undefined;

  const normal = scaled(entered.axis, dot(motion, entered.axis) > 0 ? -1 : 1);
  const time = Math.max(0, (entered.reach - dot(offset, normal)) / dot(motion, normal));
  if (time > 1) return undefined;
  const met = plus(offset, motion, time);
  let breadth = Infinity;
  for (const slab of slabs)
    if (slab !== entered) breadth = Math.min(breadth, slab.reach - Math.abs(dot(met, slab.axis)));
  return { time, normal, breadth };
}

/** Finds when a moving point, which starts at `offset`, enters a circle. */
function enterCircle(offset: Point, motion: Point, radius: number, graze: number): Impact | undefined {
  const [closing, pace] = [-dot(offset, motion), dot(motion, motion)];
  if (closing <= 0 || lengthOf(offset) < radius - graze) return undefined;
  const miss = lengthOf(plus(offset, motion, closing / pace));
  if (miss >= radius - Math.max(0, graze)) return undefined;
  const time = Math.max(0, closing / pace - Math.sqrt((radius * radius - miss * miss) / pace));
  if (time > 1) return undefined;
  const met = plus(offset, motion, time);
  return { time, normal: scaled(met, 1 / lengthOf(met)), breadth: 0 };
}

/** Returns the vector from the nearest point of a box to a point, which is given relative to the box's centre. */
export function wayOutOfBox(box: Shape, offset: Point): Point {
  const { x, y } = turned(offset, -box.angle);
  const beyond = (at: number, size: number) => Math.sign(at) * Math.max(0, Math.abs(at) - size / 2);
  return turned({ x: beyond(x, box.width), y: beyond(y, box.height) }, box.angle);
}

/** Orders impacts by time. In a tie the longer contact wins, so a floor beats the corner of its next tile. */
export function isSooner(impact: Impact, other: Impact | undefined): boolean {
  if (!other) return true;
  return Math.abs(impact.time - other.time) < 1e-9 ? impact.breadth > other.breadth : impact.time < other.time;
}

/** Finds when a moving point enters a box grown by a radius: two crossed boxes, with a circle at each corner. */
function enterRoundedBox(offset: Point, motion: Point, box: Shape, radius: number, graze: number) {
  if (lengthOf(wayOutOfBox(box, offset)) < radius - graze) return undefined;
  const [across, down] = axesOf(box);
  const [halfWidth, halfHeight] = [box.width / 2, box.height / 2];
  const enterSide = (axis: Point, half: number, along: Point, halfLength: number) => {
    const slabs = [
      { axis, reach: half + radius },
      { axis: along, reach: halfLength + graze },
    ];
    const impact = enterSlabs(offset, motion, slabs, graze);
    return impact && Math.abs(dot(impact.normal, axis)) > 0.5 ? impact : undefined;
  };
  const impacts = [enterSide(across, halfWidth, down, halfHeight), enterSide(down, halfHeight, across, halfWidth)];
  for (const x of [-halfWidth, halfWidth]) {
    for (const y of [-halfHeight, halfHeight])
      impacts.push(enterCircle(plus(plus(offset, across, x), down, y), motion, radius, graze));
  }
  let first: Impact | undefined;
  for (const impact of impacts) if (impact && isSooner(impact, first)) first = impact;
  return first;
}

/** Finds the first impact, unless the shapes miss or start overlapped. With a negative `graze`, brushing hits. */
export function sweep(mover: Shape, motion: Point, obstacle: Shape, graze = GRAZE): Impact | undefined {
  const offset = between(obstacle, mover);
  const [isRound, meetsRound] = [mover.shape === 'circle', obstacle.shape === 'circle'];
  if (isRound && meetsRound) return enterCircle(offset, motion, radiusOf(mover) + radiusOf(obstacle), graze);
  if (isRound) return enterRoundedBox(offset, motion, obstacle, radiusOf(mover), graze);
  if (meetsRound) return enterRoundedBox(offset, motion, mover, radiusOf(obstacle), graze);
  return enterSlabs(offset, motion, sideSlabs(mover, obstacle), graze);
}
