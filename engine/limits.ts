/** Limits on a running game. Passing one is a fault; docs/format.md says what happens at each. */
export const LIMITS = {
  /** Loop rounds and function calls of one thread between two waits. */
  threadSteps: 2_000_000,
  /** The same, for all threads of one event in one tick. */
  eventSteps: 10_000_000,
  /** Instances, combinations and list items that one event goes through in one tick. */
  eventVisits: 20_000_000,
  /** Function calls and `created()` events within each other. */
  recursion: 500,
  nodes: 500_000,
  hierarchyDepth: 100,
  pausedThreads: 200_000,
  /** Firings that one event has yet to see. */
  pendingFirings: 500_000,
  /** Overlapping or nearby pairs that one condition or trigger finds, and solutions of one rule. */
  pairs: 1_000_000,
  /** Ways through the `OR`s of one rule that bind wildcards. */
  ruleAlternatives: 256,
  textLength: 1_000_000,
  /** Items of a list or record, counting those of the lists and records within it. */
  items: 1_000_000,
  valueNesting: 64,
  /** Top-level blocks that a scene runs, with its includes copied in. */
  blocks: 100_000,
  /** Groups and includes within each other. */
  sheetNesting: 100,
} as const;

/** Writes a limit for a message, the same in every locale. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** An event or a rule list run from within a line takes about twice a call's share of the host's stack. */
export const WEIGHT_OF_NESTED_EVENT = 2;
