/** Thrown for something that Playsheet cannot express. The message goes into the report, so write whole sentences. */
export class NoCounterpart extends Error {}

/** An input that is no expression at all. FlowKit's early versions took such an input as plain text. */
export class NoExpression extends NoCounterpart {}

/** Runs `translate`, and returns its result or the `NoCounterpart` error that it threw. */
export function attempt<Result>(translate: () => Result): Result | NoCounterpart {
  try {
    return translate();
  } catch (error) {
    if (error instanceof NoCounterpart) return error;
    throw error;
  }
}
