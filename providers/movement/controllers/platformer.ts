import { type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import { hasOtherShape } from '../../collision/service.ts';
import { axisOf, isJustPressed, isPressed, usualDashAction } from '../../controls/service.ts';
import type { Mover } from '../bodies/mover.ts';
import { reshape } from '../bodies/overlaps.ts';
import { upSlopes, type Pushes } from '../bodies/pushing.ts';
import { carriedBy, leaveFloor, standOnFloor } from '../bodies/riding.ts';
import { isCeiling, isFloor, isWall, STEEPEST_FALL } from '../bodies/shape-cast.ts';
import { LIP, slide, stopAt } from '../bodies/sliding.ts';
import { setVelocity, velocityOf } from '../bodies/velocity.ts';
import { approached, deflected, scaled, ZERO } from '../geometry/vectors.ts';
import { climbLadder, laddersIn } from './ladders.ts';
import {
  askForJump,
  countDown,
  dashed,
  jumped,
  landed,
  platformer,
  regainFooting,
  state,
  TIME_TOLERANCE,
  wallJumped,
} from './platformer-behavior.ts';

const INTO_LEDGE: Point = { x: 0, y: 1 };
/** A wall within this many pixels can be jumped off. */
const WALL_REACH = 2;
/** A round body is off the floor for a moment on a step's corner, and may go on stepping for this many seconds. */
const STEPPING_TIME = 0.2;

const toUnit = (value: number): number => Math.max(-1, Math.min(1, value));

function isOnLedgeAlone(mover: Mover): boolean {
  if (!mover.cast(INTO_LEDGE)) return false;
  mover.ignores = ({ oneWay }) => oneWay;
  const isAlone = !mover.cast(INTO_LEDGE);
  mover.ignores = undefined;
  return isAlone;
}

function dashActionOf({ project }: GameContext, node: GameNode): string {
  return platformer.dash.get(node) || usualDashAction(project);
}

function readInput(mover: Mover, climbs: boolean): void {
  const { game, node } = mover;
  const player = platformer.player.get(node);
  const jump = platformer.jump.get(node);
  const down = platformer.down.get(node);
  state.walk.set(
    node,
    state.walk.get(node) + axisOf(game, platformer.left.get(node), platformer.right.get(node), player),
  );
  if (climbs)
    state.climb.set(node, state.climb.get(node) + axisOf(game, platformer.up.get(node) || 'up', down, player));
  if (isJustPressed(game, jump, player)) {
    if (isPressed(game, down, player) && isOnLedgeAlone(mover)) state.wantsDrop.set(node, true);
    else askForJump(node, true);
  }
  if (state.jumpsByInput.get(node)) state.isJumpHeld.set(node, isPressed(game, jump, player));
  if (platformer.dashSpeed.get(node) > 0 && isJustPressed(game, dashActionOf(game, node), player))
    state.wantsDash.set(node, true);
}

function face(mover: Mover, way: number): void {
  const { node } = mover;
  state.facing.set(node, Math.sign(way));
  if (!platformer.flips.get(node) || node.get('flipX') === way < 0) return;
  const flip = () => node.set('flipX', way < 0);
  if (hasOtherShape(node)) reshape(mover, flip);
  else flip();
}

function runningSpeed(node: GameNode, walk: number, speed: number, isGrounded: boolean, dt: number): number {
  const rate = (walk === 0 ? platformer.deceleration : platformer.acceleration).get(node);
  const grip = isGrounded ? 1 : platformer.airControl.get(node);
  return approached({ x: speed, y: 0 }, { x: walk * platformer.speed.get(node), y: 0 }, rate * grip * dt).x;
}

/** The side of a wall that it can jump off now: -1, 1, or 0 if there is none. */
function wallToJumpOff(mover: Mover): number {
  const { node } = mover;
  if (platformer.wallJumpSpeed.get(node) === 0) return 0;
  if (state.wallGrace.get(node) > 0) return state.wallSide.get(node);
  const isWallAt = (side: number): boolean => {
    const hit = mover.cast({ x: side * WALL_REACH, y: 0 });
    return hit !== undefined && isWall(hit.normal);
  };
  const facing = state.facing.get(node) || 1;
  return [facing, -facing].find(isWallAt) ?? 0;
}

/** Begins a jump that was asked for, if it can. Returns the side of the wall that it left, 0 for none, or else nothing. */
function takeOff(mover: Mover): number | undefined {
  const { game, node } = mover;
  if (!state.wantsJump.get(node)) return undefined;
  const fromFloor =
    state.hasFooting.get(node) && state.airTime.get(node) <= platformer.coyoteTime.get(node) + TIME_TOLERANCE;
  const wall = fromFloor ? 0 : wallToJumpOff(mover);
  const fromAir = !fromFloor && wall === 0 && state.airJumpsMade.get(node) + 1 <= platformer.airJumps.get(node);
  const jumps = fromFloor || fromAir || wall !== 0;
  if (fromAir) state.airJumpsMade.set(node, state.airJumpsMade.get(node) + 1);
  state.jumpWait.set(node, state.jumpWait.get(node) + game.clock.dt);
  if (jumps || state.jumpWait.get(node) > platformer.jumpBuffer.get(node) + TIME_TOLERANCE)
    state.wantsJump.set(node, false);
  if (!jumps) return undefined;
  state.hasFooting.set(node, false);
  state.isRising.set(node, true);
  game.fire(jumped, node);
  if (wall === 0) return 0;
  state.wallGrace.set(node, 0);
  state.steeringWait.set(node, platformer.wallJumpTime.get(node));
  face(mover, -wall);
  game.fire(wallJumped, node);
  return wall;
}

/** Its speed downward once letting go of the jump is taken into account. */
function afterJumpCut(node: GameNode, fall: number): number {
  if (!state.isRising.get(node) || (fall < 0 && state.isJumpHeld.get(node))) return fall;
  state.isRising.set(node, false);
  return fall < 0 ? fall * platformer.jumpCut.get(node) : fall;
}

function startDash(game: GameContext, node: GameNode, isGrounded: boolean): void {
  state.wantsDash.set(node, false);
  const made = state.airDashesMade.get(node) + (isGrounded ? 0 : 1);
  const time = platformer.dashTime.get(node);
  const isReady = state.dashWait.get(node) === 0 && made <= platformer.airDashes.get(node);
  if (!isReady || time === 0 || platformer.dashSpeed.get(node) === 0) return;
  if (platformer.flips.get(node) || state.facing.get(node) === 0) state.facing.set(node, node.get('flipX') ? -1 : 1);
  state.airDashesMade.set(node, made);
  state.dashLeft.set(node, time);
  state.dashWait.set(node, time + platformer.dashCooldown.get(node));
  state.isRising.set(node, false);
  game.fire(dashed, node);
}

/** The response to hits when falling: it stands still on a sloping floor, and slides down anything steeper. */
function downWalls(rest: Point, normal: Point): Point {
  return isFloor(normal) || isCeiling(normal) ? ZERO : deflected(rest, normal);
}

/** Snaps the node down to the floor, so that it runs down a slope or a stair without hopping. */
function keepToFloor(mover: Mover, across: number, stepHeight: number): void {
  if (across === 0) return;
  const drop = { x: 0, y: Math.max(Math.abs(across) * STEEPEST_FALL, stepHeight > 0 ? stepHeight + 0.01 : 0) };
  const hit = mover.cast(drop);
  if (hit && isFloor(hit.normal)) stopAt(mover, drop, hit);
}

/** Notes a wall that it presses against in the air. Returns the fastest that it may then fall. */
function clingTo(node: GameNode, side: number, fall: number, dt: number): number {
  const speed = side === 0 ? 0 : platformer.wallSlideSpeed.get(node);
  state.isWallSliding.set(node, speed > 0 && fall > 0);
  if (side === 0) countDown(state.wallGrace, node, dt);
  else if (platformer.wallJumpSpeed.get(node) > 0) {
    state.wallSide.set(node, side);
    state.wallGrace.set(node, platformer.coyoteTime.get(node));
  }
  return speed > 0 ? speed : Infinity;
}

function runAndJump(mover: Mover, pushes: Pushes, walk: number): void {
  const { game, node } = mover;
  const { dt } = game.clock;
  const before = velocityOf(game, node);
  const airTime = state.airTime.get(node);
  const floorVelocity = platformer.keepsPlatformSpeed.get(node) ? scaled(carriedBy(game, node), 1 / dt) : ZERO;
  // A sheet that sets the velocity means all of it.
  let kept = state.keptSpeed.get(node);
  if (kept !== 0 && before.x !== state.keptWithin.get(node)) kept = 0;

  const steers = !countDown(state.steeringWait, node, dt) && state.dashLeft.get(node) === 0;
  if (steers && walk !== 0) face(mover, walk);
  let run = steers ? runningSpeed(node, walk, before.x - kept, airTime === 0, dt) : before.x - kept;
  if (state.wantsDash.get(node)) startDash(game, node, airTime === 0);
  countDown(state.dashWait, node, dt);

  let firstFall = before.y;
  if (firstFall < 0) state.hasFooting.set(node, false);
  const gravity = platformer.gravity.get(node);
  const wall = takeOff(mover);
  if (wall !== undefined) {
    firstFall = -Math.sqrt(2 * gravity * platformer.jumpHeight.get(node)) + Math.min(0, floorVelocity.y);
    state.dashLeft.set(node, 0);
    if (wall !== 0) [run, kept] = [-wall * platformer.wallJumpSpeed.get(node), 0];
  }
  firstFall = afterJumpCut(node, firstFall);
  let fall = Math.min(firstFall + gravity * dt, platformer.maxFallSpeed.get(node));
  let across = (run + kept) * dt;

  const dashLeft = state.dashLeft.get(node);
  if (dashLeft > 0) {
    const speed = platformer.dashSpeed.get(node);
    countDown(state.dashLeft, node, dt);
    across = state.facing.get(node) * speed * Math.min(dt, dashLeft);
    run = state.facing.get(node) * (state.dashLeft.get(node) > 0 ? speed : Math.min(speed, platformer.speed.get(node)));
    firstFall = fall = kept = 0;
  }

  const hasFooting = state.hasFooting.get(node);
  const stepHeight = hasFooting && airTime <= STEPPING_TIME ? platformer.stepHeight.get(node) : 0;
  const walking = { respond: upSlopes, step: Math.max(LIP, stepHeight + 1e-3), push: pushes.sideways };
  mover.velocity = { x: across / dt, y: airTime === 0 ? 0 : firstFall };
  let wallSide = 0;
  for (const { normal, give } of slide(mover, { x: across, y: 0 }, walking)) {
    if (isFloor(normal)) continue;
    run = give === 0 ? 0 : Math.sign(run) * Math.min(Math.abs(run), Math.abs(across / dt) * give);
    kept = 0;
    if (give === 0 && dashLeft > 0) state.dashLeft.set(node, 0);
    if (airTime > 0 && isWall(normal) && normal.x * walk < 0) wallSide = Math.sign(walk);
  }
  if (airTime === 0 && hasFooting) keepToFloor(mover, across, stepHeight);
  const fastest = clingTo(node, wallSide, fall, dt);
  [firstFall, fall] = [Math.min(firstFall, fastest), Math.min(fall, fastest)];

  // Using the tick's mean speed makes a jump as high as its setting says, at any time scale.
  const down = ((firstFall + fall) / 2) * dt;
  mover.velocity = { x: run + kept, y: fall };
  for (const { normal, give } of slide(mover, { x: 0, y: down }, { respond: downWalls, push: pushes.lifting }))
    if (isCeiling(normal) && give < 1) fall = Math.max(0, fall);

  if (down < 0) leaveFloor(game, node);
  const isGrounded = down >= 0 && standOnFloor(mover);
  kept = isGrounded ? 0 : kept + floorVelocity.x;
  setVelocity(game, node, { x: run + kept, y: isGrounded ? 0 : fall });
  state.keptSpeed.set(node, kept);
  if (kept !== 0) state.keptWithin.set(node, run + kept);
  if (!isGrounded) return state.airTime.set(node, airTime + dt);
  regainFooting(node);
  if (airTime === 0) return;
  state.isWallSliding.set(node, false);
  state.steeringWait.set(node, 0);
  game.fire(landed, node, fall);
}

/** Lets a platformer that climbs stand on the tops of ladders. */
export function seeLadders(mover: Mover): boolean {
  if (platformer.climbSpeed.get(mover.node) === 0) return false;
  mover.ledgesIn = laddersIn;
  mover.lookAgain();
  return true;
}

export function movePlatformer(mover: Mover, pushes: Pushes): void {
  const { node } = mover;
  const climbs = seeLadders(mover);
  if (platformer.readsInput.get(node)) readInput(mover, climbs);
  if (state.wantsDrop.get(node)) {
    state.wantsDrop.set(node, false);
    if (isOnLedgeAlone(mover)) {
      mover.moveBy(INTO_LEDGE);
      state.hasFooting.set(node, false);
    }
  }
  const walk = toUnit(state.walk.get(node));
  const climb = toUnit(state.climb.get(node));
  if (walk !== 0) state.walk.set(node, 0);
  if (climb !== 0) state.climb.set(node, 0);
  if (!climbLadder(mover, walk, climb)) runAndJump(mover, pushes, walk);
  else if (walk !== 0) face(mover, walk);
}
