/** A formula that is put together by clicking. It always parses, since a blank stands for each value that is to come. */
import { parseExpression } from '../../../../../sheets/lines/parse.ts';
import { tightnessOf } from '../../../../../sheets/lines/print.ts';
import { PRECEDENCE, type BinaryOperator, type Span } from '../../../../../sheets/lines/syntax.ts';
import { tokenize } from '../../../../../sheets/lines/tokens.ts';
import { enclosing } from '../chip-value.ts';
import { BLANK, bracketed } from '../recipe.ts';

export interface Building {
  readonly text: string;
  /** What the next value replaces, and the next operator follows. */
  readonly selected: Span;
  /** While the selection is a number that is being clicked in: its keys so far. */
  readonly digits?: string;
}

export function blanksIn(text: string): Span[] {
  return tokenize(text).filter(({ kind, start, end }) => kind === 'name' && text.slice(start, end) === BLANK);
}

function whole(text: string): Building {
  return { text, selected: { start: 0, end: text.length } };
}

export function startBuilding(source: string): Building {
  return whole(parseExpression(source).ok ? source.trim() : BLANK);
}

function around({ text, selected }: Building) {
  const parsed = parseExpression(text);
  return parsed.ok ? enclosing(parsed.syntax, selected) : [];
}

/** Selects the smallest expression that holds a span. */
export function selecting({ text }: Building, span: Span): Building {
  const [{ start, end } = span] = around({ text, selected: span });
  return { text, selected: { start, end } };
}

function replaced({ text, selected }: Building, piece: string): Building {
  return {
    text: text.slice(0, selected.start) + piece + text.slice(selected.end),
    selected: { start: selected.start, end: selected.start + piece.length },
  };
}

/** Goes on to the next blank. With none left it selects the call that has just been completed, so that an operator follows all of it. */
function advanced(building: Building, hasFilledBlank: boolean): Building {
  const { text, selected } = building;
  const blanks = blanksIn(text);
  const next = blanks.find(({ start }) => start >= selected.start) ?? blanks[0];
  if (next) return { text, selected: next };
  const call = hasFilledBlank ? around(building).findLast(({ kind }) => kind === 'call') : undefined;
  return call ? selecting(building, call) : building;
}

function selectedText({ text, selected }: Building): string {
  return text.slice(selected.start, selected.end);
}

export function withValue(building: Building, source: string): Building {
  const isBeforeDot = building.text[building.selected.end] === '.';
  const piece = isBeforeDot ? bracketed(source, PRECEDENCE.postfix) : source;
  return advanced(replaced(building, piece), selectedText(building) === BLANK);
}

/** As on a calculator, the operator follows the selection, and the usual order of operations holds. */
export function withOperator(building: Building, operator: BinaryOperator): Building {
  // An operator after the node of `Enemy.hp` is meant to follow all of that.
  let { selected } = building;
  for (const part of around(building))
    if ('target' in part && part.target?.start === selected.start && part.target.end === selected.end) selected = part;
  const { text } = building;
  const own = text.slice(selected.start, selected.end);
  const grown = (piece: string): Building => {
    const result = replaced({ text, selected }, piece);
    const start = result.selected.start + piece.lastIndexOf(BLANK);
    return { text: result.text, selected: { start, end: start + BLANK.length } };
  };
  // Comparisons do not chain, so a second one needs brackets.
  const tries = [`${own} ${operator} ${BLANK}`, `(${own} ${operator} ${BLANK})`, `(${own}) ${operator} ${BLANK}`];
  return tries.map(grown).find((each) => parseExpression(each.text).ok) ?? building;
}

/** Puts brackets round all that there is, so that the next operator applies to the whole. */
export function withBrackets({ text }: Building): Building {
  return advanced(whole(`(${text})`), false);
}

/** Turns round the condition that is to come, or else the whole formula. */
export function withNot(building: Building): Building {
  const inPlace = advanced(replaced(building, `not ${BLANK}`), false);
  if (selectedText(building) === BLANK && parseExpression(inPlace.text).ok) return inPlace;
  return advanced(whole(`not ${bracketed(building.text, PRECEDENCE.not)}`), false);
}

/** A key of the number pad: a digit, the point, or "-" to change the sign. */
export function withDigit(building: Building, key: string): Building {
  const { digits: before = '' } = building;
  if (key === '.' && before.includes('.')) return building;
  const digits = key === '-' ? `-${before}`.replace('--', '') : before + key;
  const [units = '', fraction] = digits.replace('-', '').split('.');
  const number = `${digits.startsWith('-') ? '-' : ''}${units.replace(/^0+/, '') || '0'}${fraction ? `.${fraction}` : ''}`;
  return { ...replaced(building, building.text[building.selected.end] === '.' ? `(${number})` : number), digits };
}

/** Once a number is complete, the selection goes on as it does after any other value. */
export function afterNumber(building: Building): Building {
  const { text, selected, digits } = building;
  return digits === undefined ? building : advanced({ text, selected }, true);
}

/** Takes the selection out, together with the operator that joins it. What cannot go leaves a blank. */
export function withoutSelected(building: Building): Building {
  const { text } = building;
  const [own, outer] = around(building);
  if (!own || outer?.kind !== 'binary') return replaced(building, BLANK);
  const kept = own === outer.left ? outer.right : outer.left;
  const piece = bracketed(text.slice(kept.start, kept.end), tightnessOf(outer));
  return replaced({ text, selected: outer }, piece);
}
