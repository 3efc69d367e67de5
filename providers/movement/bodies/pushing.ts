/** Lets a moving body push solids that can be pushed, and lift those that stand on it. */
import type { GameContext, GameNode, Point } from '../../../engine/index.ts';
import { isSolid, pushable, pushSpeed } from '../../collision/service.ts';
import { between, dot, scaled, ZERO } from '../geometry/vectors.ts';
import { withMover, type Mover } from './mover.ts';
import { followPushed, type Roster } from './moving-solids.ts';
import { poseOf } from './poses.ts';
import { floorOf, liftedAhead } from './riding.ts';
import { isCeiling, isFloor, isWall, type Hit } from './shape-cast.ts';
import { LIP, slide } from './sliding.ts';

/** A row of more crates than this is a wall. */
const LONGEST_ROW = 200;
/** A node is pushed at most this often in a tick, so that a jammed heap costs no more than its size. */
const MAX_SHOVES = 4;

/** The response to hits when walking: it climbs a floor at full speed, and is stopped by anything steeper. */
export function upSlopes(rest: Point, normal: Point): Point {
  return isFloor(normal) ? { x: rest.x, y: (-rest.x * normal.x) / normal.y } : ZERO;
}

/** Whether a node stands on another, directly or through a stack. */
function restsOn(game: GameContext, node: GameNode, base: GameNode): boolean {
  let floor = floorOf(game, node);
  for (let depth = 0; floor && depth < LONGEST_ROW; depth++, floor = floorOf(game, floor))
    if (floor === base) return true;
  return false;
}

/** The pushing that goes on in one tick. Its three functions are the ways in which a slide can push. */
export class Pushes {
  private readonly roster: () => Roster;
  private readonly shoves = new Map<GameNode, number>();
  private readonly row: GameNode[] = [];
  /** The solid bodies on each floor, listed when something is first lifted. */
  private readonly riders = new Map<GameNode, GameNode[]>();

  constructor(roster: () => Roster) {
    this.roster = roster;
  }

  /** For what has no gravity. */
  readonly anyWay = (mover: Mover, hit: Hit, rest: Point): number =>
    this.lifting(mover, hit, rest) || this.shove(mover, hit, scaled(hit.normal, dot(rest, hit.normal)), false);

  /** For what has gravity, whose weight must not push its floor away. */
  readonly sideways = (mover: Mover, hit: Hit, rest: Point): number =>
    isWall(hit.normal) ? this.shove(mover, hit, { x: rest.x, y: 0 }, true) : this.lifting(mover, hit, rest);

  /** Takes up the whole stack that stands on the mover, as far as all of it has room, and pushes nothing else. */
  readonly lifting = ({ game, node }: Mover, { collider: { owner }, normal }: Hit, rest: Point): number => {
    if (!isCeiling(normal) || rest.y >= 0 || !restsOn(game, owner, node)) return 0;
    const stack = this.stackOn(game, node, owner);
    const way = { x: 0, y: rest.y };
    let share = 1;
    for (const rider of stack) {
      withMover(game, rider, (mover) => {
        mover.ignores = (collider) => collider.owner === node || stack.has(collider.owner);
        share = Math.min(share, mover.cast(way)?.time ?? 1);
      });
    }
    for (const rider of stack) {
      rider.moveTo(rider.x, rider.y + way.y * share);
      liftedAhead(game, rider, way.y * share);
    }
    return share;
  };

  /** The solid bodies that stand on a node, directly or not, of which `known` is one. */
  private stackOn(game: GameContext, base: GameNode, known: GameNode): Set<GameNode> {
    const floor = floorOf(game, known);
    if (floor && !this.riders.get(floor)?.includes(known)) {
      this.riders.clear();
      for (const rider of this.roster().solid) {
        const under = floorOf(game, rider);
        if (under && !this.riders.get(under)?.push(rider)) this.riders.set(under, [rider]);
      }
    }
    const stack = new Set([base]);
    for (const under of stack)
      for (const rider of this.riders.get(under) ?? []) if (floorOf(game, rider) === under) stack.add(rider);
    stack.delete(base);
    return stack;
  }

  private mayShove(pusher: GameNode, solid: GameNode): boolean {
    const count = this.shoves.get(solid) ?? 0;
    this.shoves.set(solid, count + 1);
    return count < MAX_SHOVES && this.row.length < LONGEST_ROW && solid !== pusher && !this.row.includes(solid);
  }

  private shove({ game, node, velocity }: Mover, { collider: { owner } }: Hit, way: Point, walks: boolean): number {
    const squared = dot(way, way);
    if (squared === 0 || !isSolid(owner) || !pushable.get(owner) || !this.mayShove(node, owner)) return 0;
    const fastest = pushSpeed.get(owner) * game.clock.dt;
    const motion = fastest > 0 ? scaled(way, Math.min(1, fastest / Math.sqrt(squared))) : way;
    const from = poseOf(owner);
    this.row.push(node);
    withMover(game, owner, (pushed) => {
      pushed.velocity = velocity;
      slide(pushed, motion, walks ? { push: this.sideways, respond: upSlopes, step: LIP } : { push: this.anyWay });
    });
    const [first = node] = this.row;
    this.row.pop();
    const give = Math.min(1, dot(between(from, owner), way) / squared);
    if (give < 1e-6) return 0;
    if (!this.roster().solid.has(first)) followPushed(game, this.roster(), owner, from, first);
    return give;
  }
}
