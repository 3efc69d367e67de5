/** Which language a game is in. */
import { defineChannel, defineState, isArray, isObject, trigger, type GameContext } from '../../engine/index.ts';
import { Phrasebook } from './phrasebook.ts';
import { languagesOf } from './section.ts';

/** It is the player's, so loading a saved game leaves it alone. What a sheet has `chosen` goes before what is `preferred`. */
export const choice = defineState('choice', 'session', (): { chosen: string; preferred: string[] } => ({
  chosen: '',
  preferred: [],
}));

export const current = defineState('current', 'cache', (game): { language: string; book?: Phrasebook } => {
  const { chosen, preferred } = choice.of(game);
  const languages = languagesOf(game.project);
  return { language: closestLanguage([chosen, ...preferred], languages) ?? languages[0] ?? '' };
});

export const languageChanged = trigger({
  id: 'languageChanged',
  title: 'On language changed',
  help: "When the game takes another language: the player's at the start, or one that an event sets.",
  sentence: 'When the language changes',
});

/** Browsers name Chinese by country, and games by script. */
function partsOf(code: string): string[] {
  const parts = code.toLowerCase().split(/[-_]/);
  if (parts[0] !== 'zh') return parts[0] === 'nb' || parts[0] === 'nn' ? ['no', ...parts] : parts;
  return ['zh', parts.some((part) => ['hant', 'tw', 'hk', 'mo'].includes(part)) ? 'hant' : 'hans', ...parts.slice(1)];
}

/** For the first wish that can be met, the most similar of its language's varieties: "fr-CA" gets "fr", and "pt" gets "pt-BR". */
export function closestLanguage(wishes: readonly string[], languages: readonly string[]): string | undefined {
  for (const wish of wishes) {
    const wanted = partsOf(wish);
    const likeness = (code: string): number =>
      partsOf(code).reduce((total, part) => total + (wanted.includes(part) ? 3 : -1), 0);
    const varieties = languages.filter((code) => partsOf(code)[0] === wanted[0]);
    if (varieties.length > 0) return varieties.reduce((best, code) => (likeness(code) > likeness(best) ? code : best));
  }
  return undefined;
}

export function languageOf(game: GameContext): string {
  return current.of(game).language;
}

export function phrasebookOf(game: GameContext): Phrasebook {
  const state = current.of(game);
  return (state.book ??= new Phrasebook(game.project, state.language));
}

export function changeChoice(game: GameContext, change: { chosen: string } | { preferred: string[] }): void {
  const before = languageOf(game);
  Object.assign(choice.of(game), change);
  current.reset(game);
  if (languageOf(game) !== before) game.fire(languageChanged);
}

const textsIn = (list: unknown): string[] => (isArray(list) ? list.filter((each) => typeof each === 'string') : []);

/** Outside a page there is no player, and a run must not depend on the machine's settings. */
function languagesOfBrowser(): readonly string[] {
  // oxlint-disable-next-line no-restricted-globals -- This runs in the host, and its answer is recorded.
  return typeof document === 'undefined' || typeof navigator === 'undefined' ? [] : navigator.languages;
}

/** Tells the game the player's languages, the best first. A host can give its own as `{ preferred: ['fr'] }`. */
export const languageChannel = defineChannel({
  id: 'language',
  onDemand: true,
  open({ options, answer }) {
    const preferred = textsIn((isObject(options) ? options.preferred : undefined) ?? languagesOfBrowser());
    const tell = (): void => (preferred.length > 0 ? answer(preferred) : undefined);
    tell();
    return { resync: tell };
  },
  receive: (game, answer) => changeChoice(game, { preferred: textsIn(answer) }),
});
