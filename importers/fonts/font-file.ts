/** Reads what a TTF, OTF, WOFF or WOFF2 file says of itself. */
import { create } from 'fontkit';

export interface FontFacts {
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
  /** Whether the file is variable, and holds both a regular and a bold weight. */
  readonly hasWeights: boolean;
  /** In thousandths of the text size. */
  readonly ascent: number;
  readonly descent: number;
  /** The code points that it has. */
  readonly codes: readonly number[];
  readonly license: string;
}

export const DAMAGED_FONT = 'It is damaged, or is no font. TTF, OTF, WOFF and WOFF2 files work.';

const FORMATS = new Map(Object.entries({ wOF2: 'woff2', wOFF: 'woff', OTTO: 'otf' }));

/** What follows `font/` in the file's media type. */
export function formatOfFont(bytes: Uint8Array): string {
  return FORMATS.get(String.fromCharCode(...bytes.subarray(0, 4))) ?? 'ttf';
}

function factsOf(bytes: Uint8Array): FontFacts | undefined {
  const font = create(bytes);
  if ('fonts' in font) return undefined;
  const { wght } = font.variationAxes;
  const hasWeights = wght !== undefined && wght.min <= 400 && wght.max >= 600;
  const style = font.subfamilyName ?? '';
  const perMille = (units: number): number => Math.round((Math.abs(units) * 1000) / font.unitsPerEm);
  return {
    family: ((hasWeights && font.getName('preferredFamily')) || font.familyName) ?? '',
    bold: !hasWeights && /bold/i.test(style),
    italic: /italic|oblique/i.test(style),
    hasWeights,
    ascent: perMille(font.ascent),
    descent: perMille(font.descent),
    codes: font.characterSet.filter((code) => font.hasGlyphForCodePoint(code)),
    license: [font.copyright, font.getName('license'), font.getName('licenseURL')].filter(Boolean).join('\n'),
  };
}

/** Throws an error that tells the user why the file will not do. */
export function readFontFacts(bytes: Uint8Array): FontFacts {
  let facts: FontFacts | undefined;
  try {
    facts = factsOf(bytes);
  } catch (error) {
    throw new Error(DAMAGED_FONT, { cause: error });
  }
  if (!facts) throw new Error('It is a collection of fonts. Use the TTF or OTF file of one of them.');
  if (!Number.isFinite(facts.ascent + facts.descent)) throw new Error(DAMAGED_FONT);
  return facts;
}
