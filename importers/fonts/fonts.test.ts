import fc from 'fast-check';
import { create } from 'fontkit';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkProject, ReadError } from '../../index.ts';
import { layOut } from '../../providers/typography/service.ts';
import { readBitmapFont } from './bitmap.ts';
import { DAMAGED_FONT, readFontFacts } from './font-file.ts';
import { gridFont } from './grid.ts';
import { measureFace } from './measures.ts';

const TEXT = `info face="A & B" size=-8 padding=0,0,0,0
common lineHeight=10 base=7 pages=1
page id=0 file="my font.png"
chars count=2
char id=65 x=1 y=2 width=5 height=7 xoffset=-1 yoffset=0 xadvance=6 page=0 letter="<"
char id=128512 x=8 y=2 width=7 height=7 xoffset=0 yoffset=1 xadvance=8 page=0 letter="""
kerning first=65 second=65 amount=-1
`;
const XML = `<?xml version="1.0"?><font>${TEXT.replace('&', '&amp;')
  .replace(/=([-\d,]+)/g, '="$1"')
  .replace(/^(.+)\n/gm, '<$1/>')}</font>`;
const shorts = (...numbers) => [...new Uint8Array(Int16Array.from(numbers).buffer)];
const block = (kind, ...bytes) => [kind, ...shorts(bytes.length, 0), ...bytes];
const BINARY = Uint8Array.from([
  ...Buffer.from('BMF\x03'),
  ...block(1, ...shorts(-8, 0, 0, 0, 0, 0, 0), ...Buffer.from('A & B\0')),
  ...block(2, ...shorts(10, 7)),
  ...block(3, ...Buffer.from('my font.png\0')),
  ...block(4, ...shorts(65, 0, 1, 2, 5, 7, -1, 0, 6, 0, 0xf600, 1, 8, 2, 7, 7, 0, 1, 8, 0)),
  ...block(5, ...shorts(65, 0, 65, 0, -1)),
]);

describe('a BMFont file', () => {
  test.each([
    ['text', Buffer.from(TEXT)],
    ['UTF-16 with CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['XML', Buffer.from(XML)],
    ['binary', BINARY],
  ])('reads as %s', (_, bytes) => {
    const glyphs = { A: [1, 2, 5, 7, -1, 0, 6], '😀': [8, 2, 7, 7, 0, 1, 8] };
    const bitmap = { size: 8, base: 7, lineHeight: 10, pages: ['my font.png'], glyphs, kerning: { '-1': 'AA' } };
    expect(readBitmapFont(bytes)).toEqual({ family: 'A & B', bitmap });
  });

  test.each([
    [TEXT.replace('x=8', 'x=eight'), 'line 6, column 1: "x" must be a number, not "eight".'],
    [TEXT.slice(0, 160), 'cut off'],
    [TEXT.replace('page=0', 'page=3'), 'on page 3'],
    ['{}', 'no BMFont file'],
  ])('says what is wrong (%#)', (text, message) => expect(() => readBitmapFont(Buffer.from(text))).toThrow(message));

  test('that is damaged at random is refused, or gives a font that works', () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0-9 "=\n<')))), {
      maxLength: 4,
    });
    fc.assert(
      fc.property(
        fc.constantFrom(Buffer.from(TEXT), Buffer.from(XML), BINARY),
        changes,
        fc.nat(900),
        (whole, some, length) => {
          const bytes = Uint8Array.from(whole.subarray(0, length));
          for (const [at, byte] of some) bytes[at % bytes.length] = byte;
          let bitmap;
          try {
            ({ bitmap } = readBitmapFont(bytes));
          } catch (error) {
            return error instanceof ReadError;
          }
          const project = { playsheet: 1, fonts: { F: { bitmap } } };
          const { width } = layOut(project, { text: 'AA😀', font: 'F', size: 8 });
          return Number.isFinite(width) && checkProject(project).every(({ severity }) => severity !== 'error');
        },
      ),
      { seed: 18, numRuns: 200 },
    );
  });
});

test('a grid gives each character its cell', () => {
  expect(gridFont('sheet', ['A B', 'C'], 4, 6).glyphs).toMatchObject({
    B: [8, 0, 4, 6, 0, 0, 4],
    C: [0, 6, 4, 6, 0, 0, 4],
  });
});

const rubik = (name) => readFileSync(`node_modules/@fontsource/rubik/files/rubik-${name}.woff2`);

test('a font file tells its style, and a damaged one is refused', () => {
  expect(readFontFacts(rubik('hebrew-700-italic'))).toMatchObject({
    bold: true,
    italic: true,
    ascent: 935,
    descent: 250,
  });
  expect(() => readFontFacts(rubik('hebrew-400-normal').subarray(0, 900))).toThrow(DAMAGED_FONT);
});

test.each([
  ['latin-400-normal', 'AVATAR, To Wait'],
  ['arabic-400-normal', 'مرحبا لا بالعالم'],
])('the measures of %s give the width that a shaper does', (name, text) => {
  const font = create(rubik(name));
  const widthOf = (some) => (font.layout(some).advanceWidth * 1000) / font.unitsPerEm;
  const face = measureFace(
    [...new Set(Array.from(`${text}\u0640`, (each) => each.codePointAt(0)))].filter((code) =>
      font.hasGlyphForCodePoint(code),
    ),
    widthOf,
  );
  const { width } = layOut({ fonts: { R: { faces: [face] } } }, { text, font: 'R', size: 1000 });
  expect(Math.abs(width / widthOf(text) - 1)).toBeLessThan(0.02);
});
