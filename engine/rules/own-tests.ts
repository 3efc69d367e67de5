/** Most rules begin by testing the running node's own numbers and texts. Those tests run from a table, with no calls. */
import { stepsOfPath } from '../../sheets/godot-literals.ts';
import type { NumberColumn, ValueColumn } from '../world/columns.ts';
import { fieldOfKind } from '../world/kinds.ts';
import type { Layout, World } from '../world/world.ts';
import type { CheckedRule } from './check.ts';
import { constantOf } from './members.ts';
import { conjunctsOf, type Match } from './syntax.ts';

export interface OwnTest {
  readonly field: string;
  readonly low: number;
  readonly high: number;
  /** Set for a test of equality. */
  readonly text: string | undefined;
}

function ownTestOf(rule: CheckedRule, match: Match): OwnTest | undefined {
  if (
    match.kind !== 'declared' ||
    match.data ||
    match.tester.kind !== 'path' ||
    stepsOfPath(match.tester.path).length > 0
  )
    return undefined;
  const { field, hidesProperty } = rule.readings.get(match) ?? {};
  const [first, second] = match.members.map(constantOf);
  const { tests } = match.declaration;
  if (field === undefined || hidesProperty) return undefined;
  if (tests === 'interval' && typeof first === 'number' && typeof second === 'number')
    return { field, low: first, high: second, text: undefined };
  return tests === 'equality' && typeof first === 'string' ? { field, low: 0, high: 0, text: first } : undefined;
}

/** Splits a condition into its leading tests of the running node's own fields, and the matches after them. */
export function splitOwnTests(rule: CheckedRule): { own: OwnTest[]; rest: Match[] } {
  const rest = conjunctsOf(rule.syntax.condition);
  const own: OwnTest[] = [];
  for (let test = rest[0] && ownTestOf(rule, rest[0]); test; test = rest[0] && ownTestOf(rule, rest[0])) {
    own.push(test);
    rest.shift();
  }
  return { own, rest };
}

/** One rule's own tests, resolved to the columns of one layout. A test with neither column fails. */
export interface OwnTestChain extends Omit<OwnTest, 'field'> {
  readonly numbers: NumberColumn | undefined;
  readonly texts: ValueColumn | undefined;
  readonly next: OwnTestChain | undefined;
}

export function chainOf(world: World, { kind }: Layout, tests: readonly OwnTest[]): OwnTestChain | undefined {
  return tests.reduceRight<OwnTestChain | undefined>((next, { field: name, low, high, text }) => {
    const field = fieldOfKind(kind, name);
    const numbers = text === undefined && field?.type === 'number' ? world.numbers(field.key) : undefined;
    const texts = text !== undefined && field?.type === 'text' ? world.values(field.key) : undefined;
    return { numbers, texts, low, high, text, next };
  }, undefined);
}

export function chainHolds(first: OwnTestChain | undefined, slot: number): boolean {
  for (let test = first; test; test = test.next) {
    if (test.numbers) {
      const value = test.numbers.data[slot] ?? 0;
      if (value < test.low || value > test.high) return false;
    } else if (!test.texts || test.texts.data[slot] !== test.text) {
      return false;
    }
  }
  return true;
}
