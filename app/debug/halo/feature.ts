import { CircleDashed } from 'lucide-react';
import { flushSync } from 'react-dom';
import { useWatcher } from '../../core/game/watcher.ts';
import { useView } from '../../core/document/view.ts';
import { inspectNeighbour, liveIdAt } from '../../core/game/live-place.ts';
import { pickListeners } from '../../core/game/player.ts';
import { useGame } from '../../core/game/running.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { showPanel } from '../../core/shell/panels.ts';
import { dragToMove } from './dragging.ts';
import { focusHalo, Halo } from './halo.tsx';
import { tiesOf } from './scene-ties.ts';

function followScenes(): void {
  const { watcher } = useWatcher.getState();
  const { game } = useGame.getState();
  if (!watcher || !game) return;
  const ties = tiesOf(game);
  ties.look();
  for (const topic of ['tick', 'travelled'] as const) watcher.subscribe(topic, () => ties.look());
}

function goToHalo(): void {
  flushSync(() => {
    showPanel('side');
    const id = liveIdAt(useView.getState().inspected[0]);
    if (id === undefined || !useGame.getState().game?.node(id)) inspectNeighbour(1);
  });
  focusHalo();
}

export const haloFeature: Feature = {
  start() {
    followScenes();
    useWatcher.subscribe((now, before) => now.watcher !== before.watcher && followScenes());
    pickListeners.add(dragToMove);
  },
  gameLayers: [Halo],
  commands: () => [
    {
      label: 'Go to the halo of a live node',
      group: 'Game',
      icon: CircleDashed,
      keys: ['F4'],
      keywords: ['pick', 'move', 'rotate'],
      isEnabled: () => (useGame.getState().game?.nodeCount ?? 0) > 0,
      run: goToHalo,
    },
  ],
};
