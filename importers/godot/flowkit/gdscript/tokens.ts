import { NoExpression } from '../no-counterpart.ts';
import { tableOf } from '../table.ts';

export interface Token {
  readonly kind: 'number' | 'text' | 'word' | 'path' | 'symbol' | 'end';
  /** The token's text. Strings and paths have their quotes removed. */
  readonly value: string;
}

const WORD = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;
const PATTERNS: readonly [Token['kind'], RegExp][] = [
  ['number', /0x[\da-f_]+|0b[01_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?/iy],
  ['word', new RegExp(WORD, 'uy')],
  ['path', new RegExp(String.raw`\$[%/]?${WORD}(?:/%?${WORD})*`, 'uy')],
  ['symbol', /\*\*|<<|>>|[=!<>]=|&&|\|\||[-+*/%<>!~&|^.,:()[\]{}]/y],
];
const SPACE = /\s*/y;
/** Matches an opening quote, with the prefix of a `StringName`, a `NodePath` or a node if there is one. */
const OPENING_QUOTE = /[&^$]?["']/y;
const ESCAPES = tableOf({ n: '\n', t: '\t', r: '\r' });

function matchAt(pattern: RegExp, source: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0] ?? '';
}

function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|(.))/gis, (_, code: string | undefined, letter: string) =>
    code === undefined ? (ESCAPES.get(letter) ?? letter) : String.fromCharCode(Number.parseInt(code, 16)),
  );
}

function tokenAt(source: string, at: number): [Token, end: number] {
  const opening = matchAt(OPENING_QUOTE, source, at);
  if (opening) {
    const start = at + opening.length;
    let end = start;
    while (end < source.length && source[end] !== opening.at(-1)) end += source[end] === '\\' ? 2 : 1;
    if (end >= source.length) throw new NoExpression('A text in it has no closing quote.');
    return [{ kind: opening.startsWith('$') ? 'path' : 'text', value: unescaped(source.slice(start, end)) }, end + 1];
  }
  for (const [kind, pattern] of PATTERNS) {
    const found = matchAt(pattern, source, at);
    if (found) return [{ kind, value: kind === 'path' ? found.slice(1) : found }, at + found.length];
  }
  throw new NoExpression(
    `"${String.fromCodePoint(source.codePointAt(at) ?? 0)}" has no place in a GDScript expression.`,
  );
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let at = matchAt(SPACE, source, 0).length;
  while (at < source.length) {
    const [token, end] = tokenAt(source, at);
    tokens.push(token);
    at = end + matchAt(SPACE, source, end).length;
  }
  return tokens;
}
