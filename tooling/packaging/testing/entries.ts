import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../..');

export interface Entry {
  /** As a user imports it, such as `playsheet/canvas`. */
  name: string;
  /** Paths within the package. */
  file?: string;
  types?: string;
}

export const manifestIn = (root: string) => JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** All that the `exports` of a built package offer, with a pattern spelled out for each file that it matches. */
export function entriesIn(root: string): Entry[] {
  return Object.entries<any>(manifestIn(root).exports).flatMap(([key, target]) => {
    const name = `playsheet${key.slice(1)}`;
    const { default: file, types } = typeof target === 'string' ? { default: target, types: undefined } : target;
    if (!key.includes('*')) return [{ name, file, types }];
    const stems = readdirSync(join(root, dirname(file))).map((each) => basename(each, '.js'));
    return stems.toSorted().map((stem) => ({
      name: name.replace('*', stem),
      file: file.replace('*', stem),
      types: types.replace('*', stem),
    }));
  });
}
