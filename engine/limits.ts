/** Limits on a running game. Passing one is a fault; docs/format.md says what happens at each. */
export const LIMITS = {
  /** Loop rounds and function calls of one thread between two waits. */
  threadSteps: 2_000_000,
  /** Loop rounds and function calls of all the threads of one event in one tick. */
  eventSteps: 10_000_000,
  /** Instances, combinations and list items that one event goes through in one tick. */
  eventVisits: 20_000_000,
  /** How deep function calls and `created()` events can nest. */
  recursion: 500,
  nodes: 500_000,
  hierarchyDepth: 100,
  pausedThreads: 200_000,
  /** Firings of its trigger that one event can have queued. */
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
  /** How deep groups and includes can nest. */
  sheetNesting: 100,
  /** Turns in which one event or rule list passes a limit. At the last of them it is switched off. */
  runawayTurns: 2,
  /** Threads of one event that limits end in a single turn. At the last of them it is switched off. */
  runawayThreads: 100,
} as const;

/** How much of `LIMITS.eventVisits` these use up. Each takes far longer than going through one item does. */
export const VISITS_PER = { sortedNode: 10, signal: 20, print: 200, fault: 500 } as const;

/** Writes a limit for a message, the same in every locale. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/**
 * An event or a rule list that runs inside a line counts as two calls, since it takes about twice as much of the stack.
 */
export const WEIGHT_OF_NESTED_EVENT = 2;
