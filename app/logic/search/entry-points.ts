/** Renaming and finding uses, for any panel. A place is an entry, a named node or block, or a stretch of a line. */
import { Pencil, TextSearch } from 'lucide-react';
import type { Place } from '../../core/document/view.ts';
import type { MenuItem } from '../../ui/menu.tsx';

export const loadActions = () => import('./actions.tsx');

/** Asks for the new name in a dialog. */
export async function askRename(place: Place): Promise<void> {
  (await loadActions()).askRename(place);
}

/** Renames at once, as one step of the history. Gives the reason if it refuses. */
export async function renameAt(place: Place, name: string): Promise<string | undefined> {
  return (await loadActions()).renameAt(place, name);
}

export async function findUses(place: Place): Promise<void> {
  (await loadActions()).findUses(place);
}

export function nameMenuOf(place: Place): MenuItem[] {
  return [
    { label: 'Rename…', icon: Pencil, keys: ['F2'], run: () => askRename(place) },
    { label: 'Find uses', icon: TextSearch, keys: ['Shift+F12'], run: () => findUses(place) },
  ];
}
