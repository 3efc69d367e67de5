import type { CheckedProject } from '../../../engine/index.ts';
import { PANEL_WORDS } from '../../../providers/inventory/panel/section.ts';
import type { Table } from '../../../providers/tables/section.ts';
import { unlisted } from '../../../providers/translations/check.ts';
import { LANGUAGE_CODE, languagesOf, translationsOf } from '../../../providers/translations/section.ts';
import { SHOWN_SETTING, shownTextsOf } from '../../../providers/translations/shown-texts.ts';
import { entriesOf, entryOf, namesOf, withEntry, withoutEntry } from '../../../sheets/dictionary.ts';
import type { Dictionary, Project } from '../../../sheets/project.ts';
import { nodesWithBehavior } from '../../../sheets/refactor/walk.ts';
import type { Spot } from '../cell-grid/selection.ts';

/** What speakers of a language call it, as far as the browser knows. */
export function ownNameOf(code: string): string {
  try {
    const name = new Intl.DisplayNames([code], { type: 'language' }).of(code) ?? code;
    return name === code ? code : name.charAt(0).toLocaleUpperCase(code) + name.slice(1);
  } catch {
    return code;
  }
}

export function withLanguage(project: Project, code: string): Project {
  if (languagesOf(project).includes(code)) return project;
  return { ...project, languages: withEntry(project.languages, code, { title: ownNameOf(code) }) };
}

export function withoutLanguage(project: Project, code: string): Project {
  const entries = entriesOf(project.translations).map(([text, entry]) => [text, withoutEntry(entry, code)] as const);
  return { ...project, languages: withoutEntry(project.languages, code), translations: Object.fromEntries(entries) };
}

/** The languages in the order of the grid's columns. The first language's own wording is seldom needed, so it comes last. */
export function columnLanguagesOf(project: Project): string[] {
  const languages = languagesOf(project);
  return [...languages.slice(1), ...languages.slice(0, 1)];
}

const withText = (entry: Dictionary<string>, code: string, text: string): Dictionary<string> =>
  text === '' ? withoutEntry(entry, code) : withEntry(entry, code, text);

/** Writes into the grid, whose first column has the texts. A row whose text is emptied is deleted. */
export function withTexts(
  project: Project,
  corner: Spot,
  texts: readonly (readonly string[])[],
): { project: Project } | { refusal: string } {
  const languages = columnLanguagesOf(project);
  const rows = entriesOf(project.translations);
  for (const [down, line] of texts.entries()) {
    let [key, entry] = rows[corner.row + down] ?? ['', {}];
    for (const [across, text] of line.entries()) {
      const code = languages[corner.column + across - 1];
      if (corner.column + across === 0) key = text;
      else if (code !== undefined) entry = withText(entry, code, text);
      else if (text !== '')
        return { refusal: 'That has more columns than there are languages. Add the languages first.' };
    }
    if (key === '' && corner.column > 0 && line.some(Boolean))
      return { refusal: 'Type the text in the first column before its translations.' };
    rows[corner.row + down] = [key, entry];
  }
  const translations = new Map<string, Dictionary<string>>();
  for (const [key, entry] of rows.filter(([text]) => text !== '')) {
    if (translations.has(key)) return { refusal: `“${key}” has a row already.` };
    translations.set(key, entry);
  }
  return { project: { ...project, translations: Object.fromEntries(translations) } };
}

/** The words that Playsheet itself shows for the behaviors in use, such as "Take" and "It is locked." */
function builtInTexts({ project, vocabulary }: CheckedProject): string[] {
  const usersOf = (id: string) => nodesWithBehavior(project, id);
  const defaults = [...vocabulary.behaviors.values()]
    .filter(({ id }) => usersOf(id).length > 0)
    .flatMap(({ settings }) =>
      settings.flatMap(({ name, initial }) =>
        SHOWN_SETTING.test(name) && typeof initial === 'string' ? [initial] : [],
      ),
    );
  const titles = usersOf('interactable').flatMap(({ node, type, settings }) =>
    settings.title ? [] : (node.name ?? type ?? []),
  );
  const prompts = ['Take', 'Hold {button}', 'Use {item} on {thing}', 'It needs {item}.', 'It is locked.'];
  const panel = entriesOf(PANEL_WORDS).map(([key, words]) => entryOf(project.inventoryPanel?.words, key) ?? words);
  return [
    ...defaults,
    ...titles,
    ...(usersOf('interactable').length > 0 ? prompts : []),
    ...(usersOf('inventory').length > 0 ? panel : []),
  ].filter(Boolean);
}

/** Adds a row for each text of the game that has none. */
export function withCollected(checked: CheckedProject): Project {
  const { project } = checked;
  const found = unlisted(project, [...shownTextsOf(project), ...builtInTexts(checked).map((text) => ({ text }))]);
  if (found.length === 0) return project;
  return {
    ...project,
    translations: { ...project.translations, ...Object.fromEntries(found.map(({ text }) => [text, {}])) },
  };
}

export function rowsForFile(project: Project): string[][] {
  const languages = columnLanguagesOf(project);
  return [
    ['text', ...languages],
    ...translationsOf(project).map(([text, byLanguage]) => [
      text,
      ...languages.map((code) => byLanguage.get(code) ?? ''),
    ]),
  ];
}

/** Takes in a file whose first column has the texts. An empty cell leaves a translation as it is. */
export function withMerged(project: Project, { columns, rows }: Table): { project: Project; ignored: string[] } {
  const known = languagesOf(project);
  const codes = columns.slice(1).map(({ name }) => {
    const own = known.find((code) =>
      [code, entryOf(project.languages, code)?.title].some((each) => each?.toLowerCase() === name.toLowerCase()),
    );
    return own ?? (LANGUAGE_CODE.test(name) && ownNameOf(name) !== name ? name : undefined);
  });
  const translations = new Map(entriesOf(project.translations));
  for (const [key, ...cells] of rows) {
    if (typeof key !== 'string') continue;
    const given = codes.flatMap((code, place) =>
      code !== undefined && typeof cells[place] === 'string' ? [[code, cells[place]] as const] : [],
    );
    translations.set(key, { ...translations.get(key), ...Object.fromEntries(given) });
  }
  const grown = codes.filter((code) => code !== undefined).reduce(withLanguage, project);
  const ignored = columns.slice(1).flatMap(({ name }, place) => (codes[place] === undefined ? [name] : []));
  return { project: { ...grown, translations: Object.fromEntries(translations) }, ignored };
}

export function withoutRows(project: Project, top: number, count: number): Project {
  return { ...project, translations: Object.fromEntries(entriesOf(project.translations).toSpliced(top, count)) };
}

export const countTexts = ({ translations }: Project): number => namesOf(translations).length;
