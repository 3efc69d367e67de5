/**
 * Works out where moving solids take one body. All of them move at once, from their old poses to their new ones, and the
 * body goes from impact to impact, so neither their speed nor their order matters.
 */
import type { GameNode, Point } from '../../../engine/index.ts';
import { collidersOf, distanceToHull, noteTouch, type Collider } from '../../collision/service.ts';
import { boxAroundPoints, Convex, cornersOfBox, widened } from '../geometry/convex.ts';
import { penetration, wayBack } from '../geometry/separation.ts';
import { GRAZE, isSooner, sweep, type Impact } from '../geometry/sweep.ts';
import { between, dot, plus, scaled, ZERO } from '../geometry/vectors.ts';
import { sweepOrBlock, type Mover } from './mover.ts';
import { transported, type Motion } from './poses.ts';
import { isFloor } from './shape-cast.ts';
import { slide } from './sliding.ts';
import { velocityOf } from './velocity.ts';

const MAX_IMPACTS = 12;
/** Two surfaces that close in at a smaller angle than this sine's crush a body, and do not squeeze it out. */
const NARROWEST_WEDGE = 0.2;
/** Speeds, in pixels for the whole motion, that differ by less than this differ only by rounding. */
const STILL = 1e-7;

interface Push extends Impact {
  readonly solid: GameNode;
  /** How fast the surface moves along its normal. */
  readonly speed: number;
}

export interface Displacement {
  /** The moving solids nearby. */
  readonly motions: readonly Motion[];
  /** How far its floor takes it, if nothing is in the way. */
  readonly carry: Point;
  /** Whether a solid gives way to this body, and so counts only when it comes toward it. */
  readonly yields: (solid: GameNode) => boolean;
  /** A bullet pays no heed to a solid that it is still leaving. */
  readonly isBullet: boolean;
}

const obstacle = new Convex();

/** Calls back for the colliders of a moving solid that the body may meet, each as it is at the time `from`. */
function eachObstacle(
  mover: Mover,
  motion: Motion,
  [from, to]: readonly [number, number],
  way: Point,
  visit: (collider: Collider) => void,
): void {
  const [then, later, now] = [motion.at(from), motion.at(to), motion.to];
  const corners = cornersOfBox(mover);
  const area = boxAroundPoints([
    ...corners.map((corner) => transported(corner, then, now)),
    ...corners.map((corner) => transported(plus(corner, way), later, now)),
  ]);
  const size = Math.min(now.width, now.height);
  for (const collider of collidersOf(mover.game, motion.node, widened(area, 1))) {
    obstacle.set(collider);
    if (motion.isStraight) obstacle.shift(then.x - now.x, then.y - now.y);
    else if (from < 1) {
      const radius = size > 0 ? (obstacle.radius * Math.min(then.width, then.height)) / size : 0;
      const moved = obstacle.cornerList().map((corner) => transported(corner, now, then));
      obstacle.setCorners(moved, radius);
    }
    visit(collider);
  }
}

/** How far the point of `obstacle` that is nearest to a shape moves between two times. */
function surfaceWay(part: Convex, motion: Motion, from: number, to: number): Point {
  if (motion.isStraight) return scaled(between(motion.from, motion.to), to - from);
  const { distance, normal } = distanceToHull({ corners: obstacle.cornerList(), radius: obstacle.radius }, part);
  const point = plus(part, normal, -distance);
  return between(point, transported(point, motion.at(from), motion.at(to)));
}

/** The velocity that keeps a body against two surfaces at once. There is none if they crush it. */
function alongBoth(first: Push, second: Push): Point | undefined {
  const [one, other] = [first.normal, second.normal];
  const sine = one.x * other.y - one.y * other.x;
  if (Math.abs(sine) < NARROWEST_WEDGE) return undefined;
  return {
    x: (first.speed * other.y - second.speed * one.y) / sine,
    y: (second.speed * one.x - first.speed * other.x) / sine,
  };
}

class Displacer {
  /** The solids that it could not get away from. They pass into it, since it may not pass into what holds it. */
  readonly crushers = new Set<GameNode>();
  private readonly mover: Mover;
  private readonly given: Displacement;
  /** The moving solids that it overlapped from the start. */
  private readonly entered = new Set<GameNode>();

  constructor(mover: Mover, given: Displacement) {
    this.mover = mover;
    this.given = given;
    for (const motion of given.motions) {
      if (motion.isStraight && !given.isBullet) continue;
      eachObstacle(mover, motion, [0, 0], ZERO, () => {
        if (mover.parts.some((part) => penetration(part, obstacle) > GRAZE * 2)) this.entered.add(motion.node);
      });
    }
  }

  step(from: number, to: number): void {
    const { mover } = this;
    let velocity = this.given.carry;
    let time = from;
    let last: Push | undefined;
    for (let impact = 0; impact < MAX_IMPACTS && time < to; impact++) {
      const way = scaled(velocity, to - time);
      const push = this.firstPush(velocity, time, to);
      mover.moveBy(way, push?.time ?? 1);
      if (!push) break;
      time += (to - time) * push.time;
      const closing = push.speed - dot(velocity, push.normal);
      this.touch(push.solid, push.normal, closing);
      velocity = plus(velocity, push.normal, closing);
      const earlier = last;
      last = push;
      if (!earlier || push.time > 1e-6 || dot(velocity, earlier.normal) >= earlier.speed - STILL) continue;
      const squeezed = alongBoth(earlier, push);
      if (squeezed) {
        velocity = squeezed;
        continue;
      }
      const [holder, crusher] = earlier.speed < push.speed ? [earlier, push] : [push, earlier];
      this.crushers.add(crusher.solid);
      velocity = plus(velocity, holder.normal, holder.speed - dot(velocity, holder.normal));
      last = holder;
    }
    for (const motion of this.given.motions) if (!motion.isStraight) this.leave(motion, to);
  }

  private counts(motion: Motion): boolean {
    return !this.crushers.has(motion.node) && !(this.given.isBullet && this.entered.has(motion.node));
  }

  private firstPush(velocity: Point, from: number, to: number): Push | undefined {
    const { mover } = this;
    const way = scaled(velocity, to - from);
    const hit = mover.cast(way);
    let first: Push | undefined;
    if (hit && dot(velocity, hit.normal) < -STILL) first = { ...hit, solid: hit.collider.owner, speed: 0 };
    for (const motion of this.given.motions) {
      if (!this.counts(motion)) continue;
      eachObstacle(mover, motion, [from, to], way, ({ oneWay }) => {
        for (const part of mover.parts) {
          const own = surfaceWay(part, motion, from, to);
          const impact = (oneWay ? sweep : sweepOrBlock)(part, between(own, way), obstacle);
          if (!impact || (oneWay && !isFloor(impact.normal)) || !isSooner(impact, first)) continue;
          const speed = dot(own, impact.normal) / (to - from);
          if (speed - dot(velocity, impact.normal) < STILL || (speed < STILL && this.given.yields(motion.node)))
            continue;
          first = { ...impact, solid: motion.node, speed };
        }
      });
    }
    return first;
  }

  /** A step takes a turning or growing surface to move straight, which can leave the body a little way into it. */
  private leave(motion: Motion, time: number): void {
    const { mover } = this;
    if (!this.counts(motion)) return;
    const slack = (mover.right - mover.left + mover.bottom - mover.top) / 10 + 0.5;
    eachObstacle(mover, motion, [time, time], ZERO, ({ oneWay }) => {
      for (const part of mover.parts) {
        const exit = penetration(part, obstacle) > 0 ? wayBack(part, obstacle) : undefined;
        if (!exit || (oneWay && (this.entered.has(motion.node) || !isFloor(exit.normal) || exit.depth > slack)))
          continue;
        slide(mover, scaled(exit.normal, exit.depth));
        this.touch(motion.node, exit.normal, exit.depth);
      }
    });
  }

  private touch(solid: GameNode, normal: Point, closing: number): void {
    const { game, node } = this.mover;
    const speed = game.clock.dt > 0 ? closing / game.clock.dt - dot(velocityOf(game, node), normal) : 0;
    noteTouch(game, node, solid, normal, Math.max(0, speed));
  }
}

/** Moves a body as its floor and the moving solids around it would have. Returns the solids that crush it. */
export function displace(mover: Mover, given: Displacement, passes?: GameNode): ReadonlySet<GameNode> {
  const moving = new Set(given.motions.map(({ node }) => node));
  mover.ignores = ({ owner }) => moving.has(owner) || owner === passes || given.yields(owner);
  const displacer = new Displacer(mover, given);
  const steps = given.motions.reduce((most, motion) => Math.max(most, motion.steps), 1);
  for (let step = 0; step < steps; step++) displacer.step(step / steps, (step + 1) / steps);
  mover.ignores = undefined;
  return displacer.crushers;
}
