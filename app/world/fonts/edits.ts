import type { Face, Font } from '../../../providers/typography/section.ts';
import { entryOf, namesOf, withEntry, withoutEntry } from '../../../sheets/dictionary.ts';
import { valueAt, withValueAt } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { freeName } from '../../core/document/names.ts';
import { changeNodes, placesWhere } from '../nodes/places.ts';
import { withoutOwnValue } from '../nodes/values.ts';

const FONT_OF_NODE = ['behaviors', 'textStyle', 'font'];

export function addFont(project: Project, wanted: string, font: Font): { project: Project; name: string } {
  const name = freeName(wanted.trim() || 'Font', namesOf(project.fonts));
  return { project: { ...project, fonts: withEntry(project.fonts, name, font) }, name };
}

/** Adds the faces of a file to the font of this name, which is made if need be. The same file is not added twice. */
export function addFaces(
  project: Project,
  name: string,
  { faces = [], license }: Font,
): { project: Project; name: string } {
  const font = entryOf(project.fonts, name);
  if (!font?.faces) return addFont(project, name, { license, faces });
  if (font.faces.some(({ data }) => data === faces[0]?.data)) return { project, name };
  return { project: withValueAt(project, ['fonts', name, 'faces'], [...font.faces, ...faces]), name };
}

/** The next face keeps the file, if it shares it. */
export function withoutFace(faces: readonly Face[], place: number): Face[] {
  const { data } = faces[place] ?? {};
  return faces.flatMap((face, at) =>
    at === place ? [] : [at === place + 1 ? { ...face, data: face.data ?? data } : face],
  );
}

export function usersOfFont(project: Project, name: string): string[] {
  return placesWhere(project, (node) => valueAt(node, FONT_OF_NODE) === name);
}

/** Nodes and panels that had it go back to the plain font. */
export function deleteFont(project: Project, name: string): Project {
  let cleared = changeNodes(project, usersOfFont(project, name), (node) =>
    withoutOwnValue(project, node, FONT_OF_NODE),
  );
  for (const panel of ['dialogueBox', 'inventoryPanel'] as const)
    if (project[panel]?.font === name) cleared = withValueAt(cleared, [panel, 'font'], undefined);
  const fonts = withoutEntry(project.fonts, name);
  return { ...cleared, fonts: namesOf(fonts).length > 0 ? fonts : undefined };
}
