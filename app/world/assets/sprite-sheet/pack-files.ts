import { messageOf, type Size } from '../../../../engine/internal.ts';
import { entryOf, namesOf, withEntry, withoutEntry } from '../../../../sheets/dictionary.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import type { Asset, Project } from '../../../../sheets/project.ts';
import { freeName } from '../../../core/document/names.ts';
import { edit, getProject, useDocument } from '../../../core/document/store.ts';
import { reveal } from '../../../core/shell/reveal.ts';
import { askForFiles } from '../../../ui/ask-for-files.ts';
import { toast } from '../../../ui/toasts.tsx';
import { bytesOf, kindOfFile, sizeProblem } from '../assets.ts';
import { decodeImage, readAsset } from '../read-asset.ts';
import { cutInto, gridOf } from './cutting.ts';
import { packingOf, sequencesOf } from './packing.ts';

interface Frame extends Size {
  readonly image: HTMLImageElement;
  readonly left: number;
  readonly top: number;
}

async function frameIn(file: File): Promise<Frame> {
  try {
    if (kindOfFile(file) !== 'image') throw new Error('It is not an image.');
    const image = await decodeImage((await readAsset(file, { playsheet: 1 })).data);
    const { naturalWidth: width, naturalHeight: height } = image;
    if (width * height === 0) throw new Error('It has no size of its own.');
    return { image, left: 0, top: 0, width, height };
  } catch (error) {
    throw new Error(`“${file.name}” will not do. ${messageOf(error)}`, { cause: error });
  }
}

async function framesIn(asset: Asset): Promise<Frame[]> {
  const image = await decodeImage(asset.data);
  const { frame, columns, rows } = gridOf(asset, { width: image.naturalWidth, height: image.naturalHeight });
  return Array.from({ length: columns * rows }, (_, place) => ({
    image,
    ...frame,
    left: (place % columns) * frame.width,
    top: Math.floor(place / columns) * frame.height,
  }));
}

/** A smaller picture stands at the bottom centre of its frame, so that a character's feet stay on the ground. */
function packed(frames: readonly Frame[]): { data: string; frame: Size } {
  const { frame, columns, rows } = packingOf(frames);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: columns * frame.width,
    height: rows * frame.height,
  });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser has no memory for so large an image.');
  for (const [place, { image, left, top, width, height }] of frames.entries()) {
    const x = (place % columns) * frame.width + Math.floor((frame.width - width) / 2);
    const y = (Math.floor(place / columns) + 1) * frame.height - height;
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    context.drawImage(image, x - left, y - top, image.naturalWidth, image.naturalHeight);
    context.restore();
  }
  return { data: canvas.toDataURL(), frame };
}

/** The frames that the sheet has keep their numbers. An animation of a name that it has gets the new frames at its end. */
async function withFrames(name: string, files: readonly File[]): Promise<(project: Project) => Project> {
  const before = entryOf(getProject().assets, name);
  const frames = before ? await framesIn(before) : [];
  const [oldFrame] = frames;
  let animations = before?.animations;
  for (const [animation, sequence] of sequencesOf(files).animations) {
    const known = entryOf(animations, animation);
    const added = sequence.map((_, place) => frames.length + place);
    animations = withEntry(animations, animation, { ...known, frames: [...(known?.frames ?? []), ...added] });
    frames.push(...(await Promise.all(sequence.map(frameIn))));
  }
  const { data, frame } = packed(frames);
  const asset: Asset = { ...before, kind: 'image', data, animations };
  const problem = sizeProblem({ playsheet: 1, assets: withoutEntry(getProject().assets, name) }, bytesOf(asset));
  if (problem) throw new Error(`The packed image is too large. ${problem}`);
  return (project) =>
    cutInto({ ...project, assets: withEntry(project.assets, name, asset) }, name, oldFrame ?? frame, frame);
}

/** Packs image files into a new sprite sheet, or adds them to one. If any file will not do, nothing changes. */
export async function packFiles(files: readonly File[], into?: string): Promise<void> {
  const { opening } = useDocument.getState();
  const name = into ?? freeName(sequencesOf(files).name || 'sprite', namesOf(getProject().assets));
  try {
    const change = await withFrames(name, files);
    if (useDocument.getState().opening !== opening) return;
    edit('Add frames', change);
    if (into === undefined) reveal({ path: toPointer(['assets', name]) });
  } catch (error) {
    toast(`No frames were added. ${messageOf(error)}`, { tone: 'error' });
  }
}

export function promptForFrames(into?: string): void {
  askForFiles({ accept: 'image/*', multiple: true }, (files) => packFiles(files, into));
}
