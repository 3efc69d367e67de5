import { didYouMean, Fault, input, MAX_PLAYERS, type GameContext } from '../../engine/index.ts';
import { actionMap } from './bindings.ts';
import { ANYONE } from './state.ts';

export function actionInput(name: string, options: { default?: string; example?: string } = {}) {
  return input.text(name, { refers: 'inputActions', ...options });
}

export const anAction = actionInput('action');

export const anyPlayer = input.number('player', {
  default: ANYONE,
  min: ANYONE,
  max: MAX_PLAYERS,
  help: `1 to ${MAX_PLAYERS}, or 0 for anyone.`,
});

export const onePlayer = input.number('player', { default: 1, min: 1, max: MAX_PLAYERS });

/** The player input of a trigger. If it is left out, the trigger fires for each player and sets `event.player`. */
export const firingPlayer = input.optional(input.number('player', { min: 1, max: MAX_PLAYERS }));

/** Checks an action's name in play, because the checker can check only names that are written as constants. */
export function known(game: GameContext, action: string): string {
  const { actions } = actionMap.of(game);
  if (actions.has(action)) return action;
  throw new Fault(`There is no "${action}" among the input actions.${didYouMean(action, actions.keys())}`);
}
