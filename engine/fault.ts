/** A fault as a game reports it. */
export interface FaultReport {
  message: string;
  /** A JSON pointer to the line at fault; empty when no line is. */
  path: string;
}

/**
 * A fault is an error at run time. A line that cannot do what it says throws one, changes nothing, and the game goes
 * on.
 * @example if (amount < 0) throw new Fault('The amount cannot be negative.');
 */
export class Fault extends Error {}

/** The fault of passing one of the `LIMITS`. It also ends the thread that caused it, or its event's whole turn. */
export class LimitFault extends Fault {
  readonly ends: 'thread' | 'turn';

  constructor(message: string, ends: 'thread' | 'turn') {
    super(message);
    this.ends = ends;
  }
}

/** Tells that an event, a rule list or a block of a graph has passed one of the `LIMITS`. */
export interface Runaway {
  /** What the limit's fault says. */
  readonly message: string;
  /** A JSON pointer to the event, list or block. */
  readonly path: string;
  /** Whether it has done so often enough to be switched off, until it is edited or its scene starts again. */
  readonly isSwitchedOff: boolean;
}

export const SWITCHED_OFF =
  'This keeps running away, so it is switched off until it is edited or the scene starts again.';

/** Makes the fault of a line that would make something too large or too deep. It ends the line's thread. */
export function tooLarge(message: string): LimitFault {
  return new LimitFault(message, 'thread');
}

/** Thrown when a line refers to a node that does not exist. The line is skipped, and no fault is reported. */
export const NOTHING = new Error('There is no such node.');

/** Returns the number, or throws a `Fault` if it is NaN or infinite. */
export function finite(result: number): number {
  if (result - result !== 0) throw new Fault('The result is not a finite number.');
  return result;
}

export function messageOf(error: unknown): string {
  try {
    return error instanceof Error ? error.message : String(error);
  } catch {
    return 'It threw something that cannot be shown as text.';
  }
}

export type TraceLevel = 'debug' | 'info' | 'warning' | 'error';

/** Something that a sheet printed, or a fault. */
export interface Trace {
  readonly level: TraceLevel;
  readonly message: string;
  /** A JSON pointer to its line; empty when it has none. */
  readonly path: string;
  readonly tick: number;
}
