import library from 'virtual:player-library';
import { expect, test } from 'vitest';
import { onStart, projectOf } from '../../engine/testing/games.ts';
import { createChecker } from '../../index.ts';
import { gameCode } from './game-code.ts';

const assets = {
  beep: { kind: 'sound', data: 'data:audio/wav;base64,' },
  dot: { kind: 'image', data: 'data:image/png;base64,' },
};
const doing = (...lines) => ({ nodes: [{ name: 'Hero' }], types: { Coin: {} }, events: [onStart(...lines)] });

function codeOf(parts) {
  const checked = createChecker().check(projectOf(parts));
  checked.refuseIfFaulty();
  return gameCode(library, checked).page.code();
}

test.each([
  ['speakers', 'AudioContext', { ...doing("playSound('beep')"), assets: { beep: assets.beep } }],
  ['typing', 'selectionEnd', { nodes: [{ behaviors: { textField: {} } }] }],
  ['storage', 'localStorage', doing("store('best', 1)")],
  ['the window', 'requestFullscreen', doing("setTitle('Hello')")],
  ['the cursor of a button', 'requestFullscreen', { nodes: [{ behaviors: { button: {} } }] }],
  ['pictures', 'naturalWidth', { assets: { dot: assets.dot } }],
  ['brushes', 'failed to draw', { nodes: [{ behaviors: { bar: {} } }] }],
  ['joins', 'pairs are near each other', { ...doing(), events: [{ if: ['Hero.overlaps(Coin)'], do: [] }] }],
  ['fast paths for placed nodes', 'A lane holds', { nodes: [{ children: [{}, {}] }, {}] }],
  ['fast paths for created nodes', 'A lane holds', doing('create(Coin, 0, 0)')],
  ['ordered loops', 'The order must be', doing({ each: 'Coin', orderBy: 'Coin.x', do: [] })],
])('a page carries %s only if its game may need that', (_, sign, parts) => {
  expect([codeOf(doing('Hero.x = 1')).includes(sign), codeOf(parts).includes(sign)]).toEqual([false, true]);
});
