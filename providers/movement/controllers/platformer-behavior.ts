import { defineBehavior, input, setting, trigger, type GameNode, type Setting } from '../../../engine/index.ts';
import { actionSetting, gravitySetting, walkingSettings } from '../settings.ts';

const share = { min: 0, max: 1 };
const seconds = { unit: 's', min: 0 };

/** The speed of a move that is off until it is given one. */
const speedOf = (name: string, title: string, help: string) =>
  setting.number(name, { title, help: `${help} 0 is off.`, default: 0, unit: 'px/s', min: 0 });

export const platformer = {
  ...walkingSettings(),
  airControl: setting.number('airControl', {
    title: 'Control in the air',
    help: 'The share of its acceleration and deceleration that it has there.',
    default: 0.7,
    ...share,
  }),
  gravity: gravitySetting(1800, 0),
  maxFallSpeed: setting.number('maxFallSpeed', { title: 'Fastest fall', default: 900, unit: 'px/s', min: 0 }),
  jumpHeight: setting.number('jumpHeight', { title: 'Jump height', default: 110, unit: 'px', min: 0 }),
  jumpCut: setting.number('jumpCut', {
    title: 'Rise after letting go',
    help: 'The share of its upward speed that it keeps when jump is let go. At 1, every jump is as high.',
    default: 0.4,
    ...share,
  }),
  airJumps: setting.number('airJumps', { title: 'Jumps in the air', help: '1 is a double jump.', default: 0, min: 0 }),
  coyoteTime: setting.number('coyoteTime', {
    title: 'Coyote time',
    help: 'It can still jump this long after running off an edge.',
    default: 0.1,
    ...seconds,
  }),
  jumpBuffer: setting.number('jumpBuffer', {
    title: 'Jump buffer',
    help: 'A jump that is asked for this long before landing still happens.',
    default: 0.1,
    ...seconds,
  }),
  stepHeight: setting.number('stepHeight', {
    title: 'Step height',
    help: 'It walks up and down steps this high without jumping.',
    default: 0,
    unit: 'px',
    min: 0,
  }),
  keepsPlatformSpeed: setting.boolean('keepsPlatformSpeed', {
    title: "Keeps a platform's speed",
    help: 'It flies on with the speed of a moving floor that it leaves, until it lands.',
    default: false,
  }),
  wallSlideSpeed: speedOf('wallSlideSpeed', 'Wall slide speed', 'Its fastest fall while it presses against a wall.'),
  wallJumpSpeed: speedOf('wallJumpSpeed', 'Wall jump speed', 'It can jump off walls, and leaves them this fast.'),
  wallJumpTime: setting.number('wallJumpTime', {
    title: 'Wall jump time',
    help: 'It cannot steer for this long after a wall jump.',
    default: 0.15,
    ...seconds,
  }),
  dashSpeed: speedOf('dashSpeed', 'Dash speed', 'A dash goes straight ahead this fast, without falling.'),
  dashTime: setting.number('dashTime', { title: 'Dash time', default: 0.15, ...seconds }),
  dashCooldown: setting.number('dashCooldown', {
    title: 'Dash cooldown',
    help: 'The wait between the end of a dash and the next.',
    default: 0.3,
    ...seconds,
  }),
  airDashes: setting.number('airDashes', { title: 'Dashes in the air', default: 1, min: 0 }),
  climbSpeed: speedOf('climbSpeed', 'Climbing speed', 'It climbs ladders this fast, with up and down.'),
  flips: setting.boolean('flips', { title: 'Flips to face left', default: true }),
  left: actionSetting('left'),
  right: actionSetting('right'),
  jump: actionSetting('jump'),
  down: actionSetting('down', 'With this held, jump drops through a ledge.'),
  // These two are empty by default, since a project that has no use for them need not have such actions.
  up: actionSetting('up', 'Climbs a ladder. With none chosen, it is "up".', ''),
  dash: actionSetting('dash', 'With none chosen, it is "dash", or "fire" in a project without that.', ''),
};

export const state = {
  /** What the sheet has asked for in this tick. */
  walk: setting.number('walk', { default: 0 }),
  wantsDrop: setting.boolean('wantsDrop', { default: false }),
  wantsJump: setting.boolean('wantsJump', { default: false }),
  /** How many seconds the requested jump has been buffered. */
  jumpWait: setting.number('jumpWait', { default: 0 }),
  /** Whether it is the input that keeps the jump going, and not the sheet. */
  jumpsByInput: setting.boolean('jumpsByInput', { default: false }),
  isJumpHeld: setting.boolean('isJumpHeld', { default: false }),
  /** Whether it is rising by a jump that can still be cut short. */
  isRising: setting.boolean('isRising', { default: false }),
  /** Whether it has stood on a floor and not gone upward since. */
  hasFooting: setting.boolean('hasFooting', { default: false }),
  airTime: setting.number('airTime', { default: 0 }),
  airJumpsMade: setting.number('airJumpsMade', { default: 0 }),
  /** The way that it last walked: -1, 1, or 0 if it never has. */
  facing: setting.number('facing', { default: 0 }),
  /** The side of the wall that it last pressed against in the air, and for how many more seconds it may jump off that. */
  wallSide: setting.number('wallSide', { default: 0 }),
  wallGrace: setting.number('wallGrace', { default: 0 }),
  isWallSliding: setting.boolean('isWallSliding', { default: false }),
  /** The seconds until it can steer again after a wall jump. */
  steeringWait: setting.number('steeringWait', { default: 0 }),
  wantsDash: setting.boolean('wantsDash', { default: false }),
  /** The seconds until the dash ends, and until the next can begin. */
  dashLeft: setting.number('dashLeft', { default: 0 }),
  dashWait: setting.number('dashWait', { default: 0 }),
  airDashesMade: setting.number('airDashesMade', { default: 0 }),
  climb: setting.number('climb', { default: 0 }),
  isClimbing: setting.boolean('isClimbing', { default: false }),
  /** The part of its speed across that it has from a platform, and its whole speed across when that was last noted. */
  keptSpeed: setting.number('keptSpeed', { default: 0 }),
  keptWithin: setting.number('keptWithin', { default: 0 }),
};

export const platformerBehavior = defineBehavior({
  id: 'platformer',
  title: 'Platformer movement',
  help: 'Runs, falls and jumps among solids, and rides those that move.',
  settings: Object.values(platformer),
  state: Object.values(state),
});

export const jumped = trigger({
  id: 'jumped',
  title: 'On jumped',
  help: 'When a jump begins.',
  sentence: 'When {target} jumps',
  inputs: [input.target(platformerBehavior)],
});

export const landed = trigger({
  id: 'landed',
  title: 'On landed',
  help: 'When it comes down on a floor. How fast it fell is event.speed.',
  sentence: 'When {target} lands',
  inputs: [input.target(platformerBehavior)],
  gives: [input.number('speed')],
});

export const wallJumped = trigger({
  id: 'wallJumped',
  title: 'On jumped off a wall',
  help: 'When a wall jump begins. "On jumped" fires too.',
  sentence: 'When {target} jumps off a wall',
  inputs: [input.target(platformerBehavior)],
});

export const dashed = trigger({
  id: 'dashed',
  title: 'On dashed',
  help: 'When a dash begins.',
  sentence: 'When {target} dashes',
  inputs: [input.target(platformerBehavior)],
});

/** The tolerance for comparing times, which are sums of ticks and so have rounding errors. */
export const TIME_TOLERANCE = 1e-9;

/** Counts a timer down by a tick. Returns whether it was still running. */
export function countDown(timer: Setting<number>, node: GameNode, dt: number): boolean {
  const left = timer.get(node);
  if (left > 0) timer.set(node, left - dt > TIME_TOLERANCE ? left - dt : 0);
  return left > 0;
}

export function askForJump(node: GameNode, byInput: boolean): void {
  state.wantsJump.set(node, true);
  state.jumpWait.set(node, 0);
  state.jumpsByInput.set(node, byInput);
  state.isJumpHeld.set(node, true);
}

/** Gives back its jumps and dashes, as a floor or a ladder does. */
export function regainFooting(node: GameNode): void {
  state.hasFooting.set(node, true);
  state.airTime.set(node, 0);
  state.airJumpsMade.set(node, 0);
  state.airDashesMade.set(node, 0);
}
