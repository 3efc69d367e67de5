import { expect, it } from 'vitest';
import { diagnosticsOf, onStart, play } from '../../engine/testing/games.ts';
import { layers as provider } from './index.ts';

const layers = { Slow: {}, HUD: { opacity: 0.5, visible: false } };
const reading = "[isLayerVisible('HUD'), layerOpacity('HUD'), layerTimeScale('HUD')]";

it('starts as the project has it, and again in each scene', () => {
  const events = [
    { if: ['tick == 1'], do: ["showLayer('HUD')", "fadeLayer('HUD', 1)", "setLayerTimeScale('HUD', 2)"] },
  ];
  expect(play({ layers }).get(reading)).toEqual([false, 0.5, 1]);
  expect(play({ layers, events }).get(reading)).toEqual([true, 1, 2]);
  expect(play({ layers, events: [...events, { do: ['restartScene()'] }] }).get(reading)).toEqual([false, 0.5, 1]);
});

it('fades in a pause too, even if it is asked to on every tick, and ends a wait', () => {
  const events = [{ do: ["fadeLayer('HUD', 0, 0.1)"] }, onStart('pause()', "waitForLayer('HUD')", 'doneAt = tick')];
  const parts = { layers, events, variables: { doneAt: 0 } };
  expect(play(parts, 4).get("layerOpacity('HUD')")).toBe(0.25);
  expect(play(parts, 9).get('doneAt')).toBe(7);
});

it.each([
  ['an action', {}, [{ do: ['Thing.move(60, 0)'] }]],
  ['its own dt', {}, [{ do: ['Thing.x += 60 * Thing.layerDt'] }]],
  ['a bullet', { bullet: { speed: 60 } }, []],
  ['a tween', {}, [onStart("Thing.tween('x', 60, 1, 'linear')")]],
])('slows %s in that layer alone', (_, behaviors, events) => {
  const nodes = ['Slow', 'Stopped', ''].map((layer, at) => ({ type: 'Thing', name: `N${at}`, layer }));
  const game = play(
    { layers: { Slow: { timeScale: 0.5 }, Stopped: { timeScale: 0 } }, types: { Thing: { behaviors } }, nodes, events },
    10,
  );
  expect([game.get('[round(N0.x, 6), N1.x, round(N2.x, 6)]'), game.faults]).toEqual([[5, 0, 10], []]);
});

it('a button in a hidden layer is not under the pointer', () => {
  const parts = { layers, nodes: [{ name: 'Play', layer: 'HUD', behaviors: { button: {} } }] };
  const game = play(parts);
  game.input.movePointer(1, 1);
  game.step();
  expect(game.get('Play.isHovered()')).toBe(false);
  game.run("showLayer('HUD')");
  game.step();
  expect(game.get('Play.isHovered()')).toBe(true);
});

it('a layer that does not exist is an error, or in play a fault', () => {
  expect(diagnosticsOf({ layers, events: [onStart("hideLayer('HUB')")] })).toMatchObject([{ severity: 'error' }]);
  const { faults } = play({ layers, variables: { which: 'HUB' }, events: [onStart('hideLayer(which)')] });
  expect(faults).toMatchObject([{ message: expect.stringContaining('HUD') }]);
});

it('is exported with a game that only sets a layer up', () => {
  expect([layers, { Far: { parallax: 0.5 } }].map((each) => provider.isUsedBy({ layers: each }))).toEqual([
    true,
    false,
  ]);
});
