import type { FontFile } from '../provider/text-block.ts';
import { fromBase64 } from '../snapshot/base64.ts';
import type { PaintListeners } from './images.ts';

/** These have the same widths as one another, and nearly every host has one. Layout goes by those widths. */
const FALLBACK = 'Arial, "Liberation Sans", Arimo, Helvetica, sans-serif';

/** All painters share the faces, by style and file, since a document holds them for good. Undefined is a damaged one. */
const faces = new Map<string, Map<string, FontFace | undefined>>();
let count = 0;

function faceOf({ data, bold, italic }: FontFile): FontFace | undefined {
  const [weight, style] = [bold ? '700' : '400', italic ? 'italic' : 'normal'];
  const byData = faces.get(weight + style) ?? new Map<string, FontFace | undefined>();
  faces.set(weight + style, byData);
  if (byData.has(data)) return byData.get(data);
  try {
    // A face that is made of bytes asks nothing of the network, and so a page's policy need not allow fonts.
    const face = new FontFace(`playsheet${count++}`, fromBase64(data.slice(data.indexOf(',') + 1)), { weight, style });
    document.fonts.add(face);
    byData.set(data, face);
  } catch {
    byData.set(data, undefined);
  }
  return byData.get(data);
}

/** Loads the files of fonts for one painter. */
export class Fonts {
  private readonly listeners: PaintListeners;
  private readonly awaited = new WeakSet<FontFace>();
  private readonly known = new WeakMap<readonly FontFile[], string>();

  constructor(listeners: PaintListeners) {
    this.listeners = listeners;
  }

  /** The files as a CSS list of families, or undefined while one is loading. Damaged ones are reported and left out. */
  familiesOf(files: readonly FontFile[]): string | undefined {
    const known = this.known.get(files);
    if (known !== undefined) return known;
    const { onLoad, onProblem, signal } = this.listeners;
    const families: string[] = [];
    let isLoading = false;
    for (const file of files) {
      const face = faceOf(file);
      if (face && !this.awaited.has(face)) {
        this.awaited.add(face);
        const settled = (): void => (signal?.aborted ? undefined : onLoad?.());
        face.loaded.then(settled, settled);
      }
      if (!face || face.status === 'error') onProblem?.(`The font "${file.font}" is damaged, so a plain one is used.`);
      else if (face.status === 'loaded') families.push(face.family);
      else isLoading = true;
    }
    if (isLoading) return undefined;
    this.known.set(files, [...families, FALLBACK].join());
    return this.known.get(files);
  }
}
