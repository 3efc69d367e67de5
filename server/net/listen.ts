/**
 * The sockets, through Colyseus. Each process has one Colyseus room for all its connections, and gives a seat in it as a
 * socket opens. So there is no matchmaking over HTTP, and all processes can stand behind one address.
 */
import { ClientState, matchMaker, Room, Server, type Client, type Presence } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { createServer, type IncomingMessage, type RequestListener } from 'node:http';
import type { WebSocket } from 'ws';
import { CLOSE, DATA_FRAME, DATA_HEADER, JOIN_FRAME, MAX_FRAME_BYTES } from '../../providers/online/client/protocol.ts';
import { RateLimiter } from '../limits.ts';
import { log } from '../refusal.ts';
import type { Wire } from './frames.ts';
import { addressOf, Gate, isAllowedOrigin } from './gate.ts';
import type { Hub } from './hub.ts';
import type { Session } from './session.ts';

const PING_MS = 10_000;
const MOST_UNANSWERED_PINGS = 2;
const CLOSING_MS = 1000;
const HEADERS_MS = 10_000;

export interface ListenOptions {
  readonly host: string;
  readonly port: number;
  readonly origins: readonly string[];
  readonly proxies: number;
}

interface Arrival {
  readonly socket: WebSocket;
  readonly address: string;
}

type Player = Client<Session>;

/** It does not wait long for a client that ignores the close. */
function shut(socket: WebSocket, code: number, reason: string): void {
  if (socket.readyState !== socket.OPEN) return;
  socket.close(code, reason);
  setTimeout(() => socket.terminate(), CLOSING_MS).unref();
}

/** Colyseus would ping all sockets in one go, which holds every message up meanwhile. Here each has a moment of its own. */
function keepPinging(socket: WebSocket): void {
  let unanswered = 0;
  let timer = setTimeout(ping, Math.random() * PING_MS);
  function ping(): void {
    if (unanswered++ >= MOST_UNANSWERED_PINGS) return socket.terminate();
    socket.ping();
    timer = setTimeout(ping, PING_MS);
  }
  socket.on('pong', () => (unanswered = 0));
  socket.once('close', () => clearTimeout(timer));
}

function wireOf(client: Player, { socket, address }: Arrival, mostUnsent: number): Wire {
  return {
    address,
    send(frame) {
      // One who does not read would otherwise fill the memory.
      if (socket.bufferedAmount > mostUnsent) socket.terminate();
      else client.raw(frame);
    },
    close(code, reason) {
      client.state = ClientState.LEAVING;
      shut(socket, code, reason);
    },
  };
}

/** Colyseus would decode any frame that it is given, so this listens first and lets only the client's own kinds through. */
function screenFrames(client: Player, socket: WebSocket, wire: Wire): void {
  socket.on('message', (data) => {
    const isOurs =
      Buffer.isBuffer(data) &&
      (client.state === ClientState.JOINING
        ? data[0] === JOIN_FRAME
        : data[0] === DATA_FRAME && data[1] === DATA_HEADER[1]);
    if (!isOurs) wire.close(CLOSE.invalid, 'That is not a request of a Playsheet client.');
  });
  let controls: RateLimiter | undefined;
  for (const kind of ['ping', 'pong'])
    socket.on(kind, () => (controls ??= new RateLimiter(2, 10)).take('') || wire.close(CLOSE.rate, 'Too many pings.'));
}

function roomFor(hub: Hub, arrivals: ReadonlyMap<unknown, Arrival>) {
  return class Connections extends Room {
    override onCreate(): void {
      this.autoDispose = false;
      this.patchRate = 0;
      this.onMessage(DATA_HEADER[1], (client: Player, bytes: Buffer) => client.userData?.receive(bytes));
    }

    override onJoin(client: Player): void {
      const arrival = arrivals.get(client.ref);
      if (!arrival) throw new Error('The socket has closed.');
      const wire = wireOf(client, arrival, hub.store.limits.unsentBytes);
      screenFrames(client, arrival.socket, wire);
      client.userData = hub.open(wire);
    }

    override async onLeave({ userData: session }: Player): Promise<void> {
      if (session) await hub.close(session);
    }
  };
}

/** For a load balancer's health check, and for someone who opens the address in a browser. */
const answerHttp: RequestListener = ({ url, method }, response) => {
  const isFound = (url === '/' || url === '/health') && (method === 'GET' || method === 'HEAD');
  const headers = { 'Content-Type': 'text/plain', 'X-Content-Type-Options': 'nosniff', Connection: 'close' };
  response.writeHead(isFound ? 200 : 404, headers).end(isFound ? 'This Playsheet server is running.\n' : '');
};

/** Gives the port. */
export async function listen(hub: Hub, presence: Presence, options: ListenOptions): Promise<number> {
  const gate = new Gate(hub.store.limits);
  const arrivals = new Map<unknown, Arrival>();

  class Transport extends WebSocketTransport {
    // It is called without its `this`, which the original does not need either.
    protected override async onConnection(socket: WebSocket & { pingCount: number }, request: IncomingMessage) {
      socket.on('error', () => {});
      const address = addressOf(request, options.proxies);
      const refusal = gate.enter(address);
      if (refusal) return shut(socket, CLOSE.rate, refusal);
      keepPinging(socket);
      arrivals.set(socket, { socket, address });
      socket.once('close', () => {
        arrivals.delete(socket);
        gate.exit(address);
      });
      try {
        const { sessionId } = await matchMaker.reserveSeatFor(room, {});
        request.url = `/${room.processId}/${room.roomId}?sessionId=${sessionId}`;
        await super.onConnection(socket, request);
      } catch (error) {
        log('A connection failed', error);
        socket.terminate();
      }
    }
  }

  const http = createServer({
    headersTimeout: HEADERS_MS,
    requestTimeout: HEADERS_MS,
    connectionsCheckingInterval: HEADERS_MS,
  });
  const transport = new Transport({
    server: http,
    maxPayload: MAX_FRAME_BYTES,
    pingInterval: 0,
    // Other clients get their turn between two messages of one.
    allowSynchronousEvents: false,
    verifyClient: ({ req }, done) => done(isAllowedOrigin(options.origins, req.headers.origin), 403),
  });
  const ignore = (): void => {};
  const server = new Server({
    transport,
    presence,
    greet: false,
    gracefullyShutdown: false,
    // What it would print is about clients' mistakes, with which one of them could fill the log.
    logger: { debug: ignore, trace: ignore, info: ignore, warn: ignore, error: ignore },
    selectProcessIdToCreateRoom: () => Promise.resolve(matchMaker.processId),
  });
  http.removeAllListeners('request').on('request', answerHttp);
  // Processes share no Colyseus rooms, so they need not look after each other's.
  matchMaker.setHealthChecksEnabled(false);
  server.define('connections', roomFor(hub, arrivals));
  const room = await matchMaker.createRoom('connections', {});
  await server.listen(options.port, options.host);
  const bound = http.address();
  return typeof bound === 'object' && bound ? bound.port : options.port;
}
