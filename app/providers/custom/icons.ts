import { createLucideIcon } from 'lucide-react';
import type { Provider } from '../../../engine/index.ts';
import { iconNamesOf } from '../../../providers/icons.ts';
import { addIcons } from '../../ui/named-icon.tsx';

/** The editor is built with only the icons of the standard providers. A user's may name any, so the whole set is fetched. */
export function fetchIconsOf(providers: readonly Provider[]): void {
  const names = iconNamesOf(providers);
  if (names.length === 0) return;
  import('virtual:all-icons').then(
    ({ default: all }) =>
      addIcons(
        all.filter(({ name = '' }) => names.includes(name)).map((data) => [data.name ?? '', createLucideIcon(data)]),
      ),
    // If the icons cannot be fetched, a box is shown in their place.
    () => {},
  );
}
