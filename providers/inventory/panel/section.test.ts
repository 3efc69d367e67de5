import { expect, test } from 'vitest';
import { play } from '../../../engine/testing/games.ts';
import { inOwnWords, PANEL_WORDS } from './section.ts';

test('each phrase leads to its own key, with its item', () => {
  const words = Object.fromEntries(Object.keys(PANEL_WORDS).map((key) => [key, `${key}:{item}`]));
  for (const [key, english] of Object.entries(PANEL_WORDS).filter(([, each]) => each.includes('{item}')))
    expect(
      inOwnWords(
        { inventoryPanel: { words } },
        english.replace('{item}', () => '$& key'),
      ),
    ).toBe(`${key}:$& key`);
});

test("the panel has the project's images, and says nothing in English", () => {
  const words = Object.fromEntries(Object.keys(PANEL_WORDS).map((key) => [key, 'Ж']));
  const game = play({
    assets: { frame: { kind: 'image', data: 'data:,' } },
    inventoryPanel: { image: 'frame', words },
    nodes: [{ name: 'Hero', behaviors: { inventory: { panelKey: 'I' } } }],
  });
  game.input.press('I');
  game.step();
  const [texts, panels] = [new Set(), []];
  game.sketch('draw', { box() {}, panel: (image) => panels.push(image), text: (text) => texts.add(text) });
  expect([[...texts], panels]).toEqual([['Ж', 'X', 'Q'], ['frame']]);
});
