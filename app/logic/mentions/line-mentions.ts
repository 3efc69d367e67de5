/** Turns what the checker noted about one line into mentions. */
import {
  isMadeOfEvents,
  namesOfKind,
  uncommented,
  type SymbolTable,
  type Environment,
  type LineNotes,
  type Local,
  type Owner,
  type Reference,
} from '../../../engine/internal.ts';
import { ENABLED } from '../../../sheets/behaviors.ts';
import { parseLine, parseSignature } from '../../../sheets/lines/parse.ts';
import { printName, printText } from '../../../sheets/lines/print.ts';
import { isSwitchedOff, type Span } from '../../../sheets/lines/syntax.ts';
import { tokenize } from '../../../sheets/lines/tokens.ts';
import { toPointer, type Path } from '../../../sheets/pointer.ts';
import { EVERYWHERE, kindReferredTo, type Mention, type Named } from '../../../sheets/refactor/mention.ts';
import { sceneTie } from '../../../sheets/refactor/outline-mentions.ts';
import type { Reach } from '../../../sheets/refactor/walk.ts';
import { graphsMeantAt } from './graphs-meant.ts';
import { textReferences } from './text-references.ts';

export interface NotedLine {
  readonly text: string;
  readonly path: Path;
  readonly notes: LineNotes;
}

export interface LineSetting {
  readonly environment: Environment;
  readonly reach: Reach;
  readonly tiesOfLocal: (local: Local) => readonly string[];
  /** Whether some record has a field of this name, so that a value of unknown type need not be a node to have it. */
  readonly isRecordField: (name: string) => boolean;
}

/** The names of the nodes that have a variable, among those of a type, group or node; or among all. */
export function ownersOf(symbols: SymbolTable, set: string | undefined, variable: string): string[] {
  const kinds = symbols.kindsOf(set).filter((kind) => kind.variables.has(variable));
  return [...new Set(kinds.flatMap((kind) => (namesOfKind(kind).length > 0 ? namesOfKind(kind) : EVERYWHERE)))];
}

/** What a text means by its `refers`. A node's variable may be that of any node that has one of the name. */
export function referredTo(symbols: SymbolTable, section: string, name: string): Named {
  const ties = section === 'nodeVariables' ? ownersOf(symbols, undefined, name) : EVERYWHERE;
  return { kind: kindReferredTo(section), name, ties };
}

/** A type's function is tied to those of its name in the types that it extends, since it takes their place. */
export function functionTies({ sheets }: Reach, owners: readonly Owner[] | undefined): readonly string[] {
  return owners?.flatMap(({ set, bases }) => [set, ...bases].map((each) => toPointer(['owners', each]))) ?? sheets;
}

export function inputTies(functionName: string, reach: Reach, owners?: readonly Owner[]): string[] {
  return functionTies(reach, owners).map((tie) => JSON.stringify([tie, functionName]));
}

function meaningOf(reference: Reference, setting: LineSetting): Omit<Named, 'name'> | undefined {
  const { reach } = setting;
  const { symbols } = setting.environment;
  switch (reference.kind) {
    case 'nodes':
      return { kind: 'nodes', ties: EVERYWHERE };
    case 'variable':
      return {
        kind: 'variables',
        ties: symbols.variables.has(reference.name) ? EVERYWHERE : reach.scenes.map(sceneTie),
      };
    case 'field': {
      const ties = ownersOf(symbols, reference.of, reference.name);
      return ties.length > 0 ? { kind: 'nodeVariables', ties } : undefined;
    }
    case 'local':
      return { kind: 'locals', ties: setting.tiesOfLocal(reference.local) };
    case 'function':
      return { kind: 'functions', ties: functionTies(reach, reference.owners) };
    case 'functionInput':
      return { kind: 'locals', ties: inputTies(reference.of, reach, reference.owners) };
    case 'entry':
      if (reference.section === 'eventGroups' || reference.section === 'functions')
        return { kind: reference.section, ties: reach.sheets };
      return referredTo(symbols, reference.section, reference.name);
    case 'behavior':
      return isMadeOfEvents(setting.environment.vocabulary.behaviors.get(reference.name))
        ? { kind: 'behaviors', ties: EVERYWHERE }
        : undefined;
    case 'setting':
      return reference.name === ENABLED ? undefined : { kind: 'settings', ties: [reference.of] };
  }
}

function printInDoubleQuotes(text: string): string {
  return `"${printText(text).slice(1, -1).replaceAll("\\'", "'").replaceAll('"', '\\"')}"`;
}

function formAt(text: string, span: Span): Mention['form'] {
  const { start } =
    tokenize(text).find((token) => token.kind === 'text' && token.start < span.start && span.end < token.end) ?? span;
  const first = text.charAt(start);
  const print = first === "'" ? printText : first === '"' ? printInDoubleQuotes : printName;
  // A name that is only a part of a text gets no quotes of its own.
  return { span, print: start === span.start ? print : (name) => print(name).slice(1, -1) };
}

function followsUnknownValue({ span }: Reference, { text, notes }: NotedLine): boolean {
  const end = text.slice(0, span.start).replace(/[\s)]*[.[]\s*$/, '').length;
  return !notes.types.some((each) => each.span.end >= end && each.span.end < span.start && each.type === 'node');
}

/**
 * The mentions of a name in a line. `alsoOn` are the checker's notes with all disabled blocks enabled, since some names
 * resolve only then.
 */
export function mentionsInLine(line: NotedLine, name: string, setting: LineSetting, alsoOn?: LineNotes): Mention[] {
  const { text, path, notes } = line;
  const source = isSwitchedOff(text) ? uncommented(text) : text;
  const parsed = notes.role === 'signature' ? undefined : parseLine(source);
  const inTexts = parsed?.ok ? textReferences(parsed.syntax, notes, setting.environment) : [];

  const explained = new Set(notes.uses.flatMap((use) => ('instruction' in use ? [use.span.start] : [])));
  const mentions: Mention[] = [];
  for (const reference of [...notes.references, ...inTexts, ...(alsoOn?.references ?? [])]) {
    const { span, kind } = reference;
    if (reference.name !== name || explained.has(span.start)) continue;
    explained.add(span.start);
    const isGraphNode = kind === 'entry' && reference.section === 'graphNodes' && parsed?.ok;
    const meaning = isGraphNode
      ? { kind: 'graphNodes', ties: graphsMeantAt(parsed.syntax, span, notes, setting.environment.symbols) }
      : meaningOf(reference, setting);
    if (!meaning) continue;
    const unsure =
      kind === 'field' &&
      reference.of === undefined &&
      followsUnknownValue(reference, line) &&
      setting.isRecordField(name);
    const declares = kind === 'function' && notes.role === 'signature';
    mentions.push({ ...meaning, name, path, form: formAt(text, span), declares, unsure });
  }

  // A line that does not parse may mean anything by its names, and any text may be meant as one.
  const isBroken = !(parsed ?? parseSignature(source)).ok;
  for (const { kind, value, start, end } of tokenize(source)) {
    if (value === name && !explained.has(start) && (kind === 'text' || (kind === 'name' && isBroken))) {
      const form = formAt(text, { start, end });
      mentions.push({ kind: kind === 'text' ? 'texts' : 'brokenLines', name, ties: [], path, form, unsure: true });
    }
  }
  return mentions;
}
