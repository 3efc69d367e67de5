import type { Size } from '../../../engine/internal.ts';
import { ASSET_LIMITS } from '../../../sheets/limits.ts';
import type { Asset, Project } from '../../../sheets/project.ts';
import { kindOfFile, sizeProblem } from './assets.ts';

export function dataUrlOf(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('loadend', () => {
      if (typeof reader.result === 'string') resolve(reader.result);
      else reject(new Error('The file could not be read.'));
    });
    reader.readAsDataURL(file);
  });
}

export async function decodeImage(data: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: data });
  await image.decode().catch(() => {
    throw new Error('It is damaged, or of a kind that this browser cannot show. PNG, JPEG, WebP, GIF and SVG work.');
  });
  return image;
}

export async function measureImage(data: string): Promise<Size> {
  const image = await decodeImage(data);
  return { width: image.naturalWidth, height: image.naturalHeight };
}

/** In seconds. */
export function measureSound(data: string): Promise<number> {
  return new Promise((resolve, reject) => {
    const audio = new Audio(data);
    audio.addEventListener('loadedmetadata', () => resolve(audio.duration));
    audio.addEventListener('error', () =>
      reject(new Error('It is damaged, or of a kind that this browser cannot play. MP3, Ogg and WAV work.')),
    );
  });
}

/** Throws an error that tells the user why the file will not do. */
export async function readAsset(file: File, project: Project): Promise<Asset> {
  const kind = kindOfFile(file);
  if (!kind) throw new Error('It is neither an image nor a sound.');
  const problem = sizeProblem(project, file.size);
  if (problem) throw new Error(problem);
  const data = await dataUrlOf(file);
  if (kind === 'sound') {
    const seconds = Number((await measureSound(data)).toFixed(3));
    // A recording may not say how long it is. Then it must not inherit the length of one that it replaces.
    return { kind, data, seconds: Number.isFinite(seconds) ? seconds : undefined };
  }
  const { width, height } = await measureImage(data);
  if (Math.max(width, height) > ASSET_LIMITS.imageSide)
    throw new Error(`It is ${width} × ${height} pixels, and a side can be at most ${ASSET_LIMITS.imageSide}.`);
  return { kind, data };
}
