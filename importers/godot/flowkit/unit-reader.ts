/** A unit whose target has been resolved, with methods that read its inputs the way FlowKit does. */
import { isComparison, type Comparison } from '../../../sheets/lines/syntax.ts';
import type { ImportedNode } from '../types.ts';
import { taggedOf, textOf, writeValue, type GodotValue } from '../values.ts';
import { words } from '../words.ts';
import { flag, number, text, type Code } from './code.ts';
import { toBoolean, toFloat, toText } from './conversions.ts';
import { writtenOut } from './gdscript/engine-calls.ts';
import { plainText, translateExpression } from './gdscript/translate.ts';
import { attempt, NoCounterpart, NoExpression } from './no-counterpart.ts';
import { findNode, type Scope, type SheetScope } from './translation.ts';
import { spellingOf, SYSTEM, type Unit } from './units.ts';

/** Matches what is rare in plain text but usual in code, to tell a mistyped expression from a sentence. */
const LOOKS_LIKE_CODE = /"|^'|\w\(|\bn_\w|\b(?:node|system|scene_root)\./;
/** The classes whose names FlowKit's generator puts before an id, beside the node's own. */
const BASE_CLASSES = words(`node node2d canvasitem control timer characterbody2d animatedsprite2d audiostreamplayer
  audiostreamplayer2d`);
const MAX_WORDS_OF_A_CLASS = 5;

/** Removes the class prefix from an id. A class may span several words, as in `audio_stream_player_2d_play`. */
function withoutClass(id: string, classes: readonly string[]): string {
  const parts = id.replace(/^gen_/, '').split('_');
  const ends = parts.slice(0, Math.min(parts.length - 1, MAX_WORDS_OF_A_CLASS));
  const last = ends.findLastIndex((_, end) => classes.includes(parts.slice(0, end + 1).join('')));
  return parts.slice(last + 1).join('_');
}

function inputKey(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

export function titleOf({ role, id, target }: Unit): string {
  return `The ${role} "${id}"${target === SYSTEM || target === '.' ? '' : ` on "${target}"`}`;
}

export class UnitReader {
  readonly scope: Scope;
  private readonly unit: Unit;
  private readonly inputs = new Map<string, { name: string; value: GodotValue }>();
  private readonly read = new Set<string>();
  private readonly notes = new Set<string>();

  constructor(sheet: SheetScope, unit: Unit) {
    const target = unit.target === SYSTEM ? undefined : findNode(sheet, unit.target, sheet.root);
    const self = unit.role === 'action' ? sheet.root : (target ?? sheet.root);
    this.scope = { ...sheet, target, self, note: (message) => void this.notes.add(message) };
    this.unit = unit;
    sheet.translation.place = { file: sheet.file, line: unit.line };
    for (const [name, value] of unit.inputs) {
      // A sheet that was edited in several FlowKit versions can hold both spellings. FlowKit uses the lower-case one.
      if (!this.inputs.has(inputKey(name)) || name === name.toLowerCase())
        this.inputs.set(inputKey(name), { name, value });
    }
  }

  get node(): ImportedNode {
    if (!this.scope.target) throw new NoCounterpart('It needs a node, but its target is the system.');
    return this.scope.target;
  }

  /** The unit's id, with and without its class prefix. */
  get spellings(): string[] {
    const id = spellingOf(this.unit.id);
    return [id, withoutClass(id, [...BASE_CLASSES, this.scope.target?.godotType.toLowerCase() ?? ''])];
  }

  /** Returns the notes for the report. Call it after the unit is translated. */
  remarks(): string[] {
    const unread = [...this.inputs].filter(([key, { value }]) => !this.read.has(key) && value !== '' && value !== '""');
    return [
      ...this.notes,
      ...unread.map(([, { name }]) => `Its input "${name}" has no counterpart, and was left out.`),
    ];
  }

  has(name: string): boolean {
    return this.inputs.has(inputKey(name));
  }

  /** Marks inputs as read, so that the report does not list them as lost. */
  ignore(...names: string[]): void {
    for (const name of names) this.read.add(inputKey(name));
  }

  /** Reads an input that must be an expression. `names` holds the input's spellings, separated by "|". */
  expression(names: string, like?: Code): Code {
    const source = this.source(names);
    if (source === undefined) throw new NoCounterpart(`It lacks the input "${names.split('|')[0]}".`);
    if (source === '') return text('');
    // The file reader does not tell 5 from 5.0. Treating the number as an integer could cut off decimals later.
    const stored = this.stored(names);
    if (typeof stored === 'number') return number(stored);
    return translateExpression(this.scope, /^(true|false|null)$/i.test(source) ? source.toLowerCase() : source, like);
  }

  /** Reads an input as an expression, or as unquoted plain text if it is not one. */
  value(names: string, fallback?: string): Code {
    const source = this.source(names) ?? '';
    if (source === '' && fallback !== undefined) return text(fallback);
    const result = attempt(() => this.expression(names));
    if (!(result instanceof NoCounterpart)) return result;
    if (!(result instanceof NoExpression) || LOOKS_LIKE_CODE.test(source)) throw result;
    return plainText(this.scope, source);
  }

  text(names: string, fallback?: string): Code {
    return toText(this.value(names, fallback));
  }

  number(names: string, fallback?: number): Code {
    const source = this.source(names);
    if (source === '' || (source === undefined && fallback !== undefined)) return number(fallback ?? 0);
    return toFloat(this.expression(names));
  }

  flag(names: string, fallback: boolean): Code {
    return this.source(names) ? toBoolean(this.expression(names)) : flag(fallback);
  }

  /** Reads an input that names something. An unquoted word is taken literally, even if a variable has that name. */
  name(names: string, fallback?: string): Code {
    const source = this.source(names);
    return source && !LOOKS_LIKE_CODE.test(source) ? text(source) : this.text(names, fallback);
  }

  /** Reads a name that must be a constant. */
  word(names: string, fallback?: string): string {
    const input = `Its input "${names.split('|')[0]}"`;
    const word = writtenOut(this.name(names, fallback), input);
    if (word === '') throw new NoCounterpart(`${input} is empty.`);
    return word;
  }

  comparison(): Comparison {
    const word = this.word('Comparison', '==').trim();
    if (isComparison(word)) return word;
    this.scope.note(`"${word}" is no comparison. It is "==" here, as FlowKit takes it.`);
    return '==';
  }

  private stored(names: string): GodotValue | undefined {
    const keys = names.split('|').map(inputKey);
    for (const key of keys) this.read.add(key);
    return keys.map((key) => this.inputs.get(key)).find((input) => input !== undefined)?.value;
  }

  /** Returns an input as GDScript source. Later FlowKit versions store numbers, flags and colours as plain values. */
  private source(names: string): string | undefined {
    const given = this.stored(names);
    if (given === undefined) return undefined;
    if (typeof given === 'string' || given === null) return given?.trim() ?? '';
    return writeValue(taggedOf(given)?.kind === 'external' ? writeValue(given) : (textOf(given) ?? given));
  }
}

/** Finds a unit's translation in a table, or derives it from the property that FlowKit generated the unit from. */
export function lookUp<Entry>(
  reader: UnitReader,
  table: ReadonlyMap<string, Entry>,
  generated: (id: string) => Entry | undefined = () => undefined,
): Entry {
  const { spellings } = reader;
  const entry = [...spellings.map((id) => table.get(id)), ...spellings.map(generated)].find(
    (each) => each !== undefined,
  );
  if (entry === undefined)
    throw new NoCounterpart("It is not one of FlowKit's own providers, and a project runs no scripts.");
  return entry;
}

/** Makes a table entry for a unit that cannot be translated, and gives the reason. */
export function lacking(reason: string): () => never {
  return () => {
    throw new NoCounterpart(reason);
  };
}
