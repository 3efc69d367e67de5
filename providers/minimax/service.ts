/** The search alone, which `playsheet/learning` offers too. */
export { continueSearch, findBestMove, startSearch } from './search.ts';
export type { BestMove, GameRules, Search, SearchOptions } from './search.ts';
