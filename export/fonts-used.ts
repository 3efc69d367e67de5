/** Leaves out of a page the fonts that its game cannot come to use. */
import { entriesOf, isArray, isObject } from '../sheets/dictionary.ts';
import { printText } from '../sheets/lines/print.ts';
import type { Project } from '../sheets/project.ts';

/** A font may share its name with a node or a label, and is not used for that. */
const NAMES_NO_FONT = new Set(['name', 'type', 'text']);
const FONT_SETTING = /textStyle\W{1,3}font\b/;
const SETS_ONE_FONT = /textStyle\.font\s*=\s*('[^'\\]*'|"[^"\\]*")\s*$/;

/** Every text in a value that could name something, keys included. */
function textsWithin(value: unknown, key = ''): string[] {
  if (typeof value === 'string') return NAMES_NO_FONT.has(key) ? [] : [value];
  if (isArray(value)) return value.flatMap((item) => textsWithin(item));
  if (!isObject(value)) return [];
  return entriesOf(value).flatMap(([each, part]) => [
    ...(FONT_SETTING.test(each) ? [each] : []),
    ...textsWithin(part, each),
  ]);
}

export function withoutUnusedFonts(project: Project): Project {
  const { fonts, assets, ...rest } = project;
  if (!fonts) return project;
  const texts = textsWithin(rest);
  // A game that works out the name of a font as it runs may arrive at any.
  if (texts.some((text) => FONT_SETTING.test(text) && !SETS_ONE_FONT.test(text))) return project;
  const isNamed = (name: string): boolean => {
    const spellings = [printText(name), JSON.stringify(name), `[img=${name}]`];
    return texts.some((text) => text === name || spellings.some((spelling) => text.includes(spelling)));
  };
  const used = entriesOf(fonts).filter(([name]) => isNamed(name));
  const pagesOf = (some: typeof used) => new Set(some.flatMap(([, { bitmap }]) => bitmap?.pages ?? []));
  const [pages, usedPages] = [pagesOf(entriesOf(fonts)), pagesOf(used)];
  const kept = entriesOf(assets).filter(([name]) => !pages.has(name) || usedPages.has(name) || isNamed(name));
  return {
    ...project,
    fonts: used.length > 0 ? Object.fromEntries(used) : undefined,
    assets: assets && Object.fromEntries(kept),
  };
}
