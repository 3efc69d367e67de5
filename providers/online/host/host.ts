import type { ChannelEndpoint, ChannelHost, Json } from '../../../engine/index.ts';
import type { OnlineClient } from '../client/client.ts';
import { OnlineError, type ScoreResult } from '../client/types.ts';
import type { Request } from '../news.ts';
import { onlineSettingsOf } from '../section.ts';
import { optionsFrom } from './options.ts';
import { RunRecorder, submitPatiently } from './recorder.ts';
import { failure, NOBODY, Session, type Tell } from './session.ts';

/** A ticket restarts the game, which the player must not meet in the middle of playing on without one. */
const LATEST_TICKET_MS = 5000;

const asJson: (text: string) => Json = JSON.parse;
const asRequest: (text: string) => Request = JSON.parse;

const accepted = (board: string, { score, rank, isBest }: ScoreResult) => ({
  event: 'scoreAccepted',
  board,
  score,
  rank,
  isBest,
});

/** The requests that are one call of the client. It gives the answer for the game, if there is one. */
async function carryOut(client: OnlineClient, request: Request): Promise<object | void> {
  switch (request.do) {
    case 'rename':
      return client.rename(request.text);
    case 'makeTransferCode': {
      const code = await client.makeTransferCode();
      return { transferCode: code, event: 'transferCodeMade', code };
    }
    case 'search':
      return { found: request.text.trim() ? (await client.search(request.text)).items : [], event: 'playersFound' };
    case 'befriend':
    case 'follow':
      await client.subscribe(request.player, { mutual: request.do === 'befriend' });
      return undefined;
    case 'accept':
      return client.confirm(request.player);
    case 'end':
      return client.unsubscribe(request.player);
    case 'decline':
    case 'cancel':
    case 'block':
    case 'unblock':
      return client[request.do](request.player);
    case 'broadcast':
    case 'sendToRoom':
      return client[request.do](request.value);
    case 'createRoom':
    case 'findRoom':
      await client[request.do]({ size: request.size, kind: request.kind });
      return undefined;
    case 'joinRoom':
      await client.joinRoom(request.text);
      return undefined;
    case 'leaveRoom':
      return client.leaveRoom();
    case 'lockRoom':
      return client.lockRoom(request.locked);
    case 'shareValue':
      return client.shareValue(request.name, request.value);
    case 'submitScore':
      return accepted(request.board, await client.submitScore(request.board, request.score));
    case 'fetchBoard': {
      const { board, view, count, page } = request;
      const { items } = await client.leaderboard(board, { view, count, page });
      return { board, rows: items, event: 'leaderboardLoaded' };
    }
    case 'startRun': {
      const askedAt = Date.now();
      const ticket = await client.startRun(request.board);
      if (Date.now() - askedAt < LATEST_TICKET_MS) return { ticket };
      throw new OnlineError('offline', 'The server took too long to start the run.');
    }
    default:
      return undefined;
  }
}

/** The host's end of the channel. It follows the project's settings, and turns the game's requests into calls of a client. */
export class OnlineHost implements ChannelEndpoint {
  private readonly host: ChannelHost;
  private readonly recorder = new RunRecorder();
  private session: Session | undefined;
  /** What the sheets have asked for, if they have. */
  private isWanted: boolean | undefined;
  /** Until then the game is told nothing, so that a recording of it holds nothing needless. */
  private hasHadServer = false;
  private target = { server: '', game: '', isOn: false };

  constructor(host: ChannelHost) {
    this.host = host;
    this.follow();
  }

  follow(): void {
    const settings = onlineSettingsOf(this.host.project);
    const options = optionsFrom(this.host.options);
    const server = (settings && (options.server ?? settings.server)) ?? '';
    const game = (server && settings?.game) ?? '';
    const isOn = server !== '' && (this.isWanted ?? settings?.automatic ?? true);
    const { target } = this;
    if (server === target.server && game === target.game && isOn === target.isOn) return;
    this.target = { server, game, isOn };
    this.hasHadServer = true;
    this.session?.close();
    this.session = undefined;
    if (target.isOn || !isOn) this.resync();
    if (isOn) this.session = new Session(server, game, options, this.tell);
  }

  resync(): void {
    if (this.session && !this.session.hasEnded) this.session.tellAll();
    else if (this.hasHadServer) this.tell({ ...NOBODY, status: this.target.server ? 'offline' : 'none' });
  }

  send(json: Json): Promise<void> | undefined {
    const request = asRequest(JSON.stringify(json));
    if (request.do === 'recordTick') this.recorder.record(request);
    else if (request.do === 'beginRun') this.recorder.begin(request);
    else if (request.do === 'goOnline' || request.do === 'goOffline') this.want(request.do === 'goOnline');
    else return this.ask(request).catch((error: unknown) => this.refuse(request, error));
    return undefined;
  }

  close(): void {
    this.session?.close();
  }

  private readonly tell: Tell = (answer) => this.host.answer(asJson(JSON.stringify(answer)));

  private want(isWanted: boolean): void {
    this.isWanted = isWanted;
    if (isWanted && this.session?.hasEnded) this.target.isOn = false;
    this.follow();
  }

  private async ask(request: Request): Promise<void> {
    const { session } = this;
    if (!session || session.hasEnded)
      throw new OnlineError('offline', this.target.server ? 'The game is offline.' : 'This game names no server.');
    if (request.do === 'useTransferCode') return session.useTransferCode(request.text);
    if (request.do === 'deletePlayer') return session.deletePlayer().then(() => this.want(false));
    let answer: object | void;
    if (request.do === 'finishRun') {
      const recording = this.recorder.finish(request);
      const client = await session.connected();
      answer = accepted(request.board, await submitPatiently(client, request, recording, () => !session.hasEnded));
    } else answer = await carryOut(await session.connected(), request);
    if (answer && !session.hasEnded) this.tell(answer);
  }

  private refuse(request: Request, error: unknown): void {
    const isScore = request.do === 'submitScore' || request.do === 'finishRun';
    this.tell({ ...failure(error), ...(isScore && { event: 'scoreRefused', board: request.board }) });
  }
}
