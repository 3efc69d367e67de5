import { SWITCHED_OFF } from '../fault.ts';
import { LIMITS } from '../limits.ts';
import type { CallFrame } from './frame.ts';

/**
 * A watchdog stands over one thing that runs by itself: an event, a rule list, a binding or a block of a graph. It keeps
 * what that thing has used of its limits in the present turn, and switches it off if it keeps passing them.
 *
 * A turn in which a limit is passed is a strike. Strikes are counted in work and never in time, and snapshots hold them,
 * so a runaway is switched off at the same tick on every machine.
 */
export class Watchdog {
  readonly frame: CallFrame;
  /** The number of the turn that `steps`, `visitsLeft` and `overruns` belong to. */
  turn = 0;
  steps = 0;
  visitsLeft = 0;
  /** How many times a limit has been passed in that turn. */
  overruns = 0;
  private readonly makeKey: (() => string) | undefined;
  private knownKey: string | undefined;

  /** `makeKey` is left out for a line that the host runs, which must run again whenever it is asked for. */
  constructor(frame: CallFrame, makeKey?: () => string) {
    this.frame = frame;
    this.makeKey = makeKey;
  }

  /** Its name in snapshots. The key is made from the text of what is watched, so an edit leaves the strikes behind. */
  get key(): string {
    return (this.knownKey ??= this.makeKey?.() ?? '');
  }

  get isSwitchedOff(): boolean {
    const { strikes } = this.frame.machine;
    return strikes.size > 0 && (strikes.get(this.key) ?? 0) >= LIMITS.runawayTurns;
  }

  /** Notes that a limit was passed, with the fault's message. Returns whether the rest of the turn must be given up. */
  noteOverrun(message: string): boolean {
    const { machine, path } = this.frame;
    if (this.isSwitchedOff) return true;
    const isHopeless = ++this.overruns >= LIMITS.runawayThreads;
    if (!this.makeKey || (this.overruns > 1 && !isHopeless)) return isHopeless;
    machine.strikes.set(this.key, isHopeless ? LIMITS.runawayTurns : (machine.strikes.get(this.key) ?? 0) + 1);
    const { isSwitchedOff } = this;
    if (isSwitchedOff) machine.game.report(SWITCHED_OFF, path);
    machine.onRunaway?.({ message, path, isSwitchedOff });
    return isSwitchedOff;
  }
}
