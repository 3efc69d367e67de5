import type { Input } from '../../../../engine/index.ts';
import type { Span } from '../../../../sheets/lines/syntax.ts';

/**
 * - `words`: what joins the rest. A `keyword` is a word that turns the meaning, such as "not" or "every".
 * - `node`, `variable`, `function`, `number`, `text`, `constant`: chips, each for one name or value.
 * - `code`: shown as written, because it does not parse or names nothing known.
 */
export type PartKind = 'words' | 'keyword' | 'node' | 'variable' | 'function' | 'number' | 'text' | 'constant' | 'code';

export interface SentencePart {
  readonly kind: PartKind;
  /** With its spaces, so that the parts join into the sentence. */
  readonly text: string;
  /** The stretch of the line that this stands for. */
  readonly span: Span;
  /** The instruction's input, if this chip is the whole value of one. */
  readonly input?: Input;
  /** For a node: the type, group or node that it is one of. */
  readonly set?: string;
  /** For a variable of a node: whose it is. */
  readonly fieldOf?: string;
  /** For a rule's wildcard: which of the `tint-` classes it wears. */
  readonly tint?: number;
}

/** A rule's wildcards and data variables, each with its tint. */
export type Tints = ReadonlyMap<string, number>;

export interface Sentence {
  readonly parts: readonly SentencePart[];
  /** The name of a Lucide icon. */
  readonly icon: string;
}

export function isChip({ kind }: SentencePart): boolean {
  return kind !== 'words' && kind !== 'keyword' && kind !== 'code' && kind !== 'function';
}

/** Shows the names that are a rule's wildcards as the rest of the rule does. */
export function tinted(sentence: Sentence, tints: Tints | undefined): Sentence {
  const parts = sentence.parts.map((part) => {
    const isName = (part.kind === 'node' || part.kind === 'variable') && !('fieldOf' in part);
    const tint = isName ? tints?.get(part.text) : undefined;
    return tint === undefined ? part : { ...part, text: `?${part.text}`, tint };
  });
  return { ...sentence, parts };
}

/** What a reader sees, as plain text. */
export function textOf({ parts }: Sentence): string {
  return parts.map((part) => part.text).join('');
}
