/** What not every game has. */
export type Feature =
  /** Effects of these kinds. */
  | 'sound'
  | 'typing'
  | 'storage'
  /** Effects on the title, the cursor or full screen. */
  | 'window'
  /** A condition that is joined through the spatial index. */
  | 'near'
  /** Enough nodes for the fast paths to be taken. */
  | 'crowds'
  /** Image assets. */
  | 'pictures'
  /** Behaviors that draw. */
  | 'brushes'
  | 'graphs'
  /** Lines that a host runs, which take the checker. No page has a host. */
  | 'hostLines';

/**
 * Gives `code` back. But an exported page whose game lacks the feature has `undefined` in its place, and does not carry
 * what only that would use. Call it with the feature as a literal.
 */
export function optional<Code>(_feature: Feature, code: Code): Code | undefined {
  return code;
}
