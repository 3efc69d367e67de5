import { expect, test } from 'vitest';
import { debug } from '../../engine/debug/index.ts';
import { diagnosticsOf, onStart, projectOf } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';

function connected(parts) {
  const game = createGame(projectOf(parts));
  const asked = [];
  const ask = (...request) => asked.push(request);
  return { game, asked, watcher: debug(game), connection: game.connect({ window: { openLink: ask, vibrate: ask } }) };
}

test('a link is opened and a phone shaken once, and not again in a replay', () => {
  const { game, asked, watcher } = connected({
    events: [onStart("openLink(' https://example.com/a?b ')", 'vibrate(0.5)')],
  });
  game.step(3);
  watcher.seek(0);
  game.step(3);
  expect(asked).toEqual([['https://example.com/a?b'], [0.5, 1]]);
});

test.each([
  'javascript:alert(1)',
  'data:text/html,a',
  '//example.com',
  'example.com',
  'https://',
  'https://a.example@b.example',
])('%s is no link', (address) => {
  expect(diagnosticsOf({ events: [onStart(`openLink('${address}')`)] })).toMatchObject([{ severity: 'error' }]);
  const { game, asked } = connected({ variables: { address }, events: [onStart('openLink(address)')] });
  game.step();
  expect([asked, game.faults.length]).toEqual([[], 1]);
});
