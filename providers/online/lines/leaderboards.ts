import { action, condition, expression, Fault, fromPlain, input, toText } from '../../../engine/index.ts';
import type { GameContext } from '../../../engine/index.ts';
import { request } from '../channel.ts';
import { LEADERBOARD_VIEWS } from '../client/types.ts';
import { boardOf } from '../runs.ts';
import { BOARDS, type LeaderboardSettings } from '../section.ts';
import { known, runs } from '../state.ts';
import { announce } from '../triggers.ts';
import { pageInput } from './inputs.ts';

const boardInput = input.text('board', { refers: BOARDS, help: 'Add leaderboards in the Online panel.' });

function requireBoard(game: GameContext, name: string): LeaderboardSettings {
  const board = boardOf(game, name);
  if (!board) throw new Fault(`There is no leaderboard "${name}". Add it in the Online panel.`);
  return board;
}

function rowsOf(game: GameContext, board: string) {
  const { boards, me } = known.of(game);
  const rows = boards.get(board) ?? [];
  game.visit(rows.length * 10);
  return rows.map(({ rank, id, name, score }) => ({ rank: rank ?? 0, id, name, score, isMe: id === me.id }));
}

const PARTS = ['rows', 'ranks', 'names', 'scores'];

export const leaderboardLines = [
  action({
    id: 'submitScore',
    title: 'Submit a score',
    help: "The board keeps each player's best. On a verified board this ends the run, which the server then plays again.",
    sentence: 'Submit the score {score} to {board}',
    inputs: [boardInput, input.number('score')],
    run(game, board, score) {
      const { current } = runs.of(game);
      if (!requireBoard(game, board).verified) request(game, { do: 'submitScore', board, score });
      else if (current?.ticket.board === board) current.score ??= score;
      else announce(game, { event: 'scoreRefused', board, reason: 'Only a verified run counts on this leaderboard.' });
    },
  }),
  action({
    id: 'loadLeaderboard',
    title: 'Load a leaderboard',
    help: "Fetches the top scores, those around this player's, or those of their friends.",
    sentence: 'Load the leaderboard {board}[: {view}][, {count} rows][, page {page}]',
    inputs: [
      boardInput,
      input.text('view', { default: 'top', choices: LEADERBOARD_VIEWS }),
      input.number('count', { default: 10, min: 1, max: 50 }),
      pageInput,
    ],
    run(game, board, wanted, count, page) {
      requireBoard(game, board);
      const view = LEADERBOARD_VIEWS.find((each) => each === wanted);
      if (!view) throw new Fault(`A leaderboard's view is one of ${LEADERBOARD_VIEWS.join(', ')}, not "${wanted}".`);
      request(game, { do: 'fetchBoard', board, view, count, page: page - 1 });
    },
  }),
  expression({
    id: 'leaderboardRows',
    title: 'Rows of a leaderboard',
    help: 'As it was last loaded: records with rank, id, name, score and isMe.',
    sentence: 'the rows of {board}',
    inputs: [boardInput],
    returns: 'list',
    reads: 'state',
    run: (game, board) => rowsOf(game, board).map((row) => fromPlain(row)),
  }),
  expression({
    id: 'leaderboardText',
    title: 'Text of a leaderboard',
    help: "As it was last loaded, a line for each player, ready for a node's text. For columns, give each part a node of its own.",
    sentence: 'the text of {board}[: its {part}]',
    inputs: [boardInput, input.text('part', { default: 'rows', choices: PARTS })],
    returns: 'text',
    reads: 'state',
    run: (game, board, part) =>
      rowsOf(game, board)
        .map(({ rank, name, score }) => {
          const [place, points] = [rank > 0 ? `${rank}.` : '-', toText(score)];
          return [`${place} ${name}  ${points}`, place, name, points][Math.max(0, PARTS.indexOf(part))];
        })
        .join('\n'),
  }),
  action({
    id: 'startVerifiedRun',
    title: 'Start a verified run',
    help: "Asks the server for a seed. When that comes, the whole game begins anew in the board's scene, and input is recorded until a score is submitted. With no server, the game just goes on.",
    sentence: 'Start a verified run for {board}',
    inputs: [boardInput],
    run(game, board) {
      if (!requireBoard(game, board).verified) throw new Fault(`The leaderboard "${board}" is not a verified one.`);
      runs.of(game).wanted = board;
      request(game, { do: 'startRun', board });
    },
  }),
  action({
    id: 'abandonVerifiedRun',
    title: 'Abandon the verified run',
    help: 'Ends the run without a score, as when the player gives up. Online triggers, which wait during a run, then fire.',
    sentence: 'Abandon the verified run',
    run(game) {
      const state = runs.of(game);
      state.wanted = state.granted = null;
      if (state.current?.score === null) state.current = null;
    },
  }),
  condition({
    id: 'isInVerifiedRun',
    title: 'A verified run is on',
    help: 'From the start of a run to the end of the tick in which its score is submitted.',
    sentence: 'a verified run is on',
    run: (game) => runs.of(game).current !== null,
  }),
];
