import { fold, search } from '../core/commands/search.ts';
import { CHAPTERS, plainText, titleOfPage, type Chapter } from './manual.ts';
import { REFERENCE } from './places.ts';

export interface Hit {
  readonly chapter: Chapter;
  /** A stretch of its text: what comes before a word of the query, the word, and what follows. */
  readonly excerpt: readonly [string, string, string];
}

const MOST_HITS = 25;
const USUAL_LENGTH = 1500;
const BEFORE = 40;
const AFTER = 110;

let index: { chapter: Chapter; text: string; folded: string }[] | undefined;

function excerptOf(text: string, words: readonly string[]): Hit['excerpt'] {
  // The words hold only letters and digits.
  const found = words.length > 0 ? new RegExp(`(?<![\\p{L}])(${words.join('|')})\\p{L}*`, 'iu').exec(text) : null;
  const [start, word] = [found?.index ?? 0, found?.[0] ?? ''];
  const before = start > BEFORE ? text.slice(start - BEFORE, start).replace(/^\S*/, '…') : text.slice(0, start);
  const rest = text.slice(start + word.length);
  return [before, word, rest.length > AFTER ? rest.slice(0, AFTER).replace(/\s\S*$/, '…') : rest];
}

/** Chapters whose headings fit come first, by the words of other tools too. Then those that say the words most often. */
export function searchManual(query: string): Hit[] {
  index ??= CHAPTERS.filter(({ page }) => page.name !== 'README').map((chapter) => {
    const text = plainText(chapter.text);
    return { chapter, text, folded: fold(text) };
  });
  const words = fold(query).match(/[\p{L}\p{N}]{3,}/gu) ?? [];
  const all = index;
  const rarities = words.map((word) =>
    Math.log(all.length / (1 + all.filter(({ folded }) => folded.includes(word)).length)),
  );
  // A rare word tells more than a common one, and a short chapter that has it more than a long one.
  const weightOf = ({ chapter, folded }: (typeof all)[number]): number =>
    words.reduce((sum, word, place) => {
      const count = folded.split(word).length - 1;
      const share = count / (count + 1 + folded.length / USUAL_LENGTH) + Number(fold(chapter.title).includes(word));
      return sum + share * (rarities[place] ?? 0);
    }, 0);
  const isReference = ({ chapter }: { chapter: Chapter }) => Number(chapter.page.name === REFERENCE);
  const byHeading = search(index, query, ({ chapter }) => ({ title: chapter.title }), { tieBreak: isReference });
  const byText = search(index, query, ({ chapter, text }) => ({
    title: chapter.title,
    detail: titleOfPage(chapter.page),
    help: text,
  }))
    .map((entry) => ({ entry, weight: weightOf(entry) / (1 + isReference(entry)) }))
    .toSorted((one, other) => other.weight - one.weight)
    .map(({ entry }) => entry);
  return [...new Set([...byHeading, ...byText])]
    .slice(0, MOST_HITS)
    .map(({ chapter, text }) => ({ chapter, excerpt: excerptOf(text, words) }));
}
