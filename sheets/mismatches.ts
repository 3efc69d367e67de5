/** Words what is wrong with a value's shape. It knows no schema, so an exported page can use it without the project's. */
import type * as v from 'valibot';
import type { Diagnostic } from './diagnostic.ts';
import { isArray, isObject } from './dictionary.ts';
import { DOCUMENT_LIMITS } from './limits.ts';
import { toPointer } from './pointer.ts';

/** Valibot does not check keys such as `constructor`. A dictionary that has one is checked with this before every key. */
export const KEY_GUARD = '\0';

export const TOO_DEEP = `This nests more than ${DOCUMENT_LIMITS.nesting} levels deep.`;
const MOST_REPORTED = 100;
/** In a value with more parts only the first mistake is reported, since a list of all could fill the memory. */
const MOST_PARTS_SEARCHED = 200_000;
const LONGEST_QUOTE = 40;

export function describeJson(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isObject(value)) return 'an object';
  if (typeof value !== 'string') return String(value);
  return `the text "${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`;
}

export function refusal(path: string, message: string): Diagnostic {
  return { severity: 'error', message, path };
}

function toDiagnostic(issue: v.BaseIssue<unknown>): Diagnostic {
  const path = (issue.path ?? []).map(({ key }) => String(key).replace(KEY_GUARD, ''));
  if (issue.path?.at(-1)?.origin === 'key') {
    return refusal(toPointer(path.slice(0, -1)), `Expected ${issue.message} to have "${path.at(-1)}".`);
  }
  return refusal(toPointer(path), `Expected ${issue.message}, but found ${describeJson(issue.input)}.`);
}

/** The keys that lead to the first value that nests too deep, innermost first. A value that contains itself does. */
function findTooDeep(value: unknown, room: number): string[] | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (room === 0) return [];
  const parts: readonly unknown[] = isArray(value) ? value : Object.values(value);
  for (let place = 0; place < parts.length; place++) {
    const found = findTooDeep(parts[place], room - 1);
    if (found) return [...found, isArray(value) ? String(place) : (Object.keys(value)[place] ?? '')];
  }
  return undefined;
}

function countParts(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 1;
  const parts: readonly unknown[] = isArray(value) ? value : Object.values(value);
  return parts.reduce<number>((sum, part) => sum + countParts(part), 1);
}

export function mismatches(schema: v.GenericSchema, value: unknown): Diagnostic[] {
  const tooDeep = findTooDeep(value, DOCUMENT_LIMITS.nesting);
  if (tooDeep) return [refusal(toPointer(tooDeep.toReversed()), TOO_DEEP)];
  // This is all that `safeParse` does, and importing that would bring Valibot into every exported page.
  const issuesOf = (abortEarly: boolean) => schema['~run']({ value }, { abortEarly }).issues ?? [];
  const first = issuesOf(true);
  const wantsAll = first.length > 0 && countParts(value) <= MOST_PARTS_SEARCHED;
  const issues = wantsAll ? issuesOf(false) : first;
  return issues.slice(0, MOST_REPORTED).map(toDiagnostic);
}
