import type { Json } from '../../sheets/project.ts';
import { describeJson } from '../../sheets/mismatches.ts';
import type { Member } from '../provider/rules.ts';
import { expectedOf, isPath } from './members.ts';
import { variableIn, type GivenMember, type Nodes, type Reading } from './syntax.ts';

/** Called for each mistake, with a JSON pointer from the rule. */
export type ReportMistake = (pointer: string, message: string) => void;

class Mismatch extends Error {
  readonly at: number;

  constructor(at: number, message: string) {
    super(message);
    this.at = at;
  }
}

export function isTexts(json: Json | undefined): json is string[] {
  return Array.isArray(json) && json.every((item) => typeof item === 'string');
}

/** A cursor reads the members of one match or action in order, and throws at the first that does not fit. */
export class Cursor {
  private readonly items: readonly Json[];
  at = 1;

  constructor(items: readonly Json[]) {
    this.items = items;
  }

  get next(): Json | undefined {
    return this.items[this.at];
  }

  take<Taken extends Json>(expected: string, suits: (json: Json | undefined) => json is Taken): Taken {
    const { next } = this;
    if (!suits(next)) throw this.mismatch(expected);
    this.at++;
    return next;
  }

  members(declared: readonly Member[]): GivenMember[] {
    return declared.flatMap((member) => {
      const { next: value, at } = this;
      if (value === undefined && member.optional) return [];
      const expected = expectedOf(member, value ?? null);
      if (expected || value === undefined) throw this.mismatch(`${expected ?? 'a value'} for "${member.name}"`);
      this.at++;
      return [{ member, at, value }];
    });
  }

  tester(): Nodes & { kind: 'path' | 'wildcard' } {
    const { at } = this;
    const name = variableIn(this.next);
    if (name === undefined) return { at, kind: 'path', path: this.take('a path or a ?wildcard', isPath) };
    this.at++;
    return { at, kind: 'wildcard', name, groups: this.take(`the groups of ?${name}, in [ ]`, isTexts) };
  }

  agent(): Nodes {
    const { at, next } = this;
    const name = variableIn(next);
    if (name === undefined && !isTexts(next))
      return { at, kind: 'path', path: this.take('a path, a ?wildcard or [groups]', isPath) };
    this.at++;
    return isTexts(next)
      ? { at, kind: 'groups', groups: next }
      : { at, kind: 'wildcard', name: name ?? '', groups: [] };
  }

  reading(): Reading {
    const { at } = this;
    const value = this.take(
      'the name of a property or a method',
      (json): json is string => isPath(json) && json !== '',
    );
    return Array.isArray(this.next)
      ? { at, value, inputs: this.take('inputs', (json) => Array.isArray(json)) }
      : { at, value };
  }

  finish<Result>(result: Result): Result {
    if (this.next !== undefined) throw new Mismatch(this.at, `member ${this.at + 1} is one too many`);
    return result;
  }

  private mismatch(expected: string): Mismatch {
    const found = this.next === undefined ? 'it is missing' : `it is ${describeJson(this.next)}`;
    return new Mismatch(this.at, `member ${this.at + 1} should be ${expected}, but ${found}`);
  }
}

/**
 * Tries each way of parsing a list, and returns the first that fits. If none does, the first way's mistake is reported.
 */
export function firstFit<Result>(
  items: readonly Json[],
  pointer: string,
  shape: string,
  report: ReportMistake,
  ways: readonly ((cursor: Cursor) => Result)[],
): Result | undefined {
  let mismatch: Mismatch | undefined;
  for (const way of ways) {
    const cursor = new Cursor(items);
    try {
      return cursor.finish(way(cursor));
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      mismatch ??= error;
    }
  }
  const at = mismatch && mismatch.at < items.length ? `/${mismatch.at}` : '';
  report(pointer + at, `In ${JSON.stringify(items[0])}, ${mismatch?.message}. Its shape is ${shape}.`);
  return undefined;
}
