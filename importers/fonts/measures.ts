import type { Face, Measures } from '../../providers/typography/section.ts';

/** Kerning is kept for pairs within each of these, and smaller amounts than the least are left out. */
const ALPHABETS = [/[ -~‘’“”]/, /[А-яЁё .,]/, /[Ά-ώ .,]/];
const LEAST_KERNING = 3;
/** The Arabic stroke that joins on both sides, and so puts a letter beside it into its joined form. */
const TATWEEL = '\u0640';
const ARABIC_LETTER = /[\u0620-\u064a\u066e-\u06d3\u06fa-\u06ff\u0750-\u077f]/;
const LAM = '\u0644';
const ALEFS = ['\u0622', '\u0623', '\u0625', '\u0627'];

/** Runs together the characters or pairs that share a measure. */
export function groupMeasures(entries: Iterable<readonly [text: string, measure: number]>): Measures {
  const measures: Measures = {};
  for (const [text, measure] of entries) measures[Math.round(measure)] = (measures[Math.round(measure)] ?? '') + text;
  return measures;
}

/** Whether a code point is a character that can stand in a project's text. */
export function isPrintable(code: number): boolean {
  return (
    Number.isInteger(code) &&
    code >= 0 &&
    code <= 0x10ffff &&
    !/[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(String.fromCodePoint(code))
  );
}

/** Takes the measures of a face. `widthOf` gives the width of a text that is set in it, in thousandths of the size. */
export function measureFace(codes: readonly number[], widthOf: (text: string) => number): Face {
  const characters = codes.filter(isPrintable).map((code) => String.fromCodePoint(code));
  // A mark that is set alone gets a dotted circle to stand on.
  const widths = new Map(characters.map((each) => [each, /\p{Mn}/u.test(each) ? 0 : widthOf(each)]));
  const kerning = new Map<string, number>();
  for (const alphabet of ALPHABETS) {
    const letters = [...widths].filter(([each]) => alphabet.test(each));
    for (const [first, before] of letters)
      for (const [second, after] of letters) kerning.set(first + second, widthOf(first + second) - before - after);
  }
  const stroke = widths.get(TATWEEL) ?? 0;
  const joining = widths.has(TATWEEL) ? characters.filter((each) => ARABIC_LETTER.test(each)) : [];
  const initial = new Map(joining.map((each) => [each, widthOf(each + TATWEEL) - stroke]));
  const medial = new Map(joining.map((each) => [each, widthOf(TATWEEL + each + TATWEEL) - 2 * stroke]));
  const final = new Map(joining.map((each) => [each, widthOf(TATWEEL + each) - stroke]));
  for (const alef of ALEFS.filter((each) => initial.has(LAM) && final.has(each)))
    kerning.set(LAM + alef, widthOf(LAM + alef) - (initial.get(LAM) ?? 0) - (final.get(alef) ?? 0));
  return {
    widths: groupMeasures(widths),
    kerning: groupMeasures([...kerning].filter(([, amount]) => Math.abs(amount) >= LEAST_KERNING)),
    ...(joining.length > 0 && {
      initial: groupMeasures(initial),
      medial: groupMeasures(medial),
      final: groupMeasures(final),
    }),
  };
}
