/** A project's `languages`, and its `translations` of texts into them. */
import { defineSection, entriesOf, isObject, schema, type Dictionary, type Project } from '../../engine/index.ts';

declare module '../../engine/index.ts' {
  interface Project {
    /** By codes such as "en" or "pt-BR". The first is the one that the game is written in. */
    languages?: Dictionary<Language>;
    /** For each text as the project has it, what it is in each language. */
    translations?: Dictionary<Dictionary<string>>;
  }
}

export interface Language {
  /** What players call it, such as "Deutsch". By default its code. */
  title?: string;
}

export const LANGUAGE_CODE = /^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i;

/** An older project may keep something of its own under either key, so whatever has another shape is passed over. */
export function languagesOf({ languages }: Pick<Project, 'languages'>): string[] {
  return entriesOf<unknown>(isObject(languages) ? languages : {}).flatMap(([code, language]) =>
    isObject(language) ? [code] : [],
  );
}

export function translationsOf({
  translations,
}: Pick<Project, 'translations'>): [text: string, byLanguage: Map<string, string>][] {
  return entriesOf<unknown>(isObject(translations) ? translations : {}).map(([text, entry]) => {
    const given = entriesOf(isObject(entry) ? entry : {});
    return [
      text,
      new Map(given.flatMap(([code, each]) => (typeof each === 'string' && each !== '' ? [[code, each]] : []))),
    ];
  });
}

const { described, dictionary, json, text, union } = schema;

export const languagesSection = defineSection({
  key: 'languages',
  before: 'tests',
  schema: described(
    union([dictionary(schema.object('a language', { title: text }), 'languages'), json], 'languages'),
    'The languages of the game, by codes such as "en" or "pt-BR". The first is the one that it is written in.',
  ),
  layout: { each: {} },
  declarations: { '*': 'languages' },
});

export const translationsSection = defineSection({
  key: 'translations',
  before: 'tests',
  schema: described(
    union([dictionary(dictionary(text, 'translations'), 'texts'), json], 'translations'),
    'For each text that players read, what it is in each language.',
  ),
  layout: { each: { each: {} } },
  declarations: { '*/*': 'languages' },
  texts: ['*/*'],
});
