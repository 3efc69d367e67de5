import { defineBehavior, type GameContext } from '../../../engine/index.ts';
import { boxAround, collidersIn, ladderCellsIn, type Box, type Collider } from '../../collision/service.ts';
import type { Mover } from '../bodies/mover.ts';
import { ride, standOnFloor } from '../bodies/riding.ts';
import { areRelated, isFloor } from '../bodies/shape-cast.ts';
import { slide } from '../bodies/sliding.ts';
import { setVelocity, velocityOf } from '../bodies/velocity.ts';
import { boxesOverlap } from '../geometry/convex.ts';
import { scaled, ZERO } from '../geometry/vectors.ts';
import { enabledSetting } from '../settings.ts';
import { platformer, regainFooting, state } from './platformer-behavior.ts';

const enabled = enabledSetting();

export const ladderBehavior = defineBehavior({
  id: 'ladder',
  title: 'Ladder',
  help: 'Platformers that have a climbing speed can climb it, and stand on its top.',
  settings: [enabled],
});

/** Feet within this many pixels of a ladder's end are at that end. */
const AT_END = 0.01;
/** A stick must be pushed this far to take hold of a ladder, so that running past one does not. */
const LEAST_PUSH = 0.5;

/** The ladders near an area. Each is a one-way platform too, so that its top can be stood on. */
export function laddersIn(game: GameContext, area: Box): Collider[] {
  // A project's own provider may have a behavior of this name.
  const isOurs = game.behaviors.get(ladderBehavior.id) === ladderBehavior;
  const nodes = isOurs ? collidersIn(game, game.world.withBehavior(ladderBehavior.id), area) : [];
  return [...nodes.filter(({ owner }) => enabled.get(owner)), ...ladderCellsIn(game, area)].map((ladder) => ({
    ...ladder,
    oneWay: true,
  }));
}

/** The highest ladder at the middle half of a body, or just under its feet. */
function ladderAt({ game, node, left, top, right, bottom }: Mover) {
  const inset = (right - left) / 4;
  const area = { left: left + inset, top, right: right - inset, bottom: bottom + AT_END };
  return laddersIn(game, area)
    .map((ladder) => ({ owner: ladder.owner, ...boxAround(ladder) }))
    .filter((ladder) => boxesOverlap(ladder, area) && !areRelated(ladder.owner, node))
    .sort((one, other) => one.top - other.top)[0];
}

const isLedge = ({ oneWay }: Collider): boolean => oneWay;

function takesHold(mover: Mover, ladder: Box, climb: number): boolean {
  const { game, node } = mover;
  if (Math.abs(climb) < LEAST_PUSH || (state.isRising.get(node) && velocityOf(game, node).y < 0)) return false;
  if (climb < 0) return ladder.top < mover.bottom - AT_END;
  const middle = (ladder.left + ladder.right - mover.left - mover.right) / 2;
  mover.ignores = isLedge;
  const isFree = !mover.cast({ x: 0, y: AT_END });
  // The rim of a shaft must not keep it from a ladder that it would fit down.
  const across = isFree || !isNarrow(mover, ladder) ? 0 : middle;
  mover.shift(across, 0);
  const fits = isFree || !mover.cast({ x: 0, y: AT_END });
  mover.shift(-across, 0);
  mover.ignores = undefined;
  return fits && ladder.bottom > mover.bottom + AT_END;
}

/** It is drawn to the middle of a narrow ladder, but not of a wide net. */
function isNarrow(mover: Mover, ladder: Box): boolean {
  return ladder.right - ladder.left <= (mover.right - mover.left) * 2;
}

/** Moves a platformer on a ladder, if it holds or takes hold of one. Returns whether it did. */
export function climbLadder(mover: Mover, walk: number, climb: number): boolean {
  const { game, node } = mover;
  const wasClimbing = state.isClimbing.get(node);
  const ladder = (wasClimbing || climb !== 0) && mover.parts.length > 0 ? ladderAt(mover) : undefined;
  const speed = platformer.climbSpeed.get(node);
  const letsGo = state.wantsJump.get(node) || state.wantsDash.get(node) || speed === 0;
  if (!ladder || letsGo || !(wasClimbing || takesHold(mover, ladder, climb))) {
    if (wasClimbing) {
      state.isClimbing.set(node, false);
      setVelocity(game, node, { x: velocityOf(game, node).x, y: 0 });
    }
    return false;
  }

  const { dt } = game.clock;
  const offCenter = (ladder.left + ladder.right - mover.left - mover.right) / 2;
  const centering = walk === 0 && isNarrow(mover, ladder) ? Math.max(-1, Math.min(1, offCenter / (speed * dt))) : 0;
  const velocity = (mover.velocity = scaled({ x: walk, y: climb }, speed));
  mover.ignores = isLedge;
  slide(mover, { x: (walk + centering) * speed * dt, y: 0 });
  const down = Math.max(velocity.y * dt, Math.min(0, ladder.top - mover.bottom));
  const isDown = slide(mover, { x: 0, y: down }, { respond: () => ZERO }).some(({ normal }) => isFloor(normal));
  mover.ignores = undefined;
  const isUp = climb <= 0 && mover.bottom <= ladder.top + AT_END;
  const holdsOn = !isUp && !(isDown && Math.abs(centering) < 1);

  state.isClimbing.set(node, holdsOn);
  state.dashLeft.set(node, 0);
  state.keptSpeed.set(node, 0);
  state.isWallSliding.set(node, false);
  regainFooting(node);
  setVelocity(game, node, holdsOn ? velocity : { x: velocity.x, y: 0 });
  if (holdsOn) ride(game, node, ladder.owner);
  else standOnFloor(mover);
  return true;
}
