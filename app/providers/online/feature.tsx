import { Globe } from 'lucide-react';
import { lazy, Suspense, type ComponentType } from 'react';
import { isWithin } from '../../../sheets/pointer.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { showBottomPanel } from '../../core/shell/panels.ts';
import { resumeTestServer, useOnline } from './test-server.ts';

const TITLE = 'Online';

/** Most projects never go online, so these stay out of the editor's first screen. */
function onDemand(load: () => Promise<ComponentType>): ComponentType {
  const View = lazy(async () => ({ default: await load() }));
  return () => (
    <Suspense>
      <View />
    </Suspense>
  );
}

const Panel = onDemand(async () => (await import('./online-panel.tsx')).OnlinePanel);
const Second = onDemand(async () => (await import('./second-player.tsx')).SecondPlayer);

function SecondPlayerIfAny() {
  return useOnline((state) => state.hasSecondPlayer) && <Second />;
}

export const onlineFeature: Feature = {
  start: resumeTestServer,
  bottomPanels: [{ title: TITLE, View: Panel }],
  // A problem or a search result in the settings leads here.
  inspectors: [{ placeOf: (pointer) => (isWithin(pointer, '/online') ? '/online' : undefined), View: () => <Panel /> }],
  gameFooters: [SecondPlayerIfAny],
  commands: () => [
    {
      group: 'Project',
      label: 'Players online',
      keywords: ['multiplayer', 'server', 'friends', 'rooms', 'leaderboard', 'high scores'],
      icon: Globe,
      run: () => showBottomPanel(TITLE),
    },
  ],
};
