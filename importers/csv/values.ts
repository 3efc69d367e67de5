/** Numbers and flags as spreadsheets write them. */

export type DecimalMark = '.' | ',';

const FLAGS = new Map([
  ...'true wahr vrai verdadero verdadeiro vero waar prawda истина'.split(' ').map((word) => [word, true] as const),
  ...'false falsch faux falso onwaar fałsz ложь'.split(' ').map((word) => [word, false] as const),
]);

export function flagIn(text: string): boolean | undefined {
  return FLAGS.get(text.trim().toLowerCase());
}

function numberPattern(mark: string, other: string): RegExp {
  // The second form has thousands apart, in threes, or in twos as in India.
  const whole = String.raw`\d+|[1-9]\d{0,2}([${other}'’ \u00a0\u202f])(?:\d{2,3}\1)*\d{3}`;
  return new RegExp(String.raw`^[+-]?(?:(?:${whole})(?:[${mark}]\d+)?|[${mark}]\d+)(?:e[+-]?\d+)?$`, 'i');
}

const NUMBERS = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };
const LONGEST_NUMBER = 60;

export function numberIn(text: string, mark: DecimalMark): number | undefined {
  // East Asian keyboards type digits and signs in their wide forms.
  const spelled = text
    .trim()
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^[−–]/, '-');
  if (spelled.length > LONGEST_NUMBER || !NUMBERS[mark].test(spelled)) return undefined;
  const number = Number(spelled.replace(mark === '.' ? /[^\d.e+-]/gi : /[^\d,e+-]/gi, '').replace(',', '.'));
  return Number.isFinite(number) ? number + 0 : undefined;
}

/** Codes such as 007, telephone numbers and long ids would lose something as numbers. */
export function isCode(text: string): boolean {
  return /^(0\d+|\+\d[\d ]{6,}|\d{16,})$/.test(text);
}

/** Also takes what a cell's format adds: a currency, a per cent sign, and brackets or a last minus for a negative. */
export function formattedNumberIn(text: string, mark: DecimalMark): number | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const bare = text
    .replace(/\p{Sc}|%/gu, '')
    .trim()
    .replace(/^-\s+/, '-');
  const number = numberIn(bare.replace(/^\((.*)\)$|^(\d.*)-$/, '-$1$2'), mark);
  return number !== undefined && text.includes('%') ? Number((number / 100).toPrecision(15)) : number;
}

/** The decimal marks that these cells show, each by being a number with that mark and not with the other. */
export function marksShownBy(cells: readonly string[]): DecimalMark[] {
  const shows = (mark: DecimalMark, other: DecimalMark) =>
    cells.some(
      (cell) =>
        /[.,]/.test(cell) &&
        formattedNumberIn(cell, mark) !== undefined &&
        formattedNumberIn(cell, other) === undefined,
    );
  return [...(shows('.', ',') ? (['.'] as const) : []), ...(shows(',', '.') ? ([','] as const) : [])];
}

/** Whether a cell is one number with a decimal point and another with a decimal comma, as 1,234 is. */
export function isAmbiguous(cell: string): boolean {
  if (!/[.,]/.test(cell)) return false;
  const [point, comma] = [formattedNumberIn(cell, '.'), formattedNumberIn(cell, ',')];
  return point !== undefined && comma !== undefined && point !== comma;
}
