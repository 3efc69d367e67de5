import { messageOf } from '../../../engine/internal.ts';
import type { Face } from '../../../providers/typography/section.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Asset, Project } from '../../../sheets/project.ts';
import { edit, editAt, getProject, useDocument } from '../../core/document/store.ts';
import { contentOf } from '../../core/files/content.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { askForFiles } from '../../ui/ask-for-files.ts';
import { toast } from '../../ui/toasts.tsx';
import { addAsset, sizeProblem } from '../assets/assets.ts';
import { readAsset } from '../assets/read-asset.ts';
import { addFaces, addFont } from './edits.ts';

export const FONT_FILES = '.ttf,.otf,.woff,.woff2';

type Addition = (project: Project) => { project: Project; name: string };

export const pointerOfFont = (name: string) => toPointer(['fonts', name]);
const stemOf = ({ name }: File) => name.replace(/\.[^.]*$/, '');

/** Makes an addition that takes time to prepare, unless another project has been opened meanwhile. */
export async function addWhenReady(prepare: () => Promise<Addition>): Promise<void> {
  const { opening } = useDocument.getState();
  const add = await prepare();
  if (useDocument.getState().opening !== opening) return;
  const { project, name } = add(getProject());
  edit('Add font', () => project);
  reveal({ path: pointerOfFont(name) });
}

/** A file joins the font of its family's name, as its bold or italic, unless `into` names another. */
export function importFont(file: File, into?: string): Promise<void> {
  return addWhenReady(async () => {
    const problem = sizeProblem(getProject(), file.size);
    if (problem) throw new Error(problem);
    const { readFont } = await import('./read-font.ts');
    const { family, ...font } = await readFont(new Uint8Array(await file.arrayBuffer()));
    return (project) => addFaces(project, into ?? (family.trim() || stemOf(file)), font);
  });
}

export function importBitmapFont(file: File, companions: readonly File[]): Promise<void> {
  return addWhenReady(async () => {
    const { readBitmapFont } = await import('../../../importers/fonts/bitmap.ts');
    const { family, bitmap } = readBitmapFont(new Uint8Array(await contentOf(file)));
    const images: [string, Asset][] = [];
    for (const page of bitmap.pages) {
      const wanted = page.replace(/^.*[/\\]/, '');
      const image = companions.find(({ name }) => name.normalize().toLowerCase() === wanted.normalize().toLowerCase());
      if (!image) throw new Error(`It needs the image “${wanted}”. Choose or drop the two files together.`);
      images.push([image.name, await readAsset(image, getProject())]);
    }
    return (before) => {
      let project = before;
      const pages = images.map(([fileName, asset]) => {
        const added = addAsset(project, fileName, asset);
        ({ project } = added);
        return added.name;
      });
      return addFont(project, family || stemOf(file), { bitmap: { ...bitmap, pages } });
    };
  });
}

export function promptForFace(name: string): void {
  askForFiles({ accept: FONT_FILES, multiple: true }, async (files) => {
    for (const file of files)
      await importFont(file, name).catch((error: unknown) =>
        toast(`“${file.name}” was not added. ${messageOf(error)}`, { tone: 'error' }),
      );
  });
}

/** Gives the faces of a font that was written by hand their measures. */
export async function measureFont(name: string): Promise<void> {
  const font = entryOf(getProject().fonts, name);
  try {
    const { bytesOfUrl, readFont } = await import('./read-font.ts');
    const faces: Face[] = [];
    let data = '';
    for (const face of font?.faces ?? []) {
      const read = (await readFont(bytesOfUrl((data = face.data ?? data)))).faces;
      faces.push({ ...(face.bold ? read.at(-1) : read[0]), ...face, data: face.data });
    }
    if (entryOf(getProject().fonts, name) === font) editAt('Measure font', ['fonts', name, 'faces'], faces);
  } catch (error) {
    toast(`“${name}” could not be measured. ${messageOf(error)}`, { tone: 'error' });
  }
}
