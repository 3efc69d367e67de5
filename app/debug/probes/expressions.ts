/** What a probe can say: in the running scene, or beside a line with what that line sees. */
import type { CheckedProject } from '../../../engine/index.ts';
import { checkHeader, CompilationUnit, type LineNotes, type Scope } from '../../../engine/internal.ts';
import { isError } from '../../../sheets/diagnostic.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import { holderAt, isAmongEvents, sheetOf } from '../../../sheets/holders.ts';
import { blockAt, topBlockOf } from '../../../sheets/edits/places.ts';
import { parseLine } from '../../../sheets/lines/parse.ts';
import { printLine, printName } from '../../../sheets/lines/print.ts';
import { partsOf, switchedOn, type Line } from '../../../sheets/lines/syntax.ts';
import { tokenize } from '../../../sheets/lines/tokens.ts';
import { fromPointer, toPointer, valueAt } from '../../../sheets/pointer.ts';
import type { LineContext } from '../../logic/code/language/context.ts';
import { localsIn } from '../../logic/code/language/scope.ts';

const MOST_SUGGESTIONS = 8;

export interface ProbeSite {
  readonly context: LineContext;
  /** The text of its line, if it has one. */
  readonly line: string;
  /** Whether the probe can be read each time that its line runs, which holds only for conditions and actions. */
  readonly canReadWithLine: boolean;
}

function lineOfSheet(checked: CheckedProject, pointer: string): { text: string; notes: LineNotes } | undefined {
  const path = fromPointer(pointer);
  const holder = isAmongEvents(pointer) ? holderAt(pointer) : undefined;
  const sheet = holder && sheetOf(checked.project, holder);
  const text = valueAt(checked.project, path);
  if (!sheet || typeof text !== 'string') return undefined;
  const within = toPointer(path.slice(2));
  const top = topBlockOf(within);
  const block = blockAt(sheet, top);
  const notes = block && checked.inspectIn(holder, block).lines.get(within.slice(top.length));
  return notes && { text, notes };
}

export function siteOf(checked: CheckedProject, scene: string | undefined, pointer: string | undefined): ProbeSite {
  const line = pointer === undefined ? undefined : lineOfSheet(checked, pointer);
  const holder = line && holderAt(pointer ?? '');
  const environment = holder ? checked.environmentIn(holder) : checked.logicOf(scene).environment;
  const canReadWithLine = line?.notes.role === 'action' || line?.notes.role === 'condition';
  const base = { role: 'expression', environment } as const;
  const locals = canReadWithLine
    ? localsIn(line.text, { ...base, notesOf: () => ({ notes: line.notes, diagnostics: [] }) })
    : [];
  const scope = locals.reduceRight<Scope | undefined>((outer, local) => ({ local, outer }), undefined);
  function notesOf(text: string): ReturnType<LineContext['notesOf']> {
    const { lines, diagnostics } = checked.notesOf((notes) => {
      const unit = new CompilationUnit(environment, notes);
      checkHeader(unit, text, '', scope, 'any', 'This');
      return unit.remarks();
    });
    // The checker's warnings are left out: they say that only the first instance is read, but a probe reads every
    // instance.
    return { notes: lines.get(''), diagnostics: diagnostics.filter(isError) };
  }
  return { context: { ...base, notesOf }, line: line?.text ?? '', canReadWithLine };
}

export function isSound(expression: string, { context }: ProbeSite): boolean {
  return context.notesOf(expression).diagnostics.length === 0;
}

/** A scene's variables and nodes can be named only there. Gives a scene in which an expression checks, `scene` if it will do. */
export function sceneFor(expression: string, checked: CheckedProject, scene: string | undefined): string | undefined {
  const fits = (each: string | undefined) => isSound(expression, siteOf(checked, each, undefined));
  return fits(scene) ? scene : (namesOf(checked.project.scenes).find(fits) ?? scene);
}

/**
 * Why an expression can be read only while its line runs, if so: it uses a local, or two names whose instances only the
 * line pairs up.
 */
export function needOfLine(expression: string, site: ProbeSite): 'needs' | 'prefers' | undefined {
  const references = site.canReadWithLine ? (site.context.notesOf(expression).notes?.references ?? []) : [];
  if (references.some((reference) => reference.kind === 'local' && reference.binding !== 'all')) return 'needs';
  const names = references.filter((reference) => reference.kind === 'nodes' && reference.binding !== 'all');
  return new Set(names.map(({ name }) => name)).size > 1 ? 'prefers' : undefined;
}

const withAllParts = (line: Line): Line[] => [line, ...partsOf(line).flatMap(withAllParts)];

const canChange = (part: Line): boolean => withAllParts(part).some(({ kind }) => kind === 'name' || kind === 'call');

/** The parts of its line that are worth watching: values first, then what holds or not, then where its nodes are. */
export function suggestionsAt(site: ProbeSite): string[] {
  const parsed = parseLine(switchedOn(site.line));
  const parts = parsed.ok ? withAllParts(parsed.syntax).filter(canChange) : [];
  const ranked = parts.flatMap((part) => {
    const text = printLine(part);
    const { notes, diagnostics } = site.context.notesOf(text);
    const type = notes?.types.findLast(({ span }) => span.start === 0 && span.end === text.length)?.type;
    if (diagnostics.length > 0 || type === undefined) return [];
    return [type === 'node' ? { text: `${text}.position`, rank: 2 } : { text, rank: Number(type === 'boolean') }];
  });
  const texts = ranked.toSorted((one, other) => one.rank - other.rank).map(({ text }) => text);
  return [...new Set(texts)].filter((text) => isSound(text, site)).slice(0, MOST_SUGGESTIONS);
}

/** Follows a rename, if the expression no longer checks as it is, and does with the new name. */
export function afterRename(expression: string, from: string, to: string, site: ProbeSite): string {
  const renamed = tokenize(expression)
    .filter(({ kind, value }) => kind === 'name' && value === from)
    .reduceRight((text, { start, end }) => text.slice(0, start) + printName(to) + text.slice(end), expression);
  return renamed !== expression && !isSound(expression, site) && isSound(renamed, site) ? renamed : expression;
}
