/** A font in one style, ready to measure with. All measures here are in ems, which are multiples of the text size. */
import { entriesOf, entryOf, type FontFile, type Project } from '../../engine/index.ts';
import { isEmoji, isMark } from './characters.ts';
import { PLAIN, PLAIN_BOLD } from './plain-widths.ts';
import type { BitmapFont, Face, Font, Measures } from './section.ts';

const PER_EM = 1000;
const PLAIN_EXTENT = { ascent: 905, descent: 212 };
/** For characters that no font of the project has, and that the host will find somewhere. */
const GUESSED = { wide: 1, emoji: 1.25, arabic: 0.48, other: 0.62 };
const INVISIBLE = /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/;

/** Where an Arabic letter stands among those that it is joined to. */
export type Form = 'widths' | 'initial' | 'medial' | 'final';

type Table = ReadonlyMap<string, number>;
type Tables = Readonly<Record<Form | 'kerning', Table>>;

function tableOf(measures: Measures | undefined, charactersInKey: number, perEm: number): Table {
  const table = new Map<string, number>();
  for (const [measure, text] of entriesOf(measures)) {
    const characters = Array.from(text);
    const ems = Number(measure) / perEm;
    for (let at = 0; Number.isFinite(ems) && at < characters.length; at += charactersInKey)
      table.set(characters.slice(at, at + charactersInKey).join(''), ems);
  }
  return table;
}

const tablesOfFaces = new WeakMap<Face, Tables>();

function tablesOf(face: Face, perEm = PER_EM): Tables {
  let tables = tablesOfFaces.get(face);
  if (!tables) {
    const of = (form: Form): Table => tableOf(face[form], 1, perEm);
    const kerning = tableOf(face.kerning, 2, perEm);
    tables = { widths: of('widths'), initial: of('initial'), medial: of('medial'), final: of('final'), kerning };
    tablesOfFaces.set(face, tables);
  }
  return tables;
}

function guessedWidth(character: string, code: number): number {
  if (code < 0x20 || isMark(character)) return 0;
  if (isEmoji(code)) return GUESSED.emoji;
  if (code >= 0x600 && code <= 0x77f) return GUESSED.arabic;
  return code >= 0x2e80 || (code >= 0x1100 && code < 0x1160) ? GUESSED.wide : GUESSED.other;
}

/** The faces of a font with their files, those nearest to a style first. */
function facesFor({ faces = [] }: Font, bold: boolean, italic: boolean): { face: Face; data: string }[] {
  let data = '';
  const distance = ({ face }: { face: Face }): number =>
    2 * Number((face.bold ?? false) !== bold) + Number((face.italic ?? false) !== italic);
  return faces
    .map((face) => ({ face, data: (data = face.data ?? data) }))
    .toSorted((a, b) => distance(a) - distance(b));
}

export class Typeface {
  readonly bold: boolean;
  readonly italic: boolean;
  readonly ascent: number;
  readonly descent: number;
  readonly files: readonly FontFile[];
  readonly bitmap: BitmapFont | undefined;
  /** A character is measured by the first of these that has it. */
  private readonly tables: readonly Tables[];

  constructor(name: string, font: Font, bold: boolean, italic: boolean) {
    const { bitmap } = font;
    const faces = bitmap ? [] : facesFor(font, bold, italic);
    const { ascent = PLAIN_EXTENT.ascent, descent = PLAIN_EXTENT.descent } = faces[0]?.face ?? {};
    this.bold = bold;
    this.italic = italic;
    this.bitmap = bitmap;
    this.ascent = bitmap ? bitmap.base / bitmap.size : ascent / PER_EM;
    this.descent = bitmap ? (bitmap.lineHeight - bitmap.base) / bitmap.size : descent / PER_EM;
    this.files = faces.map(({ face, data }) => ({ font: name, data, bold: !!face.bold, italic: !!face.italic }));
    this.tables = [
      ...(bitmap ? [tablesOf(faceOfBitmap(bitmap), bitmap.size)] : faces.map(({ face }) => tablesOf(face))),
      tablesOf(bold ? PLAIN_BOLD : PLAIN),
    ];
  }

  widthOf(cluster: string, form: Form = 'widths'): number {
    let width = 0;
    for (const character of cluster) {
      if (INVISIBLE.test(character)) continue;
      const code = character.codePointAt(0) ?? 0;
      const tables = this.tables.find(({ widths }) => widths.has(character));
      width += tables?.[form].get(character) ?? tables?.widths.get(character) ?? guessedWidth(character, code);
      // However many characters an emoji is made of, it is one picture.
      if (isEmoji(code)) break;
    }
    return Math.max(0, width);
  }

  kerningOf(first: string, second: string): number {
    return this.tables.find(({ widths }) => widths.has(first))?.kerning.get(first + second) ?? 0;
  }
}

function faceOfBitmap({ glyphs, kerning }: BitmapFont): Face {
  const widths: Measures = {};
  for (const [character, [, , , , , , advance = 0]] of entriesOf(glyphs))
    widths[advance] = (widths[advance] ?? '') + character;
  return { widths, kerning };
}

const NO_FONT: Font = {};
const typefaces = new WeakMap<Font, Map<string, Typeface>>();

/** A name that is empty or unknown gives the plain font. */
export function typefaceOf({ fonts }: Project, name: string, bold: boolean, italic: boolean): Typeface {
  const font = entryOf(fonts, name) ?? NO_FONT;
  const styles = typefaces.get(font) ?? new Map<string, Typeface>();
  const key = `${bold} ${italic} ${font === NO_FONT ? '' : name}`;
  const typeface = styles.get(key) ?? new Typeface(name, font, bold, italic);
  typefaces.set(font, styles.set(key, typeface));
  return typeface;
}
