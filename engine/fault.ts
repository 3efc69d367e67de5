/** A fault as a game reports it. */
export interface FaultReport {
  message: string;
  /** A JSON pointer to the line at fault; empty when no line is. */
  path: string;
}

/** Thrown by a line that cannot do what it says. The line changes nothing, and the game goes on. */
export class Fault extends Error {}

/** A fault that also ends the thread, or the event's whole turn, that caused it. */
export class LimitFault extends Fault {
  readonly ends: 'thread' | 'turn';

  constructor(message: string, ends: 'thread' | 'turn') {
    super(message);
    this.ends = ends;
  }
}

/** Thrown when a line turns out to speak of nothing. The line is skipped, which is no fault. */
export const NOTHING = new Error('There is no such node.');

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
