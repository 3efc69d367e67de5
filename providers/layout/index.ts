import { defineProvider } from '../../engine/index.ts';
import { menuFocus } from '../widgets/service.ts';
import { layoutBehaviors } from './arrange.ts';
import { clipToPanels } from './clipping.ts';
import { arrangeAll, arrangeNew } from './nodes.ts';
import { grips, scrollEffects, scrollInstructions, scrollIntoView, senseScrolling } from './scrolling.ts';

/** It must come before `widgets` among the providers, so that a drag is known to be no click in the same tick. */
export const layout = defineProvider({
  id: 'layout',
  title: 'Layout',
  help: 'Anchors, rows, columns, grids and scroll panels.',
  icon: 'layout-dashboard',
  // They are declared without `attach`, since the scene editor uses them with no game.
  behaviors: layoutBehaviors.map((behavior) => ({ ...behavior, attach: arrangeNew })),
  state: [grips],
  instructions: scrollInstructions,
  sense(game) {
    // The pointer and the events must find the nodes where a new window has put them.
    if (game.input.notices.some(({ topic }) => topic === 'window')) arrangeAll(game);
    senseScrolling(game);
  },
  settle(game) {
    const { toReveal } = menuFocus.of(game);
    if (toReveal?.alive) scrollIntoView(game, toReveal);
    arrangeAll(game);
  },
  compose: clipToPanels,
  effects: scrollEffects,
});
