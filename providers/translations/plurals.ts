/**
 * The plural rules of the Unicode CLDR, for counts. A game has its own, since those of `Intl` differ between browsers
 * and their versions, and a text can decide what a game does.
 */

export const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;
export type PluralForm = (typeof PLURAL_FORMS)[number];

/** `count` is not negative. The forms are tried in their order, and `other` takes what is left. */
type Rules = Partial<Record<PluralForm, (count: number) => boolean>>;

const isWhole = Number.isInteger;
const within = (count: number, least: number, most: number): boolean =>
  isWhole(count) && count >= least && count <= most;
const isOne = (count: number): boolean => count === 1;
const isTwo = (count: number): boolean => count === 2;
const isFraction = (count: number): boolean => !isWhole(count);
const isMillions = (count: number): boolean => count > 0 && count % 1e6 === 0;
const endsInOne = (count: number): boolean => count % 10 === 1 && count % 100 !== 11;
const endsInFew = (count: number): boolean => within(count % 10, 2, 4) && !within(count % 100, 12, 14);
/** Some languages go by the digits after the point, if there are any. */
const byDecimals = (test: (count: number) => boolean) => (count: number) =>
  test(Number(String(count).split('.').at(-1)));

const BY_LANGUAGES: Record<string, Rules> = {
  'ja zh ko vi th id ms my km lo yue': {},
  'fr pt': { one: (count) => count < 2, many: isMillions },
  'es it ca pt-pt': { one: isOne, many: isMillions },
  'hi bn fa gu kn am zu': { one: (count) => count <= 1 },
  da: { one: (count) => count > 0 && count < 2 },
  'is mk': { one: byDecimals(endsInOne) },
  'ru uk be': { one: endsInOne, few: endsInFew, many: isWhole },
  pl: { one: isOne, few: endsInFew, many: isWhole },
  'cs sk': { one: isOne, few: (count) => within(count, 2, 4), many: isFraction },
  'hr sr bs': { one: byDecimals(endsInOne), few: byDecimals(endsInFew) },
  sl: {
    one: (count) => count % 100 === 1,
    two: (count) => count % 100 === 2,
    few: (count) => isFraction(count) || within(count % 100, 3, 4),
  },
  ro: { one: isOne, few: (count) => isFraction(count) || count === 0 || within(count % 100, 1, 19) },
  lt: { one: endsInOne, few: (count) => within(count % 10, 2, 9) && !within(count % 100, 11, 19), many: isFraction },
  lv: { zero: (count) => count % 10 === 0 || within(count % 100, 11, 19), one: byDecimals(endsInOne) },
  he: { one: (count) => count > 0 && count <= 1, two: isTwo },
  ga: { one: isOne, two: isTwo, few: (count) => within(count, 3, 6), many: (count) => within(count, 7, 10) },
  cy: {
    zero: (count) => count === 0,
    one: isOne,
    two: isTwo,
    few: (count) => count === 3,
    many: (count) => count === 6,
  },
  'fil tl': { one: byDecimals((count) => ![4, 6, 9].includes(count % 10)) },
  ar: {
    zero: (count) => count === 0,
    one: isOne,
    two: isTwo,
    few: (count) => within(count % 100, 3, 10),
    many: (count) => within(count % 100, 11, 99),
  },
};

/** Finds a language, or else the one that it is a variety of, in a table whose keys list several codes. */
export function lookUp<Entry>(table: Record<string, Entry>, language: string): Entry | undefined {
  const code = language.toLowerCase().replaceAll('_', '-');
  const named = (sought = '') => Object.entries(table).find(([codes]) => codes.split(' ').includes(sought))?.[1];
  return named(code) ?? named(code.split('-')[0]);
}

/** A language that is not listed counts as English does. */
const rulesOf = (language: string): Rules => lookUp(BY_LANGUAGES, language) ?? { one: isOne };

export function pluralFormOf(count: number, language: string): PluralForm {
  const rules = rulesOf(language);
  return PLURAL_FORMS.find((form) => rules[form]?.(Math.abs(count))) ?? 'other';
}

/** The forms that a language needs for everyday counts, each with the least count that takes it. */
export function everydayFormsOf(language: string): Map<PluralForm, number> {
  const counts = Array.from({ length: 30 }, (_, place) => 29 - place);
  return new Map(counts.map((count) => [pluralFormOf(count, language), count]));
}
