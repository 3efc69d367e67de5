import type { Host } from '../runtime.ts';
import { Subscriptions } from '../subscriptions.ts';
import type { Stop } from './breakpoints.ts';

/**
 * The topics of a debugger. `tick` follows each tick, run or replayed. `ran` gives the pointer of a block, an `else` or
 * a rule whose steps ran. `stopped` is for a breakpoint, and `travelled` follows a seek or a restore.
 */
export interface DebuggerNews {
  tick: undefined;
  ran: string;
  stopped: Stop;
  travelled: undefined;
}

type Channels = { [Topic in keyof DebuggerNews]: Subscriptions<string, DebuggerNews[Topic]> };

/** Tells a debugger's listeners, once the game is between ticks. */
export class DebuggerEmitter {
  private readonly host: Host;
  private readonly channels: Channels = {
    tick: new Subscriptions(),
    ran: new Subscriptions(),
    stopped: new Subscriptions(),
    travelled: new Subscriptions(),
  };

  constructor(host: Host) {
    this.host = host;
  }

  subscribe<Topic extends keyof DebuggerNews>(topic: Topic, listener: (news: DebuggerNews[Topic]) => void): () => void {
    return this.channels[topic].add(topic, listener);
  }

  tell<Topic extends keyof DebuggerNews>(topic: Topic, news: DebuggerNews[Topic]): void {
    this.host.later(this.channels[topic].deliveries(topic, () => news));
  }
}
