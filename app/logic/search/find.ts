import type { CheckedProject } from '../../../engine/index.ts';
import type { Span } from '../../../sheets/lines/syntax.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { lineOf, spanOf, type Mention } from '../../../sheets/refactor/mention.ts';
import { rewritten } from '../../../sheets/refactor/rewrite.ts';
import type { Place } from '../../core/document/view.ts';
import { SOURCES } from './sources/all.ts';
import type { Passage } from './sources/passage.ts';

export interface Query {
  readonly text: string;
  readonly matchCase: boolean;
  readonly wholeWords: boolean;
}

export interface Result {
  readonly passage: Passage;
  /** What the user sees: the sentence, or else the text. */
  readonly shown: string;
  readonly inShown: readonly Span[];
  readonly inText: readonly Span[];
}

interface Entry {
  readonly passage: Passage;
  readonly shown: string;
}

const entriesByProject = new WeakMap<CheckedProject, Entry[]>();

function entriesOf(checked: CheckedProject): Entry[] {
  const entries =
    entriesByProject.get(checked) ??
    SOURCES.flatMap((source) =>
      Array.from(source.passages(checked), (passage) => ({
        passage,
        shown: passage.parts?.map((part) => part.text).join('') ?? passage.text,
      })),
    );
  entriesByProject.set(checked, entries);
  return entries;
}

/** Signs that sentences show, by what a keyboard has for them. */
const SIGNS = new Map([
  ['-', '[\\-−]'],
  ['*', '[*×]'],
  ['/', '[/÷]'],
  ["'", "['‘’]"],
  ['"', '["“”]'],
  ['<=', '(?:<=|≤)'],
  ['>=', '(?:>=|≥)'],
  ['!=', '(?:!=|≠)'],
]);

function patternOf({ text, matchCase, wholeWords }: Query, forSentences: boolean): RegExp {
  const source = text.replaceAll(/[<>!]=|\s+|[\\^$.*+?()[\]{}|/'"-]/g, (piece) => {
    if (forSentences && piece.trim() === '') return '\\s+';
    return (forSentences && SIGNS.get(piece)) || piece.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&');
  });
  const whole = `(?<!\\p{ID_Continue})${source}(?!\\p{ID_Continue})`;
  return new RegExp(wholeWords ? whole : source, matchCase ? 'gu' : 'giu');
}

function matchesOf(pattern: RegExp, text: string): Span[] {
  const spans: Span[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text))
    spans.push({ start: match.index, end: pattern.lastIndex });
  return spans;
}

/** The passages that hold the query, as they are stored or as they read. */
export function find(checked: CheckedProject, query: Query): Result[] {
  if (query.text.trim() === '') return [];
  const [exact, loose] = [patternOf(query, false), patternOf(query, true)];
  const results: Result[] = [];
  for (const { passage, shown } of entriesOf(checked)) {
    const inText = passage.isWording ? [] : matchesOf(exact, passage.text);
    const inShown = passage.parts || passage.isWording ? matchesOf(loose, shown) : inText;
    if (inText.length > 0 || inShown.length > 0) results.push({ passage, shown, inShown, inText });
  }
  return results;
}

function shownSpansOf({ parts }: Passage, spans: readonly Span[]): Span[] {
  if (!parts) return [...spans];
  let end = 0;
  return parts.flatMap(({ kind, text, span }) => {
    end += text.length;
    const isHit =
      kind !== 'words' &&
      kind !== 'keyword' &&
      spans.some((each) => each.start === span.start && each.end === span.end);
    return isHit ? [{ start: end - text.length, end }] : [];
  });
}

/** A member of a rule's match or action says little by itself, so it is shown in its sentence. */
function sentenceRound(mention: Mention, entries: ReadonlyMap<string, Entry>): Result | undefined {
  const { path, name } = mention;
  const [depth] = path
    .flatMap((_, at) => (entries.get(toPointer(path.slice(0, at + 1)))?.passage.parts ? at + 1 : []))
    .slice(-1);
  const shown =
    depth === undefined || depth === path.length ? undefined : entries.get(toPointer(path.slice(0, depth)))?.shown;
  if (shown === undefined) return undefined;
  const note = mention.declares || mention.unsure ? noteOn(mention) : undefined;
  const inShown = matchesOf(patternOf({ text: name, matchCase: true, wholeWords: true }, false), shown);
  return {
    passage: { path, text: name, isName: true, note },
    shown,
    inShown,
    inText: [{ start: 0, end: name.length }],
  };
}

/** Mentions as results, one for each line. */
export function resultsOf(checked: CheckedProject, mentions: readonly Mention[]): Result[] {
  const entries = new Map(entriesOf(checked).map((entry) => [toPointer(entry.passage.path), entry]));
  const byPointer = new Map<string, Mention[]>();
  for (const mention of mentions) {
    const pointer = toPointer(mention.path);
    byPointer.set(pointer, [...(byPointer.get(pointer) ?? []), mention]);
  }
  return Array.from(byPointer).flatMap(([pointer, here]) => {
    const [first] = here;
    if (!first) return [];
    const sentence = first.path[0] === 'rules' ? sentenceRound(first, entries) : undefined;
    if (sentence) return [sentence];
    const stored = lineOf(checked.project, first);
    const text = typeof stored === 'string' ? stored : first.name;
    const parts = spanOf(first) && entries.get(pointer)?.passage.parts;
    const passage = { path: first.path, text, parts, isName: true, note: noteOn(first) };
    const inText = here.map((mention) => spanOf(mention) ?? { start: 0, end: text.length });
    const shown = parts?.map((part) => part.text).join('') ?? text;
    return [{ passage, shown, inText, inShown: shownSpansOf(passage, inText) }];
  });
}

function noteOn({ declares, unsure, form, path }: Mention): string | undefined {
  if (unsure) return 'may be a use';
  if (declares) return 'defined here';
  if (form === 'implied') return 'runs it';
  if (typeof form === 'object') return undefined;
  const field = path.slice(0, form === 'key' ? -1 : undefined).findLast((key) => typeof key === 'string');
  return field === 'type' ? 'placed' : field;
}

/** The stretch of the stored text that a match in the sentence stands for. */
function storedSpan({ passage, inShown: [match] }: Result): Span | undefined {
  let end = 0;
  return passage.parts?.find(({ text }) => (end += text.length) > (match?.start ?? 0))?.span;
}

export function placeOf(result: Result): Place {
  const { path, parts, isName } = result.passage;
  return { path: toPointer(path), span: isName && !parts ? undefined : (result.inText[0] ?? storedSpan(result)) };
}

export function canReplace({ passage, inText }: Result): boolean {
  return inText.length > 0 && !passage.isName;
}

export function replaced(project: Project, results: readonly Result[], text: string): Project {
  const rewrites = results
    .filter(canReplace)
    .flatMap(({ passage, inText }) => inText.map((part) => ({ path: passage.path, part, text })));
  return rewritten(project, rewrites);
}
