import type { Expression } from '../../sheets/lines/syntax.ts';
import { trimmed } from './lists.ts';
import type { Condition, LoopLevel, Local, Query, Term, Test } from './program.ts';
import type { Binder, LineChecker } from './line-checker.ts';
import { suspectNegation } from './misreadings.ts';
import { checkAs } from './terms.ts';

function alternativesOf(syntax: Expression): Expression[] {
  if (syntax.kind !== 'binary' || syntax.operator !== 'or') return [syntax];
  return [...alternativesOf(syntax.left), ...alternativesOf(syntax.right)];
}

/**
 * Checks an operand of `or` or `not` as a query of its own. A new name in it means "some instance", and is not bound
 * outside.
 */
function checkOperand(checker: LineChecker, syntax: Expression, someLevels: LoopLevel[]): Query {
  const outer = checker.binder;
  const binder: Binder = { levels: [], outer };
  checker.binder = binder;
  const tests: Test[] = [];
  addTests(checker, syntax, tests, someLevels);
  checker.binder = outer;
  checker.noteBinding(binder.levels, 'some');
  someLevels.push(...binder.levels);
  checker.someNames.push(...binder.levels.toReversed().map((level) => ({ level, span: syntax })));
  return { levels: binder.levels, tests };
}

function outerLocals(queries: readonly Query[], pick: (test: Test) => readonly Local[]): Local[] {
  const locals = queries.flatMap(({ levels, tests }) =>
    tests.flatMap(pick).filter((local) => !levels.some((level) => level.local === local)),
  );
  return [...new Set(locals)];
}

/** Finds the locals that would make a test, or any test within it, false if they held nothing. */
function deepNeeds(test: Test): readonly Local[] {
  return test.condition.op === 'some' ? outerLocals(test.condition.operands, deepNeeds) : test.needs;
}

function checkCondition(
  checker: LineChecker,
  syntax: Expression,
  someLevels: LoopLevel[],
): Pick<Test, 'condition' | 'uses' | 'needs' | 'picks'> {
  const { binder } = checker;
  if (syntax.kind === 'unary' && syntax.operator === 'not') {
    binder.awaiting = 'not';
    binder.negated = syntax.operand;
    const operand = checkOperand(checker, syntax.operand, someLevels);
    binder.awaiting = undefined;
    const condition: Condition = { op: 'none', operand };
    return { condition, uses: outerLocals([operand], (test) => test.uses), needs: outerLocals([operand], deepNeeds) };
  }
  if (syntax.kind === 'binary' && syntax.operator === 'or') {
    binder.awaiting = 'or';
    const operands = alternativesOf(syntax).map((side) => checkOperand(checker, side, someLevels));
    binder.awaiting = undefined;
    return { condition: { op: 'some', operands }, uses: outerLocals(operands, (test) => test.uses), needs: [] };
  }
  checker.uses = [];
  checker.needs = [];
  checker.wholeTest = syntax;
  const term = checkAs(checker, syntax, 'boolean', 'A condition');
  const { uses, needs } = checker;
  const instruction = term.op === 'call' ? term.instruction.picks : undefined;
  const picks = instruction && binder.levels.at(-1);
  if (!picks?.isPicked || !instruction || term.op !== 'call') return { condition: { op: 'term', term }, uses, needs };
  // The draw is made where the name is bound, and so cannot wait for the other conditions.
  checker.unit.random ||= checker.random;
  checker.random = false;
  const node: Term = { ...term, type: 'node', instruction };
  return { condition: { op: 'term', term: node }, uses: [...uses, picks.local], needs, picks: picks.local };
}

/**
 * Adds a test for each side of a condition's `and`s. New names go to the line's binder, except for those inside `or`
 * and `not`, which are added to `someLevels`.
 */
export function addTests(checker: LineChecker, syntax: Expression, tests: Test[], someLevels: LoopLevel[]): void {
  if (syntax.kind === 'binary' && syntax.operator === 'and') {
    addTests(checker, syntax.left, tests, someLevels);
    addTests(checker, syntax.right, tests, someLevels);
    return;
  }
  const levelsBefore = checker.binder.levels.length;
  const wasRandom = checker.random;
  checker.random = false;
  const namesBefore = checker.newNames.length;
  const { condition, uses, needs, picks } = checkCondition(checker, syntax, someLevels);
  for (const { level, negated } of checker.binder.outer ? [] : checker.newNames.slice(namesBefore))
    if (negated && checker.binder.levels.includes(level)) suspectNegation(checker, level, negated);
  const { path, random } = checker;
  checker.random ||= wasRandom;
  tests.push({
    path,
    condition,
    uses: trimmed(uses),
    needs: trimmed(needs),
    levelsBefore,
    levelsAfter: checker.binder.levels.length,
    random,
    ...(picks && { picks }),
  });
}
