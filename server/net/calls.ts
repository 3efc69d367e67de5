/** What each request does. None names the player who acts: that is always the one who signed in on this connection. */
import { TICKS_PER_SECOND } from '../../engine/index.ts';
import type { CallName, InputOf, ResultOf } from '../../providers/online/client/protocol.ts';
import type { ScoreResult } from '../../providers/online/client/types.ts';
import { boardOf, type Games } from '../games.ts';
import { log, refuse } from '../refusal.ts';
import type { Replayer } from '../replay/replayer.ts';
import type { Uploads } from '../replay/uploads.ts';
import * as players from '../store/players.ts';
import * as relationships from '../store/relationships.ts';
import * as rooms from '../store/rooms.ts';
import * as scores from '../store/scores.ts';
import type { Store } from '../store/store.ts';
import type { Bus } from './bus.ts';
import type { Viewer } from './directory.ts';
import { inputOf, jsonWithin } from './schemas.ts';

export interface Services {
  readonly store: Store;
  readonly games: Games;
  readonly bus: Bus;
  readonly replayer: Replayer;
  readonly uploads: Uploads;
}

export type SignedInCall = Exclude<CallName, 'hello'>;

type Handler<Name extends CallName> = (
  services: Services,
  me: Viewer,
  input: InputOf<Name>,
) => Promise<ResultOf<Name> extends null ? void : ResultOf<Name>>;

const ticksOfRun = ({ limits }: Store): number => limits.runMinutes * 60 * TICKS_PER_SECOND;

async function submitRun(
  services: Services,
  me: Viewer,
  { run: id, score }: InputOf<'submitRun'>,
): Promise<ScoreResult> {
  const { store, games, replayer, uploads } = services;
  const recording = uploads.take(me.id, id).text;
  const run = await scores.readRun(store, me, id);
  const game = games.named(me.game);
  const board = boardOf(game, run.board);
  const ticket = { id, ...run, ticks: ticksOfRun(store) };
  const verdict = await replayer.replay(me.id, me.wire.address, game.project, { ticket, recording });
  if ('projectError' in verdict) {
    log(`${game.file} cannot be replayed`, verdict.projectError);
    refuse('unavailable', "The server's copy of the game has errors.");
  }
  if ('score' in verdict && (score ?? verdict.score) === verdict.score)
    return scores.finishRun(store, me, id, board, verdict.score);
  await scores.discardRun(store, id);
  return refuse(
    'unverified',
    'score' in verdict ? `The replay scored ${verdict.score}, not ${score}.` : verdict.refusal,
  );
}

const HANDLERS: { [Name in SignedInCall]: Handler<Name> } = {
  ping: () => Promise.resolve(),
  rename: ({ store }, me, { name }) => players.rename(store, me, name),
  makeTransferCode: ({ store }, me) => players.makeTransferCode(store, me),
  signOutOthers: ({ store }, me) => players.signOutOthers(store, me, me.tokenHash),
  deletePlayer: ({ store }, me) => players.deletePlayer(store, me),
  search: ({ store }, me, { text, page }) => players.search(store, me, text, page),
  player: ({ store }, me, { player }) => players.findPlayer(store, me, player),

  subscribe: ({ store }, me, { player, mutual }) => relationships.subscribe(store, me, player, mutual),
  confirm: ({ store }, me, which) => relationships.confirm(store, me, which),
  decline: ({ store }, me, which) => relationships.decline(store, me, which),
  cancel: ({ store }, me, which) => relationships.cancel(store, me, which),
  unsubscribe: ({ store }, me, which) => relationships.unsubscribe(store, me, which),
  block: ({ store }, me, { player }) => relationships.block(store, me, player),
  unblock: ({ store }, me, { player }) => relationships.unblock(store, me, player),
  subscriptions: ({ store }, me, filter) => relationships.listSubscriptions(store, me, 'subscriptions', filter),
  subscribers: ({ store }, me, filter) => relationships.listSubscriptions(store, me, 'subscribers', filter),
  broadcast: ({ store, bus }, { id, me }, { value }) =>
    bus.broadcast(id, `{"push":"message","from":${JSON.stringify(me)},"value":${jsonWithin(store.limits, value)}}`),

  createRoom: ({ store }, me, wish) => rooms.createRoom(store, me, wish),
  findRoom: ({ store }, me, wish) => rooms.findRoom(store, me, wish),
  joinRoom: ({ store }, me, { code }) => rooms.joinRoom(store, me, code),
  readRoom: ({ store }, me, { after }) => rooms.readRoom(store, me, after),
  leaveRoom: ({ store }, me) => rooms.leaveRoom(store, me),
  lockRoom: ({ store }, me, { locked }) => rooms.lockRoom(store, me, locked),
  sendToRoom: ({ store }, me, { value }) => rooms.sendToRoom(store, me, jsonWithin(store.limits, value)),
  shareValue: ({ store }, me, { name, value }) => rooms.shareValue(store, me, name, jsonWithin(store.limits, value)),

  submitScore: ({ store, games }, me, { board, score }) =>
    scores.submitScore(store, me, boardOf(games.named(me.game), board), score),
  leaderboard: ({ store, games }, me, input) =>
    scores.readLeaderboard(store, me, boardOf(games.named(me.game), input.board), input),
  async startRun({ store, games }, me, { board }) {
    const run = await scores.startRun(store, me, boardOf(games.named(me.game), board));
    return { ...run, board, ticks: ticksOfRun(store) };
  },
  async uploadRun({ store, uploads }, me, { run, offset, text }) {
    if (offset === 0) {
      await scores.readRun(store, me, run);
      uploads.begin(me.id, me.wire.address, run);
    }
    uploads.add(me.id, run, offset, text);
  },
  submitRun,
};

export function carryOut<Name extends SignedInCall>(services: Services, me: Viewer, call: Name, input: unknown) {
  const handler: Handler<Name> = HANDLERS[call];
  return handler(services, me, inputOf(call, input));
}

const RECIPIENTS_PER_REQUEST = 50;

/** How many requests one counts as. Those that make much work, or could guess at a code, count as more. */
export function costOf(call: string, me: Viewer): number {
  if (call === 'broadcast') return 1 + me.followerCount / RECIPIENTS_PER_REQUEST;
  if (call === 'rename') return 5 + me.contacts.size / RECIPIENTS_PER_REQUEST;
  if (call === 'uploadRun') return 0.2;
  return ['joinRoom', 'findRoom', 'createRoom', 'readRoom', 'search', 'leaderboard', 'submitScore'].includes(call)
    ? 3
    : 1;
}
