import { action, condition, input, type GameContext, type GameNode } from '../../../engine/index.ts';
import {
  askForJump,
  dashed,
  jumped,
  landed,
  platformer,
  platformerBehavior,
  state,
  wallJumped,
} from './platformer-behavior.ts';

/** Wraps an action so that a disabled platformer ignores it, and does not act on it later. */
function order<Inputs extends unknown[]>(give: (node: GameNode, ...inputs: Inputs) => void) {
  return (_: GameContext, node: GameNode, ...inputs: Inputs): void => {
    if (platformer.enabled.get(node)) give(node, ...inputs);
  };
}

const target = input.target(platformerBehavior);

function doing(id: string, what: string, help: string, holds: (node: GameNode) => boolean) {
  const run = (_: GameContext, node: GameNode) => platformer.enabled.get(node) && holds(node);
  return condition({ id, title: `Is ${what}`, help, sentence: `{target} is ${what}`, inputs: [target], run });
}

export const platformerInstructions = [
  jumped,
  landed,
  wallJumped,
  dashed,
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
  action({
    id: 'dash',
    title: 'Dash',
    help: 'Dashes the way that it walks or faces, if it has a dash speed and can dash now.',
    sentence: 'Make {target} dash',
    inputs: [target],
    run: order((node) => state.wantsDash.set(node, true)),
  }),
  action({
    id: 'climb',
    title: 'Climb',
    help: 'Does for one tick what the keys would at a ladder: -1 is up, and 1 is down. It needs a climbing speed.',
    sentence: 'Make {target} climb in the direction {direction}',
    inputs: [target, input.number('direction', { example: '-1' })],
    run: order((node, direction: number) => state.climb.set(node, state.climb.get(node) + direction)),
  }),
  doing('isDashing', 'dashing', 'Holds for the dash time.', (node) => state.dashLeft.get(node) > 0),
  doing('isClimbing', 'on a ladder', 'Holds while it climbs or hangs on one.', (node) => state.isClimbing.get(node)),
  doing('isWallSliding', 'sliding down a wall', 'Holds while a wall slows its fall.', (node) =>
    state.isWallSliding.get(node),
  ),
];
