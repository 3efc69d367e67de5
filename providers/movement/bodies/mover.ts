import { defineState, type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import {
  hasOtherShape,
  hitboxOf,
  radiusOf,
  shapeOf,
  shapesOverlap,
  solidsIn,
  type Box,
  type Collider,
  type Shape,
  rigidBodiesOf,
} from '../../collision/service.ts';
import { boxesOverlap, Convex, widened } from '../geometry/convex.ts';
import { penetration, wayBack } from '../geometry/separation.ts';
import { GRAZE, isSooner, sweep, type Impact } from '../geometry/sweep.ts';
import { dot, ZERO } from '../geometry/vectors.ts';
import { areRelated, boxAlong, isFloor, segmentsOf, type Hit } from './shape-cast.ts';

/** Two impacts that are within this many pixels of each other happen at once, since positions are rounded. */
const TIE = 1e-6;

/** A shape that overlaps a solid may leave it or move along it, but may not go deeper. */
export function sweepOrBlock(part: Convex, motion: Point, obstacle: Convex): Impact | undefined {
  const impact = sweep(part, motion, obstacle);
  if (impact || penetration(part, obstacle) <= GRAZE) return impact;
  const normal = wayBack(part, obstacle)?.normal;
  return normal && dot(motion, normal) < -1e-9 ? { time: 0, normal, breadth: Infinity } : undefined;
}

export const spareMovers = defineState('movers', 'cache', (): Mover[] => []);

/**
 * A node that is being moved among solids. It looks up the solids around it once, for all the casts of a move. Get one
 * from `withMover`, and keep it no longer than that call.
 */
export class Mover implements Box {
  readonly game: GameContext;
  node: GameNode;
  /** The convex parts of its hitbox, and their bounds. */
  readonly parts: Convex[] = [];
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** What the speed of an impact is worked out from. */
  velocity = ZERO;
  /** How far beyond a cast it looks, so that the next casts need no search. */
  margin = 0;
  /** The solids that it passes through for now. */
  ignores: ((collider: Collider) => boolean) | undefined;
  /** More one-way platforms, which only this node stands on. */
  ledgesIn: ((game: GameContext, area: Box) => Collider[]) | undefined;
  /** Whether a plain box counts as the circle within it. */
  isRound = false;
  private isPlainBox = false;
  private colliders: Collider[] = [];
  private readonly obstacles: Convex[] = [];
  private area: Box | undefined;

  constructor(game: GameContext, node: GameNode) {
    this.game = game;
    this.node = node;
  }

  begin(node: GameNode, isRound: boolean): void {
    this.node = node;
    this.isRound = isRound;
    this.velocity = ZERO;
    this.margin = 0;
    this.ignores = this.ledgesIn = this.area = undefined;
    this.readShape();
  }

  /** Call it after the node has turned or flipped. */
  readShape(): void {
    const { node, parts } = this;
    const shape: Shape = node;
    this.isPlainBox = false;
    if (hasOtherShape(shape)) {
      const shapes = hitboxOf(node);
      for (const [at, part] of shapes.entries()) (parts[at] ??= new Convex()).set(part);
      parts.length = shapes.length;
      // It is the centre of the whole that must stay on its side of a solid.
      const { x, y } = shapeOf(node);
      for (const part of parts) [part.x, part.y] = [x, y];
    } else if (node.shape === 'none') {
      parts.length = 0;
    } else {
      const part = (parts[0] ??= new Convex());
      if (parts.length > 1) parts.length = 1;
      if (this.isRound) part.setCircle(node.x, node.y, radiusOf(node));
      else this.isPlainBox = part.set(node).isBox;
    }
    this.measure();
  }

  /** Call it after a solid nearby has moved. */
  lookAgain(): void {
    this.area = undefined;
  }

  moveTo(x: number, y: number): void {
    const { node } = this;
    const [across, down] = [x - node.x, y - node.y];
    if (across === 0 && down === 0) return;
    node.moveTo(x, y);
    this.shift(across, down);
  }

  moveBy({ x, y }: Point, share = 1): void {
    this.moveTo(this.node.x + x * share, this.node.y + y * share);
  }

  /** Shifts its shape but not the node, to try another place. */
  shift(across: number, down: number): void {
    for (const part of this.parts) part.shift(across, down);
    this.measure();
  }

  /** Finds the first solid that a motion would hit. A one-way platform's side counts if it is at most `step` high. */
  cast(motion: Point, step = 0): Hit | undefined {
    if (this.parts.length === 0) return undefined;
    const segments = segmentsOf(motion);
    const tie = TIE / (Math.abs(motion.x) + Math.abs(motion.y));
    let first: Hit | undefined;
    for (let segment = 0; segment < segments; segment++) {
      const end = (segment + 1) / segments;
      this.cover(boxAlong(this, motion, segment / segments, end));
      for (let at = 0; at < this.colliders.length; at++) {
        const collider = this.colliders[at];
        const obstacle = this.obstacles[at];
        if (!collider || !obstacle || this.ignores?.(collider)) continue;
        for (const part of this.parts) {
          const impact = collider.oneWay ? sweep(part, motion, obstacle) : sweepOrBlock(part, motion, obstacle);
          if (!impact || !isSooner(impact, first, tie)) continue;
          const isStep = step > 0 && impact.normal.y < 0.5 && obstacle.top >= this.bottom - step;
          if (collider.oneWay ? !isFloor(impact.normal) && !isStep : impact.breadth === Infinity && this.isBuried(part))
            continue;
          first = { time: impact.time, normal: impact.normal, breadth: impact.breadth, collider };
        }
      }
      if (first && first.time <= end) break;
    }
    return first;
  }

  /** Whether it is more than `depth` pixels into a solid that passes a test. One-way platforms do not count. */
  overlaps(depth: number, test?: (part: Convex, obstacle: Convex, collider: Collider) => boolean): boolean {
    if (this.parts.length === 0) return false;
    this.cover(this);
    const bounds = depth < 0 ? widened(this, -depth) : this;
    for (let at = 0; at < this.colliders.length; at++) {
      const collider = this.colliders[at];
      const obstacle = this.obstacles[at];
      if (!collider || !obstacle || collider.oneWay || !boxesOverlap(bounds, obstacle) || this.ignores?.(collider))
        continue;
      for (const part of this.parts)
        if (penetration(part, obstacle) > depth && (test?.(part, obstacle, collider) ?? true)) return true;
    }
    return false;
  }

  /** A quick test that spares most bodies the search for a way out. It is true for a solid that it may be in. */
  mayOverlap(): boolean {
    if (this.parts.length === 0) return false;
    this.cover(this);
    for (let at = 0; at < this.colliders.length; at++) {
      const obstacle = this.obstacles[at];
      const collider = this.colliders[at];
      if (!obstacle || !collider || collider.oneWay) continue;
      const isApart =
        this.left - obstacle.right > GRAZE ||
        obstacle.left - this.right > GRAZE ||
        this.top - obstacle.bottom > GRAZE ||
        obstacle.top - this.bottom > GRAZE;
      if (!isApart && this.isIn(collider)) return true;
    }
    return false;
  }

  /** Gives what `shapesOverlap` does for the node, to the last bit. */
  isIn(collider: Collider): boolean {
    const { node } = this;
    if (!this.isPlainBox || collider.shape !== 'box' || collider.angle !== 0) return shapesOverlap(node, collider);
    return (
      Math.abs(collider.x - node.x) * 2 < node.width + collider.width &&
      Math.abs(collider.y - node.y) * 2 < node.height + collider.height
    );
  }

  /** What starts with its centre in a solid, as a bullet does in its gun, is free to leave by any side. */
  private isBuried(part: Convex): boolean {
    return this.colliders.some(({ oneWay }, at) => {
      const obstacle = this.obstacles[at];
      return obstacle && !oneWay && boxesOverlap(part, obstacle) && !wayBack(part, obstacle);
    });
  }

  private measure(): void {
    this.left = this.top = Infinity;
    this.right = this.bottom = -Infinity;
    for (const { left, top, right, bottom } of this.parts) {
      this.left = Math.min(this.left, left);
      this.top = Math.min(this.top, top);
      this.right = Math.max(this.right, right);
      this.bottom = Math.max(this.bottom, bottom);
    }
  }

  private cover(box: Box): void {
    const { area, game } = this;
    if (area && box.left >= area.left && box.top >= area.top && box.right <= area.right && box.bottom <= area.bottom)
      return;
    this.area = widened(box, Math.min(this.margin, 64) + GRAZE);
    const found = (this.colliders = solidsIn(game, this.area));
    if (this.ledgesIn) found.push(...this.ledgesIn(game, this.area));
    const bodies = rigidBodiesOf(game);
    let count = 0;
    for (const collider of found) {
      if (areRelated(collider.owner, this.node) || bodies?.letsThrough(collider.owner, this.node)) continue;
      (this.obstacles[count] ??= new Convex()).set(collider);
      found[count++] = collider;
    }
    while (found.length > count) found.pop();
  }
}

/** Lends a mover for a node. Movers are reused, since thousands of nodes may move in each tick. */
export function withMover<Result>(
  game: GameContext,
  node: GameNode,
  work: (mover: Mover) => Result,
  isRound = false,
): Result {
  const spares = spareMovers.of(game);
  const mover = spares.pop() ?? new Mover(game, node);
  mover.begin(node, isRound);
  const result = work(mover);
  spares.push(mover);
  return result;
}
