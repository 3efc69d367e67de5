/** Edits between two words, counting a swap of neighbours as one. */
function editDistance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const replaced = (last[column - 1] ?? 0) + (from[row - 1] === to[column - 1] ? 0 : 1);
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swapped = isSwap ? (beforeLast[column - 2] ?? 0) + 1 : Infinity;
      current.push(Math.min(replaced, swapped, (last[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1));
    }
    [beforeLast, last] = [last, current];
  }
  return last[to.length] ?? 0;
}

const LONGEST_WORD = 64;

/** An accent can be part of its letter or a character of its own, as in names that macOS has written. */
const looksTheSame = (one: string, other: string) => one.normalize() === other.normalize();

/** The candidate that `word` is most likely a slip for. */
function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  let best: string | undefined;
  let allowed = Math.min(3, Math.floor((word.length + 1) / 3));
  for (const candidate of candidates) {
    if (candidate !== word && looksTheSame(candidate, word)) return candidate;
    if (candidate === word || Math.abs(candidate.length - word.length) > allowed) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance > allowed) continue;
    best = candidate;
    allowed = distance - 1;
  }
  return best;
}

/**
 * A sentence that suggests the candidate nearest to a misspelt word, to append to a message. It is empty if none is
 * near.
 *
 * @example
 * didYouMean('jmup', ['jump', 'fire']); // ' Did you mean "jump"?'
 */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const best = closest(word, candidates);
  if (best === undefined) return '';
  const why = looksTheSame(best, word) ? ' It looks the same, but its accents are encoded in another way.' : '';
  return ` Did you mean "${best}"?${why}`;
}
