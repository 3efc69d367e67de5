/** `playsheet/minimax`: an opponent for board games, which looks ahead by the rules that a sheet's functions give it. */
import {
  action,
  condition,
  defineProvider,
  defineState,
  expression,
  Fault,
  input,
  trigger,
} from '../../engine/index.ts';
import type { GameContext, GameNode, Value } from '../../engine/index.ts';
import { minimaxBehavior, optionsOf, perTick, rulesOf } from './behavior.ts';
import { continueSearch, findBestMove, startSearch, type Search } from './search.ts';

export * from './service.ts';

const thinking = defineState('thinking', 'scene', () => ({ byNode: new Map<GameNode, Search<Value, Value>>() }));

const target = input.target(minimaxBehavior);
const position = input.any('position', {
  help: 'All that the functions need to know of the game, such as a list or a grid for the board.',
});
const noMove = (node: GameNode) =>
  new Fault(`${node.label} has no move to choose: in this position the game is over, or there are no moves.`);

const moveChosen = trigger({
  id: 'moveChosen',
  title: 'On move chosen',
  help: 'When the node has finished thinking. The event gives the move, its worth, how many moves ahead it looked, and how many positions it tried.',
  sentence: 'When {target} has chosen a move',
  inputs: [target],
  gives: [input.any('move'), input.number('worth'), input.number('depth'), input.number('positions')],
});

function think(game: GameContext): void {
  const { byNode } = thinking.of(game);
  for (const [node, search] of byNode) {
    let goesOn = false;
    try {
      // An edit may have taken the behavior away.
      if (!node.alive || !node.kind.behaviors.has(minimaxBehavior.id)) continue;
      const found = continueSearch(rulesOf(game, node), search, perTick.get(node));
      if (found) game.fire(moveChosen, node, found.move, found.worth, found.depth, found.positions);
      goesOn = !found;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      game.report(`${node.label} has stopped thinking. ${error.message}`);
    } finally {
      if (!goesOn) byNode.delete(node);
    }
  }
}

export const minimax = defineProvider({
  id: 'minimax',
  title: 'Minimax',
  help: 'A computer opponent for board games such as noughts and crosses, four in a row or draughts.',
  icon: 'git-fork',
  behaviors: [minimaxBehavior],
  state: [thinking],
  instructions: [
    moveChosen,
    action({
      id: 'startThinking',
      title: 'Think about a move',
      help: 'Searches for the best move, a little in each tick, while the game goes on. It drops any search that the node had begun.',
      sentence: 'Let {target} think about a move in {position}',
      inputs: [target, position],
      run(game, node, given) {
        const search = startSearch(rulesOf(game, node), given, optionsOf(node));
        if (!search) throw noMove(node);
        thinking.of(game).byNode.set(node, search);
      },
    }),
    action({
      id: 'stopThinking',
      title: 'Stop thinking',
      help: 'Ends the search without choosing a move.',
      sentence: 'Let {target} stop thinking',
      inputs: [target],
      run: (game, node) => void thinking.of(game).byNode.delete(node),
    }),
    condition({
      id: 'isThinking',
      title: 'Is thinking',
      help: 'Whether the node is still searching for a move.',
      sentence: '{target} is thinking',
      inputs: [target],
      run: (game, node) => thinking.of(game).byNode.has(node),
    }),
    expression({
      id: 'bestMove',
      title: 'Best move',
      help: 'Searches all at once, which suits small games and hints. A long search would hold the game up.',
      sentence: 'the best move of {target} in {position}',
      inputs: [target, position],
      returns: 'any',
      // The sheet's functions may draw.
      random: true,
      run(game, node, given) {
        const found = findBestMove(rulesOf(game, node), given, optionsOf(node));
        if (!found) throw noMove(node);
        return found.move;
      },
    }),
  ],
  decide: think,
  nodeDestroyed: (game, node) => void thinking.of(game).byNode.delete(node),
});
