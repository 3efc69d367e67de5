import { defineProvider, property, screenOf, titleFrom, trigger } from '../../engine/index.ts';
import { hostWindow, numbersIn, safeArea, screenArea } from './area.ts';

const SIDES = ['left', 'top', 'right', 'bottom'] as const;

const screenResized = trigger({
  id: 'screenResized',
  title: 'On screen resized',
  help: 'When a screen that grows takes another shape or safe area, as when a phone is turned.',
  sentence: 'When the screen is resized',
  inputs: [],
});

const edges = SIDES.flatMap((side) => [
  property({
    id: `screen${titleFrom(side)}`,
    title: `Screen ${side} edge`,
    help: `Where the screen's ${side} edge lies in a fixed layer. A screen that grows does so evenly on both sides.`,
    sentence: `the screen's ${side} edge`,
    inputs: [],
    returns: 'number',
    reads: 'state',
    run: (game) => screenArea(game)[side],
  }),
  property({
    id: `safe${titleFrom(side)}`,
    title: `Safe area ${side} edge`,
    help: `The ${side} edge of the part of the screen that a phone's notch, corners and bars leave free.`,
    sentence: `the safe area's ${side} edge`,
    inputs: [],
    returns: 'number',
    reads: 'state',
    run: (game) => safeArea(game)[side],
  }),
]);

export const screen = defineProvider({
  id: 'screen',
  title: 'Screen',
  help: "A screen that grows to its window's shape, and its edges.",
  icon: 'proportions',
  isUsedBy: (project) => project.screen?.grows === true,
  state: [hostWindow],
  instructions: [screenResized, ...edges],
  sense(game) {
    for (const { topic, value } of game.input.notices) {
      if (topic !== 'window') continue;
      const description = String(value);
      if (!numbersIn(description)) {
        game.report(
          `The notice "window" must be sizes such as "390 844" or "390 844 47 0 34 0", not "${description}".`,
        );
        continue;
      }
      const shape = (): string => JSON.stringify([screenArea(game), safeArea(game)]);
      const before = shape();
      hostWindow.of(game).description = description;
      if (shape() !== before) game.fire(screenResized);
    }
  },
  effects: (game) =>
    screenOf(game.project).grows === true
      ? [{ kind: 'screen', area: screenArea(game), window: hostWindow.of(game).description }]
      : [],
});
