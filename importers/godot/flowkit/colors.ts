import { colorFromGodot } from '../../../sheets/godot-literals.ts';
import { call, number, numberIn, text, type Code } from './code.ts';
import { requireType, times } from './conversions.ts';
import { NoCounterpart } from './no-counterpart.ts';
import { tableOf } from './table.ts';

/** Godot's most common colour names. They follow X11, so some differ from the CSS colours of the same name. */
const NAMED = tableOf({
  'aqua cyan': '00ffff',
  black: '000000',
  blue: '0000ff',
  brown: 'a52a2a',
  coral: 'ff7f50',
  cornflowerblue: '6495ed',
  crimson: 'dc143c',
  darkblue: '00008b',
  darkgray: 'a9a9a9',
  darkgreen: '006400',
  darkred: '8b0000',
  'fuchsia magenta': 'ff00ff',
  gold: 'ffd700',
  gray: 'bebebe',
  'green lime': '00ff00',
  lightblue: 'add8e6',
  lightgray: 'd3d3d3',
  lightgreen: '90ee90',
  limegreen: '32cd32',
  maroon: 'b03060',
  navyblue: '000080',
  olive: '808000',
  orangered: 'ff4500',
  orange: 'ffa500',
  pink: 'ffc0cb',
  purple: 'a020f0',
  red: 'ff0000',
  salmon: 'fa8072',
  silver: 'c0c0c0',
  skyblue: '87ceeb',
  teal: '008080',
  transparent: 'ffffff00',
  turquoise: '40e0d0',
  violet: 'ee82ee',
  white: 'ffffff',
  yellow: 'ffff00',
});

/** Writes a fraction from 0 to 1 as two hexadecimal digits. */
function hexByte(share: number): string {
  return Math.round(Math.max(0, Math.min(1, share)) * 255)
    .toString(16)
    .padStart(2, '0');
}

export function withAlpha(rgb: Code, alpha: Code): Code {
  const share = numberIn(alpha);
  const paint = { rgb, alpha };
  if (share !== undefined && share >= 1) return { ...rgb, paint };
  if (share !== undefined && typeof rgb.value === 'string')
    return { ...text(rgb.value + hexByte(share), 'color'), paint };
  return { ...call('withOpacity', 'color', rgb, alpha), paint };
}

/** Builds a colour from channels that each range from 0 to 1. */
export function colorOfChannels(red: Code, green: Code, blue: Code, alpha = number(1)): Code {
  const channels = [red, green, blue];
  const known = colorFromGodot(`Color(${channels.map(numberIn).join(', ')})`);
  const rgb = known ? text(known, 'color') : call('rgb', 'color', ...channels.map((channel) => times(channel, 255)));
  return withAlpha(rgb, alpha);
}

/** Reads a colour given as a name, as hexadecimal digits, or in FlowKit's own form `(255, 128, 0)`. */
export function colorNamed(spelling: string): Code {
  const [, red, green, blue] = /^\(?(\d+),(\d+),(\d+)[,)]?/.exec(spelling.replace(/[\s"]/g, '')) ?? [];
  if (blue)
    return withAlpha(
      text(`#${[red, green, blue].map((byte) => hexByte(Number(byte) / 255)).join('')}`, 'color'),
      number(1),
    );
  const plain = spelling.toLowerCase().replace(/[\s_#]/g, '');
  const short = NAMED.get(plain) ?? plain;
  if (!/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(short))
    throw new NoCounterpart(`"${spelling}" is not among the colours that the import knows.`);
  const digits = short.length > 4 ? short : short.replace(/./g, '$&$&');
  const alpha = Number.parseInt(digits.slice(6) || 'ff', 16) / 255;
  return withAlpha(text(`#${digits.slice(0, 6)}`, 'color'), number(Number(alpha.toFixed(3))));
}

export function toColor(value: Code): Code {
  return value.type === 'text' && typeof value.value === 'string'
    ? colorNamed(value.value)
    : requireType(value, 'color');
}
