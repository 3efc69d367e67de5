/** A text with values in it, as words and chips. It is stored as the formula `'Money: ' + money`. */
import { parseExpression } from '../../../../../sheets/lines/parse.ts';
import { printLine, printText } from '../../../../../sheets/lines/print.ts';
import { PRECEDENCE, type Expression } from '../../../../../sheets/lines/syntax.ts';
import { bracketed } from '../recipe.ts';

/** There is one more of `words` than of `values`, and they take turns. The values are source texts. */
export interface TextParts {
  readonly words: readonly string[];
  readonly values: readonly string[];
}

export function plainParts(text: string): TextParts {
  return { words: [text], values: [] };
}

/** The one input of `text(…)`. */
function convertedBy(syntax: Expression): Expression | undefined {
  const isConversion =
    syntax.kind === 'call' && !syntax.target && syntax.id.name === 'text' && syntax.inputs.length === 1;
  return isConversion ? syntax.inputs[0]?.value : undefined;
}

/** What a row of `+` joins, if it is sure to be joining text. All before its first text is one value, as in `1 + 2 + 'a'`. */
function joined(syntax: Expression): Expression[] | undefined {
  if (syntax.kind === 'text') return [syntax];
  const converted = convertedBy(syntax);
  if (converted) return [converted];
  if (syntax.kind !== 'binary' || syntax.operator !== '+') return undefined;
  const before = joined(syntax.left) ?? (syntax.right.kind === 'text' ? [syntax.left] : undefined);
  return before && [...before, syntax.right];
}

export function joinParts(one: TextParts, other: TextParts): TextParts {
  const words = [...one.words.slice(0, -1), `${one.words.at(-1)}${other.words[0]}`, ...other.words.slice(1)];
  return { words, values: [...one.values, ...other.values] };
}

export function valueParts(source: string): TextParts {
  return partsOfText(source) ?? { words: ['', ''], values: [source] };
}

/** `undefined` for a formula that is not plainly a joining of texts. */
export function partsOfText(source: string): TextParts | undefined {
  const parsed = parseExpression(source);
  return (parsed.ok ? joined(parsed.syntax) : undefined)
    ?.map((each) => (each.kind === 'text' ? plainParts(each.value) : { words: ['', ''], values: [printLine(each)] }))
    .reduce(joinParts);
}

export function sourceOfText({ words, values }: TextParts): string {
  if (values.length === 0) return printText(words[0] ?? '');
  const pieces = words.flatMap((text, place) => {
    const value = values[place];
    const quoted = text === '' ? [] : [printText(text)];
    if (value === undefined) return quoted;
    // Two values at the start would be added up, and one alone would be no text.
    const needsConversion = place === 0 && text === '' && words[1] === '';
    return [...quoted, needsConversion ? `text(${value})` : bracketed(value, PRECEDENCE.product)];
  });
  return pieces.join(' + ');
}

/** Puts other parts in place of a stretch of one run of words. */
export function splicedInWords(
  parts: TextParts,
  place: number,
  start: number,
  end: number,
  inserted: TextParts,
): TextParts {
  const { words, values } = parts;
  const text = words[place] ?? '';
  const before = { words: [...words.slice(0, place), text.slice(0, start)], values: values.slice(0, place) };
  const after = { words: [text.slice(end), ...words.slice(place + 1)], values: values.slice(place) };
  return [before, inserted, after].reduce(joinParts);
}

/** Puts other parts in place of one value. */
export function withValueReplaced({ words, values }: TextParts, place: number, inserted: TextParts): TextParts {
  const before = { words: words.slice(0, place + 1), values: values.slice(0, place) };
  const after = { words: words.slice(place + 1), values: values.slice(place + 1) };
  return [before, inserted, after].reduce(joinParts);
}

/** What some words would be if `{money}` or `"Money: " + money` meant there what they do in other tools. */
function meantBy(text: string): TextParts {
  const formula = /\+|&/.test(text) ? text.replaceAll(/[“”]/g, '"').replaceAll(/(?<=["'])\s*&|&\s*(?=["'])/g, '+') : '';
  const asFormula = partsOfText(formula);
  if (asFormula?.values.length) return asFormula;
  return text
    .split(/(\$?\{\{?[^{}]+\}\}?)/)
    .map((piece, place) => {
      const source = piece.replaceAll(/^\$?\{+|\}+$/g, '').trim();
      return place % 2 && parseExpression(source).ok ? valueParts(source) : plainParts(piece);
    })
    .reduce(joinParts);
}

/** The parts with chips for the values that were typed into their words, and those values. */
export function withTypedValues(parts: TextParts): { meant: TextParts; typed: string[] } {
  const runs = parts.words.map(meantBy);
  const meant = runs.reduce((before, run, place) =>
    [before, { words: ['', ''], values: parts.values.slice(place - 1, place) }, run].reduce(joinParts),
  );
  return { meant, typed: runs.flatMap(({ values }) => values) };
}
