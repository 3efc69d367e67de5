import {
  didYouMean,
  entriesOf,
  entryOf,
  isArray,
  isObject,
  namesOf,
  nodesWithBehavior,
  toPointer,
  type Diagnostic,
  type Project,
  type ProjectPath,
} from '../../engine/index.ts';
import { parseMarkup } from './markup.ts';
import { STYLE_ID } from './style.ts';

function warning(path: ProjectPath, message: string): Diagnostic {
  return { severity: 'warning', message, path: toPointer(path) };
}

function checkFonts({ fonts }: Project): Diagnostic[] {
  return entriesOf(fonts).flatMap(([name, { faces = [], bitmap }]) => {
    const path = ['fonts', name];
    if (bitmap) return [];
    if (!faces[0]?.data?.startsWith('data:'))
      return [warning(path, `The font "${name}" has no file as a "data:" URL, so a plain one is used.`)];
    const advice = 'so its text is laid out by those of a plain font. Select it in the editor and choose Measure.';
    return faces.some(({ widths }) => !widths) ? [warning(path, `The font "${name}" has no widths, ${advice}`)] : [];
  });
}

function checkMarkup(project: Project): Diagnostic[] {
  return nodesWithBehavior(project, STYLE_ID).flatMap(({ node, path }) => {
    const markup = entryOf(entryOf(node.behaviors, STYLE_ID), 'markup');
    return parseMarkup(typeof markup === 'string' ? markup : '').flatMap(({ image }) => {
      if (image === undefined || entryOf(project.assets, image)?.kind === 'image') return [];
      const message = `There is no image "${image}".${didYouMean(image, namesOf(project.assets))}`;
      return [warning([...path, 'behaviors', STYLE_ID, 'markup'], message)];
    });
  });
}

const QUOTED = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g;
const GIVEN_MARKUP = /\.setMarkup\(([^,]*)|\.textStyle\.markup\s*(\+?=(?!=).*)/;
const JOINED =
  "A value that is joined to markup with + is read as markup too. To keep it as text, write {0} in its place and give it as a value: setMarkup('Hi, {0}!', name).";

function joinsValueToMarkup(line: string): boolean {
  if (!/markup/i.test(line)) return false;
  const [, input, assigned] = GIVEN_MARKUP.exec(line.replace(QUOTED, '')) ?? [];
  const markup = input ?? assigned ?? '';
  return markup.includes('+') && /[^\s+=()]/.test(markup);
}

/** An edit shares all that it does not change, so only the changed blocks are searched again. */
const searched = new WeakMap<object, ProjectPath[]>();

function joinsWithin(value: unknown): ProjectPath[] {
  if (typeof value === 'string') return joinsValueToMarkup(value) ? [[]] : [];
  if (!isArray(value) && !isObject(value)) return [];
  const found =
    searched.get(value) ??
    Object.entries(value).flatMap(([key, part]) =>
      key === 'comment' ? [] : joinsWithin(part).map((path) => [key, ...path]),
    );
  searched.set(value, found);
  return found;
}

export function checkTypography(project: Project): Diagnostic[] {
  return [
    ...checkFonts(project),
    ...checkMarkup(project),
    ...(['sheets', 'behaviors', 'types'] as const).flatMap((section) =>
      joinsWithin(project[section]).flatMap((path) =>
        path[1] === 'events' ? warning([section, ...path], JOINED) : [],
      ),
    ),
  ];
}
