/** Works out how separate image files become one sprite sheet. */
import type { Size } from '../../../../engine/internal.ts';
import { ASSET_LIMITS } from '../../../../sheets/limits.ts';

const byNumberWithin = new Intl.Collator('en', { numeric: true }).compare;
const SEPARATORS = /[\s_.-]+/;

/** "hero_run_02.png" and "hero run (2).png" both give "hero", "run". */
function wordsOf(fileName: string): string[] {
  const stem = fileName.replace(/\.[^.]*$/, '').replace(/\(?\d+\)?\s*$/, '');
  return stem.split(SEPARATORS).filter((word) => word !== '');
}

export interface Sequences<Item> {
  /** What all the names start with, which names the sheet. It may be empty. */
  readonly name: string;
  readonly animations: Map<string, Item[]>;
}

/** Sorts files into animations by their names, and each animation by the numbers at the ends of those. */
export function sequencesOf<Item extends { readonly name: string }>(files: readonly Item[]): Sequences<Item> {
  const sorted = files.toSorted((one, other) => byNumberWithin(one.name, other.name));
  const [first = [], ...others] = sorted.map(({ name }) => wordsOf(name));
  let shared = 0;
  while (
    shared < first.length - 1 &&
    others.every((words) => words.length > shared + 1 && words[shared] === first[shared])
  )
    shared++;
  const animations = new Map<string, Item[]>();
  for (const file of sorted) {
    const name = wordsOf(file.name).slice(shared).join('_') || 'idle';
    animations.set(name, [...(animations.get(name) ?? []), file]);
  }
  return { name: first.slice(0, shared || (animations.size === 1 ? 1 : 0)).join('_'), animations };
}

/** Whether these look like the frames of animations: several, with a number at the end of each name. */
export function areNumbered(files: readonly { readonly name: string }[]): boolean {
  return files.every(({ name }) => /\d\)?\.[^.]*$/.test(name)) && sequencesOf(files).animations.size < files.length;
}

export interface Packing {
  readonly frame: Size;
  readonly columns: number;
  readonly rows: number;
}

/** A grid that is about square, whose frames are large enough for every picture. Throws if no image could hold it. */
export function packingOf(pictures: readonly Size[]): Packing {
  const largest = (side: keyof Size) => pictures.reduce((most, picture) => Math.max(most, picture[side]), 1);
  const frame = { width: largest('width'), height: largest('height') };
  const { imageSide } = ASSET_LIMITS;
  const square = Math.ceil(Math.sqrt((pictures.length * frame.height) / frame.width));
  const columns = Math.max(1, Math.min(pictures.length, square, Math.floor(imageSide / frame.width)));
  const rows = Math.ceil(pictures.length / columns);
  if (rows * frame.height > imageSide || frame.width > imageSide)
    throw new Error(
      `${pictures.length} frames of ${frame.width} × ${frame.height} pixels do not fit in an image of ${imageSide} × ${imageSide}. Make them smaller, or use fewer.`,
    );
  return { frame, columns, rows };
}
