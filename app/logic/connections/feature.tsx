import { Waypoints } from 'lucide-react';
import { lazy } from 'react';
import { fromPointer } from '../../../sheets/pointer.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { goTo } from '../../core/shell/named-things.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { SidebarItem } from '../../core/shell/sidebar.tsx';
import type { MenuItem } from '../../ui/menu.tsx';
import { CONNECTIONS_TAB, narrowTo } from './focus.ts';
import { idOf, type ThingKind } from './map.ts';

const MapView = lazy(async () => ({ default: (await import('./map-view.tsx')).MapView }));

const KINDS_BY_SECTION = new Map<string, ThingKind>([
  ['types', 'nodes'],
  ['groups', 'nodes'],
  ['variables', 'variable'],
  ['graphs', 'graph'],
]);

function menuOf(pointer: string): MenuItem[] {
  const path = fromPointer(pointer);
  const [section = '', name] = path.length === 4 && path[0] === 'scenes' ? path.slice(2) : path;
  const kind = KINDS_BY_SECTION.get(section);
  if (!kind || name === undefined || (path.length > 2 && path[0] !== 'scenes')) return [];
  const run = () => {
    narrowTo(idOf(kind, name));
    reveal({ path: CONNECTIONS_TAB });
  };
  return [{ label: 'Show connections', icon: Waypoints, run }];
}

function ConnectionsSection() {
  return (
    <ul className="sidebar-section">
      <SidebarItem pointer={CONNECTIONS_TAB} name="Connections" icon={<Waypoints aria-hidden />} />
    </ul>
  );
}

export const connectionsFeature: Feature = {
  tabKinds: [{ section: 'connections', noun: 'map', icon: Waypoints, title: 'Connections' }],
  tabViews: [{ section: 'connections', label: 'Map', View: MapView }],
  sidebarSections: [ConnectionsSection],
  commands: () => [goTo('Connections map', Waypoints, CONNECTIONS_TAB)],
  menuOf,
};
