/** Thrown for what cannot be said here. Its message is the reason that the report gives, as whole sentences. */
export class NoCounterpart extends Error {}

/** An input that is no expression at all. FlowKit's early versions took such an input as plain text. */
export class NoExpression extends NoCounterpart {}

/** What `translate` gives, or the reason why it has nothing to give. */
export function attempt<Result>(translate: () => Result): Result | NoCounterpart {
  try {
    return translate();
  } catch (error) {
    if (error instanceof NoCounterpart) return error;
    throw error;
  }
}
