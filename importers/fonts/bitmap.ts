/** Reads AngelCode's BMFont files, as text, XML or binary. */
import type { BitmapFont } from '../../providers/typography/section.ts';
import { decodeText } from '../../sheets/decode.ts';
import { refuseFile } from '../../sheets/diagnostic.ts';
import { positionsIn } from '../../sheets/locate.ts';
import { groupMeasures, isPrintable } from './measures.ts';

const LARGEST = 4096;
const GLYPH_FIELDS = ['x', 'y', 'width', 'height', 'xoffset', 'yoffset', 'xadvance'];
const TAGS = 'info|common|page|chars|char|kerning';
/** One reader serves text and XML. Tools write XML that is not well formed, such as `letter="<"`, so a strict one would not do. */
const RECORD = new RegExp(
  `(?:^[ \\t]*|<)(${TAGS})\\s((?:(?!^[ \\t]*(?:${TAGS})\\s|<(?:${TAGS})\\s)[^]){0,2000})`,
  'gm',
);
const ATTRIBUTE = /\b(\w+)[ \t]*=[ \t]*(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'>]*))/g;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** A line of the file, such as one `char`. */
interface Entry {
  readonly tag: string;
  readonly fields: ReadonlyMap<string, string | number>;
  readonly refuse: (message: string) => never;
}

function entriesOfText(text: string): Entry[] {
  return Array.from(text.matchAll(RECORD), ({ 1: tag = '', 2: body = '', index }) => {
    const attributes = Array.from(body.matchAll(ATTRIBUTE), ([, name = '', ...spellings]): [string, string] => [
      name,
      (spellings.find((each) => each !== undefined) ?? '').replace(
        /&(\w+);/g,
        (all, key: string) => ENTITIES.get(key) ?? all,
      ),
    ]);
    return {
      tag,
      fields: new Map(attributes.toReversed()),
      refuse: (message) => refuseFile(message, positionsIn(text)(index)),
    };
  });
}

function entriesOfBinary(bytes: Uint8Array): Entry[] {
  if (bytes[3] !== 3) refuseFile(`This is version ${bytes[3]} of the binary BMFont format. Export it as text or XML.`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const entries: Entry[] = [];
  const add = (tag: string, fields: Record<string, string | number>) =>
    entries.push({ tag, fields: new Map(Object.entries(fields)), refuse: refuseFile });
  const textsIn = (from: number, to: number) => new TextDecoder().decode(bytes.subarray(from, to)).split('\0');
  for (let at = 4; at < bytes.length;) {
    const [kind, start] = [bytes[at], at + 5];
    const end = start > bytes.length ? Infinity : start + view.getUint32(at + 1, true);
    if (end > bytes.length) refuseFile('This BMFont file is cut off.');
    const short = (place: number) => view.getInt16(place, true);
    if (kind === 1 && end - start > 14) add('info', { size: short(start), face: textsIn(start + 14, end)[0] ?? '' });
    if (kind === 2 && end - start >= 4) add('common', { lineHeight: short(start), base: short(start + 2) });
    if (kind === 3) for (const [id, file] of textsIn(start, end).slice(0, -1).entries()) add('page', { id, file });
    for (let glyph = start; kind === 4 && glyph + 20 <= end; glyph += 20) {
      const box = Object.fromEntries(GLYPH_FIELDS.map((name, place) => [name, short(glyph + 4 + 2 * place)]));
      add('char', { id: view.getUint32(glyph, true), ...box, page: view.getUint8(glyph + 18) });
    }
    for (let pair = start; kind === 5 && pair + 10 <= end; pair += 10)
      add('kerning', {
        first: view.getUint32(pair, true),
        second: view.getUint32(pair + 4, true),
        amount: short(pair + 8),
      });
    at = end;
  }
  return entries;
}

function numberIn({ tag, fields, refuse }: Entry, name: string, fallback?: number): number {
  const given = fields.get(name) ?? fallback ?? refuse(`This "${tag}" has no "${name}". The file may be cut off.`);
  const number =
    typeof given === 'number' ? given : /^[+-]?\d+(\.\d+)?\/?$/.test(given.trim()) ? Number.parseFloat(given) : NaN;
  return Number.isFinite(number) ? number : refuse(`"${name}" must be a number, not "${given}".`);
}

function sizeIn(entry: Entry, name: string, fallback?: number): number {
  // A negative size says that it is the height of the letters, and not of their cells.
  const size = Math.abs(numberIn(entry, name, fallback)) || (fallback ?? 0);
  return size >= 1 && size <= LARGEST ? size : entry.refuse(`"${name}" must be from 1 to ${LARGEST}, not ${size}.`);
}

/** The `pages` of the result are the names of image files. Throws a `ReadError`. */
export function readBitmapFont(bytes: Uint8Array): { family: string; bitmap: BitmapFont } {
  const isBinary = String.fromCharCode(...bytes.subarray(0, 3)) === 'BMF';
  const entries = isBinary ? entriesOfBinary(bytes) : entriesOfText(decodeText(bytes));
  const all = (tag: string) => entries.filter((entry) => entry.tag === tag);
  const [[info], [common], [count], characters] = [all('info'), all('common'), all('chars'), all('char')];
  if (!common) return refuseFile('This is no BMFont file in text, XML or binary form: it has no "common" line.');
  // Some tools count one character more than they write.
  if (characters.length === 0 || (count && characters.length < numberIn(count, 'count', 0) - 1))
    (count ?? common).refuse(`The file ends after ${characters.length} of its characters. It may be cut off.`);
  const pages = all('page');
  const places = new Map(pages.map((page, place) => [numberIn(page, 'id'), place]));
  const glyphs = characters.flatMap((entry): [string, number[]][] => {
    const [code, page] = [numberIn(entry, 'id'), numberIn(entry, 'page', 0)];
    const place = places.get(page) ?? entry.refuse(`This character is on page ${page}, which the file does not name.`);
    const glyph = [...GLYPH_FIELDS.map((name) => numberIn(entry, name)), ...(place > 0 ? [place] : [])];
    return isPrintable(code) ? [[String.fromCodePoint(code), glyph]] : [];
  });
  const kerning = all('kerning').flatMap((entry): [string, number][] => {
    const codes = [numberIn(entry, 'first'), numberIn(entry, 'second')];
    return codes.every(isPrintable) ? [[String.fromCodePoint(...codes), numberIn(entry, 'amount')]] : [];
  });
  const lineHeight = sizeIn(common, 'lineHeight');
  return {
    family: String(info?.fields.get('face') ?? ''),
    bitmap: {
      size: info ? sizeIn(info, 'size', lineHeight) : lineHeight,
      base: numberIn(common, 'base', lineHeight),
      lineHeight,
      pages: pages.map(({ fields, refuse }) => String(fields.get('file') ?? refuse('This "page" has no "file".'))),
      glyphs: Object.fromEntries(glyphs),
      kerning: groupMeasures(kerning),
    },
  };
}
