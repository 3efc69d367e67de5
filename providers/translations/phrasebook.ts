import type { Project } from '../../engine/index.ts';
import { formatMessage, messageIn, type Filling, type Message } from './message.ts';
import { languagesOf, translationsOf } from './section.ts';

/** Texts are looked up in every frame, and one that holds a score is seldom the same for long. */
const MOST_REMEMBERED = 2000;

interface Entry {
  readonly message: Message;
  /** The language that it is in, which is the first one where a translation is missing. */
  readonly language: string;
}

/** A text with values, such as "Score: {n}", as the words round its placeholders. */
interface Pattern extends Entry {
  readonly words: readonly string[];
  readonly names: readonly string[];
}

/** Equal for texts that differ only in the names of their values. */
export function shapeOf(text: string): string {
  return (
    messageIn(text)
      ?.map((part) => (typeof part === 'string' ? part : '{}'))
      .join('') ?? text
  );
}

/** The parts of a text that stand between these words, if it has all of them in order. */
function valuesBetween(text: string, words: readonly string[]): string[] | undefined {
  const [first = '', last = ''] = [words[0], words.at(-1)];
  const end = text.length - last.length;
  if (!text.startsWith(first) || !text.endsWith(last)) return undefined;
  const values: string[] = [];
  let at = first.length;
  for (const between of words.slice(1, -1)) {
    const found = text.indexOf(between, at);
    if (found < 0) return undefined;
    values.push(text.slice(at, found));
    at = found + between.length;
  }
  return at <= end ? [...values, text.slice(at, end)] : undefined;
}

function countIn(text: string): number | undefined {
  if (/^-?\d+(\.\d{1,2})?$/.test(text)) return Number(text);
  return /^-?\d{1,3}([,.\s]\d{3})+$/.test(text) ? Number(text.replace(/\D/g, '')) : undefined;
}

/** A project's translations into one language. */
export class Phrasebook {
  private readonly source: string;
  private readonly entries = new Map<string, Entry>();
  private readonly patterns: Pattern[] = [];
  private readonly remembered = new Map<string, string>();

  constructor(project: Project, language: string) {
    this.source = languagesOf(project)[0] ?? language;
    for (const [text, byLanguage] of translationsOf(project)) {
      const written = messageIn(text) ?? [text];
      // A variety such as pt-BR needs only the texts in which it differs from its language.
      const [translated] = [language, language.split(/[-_]/)[0] ?? '', this.source].flatMap((code) => {
        const given = byLanguage.get(code);
        const message = given === undefined ? undefined : messageIn(given);
        return message ? [{ message, language: code }] : [];
      });
      const entry = translated ?? { message: written, language: this.source };
      this.entries.set(text, entry);
      const words = written.filter((part) => typeof part === 'string');
      const names = written.flatMap((part) => (typeof part === 'string' ? [] : [part.name]));
      if (names.length === 0) this.entries.set(words.join(''), entry);
      else if (/\S/.test(words.join(''))) this.patterns.push({ ...entry, words, names });
    }
    this.patterns.sort((one, other) => other.words.join('').length - one.words.join('').length);
  }

  /** Translates a text whose values are given by name. One that the project does not list only gets its values. */
  fill(text: string, valueOf: (name: string) => Filling | undefined): string {
    const { message, language } = this.entries.get(text) ?? {
      message: messageIn(text) ?? [text],
      language: this.source,
    };
    return formatMessage(message, language, valueOf);
  }

  /** Translates a text whose values are filled in already, as "Score: 12" is of "Score: {n}". */
  translate(text: string): string {
    let result = this.remembered.get(text);
    if (result === undefined) {
      if (this.remembered.size >= MOST_REMEMBERED) this.remembered.clear();
      result = this.whole(text) ?? this.byLines(text);
      this.remembered.set(text, result);
    }
    return result;
  }

  private listed(text: string): string | undefined {
    return this.entries.has(text) ? this.fill(text, () => undefined) : undefined;
  }

  /** Of the patterns that fit, the one with the most words of its own is meant. A value never spans lines. */
  private whole(text: string): string | undefined {
    const listed = this.listed(text);
    if (listed !== undefined) return listed;
    for (const { words, names, message, language } of this.patterns) {
      const values = valuesBetween(text, words);
      if (!values || values.some((value) => value.includes('\n'))) continue;
      return formatMessage(message, language, (name) => {
        const value = values[names.indexOf(name)];
        return value === undefined ? undefined : { shown: this.listed(value) ?? value, count: countIn(value) };
      });
    }
    return undefined;
  }

  private byLines(text: string): string {
    return text.includes('\n')
      ? text
          .split('\n')
          .map((line) => this.whole(line) ?? line)
          .join('\n')
      : text;
  }
}
