import { entryOf } from '../../sheets/dictionary.ts';
import type { Dictionary, Json } from '../../sheets/project.ts';
import { Fault, messageOf } from '../fault.ts';
import type { Notice } from '../input.ts';
import type { Runtime } from '../runtime.ts';
import type { Channel, ChannelEndpoint } from './channel.ts';
import type { Provider } from './provider.ts';

/** A host's hold on a game's open channels. */
export interface Connection {
  /** Resolves once every request that has gone out so far has been carried out, or has failed. */
  settled(): Promise<void>;
  close(): void;
}

interface OpenChannel {
  readonly provider: Provider;
  endpoint: ChannelEndpoint;
}

/** A game that stays paused while a server talks must not fill the memory. */
const MOST_WAITING_ANSWERS = 10_000;

const topicOf = ({ id }: Channel): string => `channel:${id}`;
const parseJson: (text: string) => Json = JSON.parse;

/** The channels of one game: it opens them for a host, and decides which requests go out and when answers come in. */
export class Connections {
  private readonly runtime: Runtime;
  private readonly open = new Map<Channel, OpenChannel>();
  private readonly holders = new Set<Connection>();
  private readonly unsettled = new Set<Promise<void>>();
  private options: Dictionary<unknown> = {};
  private openedFor: Runtime['checked'] | undefined;
  /** They wait here and not in the game's input, which a scrub or a replay overwrites. */
  private answers: Notice[] = [];
  /** Requests that were made while the game was being created, before any host could connect. */
  private firstRequests: [Channel, string][] = [];
  /** The tick that the game stands at if nothing but live ticks has moved it. */
  private liveTick = 0;

  constructor(runtime: Runtime) {
    this.runtime = runtime;
  }

  /** Whether the game is playing for the first time, rather than repeating what has been recorded. */
  private get isLive(): boolean {
    const { isMuted, supervisor, machine } = this.runtime;
    return !isMuted && !supervisor?.suppliesInput && !machine.isInspecting;
  }

  /** Channels stay open until the last holder has closed. They get the options of the first. */
  connect(options: Dictionary<unknown>): Connection {
    const connection: Connection = {
      settled: async () => {
        await Promise.all(this.unsettled);
      },
      close: () => {
        if (this.holders.delete(connection) && this.holders.size === 0) this.closeAll();
      },
    };
    if (this.holders.add(connection).size > 1) return connection;
    this.options = options;
    this.liveTick = this.runtime.clock.tick;
    this.openChannels();
    for (const [channel, text] of this.firstRequests.splice(0)) if (this.liveTick === 0) this.post(channel, text);
    return connection;
  }

  closeAll(): void {
    this.holders.clear();
    for (const channel of this.open.keys()) this.close(channel);
    this.openedFor = undefined;
    this.answers = [];
  }

  send(channel: Channel, request: Json): void {
    // These two can fail, and must do so in a replay just as they did live.
    if (!this.runtime.checked.vocabulary.channels.has(channel))
      throw new Fault(`The channel "${channel.id}" is not among the "channels" of any provider.`);
    const text = JSON.stringify(request ?? null);
    if (!this.isLive) return;
    if (this.holders.size > 0) this.post(channel, text);
    else if (this.runtime.clock.tick === 0) this.firstRequests.push([channel, text]);
  }

  /** Moves the answers that have come into the game's input, where a debugger will record them. */
  beforeTick(): void {
    if (this.holders.size === 0 || !this.isLive) return;
    const { clock, input } = this.runtime;
    this.openChannels();
    if (clock.tick !== this.liveTick)
      for (const channel of this.open.keys()) this.call(channel, (endpoint) => endpoint.resync?.());
    this.liveTick = clock.tick + 1;
    for (const { topic, value } of this.answers.splice(0)) input.notify(topic, value);
  }

  /** Gives each channel the answers among this tick's input, whether they are live or recorded. */
  receive(): void {
    const { runtime } = this;
    for (const { topic, value } of runtime.input.notices) {
      for (const [channel, provider] of runtime.checked.vocabulary.channels) {
        if (topic === topicOf(channel))
          runtime.runHook(provider, () => channel.receive?.(runtime, parseAnswer(channel, value)));
      }
    }
  }

  afterTick(): void {
    if (this.open.size === 0 || !this.isLive) return;
    const { runtime } = this;
    for (const [channel, { provider, endpoint }] of this.open) {
      if (!endpoint.follow) continue;
      runtime.runHook(provider, () => {
        const effects = provider.effects?.(runtime) ?? [];
        runtime.host.later([() => this.call(channel, (own) => own.follow?.(effects))]);
      });
    }
  }

  /** A reload may have brought other providers, or the first use of one. */
  private openChannels(): void {
    const { runtime } = this;
    const { checked } = runtime;
    const { vocabulary } = checked;
    if (checked === this.openedFor) return;
    this.openedFor = checked;
    for (const channel of this.open.keys()) if (!vocabulary.channels.has(channel)) this.close(channel);
    for (const [channel, provider] of vocabulary.channels) {
      if (this.open.has(channel) || (channel.onDemand && !checked.demands(provider))) continue;
      const opened: OpenChannel = { provider, endpoint: {} };
      this.open.set(channel, opened);
      const host = {
        get project() {
          return runtime.project;
        },
        options: entryOf(this.options, channel.id),
        answer: (answer: Json): void => {
          if (this.open.get(channel) === opened) this.queue(channel, answer);
        },
      };
      this.call(channel, () => void (opened.endpoint = channel.open(host) ?? {}));
    }
  }

  private queue(channel: Channel, answer: Json): void {
    if (this.answers.length < MOST_WAITING_ANSWERS)
      this.answers.push({ topic: topicOf(channel), value: JSON.stringify(answer ?? null) });
    else this.fail(channel, `More than ${MOST_WAITING_ANSWERS} answers were waiting, so later ones were dropped.`);
  }

  private post(channel: Channel, text: string): void {
    this.runtime.host.later([() => this.call(channel, (endpoint) => endpoint.send?.(parseJson(text)))]);
  }

  private close(channel: Channel): void {
    this.call(channel, (endpoint) => endpoint.close?.());
    this.open.delete(channel);
  }

  private call(channel: Channel, work: (endpoint: ChannelEndpoint) => unknown): void {
    const opened = this.open.get(channel);
    try {
      const result = opened && work(opened.endpoint);
      if (!(result instanceof Promise)) return;
      const watched: Promise<void> = result
        .then(undefined, (error: unknown) => this.fail(channel, messageOf(error)))
        .then(() => void this.unsettled.delete(watched));
      this.unsettled.add(watched);
    } catch (error) {
      this.fail(channel, messageOf(error));
    }
  }

  private fail({ id }: Channel, cause: string): void {
    this.runtime.report(`The channel "${id}" failed: ${cause}`);
    // Between ticks nothing else would pass the fault on to the host's listeners.
    this.runtime.host.later([]);
  }
}

/** Browsers word a mistake in JSON each in their own way, and a game's faults must be the same in all. */
function parseAnswer({ id }: Channel, value: Notice['value']): Json {
  try {
    return parseJson(String(value));
  } catch {
    throw new Fault(`An answer on the channel "${id}" is not JSON.`);
  }
}
