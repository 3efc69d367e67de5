/** `playsheet/formats`: numbers as players read them, and values as JSON text. */
import {
  condition,
  defineProvider,
  expression,
  Fault,
  fromPlain,
  input,
  toPlain,
  type GameContext,
} from '../../engine/index.ts';
import { numberMarksOf } from '../translations/service.ts';

const SUFFIXES = ['', 'K', 'M', 'B', 'T', 'Qa', 'Qi', 'Sx', 'Sp', 'Oc', 'No', 'Dc'];

/** A number's digits, and the power of ten of the first. Rounding errors of sums are dropped, as they are in any text. */
function digitsOf(value: number): [digits: string, power: number] {
  const [mantissa = '', power] = Math.abs(value).toExponential(13).split('e');
  return [mantissa.replace('.', ''), Number(power)];
}

function withThousands(game: GameContext, value: number, decimals: number, separator: string | undefined): string {
  const [thousands, point] = numberMarksOf(game);
  const [digits, power] = digitsOf(value);
  // From 1e21 on, `toFixed` writes an exponent.
  const plain = power >= 21 ? digits.padEnd(power + 1, '0') : Math.abs(value).toFixed(decimals);
  const [whole = '', fraction = '0'.repeat(decimals)] = plain.split('.');
  const between = separator ?? thousands;
  const mark = between === point ? thousands : point;
  const sign = value < 0 && /[1-9]/.test(plain) ? '-' : '';
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, () => between) + (fraction === '' ? '' : mark + fraction);
}

/** It cuts digits off and never rounds up, so that a player who sees 1.2M has at least that much. */
function shortened(game: GameContext, value: number, decimals: number): string {
  const [digits, power] = digitsOf(value);
  const suffix = SUFFIXES[Math.max(0, Math.floor(power / 3))];
  const padded = '0'.repeat(Math.max(0, -power)) + digits;
  const wholeLength = power < 0 || suffix === undefined ? 1 : (power % 3) + 1;
  const fraction = padded.slice(wholeLength, wholeLength + decimals).replace(/0+$/, '');
  const text = padded.slice(0, wholeLength) + (fraction === '' ? '' : numberMarksOf(game)[1] + fraction);
  return (value < 0 && text !== '0' ? '-' : '') + text + (suffix ?? `e${power}`);
}

function refuseNode(): never {
  throw new Fault('A node cannot be written as JSON. Write its position or its variables.');
}

/** Browsers word their errors each in their own way, so theirs are not passed on. */
function parsed(game: GameContext, text: string): unknown {
  game.visit(text.length);
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    return undefined;
  }
}

const value = input.number('value');
const json = input.text('text');

export const formats = defineProvider({
  id: 'formats',
  title: 'Numbers and JSON as text',
  help: "Large numbers as players read them, with the marks of the game's language; and JSON.",
  icon: 'hash',
  instructions: [
    expression({
      id: 'thousands',
      title: 'With thousands apart',
      help: "A number as text such as 1,234,567.50, with the marks of the game's language unless you give a separator.",
      sentence: '{value} with thousands apart[ and {decimals} decimals][, by {separator}]',
      inputs: [
        value,
        input.number('decimals', { default: 0, min: 0, max: 20 }),
        input.optional(input.text('separator')),
      ],
      returns: 'text',
      run: withThousands,
    }),
    expression({
      id: 'shortNumber',
      title: 'In short form',
      help: 'A number as text such as 950, 1.2K, 34M or 5.6B, never rounded up. After T come Qa, Qi, Sx, Sp, Oc, No and Dc, and then forms such as 1.2e36.',
      sentence: '{value} in short[, with up to {decimals} decimals]',
      inputs: [value, input.number('decimals', { default: 1, min: 0, max: 10 })],
      returns: 'text',
      run: shortened,
    }),
    expression({
      id: 'toJson',
      title: 'As JSON',
      help: 'A value as JSON text. A point becomes a record, none becomes null, and a node is a fault.',
      sentence: '{value} as JSON[, indented by {indent}]',
      inputs: [input.any('value'), input.number('indent', { default: 0, min: 0, max: 8 })],
      returns: 'text',
      reads: 'inputs',
      run(game, given, indent) {
        const text = JSON.stringify(toPlain(given, refuseNode), undefined, indent);
        game.visit(text.length);
        return text;
      },
    }),
    expression({
      id: 'fromJson',
      title: 'Read from JSON',
      help: 'The value that a JSON text spells. If it spells none, the fallback, or else a fault.',
      sentence: '{text} read as JSON[, or else {fallback}]',
      inputs: [json, input.optional(input.any('fallback'))],
      returns: 'any',
      reads: 'inputs',
      run(game, text, fallback) {
        const data = parsed(game, text);
        if (data !== undefined) return fromPlain(data);
        if (fallback === undefined) throw new Fault(`"${text.slice(0, 40)}" is not JSON.`);
        return fallback;
      },
    }),
    condition({
      id: 'isJson',
      title: 'Text is JSON',
      help: 'Whether a text can be read as JSON.',
      sentence: '{text} is JSON',
      inputs: [json],
      reads: 'inputs',
      run: (game, text) => parsed(game, text) !== undefined,
    }),
  ],
});
