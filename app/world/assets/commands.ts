import { AudioWaveform, Brush, Film, Images, Replace } from 'lucide-react';
import { messageOf } from '../../../engine/internal.ts';
import { entryOf, withoutEntry } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Asset, Project } from '../../../sheets/project.ts';
import { edit, editAt, getProject, useDocument } from '../../core/document/store.ts';
import { deleteMenuItem } from '../../core/shell/named-things.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { askForFiles } from '../../ui/ask-for-files.ts';
import { ask } from '../../ui/dialogs.tsx';
import type { MenuItem } from '../../ui/menu.tsx';
import { toast } from '../../ui/toasts.tsx';
import { addAsset, deleteAsset, kindOfFile } from './assets.ts';
import { drawOn, isMadeSound, makeSound } from './making.tsx';
import { readAsset } from './read-asset.ts';
import { packFiles, promptForFrames } from './sprite-sheet/pack-files.ts';
import { areNumbered } from './sprite-sheet/packing.ts';
import { showSpriteSheet } from './sprite-sheet/sheet-dialog.tsx';

const ACCEPTED = { image: 'image/*', sound: 'audio/*' };

export function chooseAssetFiles(kind: Asset['kind'] | undefined, take: (file: File) => Promise<void>): void {
  const accept = kind ? ACCEPTED[kind] : Object.values(ACCEPTED).join();
  askForFiles({ accept, multiple: !kind }, async (files) => {
    for (const file of files) await take(file);
  });
}

/** Gives nothing if the file will not do, and says why; nor if another project was opened while it was read. */
export async function readOrRefuse(
  file: File,
  kind?: Asset['kind'],
  project = getProject(),
): Promise<Asset | undefined> {
  const { opening } = useDocument.getState();
  try {
    if (kind && kindOfFile(file) !== kind) throw new Error(`It is not ${kind === 'image' ? 'an image' : 'a sound'}.`);
    const asset = await readAsset(file, project);
    return useDocument.getState().opening === opening ? asset : undefined;
  } catch (error) {
    toast(`“${file.name}” was not added. ${messageOf(error)}`, { tone: 'error' });
    return undefined;
  }
}

/** Adds a file as an asset, and lets `put` use it within the same step of the history. */
export function keepAsset(file: File, asset: Asset, put?: (project: Project, name: string) => Project): string {
  const { project, name } = addAsset(getProject(), file.name, asset);
  edit(`Add ${asset.kind}`, () => put?.(project, name) ?? project);
  return name;
}

export async function importAsset(file: File): Promise<void> {
  const asset = await readOrRefuse(file);
  if (asset) reveal({ path: toPointer(['assets', keepAsset(file, asset)]) });
}

/** Offers to pack numbered images into one sprite sheet. Returns the files that are still to be added one by one. */
export async function offerToPack(files: readonly File[]): Promise<readonly File[]> {
  if (!files.every((file) => kindOfFile(file) === 'image') || !areNumbered(files)) return files;
  const answer = await ask({
    title: `Add ${files.length} numbered images`,
    description:
      'They look like the frames of animations. Packed into one image, they become an animation for each name.',
    answers: [
      { value: 'separate', label: 'Keep separate' },
      { value: 'pack', label: 'Make animations' },
    ],
  });
  if (answer === 'pack') await packFiles(files);
  return answer === 'separate' ? files : [];
}

export function promptForAssets(): void {
  askForFiles({ accept: Object.values(ACCEPTED).join(), multiple: true }, async (files) => {
    for (const file of await offerToPack(files)) await importAsset(file);
  });
}

export function replaceAsset(name: string): void {
  const project = getProject();
  const kind = entryOf(project.assets, name)?.kind;
  chooseAssetFiles(kind, async (file) => {
    const asset = await readOrRefuse(file, kind, { ...project, assets: withoutEntry(project.assets, name) });
    if (!asset) return;
    const replaced = { ...entryOf(getProject().assets, name), synth: undefined, ...asset };
    editAt(`Replace ${asset.kind}`, ['assets', name], replaced);
  });
}

export async function editAnimations(name: string): Promise<void> {
  const data = entryOf(getProject().assets, name)?.data ?? '';
  await showSpriteSheet(name, data);
}

export function assetMenu(name: string): MenuItem[] {
  const asset = entryOf(getProject().assets, name);
  const isImage = asset?.kind === 'image';
  return [
    ...(isImage ? [{ label: 'Draw', icon: Brush, run: () => drawOn(name) }] : []),
    ...(isMadeSound(asset) ? [{ label: 'Change the sound…', icon: AudioWaveform, run: () => makeSound(name) }] : []),
    ...(isImage ? [{ label: 'Cut into animations…', icon: Film, run: () => editAnimations(name) }] : []),
    ...(isImage ? [{ label: 'Add frames from files…', icon: Images, run: () => promptForFrames(name) }] : []),
    { label: 'Replace…', icon: Replace, run: () => replaceAsset(name) },
    deleteMenuItem(toPointer(['assets', name]), () => edit('Delete asset', (project) => deleteAsset(project, name))),
  ];
}
