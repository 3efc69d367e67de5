import { LARGEST_COUNT } from '../section.ts';

/** `invalid` and `unknownItem` are the caller's mistakes. The others are part of playing. */
export type Reason =
  'invalid' | 'unknownItem' | 'notEnough' | 'noRoom' | 'notPossible' | 'noEffect' | 'noCharge' | 'noAmmo' | 'locked';

export interface Refused {
  readonly ok: false;
  readonly reason: Reason;
  /** A short sentence. For the reasons that are part of playing, it can be shown to a player. */
  readonly message: string;
}

/** An operation is done in full, or refused with nothing changed. */
export type Outcome = { readonly ok: true } | Refused;

export const DONE: Outcome = { ok: true };

export function refused(reason: Reason, message: string): Refused {
  return { ok: false, reason, message };
}

class Refusal extends Error {
  readonly outcome: Refused;

  constructor(outcome: Refused) {
    super(outcome.message);
    this.outcome = outcome;
  }
}

/** Aborts the enclosing `attempt`, which then returns this refusal. */
export function refuse(reason: Reason, message: string): never {
  throw new Refusal(refused(reason, message));
}

export function attempt(work: () => void): Outcome {
  try {
    work();
    return DONE;
  } catch (error) {
    if (error instanceof Refusal) return error.outcome;
    throw error;
  }
}

export function requireWhole(what: string, number: number, most = LARGEST_COUNT): void {
  if (!Number.isInteger(number) || number < 0)
    refuse('invalid', `${what} must be a whole number of 0 or more, not ${number}.`);
  if (number > most) refuse('invalid', `${what} can be at most ${most}, not ${number}.`);
}
