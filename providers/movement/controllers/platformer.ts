import { action, input, type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import { shapeOf } from '../../collision/service.ts';
import { axisOf, isJustPressed, isPressed } from '../../controls/service.ts';
import { shapeCast, isCeiling, isFloor, solidsFor } from '../bodies/shape-cast.ts';
import { leaveFloor, standOnFloor } from '../bodies/moving-solids.ts';
import { firstHit, slide, stopAt } from '../bodies/sliding.ts';
import { approached, deflected, ZERO } from '../geometry/vectors.ts';
import { setVelocity, velocityOf } from './velocity.ts';
import { jumped, landed, platformer, platformerBehavior, state } from './platformer-behavior.ts';

/** The tolerance for comparing times, which are sums of ticks and so have rounding errors. */
const TIME_TOLERANCE = 1e-9;
/** How far the steepest floor falls away for each pixel across. */
const STEEPEST_FALL = 1.21;
const INTO_LEDGE: Point = { x: 0, y: 1 };

function askForJump(node: GameNode, byInput: boolean): void {
  state.wantsJump.set(node, true);
  state.jumpWait.set(node, 0);
  state.jumpsByInput.set(node, byInput);
  state.isJumpHeld.set(node, true);
}

function isOnLedgeAlone(game: GameContext, node: GameNode): boolean {
  if (!firstHit(game, node, INTO_LEDGE)) return false;
  return !shapeCast(shapeOf(node), INTO_LEDGE, (area) =>
    solidsFor(game, node, area).filter((collider) => !collider.oneWay),
  );
}

function readInput(game: GameContext, node: GameNode): void {
  const player = platformer.player.get(node);
  const jump = platformer.jump.get(node);
  state.walk.set(
    node,
    state.walk.get(node) + axisOf(game, platformer.left.get(node), platformer.right.get(node), player),
  );
  if (isJustPressed(game, jump, player)) {
    if (isPressed(game, platformer.down.get(node), player) && isOnLedgeAlone(game, node))
      state.wantsDrop.set(node, true);
    else askForJump(node, true);
  }
  if (state.jumpsByInput.get(node)) state.isJumpHeld.set(node, isPressed(game, jump, player));
}

function runningSpeed(node: GameNode, speed: number, isGrounded: boolean, dt: number): number {
  const walk = Math.max(-1, Math.min(1, state.walk.get(node)));
  state.walk.set(node, 0);
  if (walk !== 0 && platformer.flips.get(node)) node.set('flipX', walk < 0);
  const rate = (walk === 0 ? platformer.deceleration : platformer.acceleration).get(node);
  const grip = isGrounded ? 1 : platformer.airControl.get(node);
  return approached({ x: speed, y: 0 }, { x: walk * platformer.speed.get(node), y: 0 }, rate * grip * dt).x;
}

/** Whether a jump that was asked for begins now. */
function takesOff(node: GameNode, dt: number): boolean {
  if (!state.wantsJump.get(node)) return false;
  const fromFloor =
    state.hasFooting.get(node) && state.airTime.get(node) <= platformer.coyoteTime.get(node) + TIME_TOLERANCE;
  const fromAir = !fromFloor && state.airJumpsMade.get(node) + 1 <= platformer.airJumps.get(node);
  if (fromAir) state.airJumpsMade.set(node, state.airJumpsMade.get(node) + 1);
  state.jumpWait.set(node, state.jumpWait.get(node) + dt);
  if (fromFloor || fromAir || state.jumpWait.get(node) > platformer.jumpBuffer.get(node) + TIME_TOLERANCE)
    state.wantsJump.set(node, false);
  return fromFloor || fromAir;
}

/** Its speed downward once jumps are taken into account. */
function jumpingSpeed(game: GameContext, node: GameNode, speed: number): number {
  let fall = speed;
  if (fall < 0) state.hasFooting.set(node, false);
  if (takesOff(node, game.clock.dt)) {
    fall = -Math.sqrt(2 * platformer.gravity.get(node) * platformer.jumpHeight.get(node));
    state.hasFooting.set(node, false);
    state.isRising.set(node, true);
    game.fire(jumped, node);
  }
  if (!state.isRising.get(node) || (fall < 0 && state.isJumpHeld.get(node))) return fall;
  state.isRising.set(node, false);
  return fall < 0 ? fall * platformer.jumpCut.get(node) : fall;
}

/** The response to hits when walking: it climbs a floor at full speed, and is stopped by anything steeper. */
function upSlopes(rest: Point, normal: Point): Point {
  return isFloor(normal) ? { x: rest.x, y: (-rest.x * normal.x) / normal.y } : ZERO;
}

/** The response to hits when falling: it stands still on a sloping floor, and slides down anything steeper. */
function downWalls(rest: Point, normal: Point): Point {
  return isFloor(normal) || isCeiling(normal) ? ZERO : deflected(rest, normal);
}

/** Snaps the node down to the floor, so that it runs down a slope without hopping. */
function keepToFloor(game: GameContext, node: GameNode, across: number): void {
  const drop = { x: 0, y: Math.abs(across) * STEEPEST_FALL };
  const hit = firstHit(game, node, drop);
  if (hit && isFloor(hit.normal)) stopAt(game, node, drop, hit);
}

export function movePlatformer(game: GameContext, node: GameNode): void {
  const { dt } = game.clock;
  if (platformer.readsInput.get(node)) readInput(game, node);
  if (state.wantsDrop.get(node) && isOnLedgeAlone(game, node)) {
    node.moveTo(node.x, node.y + INTO_LEDGE.y);
    state.hasFooting.set(node, false);
  }
  state.wantsDrop.set(node, false);

  const before = velocityOf(game, node);
  const airTime = state.airTime.get(node);
  let run = runningSpeed(node, before.x, airTime === 0, dt);
  const firstFall = jumpingSpeed(game, node, before.y);
  let fall = Math.min(firstFall + platformer.gravity.get(node) * dt, platformer.maxFallSpeed.get(node));

  const across = run * dt;
  if (slide(game, node, { x: across, y: 0 }, upSlopes).some((normal) => !isFloor(normal))) run = 0;
  if (airTime === 0 && state.hasFooting.get(node)) keepToFloor(game, node, across);
  // Using the tick's mean speed makes a jump as high as its setting says, at any time scale.
  const down = ((firstFall + fall) / 2) * dt;
  if (slide(game, node, { x: 0, y: down }, downWalls).some(isCeiling)) fall = Math.max(0, fall);

  leaveFloor(game, node);
  const isGrounded = down >= 0 && standOnFloor(game, node);
  setVelocity(game, node, { x: run, y: isGrounded ? 0 : fall });
  state.airTime.set(node, isGrounded ? 0 : airTime + dt);
  if (!isGrounded) return;
  state.hasFooting.set(node, true);
  state.airJumpsMade.set(node, 0);
  if (airTime > 0) game.fire(landed, node, fall);
}

/** Wraps an action so that a disabled platformer ignores it, and does not act on it later. */
function order<Inputs extends unknown[]>(give: (node: GameNode, ...inputs: Inputs) => void) {
  return (_: GameContext, node: GameNode, ...inputs: Inputs): void => {
    if (platformer.enabled.get(node)) give(node, ...inputs);
  };
}

const target = input.target(platformerBehavior);

export const platformerInstructions = [
  jumped,
  landed,
  action({
    id: 'walk',
    title: 'Walk',
    help: 'Does for one tick what the keys would: -1 is left, and 1 is right.',
    sentence: 'Make {target} walk in the direction {direction}',
    inputs: [target, input.number('direction', { example: '1' })],
    run: order((node, direction: number) => state.walk.set(node, state.walk.get(node) + direction)),
  }),
  action({
    id: 'jump',
    title: 'Jump',
    help: 'A full jump, if it can jump now or within its jump buffer. To throw it up from anywhere, set its velocity.',
    sentence: 'Make {target} jump',
    inputs: [target],
    run: order((node) => askForJump(node, false)),
  }),
  action({
    id: 'stopJump',
    title: 'Cut a jump short',
    help: 'Does what letting go of the jump key would.',
    sentence: 'Cut the jump of {target} short',
    inputs: [target],
    run: order((node) => {
      state.jumpsByInput.set(node, false);
      state.isJumpHeld.set(node, false);
    }),
  }),
  action({
    id: 'dropThrough',
    title: 'Drop through a ledge',
    help: 'Lets it fall through the one-way solid that it stands on.',
    sentence: 'Let {target} drop through its ledge',
    inputs: [target],
    run: order((node) => state.wantsDrop.set(node, true)),
  }),
];
