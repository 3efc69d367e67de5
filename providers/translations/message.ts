/** Texts with values and plurals, in the common part of ICU's MessageFormat: `{n, plural, one {# coin} other {# coins}}`. */
import { checkTextLength, Fault } from '../../engine/index.ts';
import { PLURAL_FORMS, pluralFormOf } from './plurals.ts';

export interface Placeholder {
  readonly name: string;
  readonly choosing?: 'plural' | 'select';
  readonly branches?: ReadonlyMap<string, Message>;
}

export type Message = readonly (string | Placeholder)[];

const DEEPEST = 8;
const HEAD = /([^{}]*?),\s*(plural|select)\s*,/y;
const NAME = /([^{}]*)\}/y;
const BRANCH = /\s*([^\s{}]+)\s*\{/y;
const END = /\s*\}/y;

class Parser {
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Within a branch, `counted` is the value that `#` stands for. */
  message(depth: number, counted?: string): Message {
    if (depth > DEEPEST) throw new Fault(`Plurals can nest at most ${DEEPEST} deep.`);
    const { text } = this;
    const parts: (string | Placeholder)[] = [];
    let words = '';
    while (this.at < text.length) {
      const character = text.charAt(this.at++);
      if (depth > 0 && character === '}') return [...parts, words];
      if (depth === 0 && '{}'.includes(character) && text[this.at] === character) words += text.charAt(this.at++);
      else if (character !== '{' && (character !== '#' || counted === undefined)) words += character;
      else {
        parts.push(words, character === '#' ? { name: counted ?? '' } : this.placeholder(depth, counted));
        words = '';
      }
    }
    if (depth > 0) throw new Fault('A "{" has no "}".');
    return [...parts, words];
  }

  private take(pattern: RegExp): string[] | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match?.slice(1);
  }

  private placeholder(depth: number, counted: string | undefined): Placeholder {
    const [written, kind] = this.take(HEAD) ?? this.take(NAME) ?? [];
    if (written === undefined) throw new Fault('A "{" has no "}". For a plain brace, write two.');
    const name = written.trim();
    if (name === '') throw new Fault('Write the name of a value between "{" and "}".');
    if (kind === undefined) return { name };
    const choosing = kind === 'plural' ? kind : 'select';
    const branches = new Map<string, Message>();
    while (!this.take(END)) {
      const [form] = this.take(BRANCH) ?? [];
      if (form === undefined)
        throw new Fault(`After "{${name}, ${kind}," come forms such as "other {…}", and then "}".`);
      if (choosing === 'plural' && !/^=\d+$/.test(form) && !PLURAL_FORMS.some((each) => each === form))
        throw new Fault(
          `"${form}" is no plural form. There are ${PLURAL_FORMS.join(', ')}, and exact counts such as =0.`,
        );
      branches.set(form, this.message(depth + 1, choosing === 'plural' ? name : counted));
    }
    if (!branches.has('other')) throw new Fault(`"{${name}, ${kind}, …}" needs the form "other".`);
    return { name, choosing, branches };
  }
}

/** Words and placeholders alternate, with words at both ends. Throws a `Fault` that says what is wrong. */
export function parseMessage(text: string): Message {
  return new Parser(text).message(0);
}

export function messageIn(text: string): Message | undefined {
  try {
    return parseMessage(text);
  } catch {
    return undefined;
  }
}

export function placeholdersOf(message: Message): Placeholder[] {
  return message.flatMap((part) =>
    typeof part === 'string' ? [] : [part, ...[...(part.branches?.values() ?? [])].flatMap(placeholdersOf)],
  );
}

export interface Filling {
  readonly shown: string;
  /** Absent unless it is a number. */
  readonly count?: number | undefined;
}

/** A placeholder with no value stays as it is written, so that the mistake shows. */
export function formatMessage(
  message: Message,
  language: string,
  valueOf: (name: string) => Filling | undefined,
): string {
  let result = '';
  function write(part: string | Placeholder): void {
    if (typeof part === 'string') result += part;
    else {
      const { name, choosing, branches } = part;
      const { shown = `{${name}}`, count } = valueOf(name) ?? {};
      const forms =
        choosing === 'select' ? [shown] : count === undefined ? [] : [`=${count}`, pluralFormOf(count, language)];
      if (branches) branches.get(forms.find((form) => branches.has(form)) ?? 'other')?.forEach(write);
      else result += shown;
    }
    checkTextLength(result.length);
  }
  message.forEach(write);
  return result;
}
