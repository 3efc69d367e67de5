import {
  CLOSE,
  DATA_FRAME,
  DATA_HEADER,
  JOIN_FRAME,
  MAX_FRAME_BYTES,
  type CallName,
  type InputOf,
  type Push,
  type Reply,
  type ResultOf,
} from './protocol.ts';
import { OnlineError } from './types.ts';

/** How often the client checks for silence. It pings after one silent stretch, and gives the socket up after two. */
const QUIET_MS = 10_000;

/** What browsers' sockets and those of `ws` have in common. */
interface WebSocketLike {
  binaryType: string;
  send(data: Uint8Array<ArrayBuffer>): void;
  close(): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close', listener: (event: { code: number; reason: string }) => void): void;
  addEventListener(type: 'error', listener: () => void): void;
}

interface Waiter {
  resolve(result: unknown): void;
  reject(error: OnlineError): void;
}

const parseFrame: (text: string) => Push | Reply = JSON.parse;

/** The address of a server's sockets, from one such as `https://example.com`. */
export function socketAddress(server: string): string {
  if (/^(http|ws)s?:\/\/[^\s/?#@]+(\/[^\s?#]*)?$/i.test(server)) return server.replace(/^http/i, 'ws');
  throw new OnlineError('invalid', `"${server}" is not the address of a server, such as "https://example.com".`);
}

/** Node 20 has no WebSocket of its own. */
async function openWebSocket(address: string): Promise<WebSocketLike> {
  return typeof WebSocket === 'undefined' ? new (await import('ws')).WebSocket(address) : new WebSocket(address);
}

function errorOfClose(code: number, reason: string): OnlineError | undefined {
  if (code === CLOSE.unauthorized) return new OnlineError('unauthorized', reason);
  if (code === CLOSE.rate) return new OnlineError('rate', reason);
  return code === CLOSE.invalid ? new OnlineError('invalid', reason) : undefined;
}

/** One connection to the server, which matches replies to requests. It is not used again once it has closed. */
export class Socket {
  onPush: (push: Push) => void = () => {};
  onClose: (error: OnlineError) => void = () => {};
  private readonly webSocket: WebSocketLike;
  private readonly waiters = new Map<number, Waiter>();
  private readonly encoder = new TextEncoder();
  private readonly decoder = new TextDecoder();
  private readonly watchdog = setInterval(() => this.checkAlive(), QUIET_MS);
  private joining: Waiter | undefined;
  private failure: OnlineError | undefined;
  private lastId = 0;
  private quietChecks = 0;

  static async open(server: string): Promise<Socket> {
    const webSocket = await openWebSocket(socketAddress(server));
    const socket = new Socket(webSocket, server);
    await new Promise((resolve, reject) => (socket.joining = { resolve, reject }));
    return socket;
  }

  private constructor(webSocket: WebSocketLike, server: string) {
    this.webSocket = webSocket;
    webSocket.binaryType = 'arraybuffer';
    webSocket.addEventListener('message', ({ data }) => this.receive(data));
    // A close follows each error, and says as much.
    webSocket.addEventListener('error', () => {});
    webSocket.addEventListener('close', ({ code, reason }) => {
      const unreachable = `The server at ${server} cannot be reached, or does not allow this page.`;
      this.close(errorOfClose(code, reason) ?? (this.joining && new OnlineError('offline', unreachable)));
    });
  }

  get isOpen(): boolean {
    return !this.failure;
  }

  call<Name extends CallName>(call: Name, input: InputOf<Name>): Promise<ResultOf<Name>> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      const id = ++this.lastId;
      const json = this.encoder.encode(JSON.stringify({ id, call, input }));
      const frame = new Uint8Array(DATA_HEADER.length + json.length);
      if (frame.length > MAX_FRAME_BYTES)
        throw new OnlineError('tooLarge', `That is too large to send: it has ${json.length} bytes.`);
      frame.set(DATA_HEADER);
      frame.set(json, DATA_HEADER.length);
      this.waiters.set(id, { resolve, reject });
      this.webSocket.send(frame);
    });
  }

  close(error = new OnlineError('offline', 'The connection to the server was lost.')): void {
    if (this.failure) return;
    this.failure = error;
    clearInterval(this.watchdog);
    this.webSocket.close();
    for (const waiter of [this.joining, ...this.waiters.values()]) waiter?.reject(error);
    this.waiters.clear();
    this.onClose(error);
  }

  private receive(data: unknown): void {
    if (this.failure || !(data instanceof ArrayBuffer)) return;
    this.quietChecks = 0;
    const bytes = new Uint8Array(data);
    if (bytes[0] === JOIN_FRAME) {
      this.webSocket.send(Uint8Array.of(JOIN_FRAME));
      this.joining?.resolve(undefined);
      this.joining = undefined;
    }
    if (bytes[0] !== DATA_FRAME) return;
    let frame: Push | Reply;
    try {
      frame = parseFrame(this.decoder.decode(bytes.subarray(DATA_HEADER.length)));
    } catch {
      return this.close(new OnlineError('offline', 'What answers at that address is not a Playsheet server.'));
    }
    if ('push' in frame) return this.onPush(frame);
    const waiter = this.waiters.get(frame.id);
    this.waiters.delete(frame.id);
    if ('error' in frame) waiter?.reject(new OnlineError(frame.error.code, frame.error.message));
    else waiter?.resolve(frame.result);
  }

  /** A network that goes away closes no socket, so only silence tells. */
  private checkAlive(): void {
    if (++this.quietChecks > 2 || this.joining) this.close(new OnlineError('offline', 'The server does not answer.'));
    else if (this.quietChecks === 2) this.call('ping', {}).catch(() => {});
  }
}
