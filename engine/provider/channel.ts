import type { Json, Project } from '../../sheets/project.ts';
import { isAsync } from './async.ts';
import type { GameContext } from './context.ts';
import type { Effect } from './looks.ts';

/** What the host gives to a channel that it opens. It does not include the game, which only answers may change. */
export interface ChannelHost {
  /** The project as it is now. An editor replaces it at each edit. */
  readonly project: Project;
  /** What the host passed to `game.connect` under this channel's id. */
  readonly options: unknown;
  /** Hands the game an answer, at any time. The game gets it at the start of its next live tick, as recorded input. */
  answer(this: void, answer: Json): void;
}

/** The host's end of an open channel. It is called between ticks, and whatever it throws or rejects with is a fault. */
export interface ChannelEndpoint {
  /** Carries out one request. `playsheet run` waits for the promise before it runs the next tick. */
  send?(request: Json): void | Promise<void>;
  /** Gets the provider's own `effects` after each live tick, to start what is newly listed and stop what is not. */
  follow?(effects: readonly Effect[]): void;
  /**
   * The game goes on live from another tick than it had reached, after a restore or time travel. It may have missed
   * answers, so this is the time to tell it again how things stand.
   */
  resync?(): void;
  close?(): void;
}

/**
 * A channel joins a game to something outside it, such as a server, and keeps the game deterministic. Requests go out
 * only from live ticks, never from a replay, and answers come in as input, which is recorded as keys are.
 */
export interface Channel {
  /** Recordings hold its answers as notices with the topic `channel:ID`, whose value is the answer's JSON. */
  readonly id: string;
  /** It opens only for a project that reads an expression of its provider, or has one of that provider's sections. */
  readonly onDemand?: boolean;
  /** Runs in the host, when that connects the game. Only this code may use the network, a clock or a page. */
  open(this: void, host: ChannelHost): ChannelEndpoint;
  /** Runs in the game for each answer, in a replay too, at the start of a tick and before any `sense` hook. */
  receive?(this: void, game: GameContext, answer: Json): void;
}

/**
 * Declares a channel. List the result under the provider's `channels`, and make requests with `game.send`.
 *
 * @example
 * const clock = defineChannel({
 *   id: 'clock',
 *   open: ({ answer }) => ({ send: () => answer(new Date().getHours()) }),
 *   receive: (game, hour) => game.emit('hour', fromPlain(hour)),
 * });
 */
export function defineChannel(channel: Channel): Channel {
  if (!channel.id || !channel.open) throw new Error('A channel needs an id and an "open" function.');
  if (Object.values(channel).some(isAsync))
    throw new Error(`The channel "${channel.id}" cannot have async functions, except in what "open" returns.`);
  return channel;
}
