/** An image of the project while it is open for drawing. The document holds the truth, and this holds it decoded. */
import { createStore } from 'zustand';
import { messageOf } from '../../../../engine/internal.ts';
import { isAssetPath } from '../../../../sheets/assets/paths.ts';
import { entryOf, withEntry, withoutEntry } from '../../../../sheets/dictionary.ts';
import { ASSET_LIMITS } from '../../../../sheets/limits.ts';
import type { Asset } from '../../../../sheets/project.ts';
import { edit, getProject, useDocument } from '../../../core/document/store.ts';
import { toast } from '../../../ui/toasts.tsx';
import { bytesOf, sizeProblem } from '../assets.ts';
import { lastFrames } from '../last-frames.ts';
import { blit, copyOf, isSameBitmap, type Bitmap } from '../pixels/bitmap.ts';
import { fromPng, isPlainPng, rasterize, toPng } from '../pixels/png.ts';
import { measureImage } from '../read-asset.ts';
import { gridOf } from '../sprite-sheet/cutting.ts';
import { pngSize } from '../../nodes/image-look.ts';
import { countOfFrames, frameOf, rectOfFrame, type Rearranged, type Sheet } from './frames.ts';

/** Each stroke packs the whole image anew and the history keeps it, which above this takes too long and too much memory. */
export const MOST_PIXELS = 2048 * 1024;

/** Why an image cannot be drawn on as it is. */
export type Obstacle = { kind: 'format' | 'size'; width: number; height: number } | { kind: 'damage'; message: string };

interface DrawingState {
  /** Absent while the image is read, and if there is an obstacle. */
  sheet: Sheet | undefined;
  obstacle: Obstacle | undefined;
  frame: number;
  /** The animation that the user chose last. It counts while it has the frame at hand. */
  animation: string | undefined;
}

export class Drawing {
  readonly name: string;
  readonly store = createStore<DrawingState>(() => ({
    sheet: undefined,
    obstacle: undefined,
    frame: 0,
    animation: undefined,
  }));
  /** Counts the changes that came from elsewhere, as by undo, and the changes of frame. */
  readonly interruptions = createStore(() => 0);
  private known: Asset | undefined;

  constructor(name: string) {
    this.name = name;
    this.store.setState({ frame: lastFrames.get(name) ?? 0 });
  }

  /** Keeps up with the document. Returns what stops that. */
  follow(): () => void {
    this.read();
    return useDocument.subscribe(() => this.read());
  }

  get sheet(): Sheet | undefined {
    return this.store.getState().sheet;
  }

  get frame(): number {
    return this.store.getState().frame;
  }

  get frameCount(): number {
    return this.sheet ? countOfFrames(this.sheet.grid) : 0;
  }

  /** The pixels of the frame that is being drawn. */
  picture(): Bitmap | undefined {
    return this.sheet && frameOf(this.sheet, this.frame);
  }

  goTo(wanted: number): void {
    const frame = Math.max(0, Math.min(wanted, this.frameCount - 1));
    this.interruptions.setState((count) => count + 1);
    lastFrames.set(this.name, frame);
    this.store.setState({ frame });
  }

  /** Puts a picture in the place of the frame. Returns false if the project has no room for it. */
  save(label: string, picture: Bitmap, coalesce?: string): boolean {
    const { sheet, frame, known } = this;
    if (!sheet || !known) return false;
    if (isSameBitmap(picture, frameOf(sheet, frame))) return true;
    const bitmap = blit(copyOf(sheet.bitmap), picture, rectOfFrame(sheet.grid, frame), 'replace');
    return this.write(label, { ...sheet, bitmap, follow: (project) => project }, known, coalesce);
  }

  /** Changes the frames or their size, and goes to a frame. */
  rearrange(label: string, change: (sheet: Sheet) => Rearranged, frame = this.frame): boolean {
    const { sheet, known } = this;
    if (!sheet || !known) return false;
    const after = change(sheet);
    const { width, height } = after.bitmap;
    if (width * height > MOST_PIXELS || height > ASSET_LIMITS.imageSide) {
      toast(`All frames together would be ${width} × ${height} pixels, which is too large to draw on.`);
      return false;
    }
    const size = countOfFrames(after.grid) > 1 ? after.grid.frame : undefined;
    if (!this.write(label, after, { ...known, frameWidth: size?.width, frameHeight: size?.height })) return false;
    const { frame: old, columns, rows } = sheet.grid;
    if (old.width * columns < sheet.bitmap.width || old.height * rows < sheet.bitmap.height)
      toast('The edge of the image that lay outside its frames was left out. Undo brings it back.');
    this.goTo(frame);
    return true;
  }

  private write(label: string, { bitmap, grid, follow }: Rearranged, before: Asset, coalesce?: string): boolean {
    const { name } = this;
    const asset = { ...before, data: toPng(bitmap) };
    const project = getProject();
    const problem = sizeProblem({ ...project, assets: withoutEntry(project.assets, name) }, bytesOf(asset));
    if (problem) {
      toast(`That change to “${name}” could not be kept. ${problem}`, { tone: 'error' });
      return false;
    }
    this.known = asset;
    this.store.setState({ sheet: { bitmap, grid }, frame: Math.min(this.frame, countOfFrames(grid) - 1) });
    edit(label, () => follow({ ...project, assets: withEntry(project.assets, name, asset) }, name), { coalesce });
    return true;
  }

  private read(): void {
    const [before, asset] = [this.known, entryOf(getProject().assets, this.name)];
    this.known = asset;
    if (!asset || asset === before) return;
    const { data } = asset;
    if (data === before?.data) {
      const isRecut = asset.frameWidth !== before.frameWidth || asset.frameHeight !== before.frameHeight;
      if (isRecut && this.sheet) this.show(this.sheet.bitmap);
      return;
    }
    const size = isPlainPng(data) ? pngSize(data) : undefined;
    const fits = size !== undefined && size.width * size.height <= MOST_PIXELS;
    const bitmap = fits ? fromPng(data) : undefined;
    if (bitmap) return this.show(bitmap);
    this.interruptions.setState((count) => count + 1);
    this.store.setState({ sheet: undefined, obstacle: undefined });
    void this.readSlowly(data, fits);
  }

  private async readSlowly(data: string, fits: boolean): Promise<void> {
    let found: Bitmap | Obstacle;
    try {
      if (isAssetPath(data)) throw new Error(`Its file “${data}” is missing.`);
      const { width, height } = await measureImage(data);
      if (width * height === 0) throw new Error('It has no size of its own.');
      found = fits ? await rasterize(data) : { kind: width * height > MOST_PIXELS ? 'size' : 'format', width, height };
    } catch (error) {
      found = { kind: 'damage', message: messageOf(error) };
    }
    if (this.known?.data !== data) return;
    if ('pixels' in found) this.show(found);
    else this.store.setState({ obstacle: found });
  }

  private show(bitmap: Bitmap): void {
    if (!this.known) return;
    const sheet = { bitmap, grid: gridOf(this.known, bitmap) };
    const frame = Math.min(changedFrame(this.sheet, sheet, this.frame), countOfFrames(sheet.grid) - 1);
    this.store.setState({ sheet, frame, obstacle: undefined });
    this.goTo(frame);
  }
}

/** Undo shows what it undid: if the frame at hand is as it was and another is not, this gives that other. */
function changedFrame(before: Sheet | undefined, after: Sheet, frame: number): number {
  if (before?.bitmap.width !== after.bitmap.width || before.bitmap.height !== after.bitmap.height) return frame;
  const at = before.bitmap.pixels.findIndex((color, place) => color !== after.bitmap.pixels[place]);
  if (at < 0 || !isSameBitmap(frameOf(before, frame), frameOf(after, frame))) return frame;
  const { frame: size, columns } = after.grid;
  const [x, y] = [at % after.bitmap.width, Math.floor(at / after.bitmap.width)];
  return Math.floor(y / size.height) * columns + Math.floor(x / size.width);
}
