import { defineBehavior, input, setting, trigger } from '../../../engine/index.ts';
import { actionSetting, gravitySetting, walkingSettings } from './settings.ts';

const share = { min: 0, max: 1 };
const seconds = { unit: 's', min: 0 };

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
  flips: setting.boolean('flips', { title: 'Flips to face left', default: true }),
  left: actionSetting('left'),
  right: actionSetting('right'),
  jump: actionSetting('jump'),
  down: actionSetting('down', 'With this held, jump drops through a ledge.'),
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
