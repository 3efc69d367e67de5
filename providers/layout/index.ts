import { defineProvider } from '../../engine/index.ts';
import { layoutBehaviors } from './arrange.ts';
import { clipToPanels } from './clipping.ts';
import { arrangeAll, arrangeNew } from './nodes.ts';

export const layout = defineProvider({
  id: 'layout',
  title: 'Layout',
  help: 'Anchors, rows, columns, grids and scroll panels.',
  icon: 'layout-dashboard',
  // They are declared without `attach`, since the scene editor uses them with no game.
  behaviors: layoutBehaviors.map((behavior) => ({ ...behavior, attach: arrangeNew })),
  sense(game) {
    // The pointer and the events must find the nodes where a new window has put them.
    if (game.input.notices.some(({ topic }) => topic === 'window')) arrangeAll(game);
  },
  settle: arrangeAll,
  compose: clipToPanels,
});
