/** Lists what is missing from a project's translations. All of it is warnings, since the game can show the text as it is. */
import { Fault, toPointer, type Diagnostic, type Project } from '../../engine/index.ts';
import { messageIn, parseMessage, placeholdersOf } from './message.ts';
import { shapeOf } from './phrasebook.ts';
import { everydayFormsOf } from './plurals.ts';
import { LANGUAGE_CODE, languagesOf, translationsOf } from './section.ts';
import { shownTextsOf, type ShownText } from './shown-texts.ts';

const warning = (path: string, message: string): Diagnostic => ({ severity: 'warning', path, message });
const quoted = (text: string): string => `"${text.length > 50 ? `${text.slice(0, 49)}…` : text}"`;
const namesIn = (text: string): string[] => placeholdersOf(messageIn(text) ?? []).map(({ name }) => name);

/** `original` is the text that gives the values. */
function problemWith(text: string, language: string, original: string): string | undefined {
  try {
    const placeholders = placeholdersOf(parseMessage(text));
    const given = namesIn(original);
    const stranger = placeholders.find(({ name }) => !given.includes(name));
    if (stranger) return `The text has no value {${stranger.name}}.`;
    const lost = given.find((name) => !placeholders.some((each) => each.name === name));
    if (lost !== undefined) return `This leaves out the value {${lost}}.`;
    for (const { branches } of placeholders.filter(({ choosing }) => choosing === 'plural')) {
      const lacking = [...everydayFormsOf(language)].find(
        ([form, count]) => !branches?.has(form) && !branches?.has(`=${count}`),
      );
      if (lacking) return `In "${language}", a plural also needs the form "${lacking[0]}", as for ${lacking[1]}.`;
    }
    return undefined;
  } catch (error) {
    if (error instanceof Fault) return error.message;
    throw error;
  }
}

function checkEntries(project: Project, languages: readonly string[]): Diagnostic[] {
  const [source = '', ...others] = languages;
  const entries = new Map(translationsOf(project));
  return [...entries].flatMap(([text, byLanguage]) => {
    // A key such as "shop.greeting" has its values only in the first language's text.
    const original = namesIn(text).length > 0 ? text : (byLanguage.get(source) ?? text);
    const problems = [...byLanguage].flatMap(([code, translated]) => {
      const again = entries.get(translated)?.get(code) ?? translated;
      const problem = !languages.includes(code)
        ? `"${code}" is not among the languages.`
        : again === translated
          ? problemWith(translated, code, original)
          : `This is also a text of its own, so a label that gets it from translate() shows ${quoted(again)}.`;
      return problem === undefined ? [] : [warning(toPointer(['translations', text, code]), problem)];
    });
    const missing = others.filter((code) => !byLanguage.has(code) && !coversVariety(code, source, byLanguage));
    const path = toPointer(['translations', text, missing[0] ?? '']);
    return missing.length === 0
      ? problems
      : [warning(path, `${quoted(text)} has no translation into ${missing.join(', ')}.`), ...problems];
  });
}

/** A variety such as en-GB shows its language's text where it has none of its own. */
function coversVariety(code: string, source: string, byLanguage: ReadonlyMap<string, string>): boolean {
  const [language = ''] = code.split(/[-_]/);
  return language === source || byLanguage.has(language);
}

/** Of these texts, those that the translations do not list, each once. */
export function unlisted<Text extends Pick<ShownText, 'text'>>(project: Project, texts: readonly Text[]): Text[] {
  const seen = new Set(translationsOf(project).map(([text]) => shapeOf(text)));
  return texts.filter(({ text }) => {
    const shape = shapeOf(text);
    // A text that has no row of its own is translated line by line.
    const lines = shape.split('\n').filter((line) => /\p{L}/u.test(line));
    if (lines.every((line) => seen.has(line))) return false;
    return !seen.has(shape) && seen.add(shape);
  });
}

export function checkTranslations(project: Project): Diagnostic[] {
  const languages = languagesOf(project);
  if (languages.length === 0) return [];
  const oddCodes = languages
    .filter((code) => !LANGUAGE_CODE.test(code))
    .map((code) =>
      warning(
        toPointer(['languages', code]),
        `"${code}" is no code such as "fr" or "pt-BR", so no browser will ask for it.`,
      ),
    );
  const absent = unlisted(project, languages.length > 1 ? shownTextsOf(project) : []).map(({ text, path }) =>
    warning(path, `${quoted(text)} is not among the translations, so every language shows it as it is.`),
  );
  return [...oddCodes, ...checkEntries(project, languages), ...absent];
}
