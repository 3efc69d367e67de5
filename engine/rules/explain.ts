import type { Value } from '../values/value.ts';
import type { GameNode } from '../values/node.ts';
import type { RunningRule } from './running-rule.ts';
import { compileSolver } from './solver.ts';
import { matchesIn, type Match } from './syntax.ts';

const MOST_SOLUTIONS_SHOWN = 20;

export interface MatchVerdict<Held> {
  /** Whether it held for any node that it was tried on. */
  readonly holds: boolean;
  /** The data of the first node for which it held, or else of the last that it was tried on. */
  readonly saw?: Held;
}

export interface RuleVerdict<Held> {
  readonly satisfied: boolean;
  /** The first few solutions, each with the wildcards and data that it binds. */
  readonly solutions: readonly Readonly<Record<string, Held>>[];
  readonly hasMoreSolutions: boolean;
  /** The verdict on each match that was reached, by its pointer from the rule. */
  readonly matches: Readonly<Record<string, MatchVerdict<Held>>>;
  /** For a rule that is not satisfied: pointers to the matches that stopped it. */
  readonly failed: readonly string[];
}

export interface RuleExplanation<Held> {
  readonly list: string;
  readonly arbiter: string;
  /** The tick of the iteration. Absent if none has been watched yet: then this tells what one would find now. */
  readonly tick?: number;
  /** The indexes of the rules that the arbiter chose. */
  readonly chosen: readonly number[];
  readonly rules: readonly RuleVerdict<Held>[];
}

/**
 * Finds the matches that made a rule fail. One that fails inside `NOT` is not to blame, and a failed `OR` blames its
 * branches.
 */
function culprits(match: Match, verdicts: ReadonlyMap<string, { holds: boolean }>): string[] {
  const verdict = verdicts.get(match.pointer);
  if (verdict?.holds) return [];
  if ((match.kind === 'AND' || match.kind === 'OR') && match.operands.length > 0) {
    const inner = match.operands.map((operand) => culprits(operand, verdicts));
    const hasWayThrough =
      match.kind === 'OR' &&
      match.operands.some(
        (operand, place) =>
          inner[place]?.length === 0 && [...matchesIn(operand)].some(({ pointer }) => verdicts.has(pointer)),
      );
    return hasWayThrough ? [] : inner.flat();
  }
  return verdict ? [match.pointer] : [];
}

/** Solves a rule once more, and notes what each match made of it. */
export function explainRule<Held>(rule: RunningRule, node: GameNode, show: (value: Value) => Held): RuleVerdict<Held> {
  const verdicts = new Map<string, MatchVerdict<Held>>();
  const solutions: Record<string, Held>[] = [];
  const scope = rule.scope((pointer, holds, saw) => {
    const earlier = verdicts.get(pointer);
    if (!earlier?.holds) verdicts.set(pointer, { ...earlier, holds, ...(saw !== undefined && { saw: show(saw) }) });
  });
  const { condition } = rule.checked.syntax;
  const solve = compileSolver(scope, [condition], new Map(), (bound) => () => {
    solutions.push(Object.fromEntries(Array.from(bound, ([name, cell]) => [name, show(cell.get())])));
    return solutions.length > MOST_SOLUTIONS_SHOWN || bound.size === 0;
  });
  scope.self.node = node;
  if (!rule.checked.isDisabled) solve();

  const satisfied = solutions.length > 0;
  return {
    satisfied,
    solutions: solutions.slice(0, MOST_SOLUTIONS_SHOWN),
    hasMoreSolutions: solutions.length > MOST_SOLUTIONS_SHOWN,
    matches: Object.fromEntries(verdicts),
    failed: satisfied ? [] : culprits(condition, verdicts),
  };
}
