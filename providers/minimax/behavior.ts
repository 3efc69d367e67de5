import { defineBehavior, Fault, setting, sheetFunction, typeOf } from '../../engine/index.ts';
import type { GameContext, GameNode, Setting, Value } from '../../engine/index.ts';
import { keyOf } from './key.ts';
import type { GameRules, SearchOptions } from './search.ts';

/** Snapshots hold the table while a search goes on, so it is kept small. */
const TABLE_SIZE = 20_000;

const question = (name: string, title: string, help: string) =>
  setting.text(name, { default: '', refers: 'functions', title, help });

const moves = question(
  'moves',
  'Moves',
  'A function that takes a position and gives a list of the moves that can be made in it.',
);
const result = question(
  'result',
  'Result',
  'A function that takes a position and a move, and gives the position after that move.',
);
const over = question(
  'over',
  'Is over',
  'A function that takes a position and tells whether the game has ended in it.',
);
const worth = question(
  'worth',
  'Worth',
  'A function that takes a position and gives a number: the higher, the better for this node.',
);
const turn = question(
  'turn',
  'Is my turn',
  'Only if the players do not simply take turns: a function that tells whether this node is to move in a position.',
);
const depth = setting.number('depth', {
  default: 6,
  min: 1,
  max: 1000,
  unit: 'moves',
  title: 'Looks ahead',
  help: "Both players' moves count. Fewer make an easier opponent.",
});
const budget = setting.number('budget', {
  default: 20_000,
  min: 1,
  unit: 'positions',
  help: 'After trying this many, it takes the best move of the deepest search that it has finished.',
});
export const perTick = setting.number('perTick', {
  default: 200,
  min: 1,
  unit: 'positions',
  title: 'In each tick',
  help: 'More make it think sooner, and fewer keep a slow device smooth.',
});
const minimize = setting.boolean('minimize', {
  default: false,
  title: 'Wants a low worth',
  help: 'For the other side, so that two nodes can share the same functions.',
});
const table = setting.boolean('table', {
  default: true,
  title: 'Remembers positions',
  help: 'A position that comes up again is not searched again.',
});

export const minimaxBehavior = defineBehavior({
  id: 'minimax',
  title: 'Minimax opponent',
  help: 'Finds the best move in a board game for two, by looking ahead. Four functions of the sheet tell it the rules.',
  settings: [moves, result, over, worth, turn, depth, budget, perTick, minimize, table],
});

/** The function that a setting names. It takes these inputs, and may take one more that tells whose turn it is. */
function asked(
  game: GameContext,
  node: GameNode,
  named: Setting<string>,
  inputs: readonly string[],
): (...values: Value[]) => Value {
  const name = named.get(node);
  if (name === '')
    throw new Fault(
      `The minimax behavior of ${node.label} needs a function under "${named.options.title}". ${named.options.help}`,
    );
  const { inputCount, call } = sheetFunction(game, name);
  const most = inputs.length + (named === turn ? 0 : 1);
  if (inputCount < inputs.length || inputCount > most)
    throw new Fault(`For minimax, "${name}" must take ${inputs.join(' and ')}.`);
  return (...values) => call(values);
}

export function rulesOf(game: GameContext, node: GameNode): GameRules<Value, Value> {
  const position = ['a position'];
  const [movesIn, resultOf] = [asked(game, node, moves, position), asked(game, node, result, [...position, 'a move'])];
  const [isOver, worthOf] = [asked(game, node, over, position), asked(game, node, worth, position)];
  const isMyTurn = turn.get(node) === '' ? undefined : asked(game, node, turn, position);
  const wantsHigh = !minimize.get(node);
  function refuse(named: Setting<string>, expected: string, value: Value): never {
    throw new Fault(
      `For minimax, "${named.get(node)}" must give ${expected}, but what it gave is of the type "${typeOf(value)}".`,
    );
  }
  const flag = (named: Setting<string>, value: Value): boolean =>
    typeof value === 'boolean' ? value : refuse(named, 'true or false', value);
  return {
    moves(given, isMax) {
      const list = movesIn(given, isMax);
      return Array.isArray(list) ? list : refuse(moves, 'a list', list);
    },
    result: resultOf,
    over: (given, isMax) => flag(over, isOver(given, isMax)),
    worth(given, isMax) {
      const number = worthOf(given, isMax);
      return typeof number === 'number' ? number : refuse(worth, 'a number', number);
    },
    ...(isMyTurn && { turn: (given) => flag(turn, isMyTurn(given)) === wantsHigh }),
    ...(table.get(node) && { key: keyOf }),
  };
}

export function optionsOf(node: GameNode): SearchOptions {
  return { depth: depth.get(node), budget: budget.get(node), minimize: minimize.get(node), tableSize: TABLE_SIZE };
}
