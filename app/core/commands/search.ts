/** The one ranking behind every search for something that the editor offers: lines, commands, behaviors and values. */
import { OTHER_NAMES, SYNONYMS } from './other-names.ts';

/** What a search can find a thing by. Its title also leads to the names that other tools have for it. */
export interface Findable {
  readonly title: string;
  /** The node or variable that it is about, which a query may name beside it. */
  readonly subject?: string | undefined;
  /** What is shown beside the title, such as its sentence. */
  readonly detail?: string | undefined;
  readonly keywords?: readonly string[] | undefined;
  /** Counts for least. */
  readonly help?: string | undefined;
}

export interface SearchOptions<Item> {
  /** Also lists things that lack some of the query's words, for queries that may be whole sentences. */
  readonly isLenient?: boolean;
  /** Lower goes first among things that fit about as well. */
  readonly tieBreak?: (item: Item) => number;
}

/** Without case or accents, for matching. */
export const fold = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

const FILLERS = new Set('a an the of to is are on at in it its if when with for from by and or my i do how'.split(' '));

/** Rough, but the same for a query and for what it is matched with: "moves", "moved" and "moving" all give "mov". */
function stemOf(word: string): string {
  if (word.length <= 3) return word;
  const single = word.replace(/ies$/, 'y').replace(/(?<![su])s$/, '');
  const bare = single.replace(/(?<=.{3})(ing|ed|e)$/, '').replace(/([gmnpt])\1$/, '$1');
  return bare.replace('colour', 'color').replace(/^center/, 'centr');
}

const MOST_KEPT = 20_000;
const knownWords = new Map<string, readonly string[]>();

/** The stems of a text's telling words. Names in camel case or with underscores count as several. */
export function wordsOf(text: string): readonly string[] {
  let words = knownWords.get(text);
  if (words) return words;
  const all = fold(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')).match(/[\p{L}\p{N}]+/gu) ?? [];
  const telling = all.filter((word) => !FILLERS.has(word));
  words = (telling.length > 0 ? telling : all).map(stemOf);
  if (knownWords.size > MOST_KEPT) knownWords.clear();
  knownWords.set(text, words);
  return words;
}

const knownNames = new Map<string, readonly (readonly string[])[]>();

function otherNamesOf(title: string): readonly (readonly string[])[] {
  const listed = OTHER_NAMES.get(title);
  if (listed === undefined) return [];
  const names = knownNames.get(title) ?? listed.split(', ').map(wordsOf);
  knownNames.set(title, names);
  return names;
}

/** Whether one slip of the keys turns a word into the other. */
function isSlipFor(typed: string, word: string): boolean {
  if (typed.length < 5 || Math.abs(typed.length - word.length) > 1) return false;
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  const [one, other] = [typed.slice(at), word.slice(at)];
  const isSwap = one[0] === other[1] && one[1] === other[0] && one.slice(2) === other.slice(2);
  return at > 0 && (isSwap || one.slice(1) === other.slice(1) || one.slice(1) === other || one === other.slice(1));
}

interface QueryWord {
  readonly stem: string;
  readonly synonyms: readonly string[];
}

function queryWordsOf(query: string): QueryWord[] {
  const groups = SYNONYMS.map(wordsOf);
  return wordsOf(query).map((stem) => ({ stem, synonyms: groups.filter((group) => group.includes(stem)).flat() }));
}

/** From 1 for the very word down to 0. A stem may be shorter than the start of the word that is being typed. */
function fitIn(words: readonly string[], { stem, synonyms }: QueryWord): number {
  if (words.includes(stem)) return 1;
  if (words.some((word) => word.startsWith(stem))) return 0.8;
  if (words.some((word) => synonyms.includes(word))) return 0.75;
  const isHalfTyped = (word: string) =>
    stem.startsWith(word) && /^(i|in|[gmnpt]i|[gmnpt]in)$/.test(stem.slice(word.length));
  return words.some((word) => isHalfTyped(word) || isSlipFor(stem, word)) ? 0.5 : 0;
}

/** How nearly the query and a name are the same: the share of the name's words that the query has, if it has no others. */
function likeness(name: readonly string[], wanted: readonly QueryWord[]): number {
  if (wanted.length === 0) return 0;
  const fits = wanted.map((word) => fitIn(name, word));
  return Math.min(...fits) * Math.min(1, wanted.length / name.length);
}

const LACKING = -0.2;
const LEAST_LENIENT = 0.12;

/** Higher is better; `undefined` is no match. */
function scoreOf(thing: Findable, query: string, wanted: readonly QueryWord[], isLenient: boolean): number | undefined {
  const { title, subject = '', detail = '', keywords = [], help = '' } = thing;
  const name = fold(title).replace(/…$/, '');
  if (name === query || fold(detail) === query) return 10;
  if (wanted.length === 0) return `${name} ${detail}`.includes(query) ? 1 : undefined;

  const [own, others, about] = [wordsOf(title), otherNamesOf(title), wordsOf(subject)];
  const fits = wanted.map((word) => {
    const best = Math.max(
      fitIn(own, word),
      fitIn(about, word),
      ...others.map((other) => 0.85 * fitIn(other, word)),
      0.6 * fitIn(wordsOf(`${detail} ${keywords.join(' ')}`), word),
      name.includes(word.stem) ? 0.4 : 0,
    );
    if (best > 0) return best;
    return wordsOf(help).some((each) => each.startsWith(word.stem)) ? 0.3 : LACKING;
  });
  const mean = fits.reduce((sum, fit) => sum + fit, 0) / fits.length;
  if (fits.includes(LACKING) && (!isLenient || mean < LEAST_LENIENT)) return undefined;

  const rests = [wanted, wanted.filter((word) => fitIn(about, word) < 0.8)];
  const likenessTo = (words: readonly string[]) => Math.max(...rests.map((rest) => likeness(words, rest)));
  const [toTitle, toOther] = [likenessTo(own), Math.max(0, ...others.map(likenessTo))];
  const isWholeName = Math.max(toTitle, toOther) === 1;
  const start = isWholeName ? 2 : Number(name.startsWith(query));
  // What other tools have names for is what is asked for most.
  return start + 2 * mean + 0.5 * Math.max(toTitle, 0.95 * toOther) + (others.length > 0 ? 0.15 : 0);
}

/** Scores that are this near to the best count as equal to it, so that what was used lately can go first. */
const NEAR = 0.5;

/**
 * The things that fit a query, best first. It knows Construct's, GDevelop's and Godot's words, and forgives a slip of the keys.
 *
 * @example
 * search(behaviors, '8 direction', ({ title, help }) => ({ title, help })); // Top-down movement
 */
export function search<Item>(
  items: readonly Item[],
  query: string,
  describe: (item: Item) => Findable,
  { isLenient = false, tieBreak }: SearchOptions<Item> = {},
): Item[] {
  const folded = fold(query).trim();
  if (folded === '') return [...items];
  const all = queryWordsOf(query);
  // In a sentence such as "wait 2 seconds", a number is a value to fill in later.
  const words = all.filter(({ stem }) => !/^\d+$/.test(stem));
  const wanted = isLenient && words.length > 0 ? words : all;
  const found = items.flatMap((item) => {
    const score = scoreOf(describe(item), folded, wanted, isLenient);
    return score === undefined ? [] : [{ item, score }];
  });
  const best = found.reduce((most, { score }) => Math.max(most, score), 0);
  const placeOf = ({ item, score }: (typeof found)[number]): number =>
    best - score <= NEAR ? (tieBreak?.(item) ?? 0) : Number.MAX_SAFE_INTEGER;
  return found
    .toSorted((one, other) => placeOf(one) - placeOf(other) || other.score - one.score)
    .map(({ item }) => item);
}
