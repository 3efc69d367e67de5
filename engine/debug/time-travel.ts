import type { Runtime } from '../runtime.ts';
import type { History } from './history.ts';
import type { Live } from './live.ts';
import type { Recorder } from './recorder.ts';

/** Moves a game through its history, and keeps the debugger's records consistent with the tick that it arrives at. */
export class TimeTravel {
  private readonly runtime: Runtime;
  private readonly history: History;
  private readonly live: Live;
  private readonly recorder: Recorder;

  constructor(runtime: Runtime, history: History, live: Live, recorder: Recorder) {
    this.runtime = runtime;
    this.history = history;
    this.live = live;
    this.recorder = recorder;
  }

  /** Goes to a tick. The host's listeners are not called for the ticks that are replayed on the way. */
  travelTo(tick: number): void {
    const { history, runtime, recorder } = this;
    if (history.played <= runtime.clock.tick) recorder.writers.dropFuture();
    recorder.pinned.dropAfter(history.played);
    runtime.isMuted = true;
    try {
      const [from, { shift }] = [runtime.clock.tick, history];
      history.travelTo(tick, { rewound: () => this.rewound(from, tick, shift), ticked: () => this.finishTick() });
      this.live.meetNewBlocks();
    } finally {
      runtime.isMuted = false;
      recorder.ran.clear();
    }
  }

  finishTick(): void {
    const [{ tick }, { shift }] = [this.runtime.clock, this.history];
    if (this.history.finishTick()) this.rewound(tick, tick, shift);
    this.recorder.pinned.sample();
  }

  /** Starts the history and the records anew, after the host has restored a snapshot. */
  restart(): void {
    this.forget();
    this.history.restart();
  }

  /**
   * Updates the records after the state was replaced at the tick `from`, on the way to `to`. They are dropped if a
   * saved game has moved the clock.
   */
  private rewound(from: number, to: number, shiftBefore: number): void {
    if (this.history.shift !== shiftBefore) return this.forget();
    this.live.rewound(from, to);
    this.recorder.writers.rewound(from);
    this.recorder.pinned.rewound();
  }

  private forget(): void {
    this.live.forget();
    this.recorder.writers.forget();
    this.recorder.pinned.dropAfter(-1);
  }
}
