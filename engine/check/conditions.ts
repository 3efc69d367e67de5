import type { Expression } from '../../sheets/lines/syntax.ts';
import { kept } from './lists.ts';
import type { Condition, Level, Local, Query, Test } from './program.ts';
import type { Binder, Site } from './site.ts';
import { checkAs } from './terms.ts';

function alternativesOf(syntax: Expression): Expression[] {
  if (syntax.kind !== 'binary' || syntax.operator !== 'or') return [syntax];
  return [...alternativesOf(syntax.left), ...alternativesOf(syntax.right)];
}

/** An operand of `or` or `not` is a small event of its own, whose new names mean "some". */
function checkOperand(site: Site, syntax: Expression, someLevels: Level[]): Query {
  const outer = site.binder;
  const binder: Binder = { levels: [], outer };
  site.binder = binder;
  const tests: Test[] = [];
  addTests(site, syntax, tests, someLevels);
  site.binder = outer;
  site.noteBinding(binder.levels, 'some');
  someLevels.push(...binder.levels);
  return { levels: binder.levels, tests };
}

function outerLocals(queries: readonly Query[], pick: (test: Test) => readonly Local[]): Local[] {
  const locals = queries.flatMap(({ levels, tests }) =>
    tests.flatMap(pick).filter((local) => !levels.some((level) => level.local === local)),
  );
  return [...new Set(locals)];
}

/** All that would make some test within a query false by being nothing. */
function deepNeeds(test: Test): readonly Local[] {
  return test.condition.op === 'some' ? outerLocals(test.condition.operands, deepNeeds) : test.needs;
}

function checkCondition(
  site: Site,
  syntax: Expression,
  someLevels: Level[],
): Pick<Test, 'condition' | 'uses' | 'needs'> {
  const { binder } = site;
  if (syntax.kind === 'unary' && syntax.operator === 'not') {
    binder.awaiting = 'not';
    const operand = checkOperand(site, syntax.operand, someLevels);
    binder.awaiting = undefined;
    const condition: Condition = { op: 'none', operand };
    return { condition, uses: outerLocals([operand], (test) => test.uses), needs: outerLocals([operand], deepNeeds) };
  }
  if (syntax.kind === 'binary' && syntax.operator === 'or') {
    binder.awaiting = 'or';
    const operands = alternativesOf(syntax).map((side) => checkOperand(site, side, someLevels));
    binder.awaiting = undefined;
    return { condition: { op: 'some', operands }, uses: outerLocals(operands, (test) => test.uses), needs: [] };
  }
  site.uses = [];
  site.needs = [];
  const term = checkAs(site, syntax, 'boolean', 'A condition');
  return { condition: { op: 'term', term }, uses: site.uses, needs: site.needs };
}

/**
 * Adds a test for each side of a condition's `and`s. New names go to the site's binder; those that mean "some" are added
 * to `someLevels`.
 */
export function addTests(site: Site, syntax: Expression, tests: Test[], someLevels: Level[]): void {
  if (syntax.kind === 'binary' && syntax.operator === 'and') {
    addTests(site, syntax.left, tests, someLevels);
    addTests(site, syntax.right, tests, someLevels);
    return;
  }
  const levelsBefore = site.binder.levels.length;
  const wasRandom = site.random;
  site.random = false;
  const { condition, uses, needs } = checkCondition(site, syntax, someLevels);
  const { path, random } = site;
  site.random ||= wasRandom;
  tests.push({
    path,
    condition,
    uses: kept(uses),
    needs: kept(needs),
    levelsBefore,
    levelsAfter: site.binder.levels.length,
    random,
  });
}
