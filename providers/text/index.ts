import {
  checkTextLength,
  condition,
  defineProvider,
  expression,
  Fault,
  input,
  toText,
  type GameContext,
} from '../../engine/index.ts';

const source = input.text('text');
const part = input.text('part');
const common = { reads: 'inputs' } as const;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Counts a text's length toward the limit on work, and returns the text. */
function scanned(game: GameContext, value: string): string {
  game.visit(value.length);
  return value;
}

function rewording(id: string, title: string, help: string, sentence: string, reword: (value: string) => string) {
  return expression({
    ...common,
    id,
    title,
    help,
    sentence,
    inputs: [source],
    returns: 'text',
    run: (game, value) => reword(scanned(game, value)),
  });
}

/** Counts characters as `length` does, and not the UTF-16 units that `padStart` counts. */
function padded(value: string, length: number, filler: string): string {
  const missing = Math.floor(length) - Array.from(value).length;
  const characters = Array.from(filler);
  if (missing <= 0 || filler === '') return value;
  const times = Math.floor(missing / characters.length);
  const rest = characters.slice(0, missing % characters.length).join('');
  checkTextLength(filler.length * times + rest.length + value.length);
  const sign = /^0+$/.test(filler) && /^[+-]\.?\d/.test(value) ? value.slice(0, 1) : '';
  return sign + filler.repeat(times) + rest + value.slice(sign.length);
}

function hexByte(channel: number): string {
  return Math.round(Math.max(0, Math.min(255, channel)))
    .toString(16)
    .padStart(2, '0');
}

function withOpacity(color: string, opacity: number): string {
  const [, short, long] = /^#(?:([\da-f]{3})[\da-f]?|([\da-f]{6})(?:[\da-f]{2})?)$/i.exec(color) ?? [];
  const digits = long ?? short?.replace(/./g, '$&$&');
  if (!digits) throw new Fault(`Only a colour written like '#ff8800' can be given an opacity, not '${color}'.`);
  return `#${digits}${opacity < 1 ? hexByte(opacity * 255) : ''}`;
}

export const text = defineProvider({
  id: 'text',
  title: 'Text',
  help: 'Making and taking apart text. "+" joins text with anything.',
  icon: 'type',
  instructions: [
    expression({
      ...common,
      id: 'text',
      title: 'As text',
      help: 'Any value as text.',
      sentence: '{value} as text',
      inputs: [input.any('value')],
      returns: 'text',
      run: (game, value) => scanned(game, toText(value)),
    }),
    expression({
      ...common,
      id: 'number',
      title: 'As a number',
      help: 'The number that a text spells. If it spells none, the fallback, or else a fault.',
      sentence: '{text} as a number[, or else {fallback}]',
      inputs: [source, input.optional(input.number('fallback'))],
      returns: 'number',
      run(game, value, fallback) {
        if (DECIMAL.test(scanned(game, value).trim())) return Number(value);
        if (fallback === undefined) throw new Fault(`"${value.slice(0, 40)}" is not a number.`);
        return fallback;
      },
    }),
    expression({
      ...common,
      id: 'fixed',
      title: 'With fixed decimals',
      help: 'A number as text with exactly so many decimals, as in 12.50.',
      sentence: '{value} with {decimals} decimals',
      inputs: [input.number('value'), input.number('decimals', { min: 0, max: 20, example: '2' })],
      returns: 'text',
      run: (_, value, decimals) => value.toFixed(decimals).replace(/^-(?=[0.]*$)/, ''),
    }),
    expression({
      ...common,
      id: 'pad',
      title: 'Pad on the left',
      help: 'A value as text, filled up on the left to a length, as in 007. Zeros go after a sign, as in -04.',
      sentence: '{value} padded to {length}[ with {filler}]',
      inputs: [input.any('value'), input.number('length', { min: 0 }), input.text('filler', { default: '0' })],
      returns: 'text',
      run(game, value, length, filler) {
        checkTextLength(length);
        return scanned(game, padded(scanned(game, toText(value)), length, filler));
      },
    }),
    rewording('upper', 'In capitals', 'The text in capital letters.', '{text} in capitals', (value) =>
      value.toUpperCase(),
    ),
    rewording('lower', 'In small letters', 'The text in small letters.', '{text} in small letters', (value) =>
      value.toLowerCase(),
    ),
    rewording('trim', 'Trimmed', 'The text without spaces at its ends.', '{text} trimmed', (value) => value.trim()),
    expression({
      ...common,
      id: 'replace',
      title: 'Replace',
      help: 'The text with every occurrence of a part replaced.',
      sentence: '{text} with {part} replaced by {replacement}',
      inputs: [source, part, input.text('replacement')],
      returns: 'text',
      run(game, value, sought, replacement) {
        const pieces = sought === '' ? [value] : scanned(game, value).split(sought);
        checkTextLength(value.length + (pieces.length - 1) * (replacement.length - sought.length));
        return pieces.join(replacement);
      },
    }),
    expression({
      ...common,
      id: 'repeat',
      title: 'Repeat a text',
      help: 'The text so many times over, as for a row of hearts.',
      sentence: '{text} {times} times',
      inputs: [source, input.number('times')],
      returns: 'text',
      run(game, value, times) {
        const count = value === '' ? 0 : Math.max(0, Math.floor(times));
        checkTextLength(value.length * count);
        return scanned(game, value.repeat(count));
      },
    }),
    expression({
      ...common,
      id: 'split',
      title: 'Split into a list',
      help: 'The pieces between separators. With an empty separator, the characters.',
      sentence: '{text} split at {separator}',
      inputs: [source, input.text('separator', { example: "','" })],
      returns: 'list',
      run: (game, value, separator) =>
        separator === '' ? Array.from(scanned(game, value)) : scanned(game, value).split(separator),
    }),
    expression({
      ...common,
      id: 'join',
      title: 'Join a list',
      help: "A list's items as one text, with a separator between them.",
      sentence: '{list} joined[ with {separator}]',
      inputs: [input.list('list'), input.text('separator', { default: ', ' })],
      returns: 'text',
      run(game, list, separator) {
        const pieces = list.map(toText);
        checkTextLength(pieces.reduce((length, piece) => length + piece.length + separator.length, -separator.length));
        game.visit(pieces.length);
        return scanned(game, pieces.join(separator));
      },
    }),
    condition({
      ...common,
      id: 'startsWith',
      title: 'Text starts with',
      help: 'Whether a text begins with a part.',
      sentence: '{text} starts with {part}',
      inputs: [source, part],
      run: (game, value, start) => value.startsWith(scanned(game, start)),
    }),
    condition({
      ...common,
      id: 'endsWith',
      title: 'Text ends with',
      help: 'Whether a text ends in a part.',
      sentence: '{text} ends with {part}',
      inputs: [source, part],
      run: (game, value, end) => value.endsWith(scanned(game, end)),
    }),
    expression({
      ...common,
      id: 'rgb',
      title: 'Colour from red, green and blue',
      help: 'A colour, from three amounts from 0 to 255.',
      sentence: 'rgb({red}, {green}, {blue})',
      icon: 'palette',
      inputs: [input.number('red'), input.number('green'), input.number('blue')],
      returns: 'text',
      run: (_, red, green, blue) => `#${[red, green, blue].map(hexByte).join('')}`,
    }),
    expression({
      ...common,
      id: 'withOpacity',
      title: 'Colour with an opacity',
      help: "A colour such as '#ff8800', from 0 for invisible to 1 for solid. Empty text counts as white.",
      sentence: '{color} at an opacity of {opacity}',
      icon: 'blend',
      inputs: [input.text('color', { example: "'#ff8800'" }), input.number('opacity', { example: '0.5' })],
      returns: 'text',
      run: (_, color, opacity) => withOpacity(color || '#fff', opacity),
    }),
  ],
});
