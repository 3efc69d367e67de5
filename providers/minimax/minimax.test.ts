import { describe, expect, test } from 'vitest';
import { Random } from '../../engine/index.ts';
import { checkProject, createGame } from '../../index.ts';
import { continueSearch, findBestMove, startSearch } from './index.ts';

/** A game on a random graph, with ties, dead ends, circles, extra turns and many ways to one position. */
function randomGame(seed) {
  const random = new Random(seed);
  const hasCircles = seed % 2 === 0;
  const nodes = Array.from({ length: 24 }, (_, at) => ({
    next: Array.from({ length: at === 0 ? 3 : random.below(4) }, () =>
      hasCircles ? random.below(24) : Math.min(23, at + 1 + random.below(5)),
    ),
    over: at === 23 || (at > 0 && random.next() < 0.1),
    worth: random.below(9),
    turn: random.next() < 0.5,
  }));
  return {
    moves: (at) => nodes[at].next,
    result: (_, move) => move,
    over: (at) => nodes[at].over,
    worth: (at, isMax) => nodes[at].worth + Number(isMax),
    ...(seed % 3 === 0 && { turn: (at) => nodes[at].turn }),
  };
}

function plain(rules, at, depth, byTurns) {
  const isMax = rules.turn?.(at) ?? byTurns;
  if (depth === 0 || rules.over(at) || rules.moves(at).length === 0) return rules.worth(at, isMax);
  return Math[isMax ? 'max' : 'min'](...rules.moves(at).map((move) => plain(rules, move, depth - 1, !isMax)));
}

test('the worth is that of plain search, and the move has it, with or without a table', () => {
  for (let seed = 0; seed < 400; seed++) {
    const rules = randomGame(seed);
    const [depth, minimize] = [1 + (seed % 11), seed % 5 === 0];
    const expected = plain(rules, 0, depth, !minimize);
    for (const tableSize of [0, 5, 1000]) {
      const { worth, move } = findBestMove({ ...rules, key: (at) => at }, 0, { depth, minimize, tableSize });
      expect([seed, worth, plain(rules, move, depth - 1, minimize)]).toEqual([seed, expected, expected]);
    }
  }
});

const LINES = ['012', '345', '678', '036', '147', '258', '048', '246'].map((line) => Array.from(line, Number));
const has = (board, mark) => LINES.some((line) => line.every((cell) => board[cell] === mark));
const noughts = {
  moves: (board) => Array.from(board).flatMap((mark, cell) => (mark === '.' ? [cell] : [])),
  result: (board, cell, isMax) => board.slice(0, cell) + (isMax ? 'X' : 'O') + board.slice(cell + 1),
  over: (board) => has(board, 'X') || has(board, 'O') || !board.includes('.'),
  worth: (board) => Number(has(board, 'X')) - Number(has(board, 'O')),
};
const EMPTY = '.........';

test('pruning and the table each save most of the 549,945 positions of noughts and crosses', () => {
  const [pruned, tabled] = [noughts, { ...noughts, key: (board) => board }].map((rules) => findBestMove(rules, EMPTY));
  expect([pruned.worth, tabled.worth, tabled.depth]).toEqual([0, 0, 9]);
  expect(pruned.positions).toBeLessThan(55_000);
  expect(tabled.positions).toBeLessThan(pruned.positions / 2);
});

test('it wins at once when it could also win later, and blocks when it will lose anyway', () => {
  expect(findBestMove(noughts, '.O.O..XX.').move).toBe(8);
  expect(findBestMove(noughts, 'OX..O....').move).toBe(8);
  expect(findBestMove(noughts, 'XXXOO....')).toBeUndefined();
});

test('a budget ends the search with the deepest that was finished, however the work is cut up', () => {
  const found = findBestMove(noughts, EMPTY, { budget: 500 });
  expect(found).toEqual({ ...findBestMove(noughts, EMPTY, { depth: found.depth }), positions: 500 });
  const search = startSearch(noughts, EMPTY, { budget: 500 });
  expect(Array.from({ length: 72 }, () => continueSearch(noughts, search, 7)).slice(70)).toEqual([undefined, found]);
  expect(findBestMove(noughts, 'XX.OO....', { budget: 1 })).toMatchObject({ move: 2, depth: 1 });
});

describe('from a sheet', () => {
  // Players take 1 to 3 matches, and whoever takes the last wins. The position is a list, and `take` changes its input.
  const functions = {
    moves: { function: 'choices(pile: list)', do: ['return range(1, min(3, pile[0]) + 1)'] },
    result: { function: 'take(pile: list, count: number)', do: ['pile[0] -= count', 'return pile'] },
    over: { function: 'isGone(pile: list)', do: [{ if: ['pile[0] == 0'], do: ['return true'] }] },
    worth: { function: 'score(pile: list, isMine: boolean)', do: ['return pile[0] > 0 ? 0 : (isMine ? -1 : 1)'] },
  };
  const projectWith = (settings = {}, others = {}) => ({
    playsheet: 1,
    variables: { chosen: [] },
    types: {
      Bot: {
        behaviors: {
          minimax: {
            moves: 'choices',
            result: 'take',
            over: 'isGone',
            worth: 'score',
            depth: 30,
            perTick: 20,
            ...settings,
          },
        },
      },
    },
    scenes: { Main: { nodes: [{ type: 'Bot' }] } },
    sheets: {
      Main: {
        events: [
          { on: 'start()', do: ['Bot.startThinking([15])'] },
          { on: 'Bot.moveChosen()', do: ['chosen += [event.move, event.worth]'] },
          ...Object.values({ ...functions, ...others }),
        ],
      },
    },
  });

  test('a search is spread over ticks, and goes on alike from a snapshot', () => {
    const [game, other] = [createGame(projectWith()), createGame(projectWith())];
    game.step(5);
    expect([game.get('Bot.isThinking()'), game.get('chosen')]).toEqual([true, []]);
    other.restore(JSON.parse(JSON.stringify(game.snapshot())));
    for (const each of [game, other]) each.step(3);
    expect(other.snapshot()).toEqual(game.snapshot());
    other.step(200);
    expect([other.get('Bot.isThinking()'), other.get('chosen'), other.faults]).toEqual([false, [3, 1], []]);
  });

  test('a search goes on when a function is renamed', () => {
    const game = createGame(projectWith());
    game.step(5);
    game.reload(JSON.parse(JSON.stringify(projectWith()).replaceAll('take', 'pull')), { followEdits: true });
    game.step(200);
    expect([game.get('chosen'), game.faults]).toEqual([[3, 1], []]);
  });

  test.each(['Bot.stopThinking()', 'Bot.destroy()'])('%s chooses nothing', (line) => {
    const game = createGame(projectWith());
    game.step(2);
    game.run(line);
    game.step(200);
    expect([game.get('chosen'), game.faults]).toEqual([[], []]);
  });

  test.each([{}, { minimize: true }, { table: false }])('the best move is there at once, with %j', (settings) => {
    expect(createGame(projectWith(settings)).get('[Bot.bestMove([5]), Bot.bestMove([10]), Bot.bestMove([7])]')).toEqual(
      [1, 2, 3],
    );
  });

  test('a function can say whose turn it is', () => {
    const turn = { function: 'isMine(pile: list)', do: ['return pile[0] != 1'] };
    const worth = { function: 'score(pile: list)', do: ['return pile[0]'] };
    const game = createGame(projectWith({ turn: 'isMine', depth: 2 }, { turn, worth }));
    // It takes 1 and then 1 more of the 15. An opponent would have taken 3.
    game.step(9);
    expect(game.get('chosen')).toEqual([1, 13]);
  });

  test('a function that the project lacks is an error', () => {
    expect(checkProject(projectWith({ worth: 'scor' }))[0].message).toBe(
      'There is no "scor" among the functions. Did you mean "score"?',
    );
  });

  test.each([
    [{ worth: '' }, {}, 'needs a function under "Worth"'],
    [{ result: 'choices' }, {}, '"choices" must take a position and a move'],
    [{ worth: 'choices' }, {}, '"choices" must give a number'],
    [{}, { over: { function: 'isGone(pile: text)', do: ['return true'] } }, 'The input "pile" of "isGone"'],
    [{}, { over: { function: 'isGone(pile: list)', do: ['chosen += 1', 'return true'] } }, '"isGone" changes the game'],
    [{}, { over: { function: 'isGone(pile: list)', do: ['return true'] } }, 'no move to choose'],
    [
      {},
      { worth: { function: 'score(pile: list)', do: ['return pile[9]'] } },
      'has stopped thinking. A line of "score" failed.',
    ],
  ])('a mistake is named, and ends the search: %#', (settings, others, message) => {
    const game = createGame(projectWith(settings, others));
    game.step(2);
    expect([game.faults.at(-1)?.message, game.get('Bot.isThinking()')]).toEqual([
      expect.stringContaining(message),
      false,
    ]);
  });
});
