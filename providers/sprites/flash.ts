import { action, defineState, input, type Effect, type GameContext, type GameNode } from '../../engine/index.ts';

/** The tolerance, in seconds, for rounding errors in the time that is left. */
const TOLERANCE = 1e-9;

export const flashes = defineState('flashes', 'scene', () => ({
  byNode: new Map<GameNode, { color: string; left: number }>(),
}));

export const flash = action({
  id: 'flash',
  title: 'Flash',
  help: 'Shows the node and its children in one colour for a moment, as when it is hit.',
  sentence: 'Flash {target}[ in {color}][ for {seconds}]',
  icon: 'sun',
  inputs: [
    input.target(),
    input.text('color', { default: '#ffffff', control: 'color', title: 'Colour' }),
    input.number('seconds', { default: 0.1, unit: 's', min: 0 }),
  ],
  // One tick is added, because the current tick counts the flash down before anything is drawn.
  run: (game, node, color, seconds) => void flashes.of(game).byNode.set(node, { color, left: seconds + game.clock.dt }),
});

export function countDownFlashes(game: GameContext): void {
  const { byNode } = flashes.of(game);
  if (byNode.size === 0) return;
  for (const [node, each] of byNode) {
    each.left -= game.clock.dt;
    if (each.left <= TOLERANCE || !node.alive) byNode.delete(node);
  }
}

export function flashEffects(game: GameContext): Effect[] {
  return Array.from(flashes.of(game).byNode, ([node, { color }]) => ({ kind: 'flash', node: node.id, color }));
}
