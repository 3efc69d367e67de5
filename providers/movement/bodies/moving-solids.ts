/** Lets moving solids carry the bodies that stand on them, and push aside the bodies and bullets in their way. */
import { screenOf, type GameContext, type GameNode, type NodeSet, type Point } from '../../../engine/index.ts';
import { boxAround, isInTheWay, setsOfSolids, touchesOf, type Box } from '../../collision/service.ts';
import { boxAroundPoints, boxesOverlap, widened } from '../geometry/convex.ts';
import { between, lengthOf, plus, turned, ZERO } from '../geometry/vectors.ts';
import { bulletBehavior, isRoundBullet } from './bullet-behavior.ts';
import { displace } from './displacing.ts';
import { withMover } from './mover.ts';
import { keepOnSide } from './overlaps.ts';
import { cornersOfPose, haveSameShape, isAt, Motion, notePose, poseOf, poses, type Pose } from './poses.ts';
import { caughtUp, floorOf, keepSeated, lagOf } from './riding.ts';
import { areRelated, isFloor } from './shape-cast.ts';

/** The nodes that solids can move in this tick. */
export interface Roster {
  /** Bodies that are solids themselves, and so pass a push on. */
  readonly solid: ReadonlySet<GameNode>;
  readonly others: ReadonlySet<GameNode>;
  /** The bullets that solids stop. Few ticks need this list. */
  bullets(): ReadonlySet<GameNode>;
  /** The sets that hold all the bodies. */
  readonly sets: readonly NodeSet[];
}

/** Up to this many nodes are tested one by one, since an index of nodes that keep moving costs more. */
const FEWEST_WORTH_AN_INDEX = 32;
/** A pushed body meets moving solids within this distance as they move, and those beyond it where they end up. */
const FARTHEST_NEIGHBOUR = 512;
/** How often a solid body's place may be corrected in one pass, which ends a quarrel between two. */
const MAX_CORRECTIONS = 6;

const byId = (first: GameNode, second: GameNode): number => first.id - second.id;

function nodesIn(area: Box, nodes: ReadonlySet<GameNode>, sets: readonly NodeSet[]): GameNode[] {
  const isWithin = (node: GameNode) => node.alive && boxesOverlap(boxAround(node), area);
  if (nodes.size <= FEWEST_WORTH_AN_INDEX) return [...nodes].filter(isWithin).sort(byId);
  const found = sets.flatMap(({ index }) =>
    index.found.slice(0, index.search(area.left, area.top, area.right, area.bottom)),
  );
  return found.filter((node) => nodes.has(node) && isWithin(node)).sort(byId);
}

/** One pass in which bodies follow the solids that have moved. */
class Pass {
  /** The bodies that it may have moved. */
  readonly displaced = new Set<GameNode>();
  private readonly game: GameContext;
  private readonly roster: Roster;
  private readonly motions: Map<GameNode, Motion>;
  /** The moving solids near each body. */
  private readonly near = new Map<GameNode, Set<GameNode>>();
  private readonly isExempt: (node: GameNode) => boolean;
  private readonly reach: number;

  constructor(
    game: GameContext,
    roster: Roster,
    motions: Map<GameNode, Motion>,
    isExempt: (node: GameNode) => boolean,
  ) {
    this.game = game;
    this.roster = roster;
    this.motions = motions;
    this.isExempt = isExempt;
    let reach = 0;
    for (const motion of motions.values()) reach = Math.max(reach, motion.reach);
    this.reach = Math.min(reach, FARTHEST_NEIGHBOUR);
  }

  /**
   * A solid body that is moved is a moving solid to the next. Each is worked out again from its start whenever a neighbour
   * changes, so the result does not depend on which was created first.
   */
  moveSolidBodies(): void {
    const { game, motions } = this;
    const { solid, sets } = this.roster;
    const queue = new Set([...solid].filter((node) => lagOf(game, node)));
    for (const motion of motions.values()) for (const node of this.meet(motion, solid, sets)) queue.add(node);
    const starts = new Map<GameNode, Pose>();
    const corrections = new Map<GameNode, number>();
    /** For a body, the others that could not get out of its way. */
    const blockers = new Map<GameNode, Set<GameNode>>();
    for (const node of queue) {
      queue.delete(node);
      if ((corrections.get(node) ?? 0) >= MAX_CORRECTIONS) continue;
      const before = poseOf(node);
      const start = starts.get(node) ?? before;
      starts.set(node, start);
      node.moveTo(start.x, start.y);
      for (const crusher of this.move(node, (other) => solid.has(other) && !blockers.get(node)?.has(other))) {
        if (!solid.has(crusher) || blockers.get(crusher)?.has(node)) continue;
        blockers.set(crusher, (blockers.get(crusher) ?? new Set<GameNode>()).add(node));
        queue.add(crusher);
      }
      if (lengthOf(between(before, node)) < 1e-6) continue;
      corrections.set(node, (corrections.get(node) ?? 0) + 1);
      const motion = new Motion(node, start, poseOf(node));
      motions.set(node, motion);
      for (const other of this.meet(motion, solid, sets)) queue.add(other);
    }
    for (const [node, start] of starts) this.finish(node, lagOf(game, node, start));
  }

  moveOthers(): void {
    const { game, roster } = this;
    const queue = new Set<GameNode>();
    for (const node of roster.others) if (lagOf(game, node)) queue.add(node);
    for (const motion of this.motions.values()) {
      for (const node of this.meet(motion, roster.others, roster.sets)) queue.add(node);
      for (const node of this.meet(motion, roster.bullets(), [game.world.withBehavior(bulletBehavior.id)]))
        queue.add(node);
    }
    for (const node of queue) {
      const lag = lagOf(game, node);
      this.move(node, () => false);
      this.finish(node, lag);
    }
  }

  private meet(motion: Motion, nodes: ReadonlySet<GameNode>, sets: readonly NodeSet[]): GameNode[] {
    const met = nodesIn(widened(motion.bounds, this.reach), nodes, sets).filter(
      (node) => !areRelated(node, motion.node) && !this.isExempt(node),
    );
    for (const node of met) this.near.set(node, (this.near.get(node) ?? new Set<GameNode>()).add(motion.node));
    return met;
  }

  private move(node: GameNode, yields: (solid: GameNode) => boolean): Iterable<GameNode> {
    const { game } = this;
    const motions = [...(this.near.get(node) ?? [])].flatMap((solid) => this.motions.get(solid) ?? []);
    const lag = lagOf(game, node);
    const isBullet = node.kind.behaviors.has(bulletBehavior.id);
    const given = { motions, carry: lag ?? ZERO, yields, isBullet };
    // A floor that jumped is at its new place already, where it must not bar the way to it.
    const passes = lag && floorOf(game, node);
    return withMover(
      game,
      node,
      (mover) => (mover.parts.length > 0 ? displace(mover, given, passes) : []),
      isBullet && isRoundBullet(node),
    );
  }

  private finish(node: GameNode, lag: Point | undefined): void {
    const { game } = this;
    this.displaced.add(node);
    if (lag) caughtUp(game, node, lag);
    const floor = floorOf(game, node);
    const motion = floor && this.motions.get(floor);
    if (motion && !motion.isStraight) withMover(game, node, (mover) => keepSeated(mover, floor, 0, motion.reach * 2));
  }
}

/** Keeps a body that has turned or grown on its floor, which a one-way platform would not do by itself. */
function reseat(game: GameContext, node: GameNode, was: Pose): void {
  const floor = floorOf(game, node);
  if (!floor) return;
  const now = poseOf(node);
  const before = boxAroundPoints(cornersOfPose({ ...was, x: now.x, y: now.y }));
  const after = boxAroundPoints(cornersOfPose(now));
  const normal = touchesOf(game, node).findLast((touch) => touch.solid === floor && isFloor(touch));
  const slope = normal ? Math.abs(normal.x / normal.y) : 0;
  const wider = Math.max(Math.abs(after.left - before.left), Math.abs(after.right - before.right));
  // A turning shape's lowest point may move farther than that of its box.
  const swing = (now.width + now.height) * Math.min(0.5, Math.abs(now.angle - was.angle) / 90);
  const slack = Math.abs(after.bottom - before.bottom) + wider * slope + swing;
  withMover(game, node, (mover) => keepSeated(mover, floor, slack, slack));
}

/** Whether a sheet has put a solid somewhere else, as when it wraps round the screen, and not moved it there. */
function hasJumped(game: GameContext, from: Pose, to: Point, isBody: boolean): boolean {
  if (isBody) return lengthOf(between(from, to)) > Math.max(from.width, from.height);
  const { width, height } = screenOf(game.project);
  return Math.abs(to.x - from.x) > width / 2 || Math.abs(to.y - from.y) > height / 2;
}

/**
 * Carries and pushes bodies and bullets according to how solids have moved since the last call. Returns the bodies that
 * may now overlap something. `isAfterEvents` says that it was sheets that moved things.
 */
export function followSolids(game: GameContext, roster: Roster, isAfterEvents = false): Set<GameNode> {
  const known = poses.of(game);
  const { byNode, firstNewId } = known;
  known.firstNewId = game.world.nextId;
  const changed = new Set<GameNode>();
  const placed = new Set<GameNode>();
  const reshaped = new Map<GameNode, Pose>();
  const bodyStarts = new Map<GameNode, Pose>();
  for (const bodies of [roster.solid, roster.others]) {
    for (const node of bodies) {
      const was = byNode.get(node);
      if (!was && node.alive) {
        notePose(game, node);
        if (isAfterEvents) placed.add(node);
      }
      if (!was || !node.alive || isAt(node, was)) continue;
      const now = poseOf(node);
      byNode.set(node, now);
      changed.add(node);
      if (isAfterEvents && hasJumped(game, was, now, true)) placed.add(node);
      else if (bodies === roster.solid) bodyStarts.set(node, was);
      if (haveSameShape(was, now)) continue;
      reshaped.set(node, was);
      keepOnSide(game, node, plus(now, turned({ x: was.offsetX, y: was.offsetY }, was.angle)));
    }
  }

  const motions = new Map<GameNode, Motion>();
  for (const set of setsOfSolids(game)) {
    for (const node of set.nodes()) {
      const was = byNode.get(node);
      if (was && (isAt(node, was) || roster.solid.has(node))) continue;
      const now = poseOf(node);
      byNode.set(node, now);
      if (was && isInTheWay(node) && !(isAfterEvents && hasJumped(game, was, now, false)))
        motions.set(node, new Motion(node, was, now));
    }
  }

  // What was created or put in place after a solid moved was never in its way.
  const isExempt = (node: GameNode) => node.id >= firstNewId || placed.has(node);
  const first = new Pass(game, roster, motions, isExempt);
  if (roster.solid.size > 0) first.moveSolidBodies();
  if (roster.others.size > 0 || game.world.withBehavior(bulletBehavior.id).count > 0)
    for (const [node, was] of bodyStarts) motions.set(node, new Motion(node, was, poseOf(node)));
  const second = new Pass(game, roster, motions, isExempt);
  second.moveOthers();

  for (const [node, was] of reshaped) reseat(game, node, was);
  for (const node of [...first.displaced, ...second.displaced, ...reshaped.keys()]) {
    if (!byNode.has(node)) continue;
    changed.add(node);
    notePose(game, node);
  }
  return changed;
}

/** Lets the bodies that are no solids follow one that has just been pushed, before they make their own moves. */
export function followPushed(game: GameContext, roster: Roster, node: GameNode, from: Pose, pusher: GameNode): void {
  const motions = new Map([[node, new Motion(node, from, poseOf(node))]]);
  new Pass(game, roster, motions, (other) => other === pusher).moveOthers();
  notePose(game, node);
}
