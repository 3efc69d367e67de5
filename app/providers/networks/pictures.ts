/** Gets pictures for a network out of files and the project's images. */
import type { Asset, Project } from '../../../engine/index.ts';
import { messageOf } from '../../../engine/internal.ts';
import type { Shape } from '../../../providers/learning/network/spec.ts';
import { hashOf } from '../../../providers/learning/neural/definition.ts';
import type { ProjectNetwork } from '../../../providers/learning/neural/section.ts';
import { pictureOfPixels, pictureToText } from '../../../providers/learning/pictures/picture.ts';
import { isPngUrl, readPngUrl, type Pixels } from '../../../providers/learning/pictures/png.ts';
import { entriesOf, entryOf } from '../../../sheets/dictionary.ts';
import { getProject } from '../../core/document/store.ts';
import { countOf } from '../../ui/count-of.ts';
import { toast } from '../../ui/toasts.tsx';
import { dataUrlOf, decodeImage } from '../../world/assets/read-asset.ts';
import { editNetwork, withExamples } from './edits.ts';

/** A photograph is shrunk to this by the browser first, which is far quicker and loses nothing that a network would see. */
const LARGEST_SIDE = 512;

type Source = Pick<Asset, 'data' | 'frameWidth' | 'frameHeight'>;

async function drawnByBrowser({ data, frameWidth, frameHeight }: Source): Promise<Pixels> {
  const image = await decodeImage(data);
  const [width, height] = [image.naturalWidth || LARGEST_SIDE, image.naturalHeight || LARGEST_SIDE];
  const [across, down] = [frameWidth ?? width, frameHeight ?? height];
  const scale = Math.min(1, LARGEST_SIDE / Math.max(across, down));
  const size = { width: Math.max(1, Math.round(across * scale)), height: Math.max(1, Math.round(down * scale)) };
  const context = Object.assign(document.createElement('canvas'), size).getContext('2d');
  if (!context) throw new Error('The browser has no memory for it.');
  context.imageSmoothingQuality = 'high';
  // Rounded up, so that no transparent seam makes it look like a cut-out.
  context.drawImage(image, 0, 0, Math.ceil(width * scale), Math.ceil(height * scale));
  return context.getImageData(0, 0, size.width, size.height);
}

/** A PNG is read just as the game reads it. */
async function pictureOf(source: Source, shape: Shape): Promise<string> {
  if (!isPngUrl(source.data)) return pictureToText(pictureOfPixels(await drawnByBrowser(source), shape));
  return pictureToText(
    pictureOfPixels(readPngUrl(source.data), shape, { width: source.frameWidth, height: source.frameHeight }),
  );
}

/** Gives what could be read, and tells of the rest. */
async function readEach<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  read: (item: Item) => Promise<string>,
): Promise<[Item, string][]> {
  const pictures: [Item, string][] = [];
  const failures: string[] = [];
  for (const item of items) {
    try {
      pictures.push([item, await read(item)]);
    } catch (error) {
      failures.push(`${nameOf(item)}: ${messageOf(error)}`);
    }
  }
  if (failures.length > 0)
    toast(`${countOf(failures.length, 'picture')} could not be read. ${failures[0]}`, { tone: 'error' });
  return pictures;
}

/** Without a label, each file gets the name of the folder that it is in. */
export async function addFiles(name: string, shape: Shape, files: readonly File[], label?: string): Promise<void> {
  const wanted = files
    .filter((file) => label !== undefined || file.type.startsWith('image/'))
    .toSorted((a, b) => (a.webkitRelativePath < b.webkitRelativePath ? -1 : 1));
  if (wanted.length === 0) return toast('That folder has no pictures in it.', { tone: 'error' });
  const pictures = await readEach(
    wanted,
    (file) => file.name,
    async (file) => pictureOf({ data: await dataUrlOf(file) }, shape),
  );
  const labelOf = (file: File) => label ?? file.webkitRelativePath.split('/').at(-2) ?? 'other';
  if (pictures.length > 0)
    editNetwork('Add examples', name, (network) =>
      pictures.reduce((grown, [file, picture]) => withExamples(grown, labelOf(file), [picture]), network),
    );
}

export const imagesOf = ({ assets }: Pick<Project, 'assets'>): [string, Asset][] =>
  entriesOf(assets).filter(([, { kind }]) => kind === 'image');

export async function addImage(name: string, shape: Shape, image: [string, Asset], label: string): Promise<void> {
  for (const [, picture] of await readEach(
    [image],
    ([id]) => id,
    ([, asset]) => pictureOf(asset, shape),
  ))
    editNetwork('Add example', name, (network) => withExamples(network, label, [picture]));
}

/** The images that a game could not read, since they are not PNG and the network holds no picture of them. */
export function unprepared(project: Pick<Project, 'assets'>, { images }: ProjectNetwork): [string, Asset][] {
  return imagesOf(project).filter(([, asset]) => !isPngUrl(asset.data) && entryOf(images, hashOf(asset)) === undefined);
}

export async function prepareImages(name: string, shape: Shape): Promise<void> {
  const others = imagesOf(getProject()).filter(([, { data }]) => !isPngUrl(data));
  const pictures = await readEach(
    others,
    ([id]) => id,
    ([, asset]) => pictureOf(asset, shape),
  );
  editNetwork('Prepare images', name, (network) => ({
    ...network,
    images: Object.fromEntries(pictures.map(([[, asset], picture]) => [hashOf(asset), picture])),
  }));
}
