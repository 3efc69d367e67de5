import type { Environment } from '../../../../engine/internal.ts';
import { isSwitchedOff, KEYWORDS, type Span } from '../../../../sheets/lines/syntax.ts';
import { isSymbol, tokensOf } from './caret.ts';

export type Color = 'node' | 'variable' | 'call' | 'value' | 'keyword' | 'plain' | 'off';

/** Goes by tokens alone, so that the colours hold still while a line is half typed. */
export function colorsOf(line: string, { symbols }: Environment): { span: Span; color: Color }[] {
  if (isSwitchedOff(line)) return [{ span: { start: 0, end: line.length }, color: 'off' }];
  const tokens = tokensOf(line);
  return tokens.map((token, index) => {
    const colored = (color: Color) => ({ span: { start: token.start, end: token.end }, color });
    if (token.kind === 'symbol') {
      if (isSymbol(token, 'true', 'false', 'none')) return colored('value');
      return colored(KEYWORDS.has(token.value) ? 'keyword' : 'plain');
    }
    if (token.kind !== 'name') return colored('value');
    const previous = tokens[index - 1];
    if (isSymbol(tokens[index + 1], '(')) return colored('call');
    const isNode = isSymbol(previous, 'as') || (!isSymbol(previous, '.') && symbols.names.has(token.value));
    return colored(isNode ? 'node' : 'variable');
  });
}
