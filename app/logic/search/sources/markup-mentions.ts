/** Finds the images that markup shows, as `[img=coin]` does. */
import type { CheckedProject } from '../../../../engine/index.ts';
import { entriesOf, isArray, isObject } from '../../../../sheets/dictionary.ts';
import { printText } from '../../../../sheets/lines/print.ts';
import type { Path } from '../../../../sheets/pointer.ts';
import { EVERYWHERE, type Mention } from '../../../../sheets/refactor/mention.ts';

function* textsWithin(value: unknown, path: Path): Generator<[text: string, path: Path]> {
  if (typeof value === 'string') yield [value, path];
  const parts = isArray(value) ? value.entries() : entriesOf(isObject(value) ? value : undefined);
  for (const [key, part] of parts) yield* textsWithin(part, [...path, key]);
}

const asItIs = (name: string): string => name;
const asInQuotes = (name: string): string => printText(name).slice(1, -1);

export function* markupMentions({ project }: CheckedProject, name: string): Generator<Mention> {
  if (project.assets === undefined || !Object.hasOwn(project.assets, name)) return;
  for (const [text, path] of textsWithin({ ...project, assets: undefined, fonts: undefined }, [])) {
    if (!text.includes('[img=')) continue;
    const [key, section] = [path.at(-1), path[0]];
    const isLine = /\bsetMarkup\b|\btextStyle\.markup\b/.test(`${key} ${text}`);
    const isSaid = section === 'dialogueBox' || (section === 'graphs' && (key === 'text' || key === 'speaker'));
    const isMarkup = isLine || key === 'markup' || (isSaid && project.dialogueBox?.markup === true);
    const print = isLine ? asInQuotes : asItIs;
    for (const { 1: found, index } of text.matchAll(/\[\[|\[img=([^[\]]+)\]/g)) {
      if (found !== print(name)) continue;
      const span = { start: index + '[img='.length, end: index + '[img='.length + found.length };
      // Any other text may come to be markup as the game runs, or may not.
      yield { kind: 'assets', name, ties: EVERYWHERE, path, form: { span, print }, unsure: !isMarkup };
    }
  }
}
