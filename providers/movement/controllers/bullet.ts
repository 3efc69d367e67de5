import type { GameContext, GameNode, NodeSet, Point } from '../../../engine/index.ts';
import {
  collidersIn,
  hasOtherShape,
  isInTheWay,
  notePassing,
  setsWatchedWith,
  solidsIn,
} from '../../collision/service.ts';
import { aimBullet, bullet, bulletVelocity, flown, isRoundBullet, lastHit, owed } from '../bodies/bullet-behavior.ts';
import { withMover, type Mover } from '../bodies/mover.ts';
import { centerOf } from '../bodies/overlaps.ts';
import type { Pushes } from '../bodies/pushing.ts';
import { areRelated, boxAlong, segmentsOf, type Hit } from '../bodies/shape-cast.ts';
import { slide } from '../bodies/sliding.ts';
import { velocityOf } from '../bodies/velocity.ts';
import { Convex } from '../geometry/convex.ts';
import { sweep } from '../geometry/sweep.ts';
import { between, deflected, lengthOf, plus, scaled, ZERO } from '../geometry/vectors.ts';

/** A bullet that halts at a hit is this far into what it hit, so that the two overlap. */
const BITE = 0.01;
const target = new Convex();

/** The nodes that a straight flight would enter, nearest first, of those whose collisions with it some event awaits. */
function targetsAlong(mover: Mover, motion: Point, sets: readonly NodeSet[], passesSolids: boolean) {
  const { game, node } = mover;
  const hits = new Map<GameNode, Hit & { readonly set: string }>();
  const segments = segmentsOf(motion);
  for (const set of sets) {
    for (let segment = 0; segment < segments; segment++) {
      for (const collider of collidersIn(
        game,
        set,
        boxAlong(mover, motion, segment / segments, (segment + 1) / segments),
      )) {
        const { owner } = collider;
        if (areRelated(owner, node) || (!passesSolids && isInTheWay(owner))) continue;
        for (const part of mover.parts) {
          const impact = sweep(part, motion, target.set(collider));
          if (impact && impact.time < (hits.get(owner)?.time ?? Infinity))
            hits.set(owner, { ...impact, collider, set: set.name });
        }
      }
    }
  }
  return [...hits.values()].sort((one, other) => one.time - other.time);
}

/**
 * Makes contacts of what a bullet flies through. It halts for this tick at the first node of each new kind, so that events
 * can destroy it before it hits what is behind. Returns the share of the motion that it made if it halted.
 */
function hitAlong(mover: Mover, motion: Point, sets: readonly NodeSet[], passesSolids: boolean): number | undefined {
  const { game, node } = mover;
  for (const { time, normal, collider, set } of targetsAlong(mover, motion, sets, passesSolids)) {
    notePassing(
      game,
      node,
      collider.owner,
      normal,
      lengthOf(between(velocityOf(game, collider.owner), mover.velocity)),
    );
    if (set === lastHit.get(node)) continue;
    lastHit.set(node, set);
    const share = Math.min(1, time + BITE / lengthOf(motion));
    mover.moveBy(motion, share);
    return share;
  }
  return undefined;
}

const bounceOff = (rest: Point, normal: Point): Point => deflected(rest, normal, 1);
const stop = (): Point => ZERO;

function fly(mover: Mover, motion: Point, atSolid: string, pushes: Pushes | undefined): void {
  const { game, node } = mover;
  mover.velocity = bulletVelocity(node);
  const sets = bullet.hitsAlongPath.get(node) && mover.parts.length > 0 ? setsWatchedWith(game, node) : undefined;
  let left = sets ? lengthOf(motion) : 0;
  const travels =
    sets &&
    ((way: Point): boolean => {
      const share = hitAlong(mover, way, sets, atSolid === 'pass');
      left -= lengthOf(way) * (share ?? 1);
      if (share === undefined) return true;
      owed.set(node, Math.max(0, left));
      flown.set(node, flown.get(node) - owed.get(node));
      return false;
    });
  if (atSolid === 'pass') {
    if (travels?.(motion) ?? true) mover.moveBy(motion);
    return;
  }
  const respond = atSolid === 'bounce' ? bounceOff : stop;
  const contacts = slide(mover, motion, { respond, travels, push: pushes?.lifting, catchesOnLips: true });
  if (contacts.length === 0) return;
  const center = centerOf(node);
  for (const { normal, give } of contacts) if (give < 1) aimBullet(node, respond(bulletVelocity(node), normal));
  // It turns about the centre of its hitbox, which could otherwise swing round its pivot and through the wall.
  const swing = between(center, centerOf(node));
  if (swing.x === 0 && swing.y === 0) return;
  const { x, y } = plus(node, swing, -1);
  node.moveTo(x, y);
}

/** A flight longer than this is not worth a quick look, since so large an area is seldom empty. */
const SHORT_FLIGHT = 32;

/** A quick test that spares most bullets the shape cast in most ticks. */
function isInTheOpen(game: GameContext, node: GameNode, distance: number): boolean {
  const { x, y, width, height } = node;
  if (distance > SHORT_FLIGHT || hasOtherShape(node)) return false;
  const reach = (isRoundBullet(node) ? Math.min(width, height) : width + height) / 2 + distance + BITE;
  return solidsIn(game, { left: x - reach, top: y - reach, right: x + reach, bottom: y + reach }).length === 0;
}

/** `pushes` is given for a bullet that is a solid, which others may stand on. */
export function moveBullet(game: GameContext, node: GameNode, hasSolids: boolean, pushes?: Pushes): void {
  const { dt } = game.clock;
  const range = bullet.range.get(node);
  const gravity = bullet.gravity.get(node);
  const acceleration = bullet.acceleration.get(node);
  // It is destroyed one tick after reaching its range, so that a hit at the very end still counts.
  if (range > 0 && flown.get(node) >= range) return game.destroy(node);
  if (acceleration !== 0) bullet.speed.set(node, Math.max(0, bullet.speed.get(node) + acceleration * dt));
  if (gravity !== 0) {
    const { x, y } = bulletVelocity(node);
    aimBullet(node, { x, y: y + gravity * dt });
  }
  const hitsAlongPath = bullet.hitsAlongPath.get(node);
  const extra = hitsAlongPath ? owed.get(node) : 0;
  if (extra > 0) owed.set(node, 0);
  const speed = bullet.speed.get(node);
  if (speed === 0) return;
  const distance = Math.min(speed * dt + extra, range > 0 ? range - flown.get(node) : Infinity);
  const motion = scaled(bulletVelocity(node), distance / speed);
  flown.set(node, flown.get(node) + distance);
  const atSolid = hasSolids || hitsAlongPath ? bullet.atSolid.get(node) : 'pass';
  if (!hitsAlongPath && (atSolid === 'pass' || isInTheOpen(game, node, distance)))
    node.moveTo(node.x + motion.x, node.y + motion.y);
  else withMover(game, node, (mover) => fly(mover, motion, atSolid, pushes), isRoundBullet(node));
}
