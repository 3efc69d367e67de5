import { defineState, type GameContext } from '../../engine/index.ts';

interface Suspended {
  readonly scene: string;
  readonly checkpoint: string;
  /** The scene that was shown over it. */
  readonly cover: string;
}

/** The scenes that wait beneath the running one, the lowest first. */
export const stack = defineState('stack', 'game', (): { below: Suspended[] } => ({ below: [] }));

/**
 * Whether the running scene is shown over another.
 * @example if (!isOverAnother(game)) stopLoops(game);
 */
export function isOverAnother(game: GameContext): boolean {
  return stack.of(game).below.length > 0;
}
