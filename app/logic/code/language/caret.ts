/** What stands round the caret, read from tokens alone, since a line that is being typed seldom parses. */
import { uncommented } from '../../../../engine/internal.ts';
import { isSwitchedOff, KEYWORDS, type Span } from '../../../../sheets/lines/syntax.ts';
import { tokenize, type Token } from '../../../../sheets/lines/tokens.ts';

export interface OpenCall {
  readonly id: string;
  /** What stands before its dot. */
  readonly target: Span | undefined;
  /** Which input the caret is in, not counting the target. */
  readonly place: number;
  /** The name that this input is given by. */
  readonly inputName: string | undefined;
}

export interface Caret {
  /** The name or quoted text that is being typed; empty if there is none. */
  readonly word: Span;
  /** Set if the word is a text. */
  readonly quote: string | undefined;
  readonly isInNumber: boolean;
  /** The tokens before the word. */
  readonly before: readonly Token[];
  /** The token after it. */
  readonly next: Token | undefined;
}

export function tokensOf(line: string): Token[] {
  return tokenize(isSwitchedOff(line) ? uncommented(line) : line).slice(0, -1);
}

export function isSymbol(token: Token | undefined, ...symbols: string[]): boolean {
  return token?.kind === 'symbol' && symbols.includes(token.value);
}

export function caretIn(line: string, offset: number): Caret {
  const tokens = tokensOf(line);
  const isTyped = ({ kind, value, start, end }: Token): boolean => {
    if (offset <= start || offset > end) return false;
    if (kind === 'text') return offset < end;
    if (kind === 'mistake') return '\'"`'.includes(line.charAt(start));
    return kind !== 'symbol' || KEYWORDS.has(value);
  };
  const typed = tokens.find(isTyped);
  // A quote that is not closed yet runs to the end of the line, but what follows the caret is no part of it.
  const word = { start: typed?.start ?? offset, end: typed && typed.kind !== 'mistake' ? typed.end : offset };
  const first = typed && line.charAt(typed.start);
  return {
    word,
    quote: first === "'" || first === '"' ? first : undefined,
    isInNumber: typed?.kind === 'number',
    before: tokens.filter((token) => token.end <= word.start),
    next: tokens.find((token) => token.start >= word.end),
  };
}

/** The index of the bracket that is still open at the end of these tokens. */
export function openBracket(tokens: readonly Token[]): number {
  let depth = 0;
  return tokens.findLastIndex((token) => {
    if (isSymbol(token, ')', ']', '}')) depth++;
    return isSymbol(token, '(', '[', '{') && depth-- === 0;
  });
}

function operandStart(tokens: readonly Token[]): Token | undefined {
  const last = tokens.at(-1);
  if (last?.kind === 'name') return isSymbol(tokens.at(-2), '.') ? operandStart(tokens.slice(0, -2)) : last;
  if (!isSymbol(last, ')', ']')) return undefined;
  const open = openBracket(tokens.slice(0, -1));
  return open < 0 ? undefined : (operandStart(tokens.slice(0, open)) ?? tokens[open]);
}

/** The chain of names, calls and indexes that these tokens end with, such as `nearest(Enemy, Player).steering`. */
export function lastOperand(tokens: readonly Token[]): Span | undefined {
  const [first, last] = [operandStart(tokens), tokens.at(-1)];
  return first && last && { start: first.start, end: last.end };
}

/** The innermost call whose brackets are open at the end of these tokens. */
export function openCall(tokens: readonly Token[]): OpenCall | undefined {
  const open = openBracket(tokens);
  if (open < 0) return undefined;
  const id = tokens[open - 1];
  if (!isSymbol(tokens[open], '(') || id?.kind !== 'name') return openCall(tokens.slice(0, open));

  let [place, depth, inputStart] = [0, 0, open + 1];
  for (const [index, token] of tokens.entries()) {
    if (index <= open) continue;
    if (isSymbol(token, '(', '[', '{')) depth++;
    if (isSymbol(token, ')', ']', '}')) depth--;
    if (depth === 0 && isSymbol(token, ',')) [place, inputStart] = [place + 1, index + 1];
  }
  return {
    id: id.value,
    target: isSymbol(tokens[open - 2], '.') ? lastOperand(tokens.slice(0, open - 2)) : undefined,
    place,
    inputName: isSymbol(tokens[inputStart + 1], ':') ? tokens[inputStart]?.value : undefined,
  };
}
