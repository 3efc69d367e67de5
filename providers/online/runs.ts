/** Verified runs, as the game plays them. The server plays them again through the same hooks. */
import { entryOf, startAfresh, type GameContext } from '../../engine/index.ts';
import { keepOnlySettings } from '../controls/service.ts';
import { request } from './channel.ts';
import type { RunTicket } from './client/types.ts';
import { runStartOf, stepsOfTick } from './recording.ts';
import { onlineSettingsOf, type LeaderboardSettings } from './section.ts';
import { runs } from './state.ts';
import { announce, fire, releaseHeld } from './triggers.ts';

export function boardOf({ project }: Pick<GameContext, 'project'>, name: string): LeaderboardSettings | undefined {
  return entryOf(onlineSettingsOf(project)?.leaderboards, name);
}

/** For a game that stands at the start of its run. */
export function beginRun(game: GameContext, ticket: RunTicket): void {
  keepOnlySettings(game);
  Object.assign(runs.of(game), { current: { ticket, tick: 0, score: null }, ended: null });
}

export function senseRun(game: GameContext): void {
  const { current } = runs.of(game);
  if (!current) return releaseHeld(game);
  const { id, board } = current.ticket;
  request(game, { do: 'recordTick', run: id, tick: ++current.tick, steps: stepsOfTick(game) });
  if (current.tick === 1) fire(game, { event: 'verifiedRunStarted', board });
}

function endIfOver(game: GameContext): void {
  const state = runs.of(game);
  if (!state.current) return;
  const { ticket, tick, score } = state.current;
  if (score === null && tick < ticket.ticks) return;
  state.current = null;
  const { id, board } = ticket;
  if (score === null)
    return announce(game, { event: 'scoreRefused', board, reason: 'The run lasted longer than the server allows.' });
  state.ended = { score, check: game.random.save().join() };
  request(game, { do: 'finishRun', run: id, board, ...state.ended });
}

export function settleRun(game: GameContext): void {
  endIfOver(game);
  const state = runs.of(game);
  const ticket = state.granted;
  if (!ticket) return;
  state.granted = null;
  const { scene, keep = [] } = boardOf(game, ticket.board) ?? {};
  startAfresh(game, { seed: ticket.seed, scene, keep }, (snapshot) => {
    beginRun(game, ticket);
    request(game, { do: 'beginRun', run: ticket.id, seed: ticket.seed, start: runStartOf(snapshot, keep) });
  });
}
