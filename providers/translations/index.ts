/** `playsheet/translations`: the game's texts in the player's language. */
import {
  action,
  defineBehavior,
  defineProvider,
  didYouMean,
  entryOf,
  expression,
  Fault,
  input,
  property,
  toText,
  type GameContext,
  type Value,
} from '../../engine/index.ts';
import { checkTranslations } from './check.ts';
import {
  changeChoice,
  choice,
  closestLanguage,
  current,
  languageChanged,
  languageChannel,
  languageOf,
  phrasebookOf,
} from './language.ts';
import type { Filling } from './message.ts';
import { languagesOf, languagesSection, translationsSection } from './section.ts';
import { numberMarksOf } from './service.ts';
import { KEPT_AS_IT_IS } from './shown-texts.ts';

export type { Language } from './section.ts';

function requireLanguage({ project }: GameContext, code: string): string {
  const languages = languagesOf(project);
  const found = closestLanguage([code], languages);
  if (found === undefined)
    throw new Fault(`There is no "${code.slice(0, 40)}" among the languages.${didYouMean(code, languages)}`);
  return found;
}

function setLanguage(game: GameContext, code: string): void {
  changeChoice(game, { chosen: code === '' ? '' : requireLanguage(game, code) });
}

function fillingOf(game: GameContext, value: Value | undefined): Filling | undefined {
  if (typeof value === 'number') return { shown: toText(value).replace('.', numberMarksOf(game)[1]), count: value };
  return value === undefined ? undefined : { shown: toText(value) };
}

const language = input.text('language', { refers: 'languages' });

const untranslated = defineBehavior({
  id: 'untranslated',
  title: 'Not translated',
  help: "Shows the node's text as it is in every language, as a player's name should be.",
  settings: [],
});

export const translations = defineProvider({
  id: 'translations',
  title: 'Translations',
  help: "Labels, dialogue, items and hints in the player's language.",
  icon: 'languages',
  sections: [languagesSection, translationsSection],
  behaviors: [untranslated],
  state: [choice, current],
  channels: [languageChannel],
  instructions: [
    languageChanged,
    action({
      id: 'setLanguage',
      title: 'Set the language',
      help: "All texts follow at once. Empty text goes back to the player's own language.",
      sentence: 'Set the language to {language}',
      inputs: [language],
      run: setLanguage,
    }),
    property({
      id: 'language',
      title: 'Language',
      help: "The code of the game's language, such as 'fr'. It starts as the closest to the player's, or else the first.",
      sentence: 'the language',
      returns: 'text',
      refers: 'languages',
      run: languageOf,
      set: setLanguage,
    }),
    property({
      id: 'languages',
      title: 'All languages',
      help: "A list of the codes of the project's languages.",
      sentence: 'the list of languages',
      returns: 'list',
      reads: 'state',
      run: ({ project }) => languagesOf(project),
    }),
    expression({
      id: 'languageTitle',
      title: 'Title of a language',
      help: "What players call a language, such as 'Deutsch'.",
      sentence: 'the title of the language {language}',
      inputs: [language],
      returns: 'text',
      reads: 'state',
      run(game, code) {
        const found = requireLanguage(game, code);
        return toText(entryOf(game.project.languages, found)?.title || found);
      },
    }),
    expression({
      id: 'translate',
      title: 'Translated',
      help: "A text in the game's language, with values for its placeholders, as in translate('{n} coins', {n: gold}). Labels need none.",
      sentence: '{text} translated[ with {values}]',
      inputs: [
        input.text('text', { refers: 'translations', mayBeMissing: true }),
        input.optional(input.record('values')),
      ],
      returns: 'text',
      run(game, text, values) {
        const book = phrasebookOf(game);
        const result = values ? book.fill(text, (name) => fillingOf(game, values.get(name))) : book.translate(text);
        game.visit(text.length + result.length);
        return result;
      },
    }),
  ],
  translate(game, text, node) {
    if (languageOf(game) === '' || KEPT_AS_IT_IS.some((id) => node?.kind.behaviors.has(id))) return text;
    return phrasebookOf(game).translate(text);
  },
  check: checkTranslations,
});
