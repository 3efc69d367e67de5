/** GDScript's two ways to fill values into a text. */
import { binary, call, int, isNumber, text, type Code } from '../code.ts';
import { asNumber, toInt, toText } from '../conversions.ts';
import { NoCounterpart } from '../no-counterpart.ts';

const PLACEHOLDER = /(%[-+]?\d*(?:\.\d*)?.?)/s;
const DEFAULT_DECIMALS = 6;

export function joined(pieces: readonly Code[]): Code {
  const [first = text(''), ...rest] = pieces.filter((piece) => piece.value !== '');
  // "+" joins text with any value, so the first operand needs converting only if no text comes early enough.
  const start = isNumber(first) && rest[0]?.type === 'text' ? first : toText(first);
  return rest.reduce((whole, piece) => {
    const next = piece.type === 'point' ? toText(piece) : piece;
    if (typeof whole.value === 'string' && next.value !== undefined) return text(whole.value + String(next.value));
    return binary(whole, '+', next, 'text');
  }, start);
}

function filled(placeholder: string, value: Code): Code {
  const [, zero, width, decimals, letter] = /^%(0?)(\d*)(?:\.(\d*))?([sdf])$/.exec(placeholder) ?? [];
  if (!letter) throw new NoCounterpart(`The format "${placeholder}" has no counterpart.`);
  const places = int(Number(decimals ?? DEFAULT_DECIMALS));
  const shown = letter === 's' ? value : letter === 'd' ? toInt(value) : call('fixed', 'text', asNumber(value), places);
  return width ? call('pad', 'text', shown, int(Number(width)), ...(zero ? [] : [text(' ')])) : shown;
}

function templateOf({ value }: Code): string {
  if (typeof value === 'string') return value;
  throw new NoCounterpart('A format must be written out to be translated.');
}

/** Translates formatting by position, as in `"%d of %s" % [3, name]`. */
export function formatByPlace(template: Code, values: readonly Code[]): Code {
  const waiting = [...values];
  const pieces = templateOf(template)
    .split(PLACEHOLDER)
    .map((piece, place) => {
      if (place % 2 === 0) return text(piece);
      if (piece === '%%') return text('%');
      const value = waiting.shift();
      if (!value) throw new NoCounterpart('Its format has more places than values.');
      return filled(piece, value);
    });
  if (waiting.length > 0) throw new NoCounterpart('Its format has more values than places.');
  return joined(pieces);
}

/** Translates formatting by key, as in `"{0} of {name}".format(…)`. */
export function formatByKey(template: Code, values: ReadonlyMap<string, Code>): Code {
  const pieces = templateOf(template).split(/(\{[^{}]*\})/);
  return joined(pieces.map((piece, place) => (place % 2 === 1 && values.get(piece.slice(1, -1))) || text(piece)));
}
