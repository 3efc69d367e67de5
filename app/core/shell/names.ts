/** Renaming and finding uses, for any panel. The search feature does the work, since it knows every part of a project. */
import { Pencil, TextSearch } from 'lucide-react';
import type { MenuItem } from '../../ui/menu.tsx';
import type { Place } from '../document/view.ts';
import { fromFeatures, type NameActions } from './feature.ts';

function actions(): NameActions {
  const [found] = fromFeatures(({ names }) => names && [names]);
  if (!found) throw new Error('No feature that renames is installed.');
  return found;
}

export const askRename: NameActions['askRename'] = (place) => actions().askRename(place);
export const renameAt: NameActions['renameAt'] = (place, name) => actions().renameAt(place, name);
export const findUses: NameActions['findUses'] = (place) => actions().findUses(place);
export const renamed: NameActions['renamed'] = (checked, place, name) => actions().renamed(checked, place, name);

export function nameMenuOf(place: Place): MenuItem[] {
  return [
    { label: 'Rename…', icon: Pencil, keys: ['F2'], run: () => askRename(place) },
    { label: 'Find uses', icon: TextSearch, keys: ['Shift+F12'], run: () => findUses(place) },
  ];
}
