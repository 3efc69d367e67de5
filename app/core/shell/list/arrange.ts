/** Lays a section of the project's list out as rows: its folders, and the things in them that are in sight. */
import { nameOfFolder, parentOfFolder, type Folders } from '../../../../sheets/folders.ts';
import { isWithin } from '../../../../sheets/pointer.ts';
import { fold } from '../../commands/search-commands.ts';

export interface Thing {
  readonly pointer: string;
  readonly name: string;
}

/** `folder` is the path of the folder that a thing is in, or of the folder that the row is. */
export type ListRow<Item> = { readonly folder: string; readonly depth: number } & (
  | { readonly kind: 'thing'; readonly thing: Item }
  | { readonly kind: 'folder'; readonly count: number; readonly isOpen: boolean }
  | { readonly kind: 'more'; readonly count: number }
);

/** Hundreds of rows would bury the sections below. A longer run is cut short, and a longer section's folders start closed. */
export const MOST_IN_A_RUN = 40;

interface View {
  /** Says whether a folder is open, if that was chosen. The section itself has the empty path. */
  readonly isOpen: (folder: string) => boolean | undefined;
  readonly showsAll: (folder: string) => boolean;
  /** What is being edited is in sight, wherever it is. */
  readonly isCurrent: (pointer: string) => boolean;
  readonly isFiltered: boolean;
}

const byName = new Intl.Collator('en', { numeric: true });

function homesIn(folders: Folders): Map<string, string> {
  return new Map([...folders].flatMap(([path, members]) => members.map((pointer) => [pointer, path] as const)));
}

/** The things that have every word of the filter in their name or their folder's. `isSection` tells a word for the section. */
export function matching<Item extends Thing>(
  things: readonly Item[],
  folders: Folders,
  filter: string,
  isSection: (word: string) => boolean,
): Item[] {
  const words = fold(filter)
    .split(/\s+/)
    .filter((word) => word !== '' && !isSection(word));
  const homes = homesIn(folders);
  return things.filter(({ pointer, name }) => {
    const text = fold(`${name} ${homes.get(pointer) ?? ''}`);
    return words.every((word) => text.includes(word));
  });
}

/** Folders come first, by name. Things keep the order that they have in the project. */
export function arrange<Item extends Thing>(things: readonly Item[], folders: Folders, view: View): ListRow<Item>[] {
  const homes = homesIn(folders);
  const homeOf = ({ pointer }: Item): string => homes.get(pointer) ?? '';
  const paths = [...folders.keys()].toSorted((one, other) => byName.compare(nameOfFolder(one), nameOfFolder(other)));
  const isOpen = (path: string) =>
    view.isFiltered || (view.isOpen(path) ?? (path === '' || things.length <= MOST_IN_A_RUN));

  function rowsIn(folder: string, within: readonly Item[], depth: number): ListRow<Item>[] {
    const rowOf = (thing: Item): ListRow<Item> => ({ kind: 'thing', thing, folder: homeOf(thing), depth });
    if (!isOpen(folder)) return within.filter(({ pointer }) => view.isCurrent(pointer)).map(rowOf);
    const inner = paths
      .filter((path) => parentOfFolder(path) === folder)
      .flatMap((path): ListRow<Item>[] => {
        const members = within.filter((thing) => isWithin(homeOf(thing), path));
        if (view.isFiltered && members.length === 0) return [];
        const row = { kind: 'folder', folder: path, depth, count: members.length, isOpen: isOpen(path) } as const;
        return [row, ...rowsIn(path, members, depth + 1)];
      });
    const own = within.filter((thing) => homeOf(thing) === folder);
    const shown = view.showsAll(folder)
      ? own
      : own.filter(({ pointer }, place) => place < MOST_IN_A_RUN || view.isCurrent(pointer));
    const more = own.length > MOST_IN_A_RUN ? [{ kind: 'more', folder, depth, count: own.length } as const] : [];
    return [...inner, ...shown.map(rowOf), ...more];
  }
  return rowsIn('', things, 0);
}
