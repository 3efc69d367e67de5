/** Clicks on plain nodes, which need no behavior. */
import { input, trigger, type GameContext, type GameNode } from '../../engine/index.ts';
import { blockersAt, frontmost, isWithin } from './blocking.ts';
import { isUnder } from './pointing.ts';

export const nodePressed = trigger({
  id: 'pointerPressed',
  title: 'On node clicked or tapped',
  help: 'When the left mouse button or a finger goes down on a visible node, with no panel or widget in front of it. Nodes that lie on one another all get it.',
  sentence: 'When {target} is clicked or tapped',
  icon: 'mouse-pointer-click',
  inputs: [input.target()],
});

export function senseNodePresses(game: GameContext): void {
  for (const { phase, at } of game.input.pointers.changes) {
    if (phase !== 'down' || game.listenersOf(nodePressed).length === 0) continue;
    const blockers = blockersAt(game, at);
    const isReached = (node: GameNode): boolean =>
      frontmost(game, [node, ...blockers.filter((other) => other !== node && !isWithin(other, node))]) === node;
    for (const node of game.world.all.nodes())
      if (isUnder(game, node, at) && isReached(node)) game.fire(nodePressed, node);
  }
}
