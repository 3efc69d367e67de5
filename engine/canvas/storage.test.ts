import { afterEach, expect, it, vi } from 'vitest';
import { createGame } from '../../index.ts';
import { onStart, projectOf } from '../testing/games.ts';
import { GameStorage } from './storage.ts';

afterEach(() => vi.unstubAllGlobals());

function visit(name) {
  const events = [onStart("store('n', stored('n', 0) + 1)"), { on: 'saveFailed()', do: ['failures += 1'] }];
  const game = createGame(projectOf({ variables: { failures: 0 }, events }));
  const storage = new GameStorage(game, name);
  for (let frame = 0; frame < 3; frame++) {
    game.step();
    storage.follow(game.effects());
  }
  return game.get("[stored('n', 0), failures]");
}

it('gives a game what it stored on earlier visits, and not what another game did', () => {
  const entries = Object.create({ getItem: (key) => entries[key], setItem: (key, text) => (entries[key] = text) });
  vi.stubGlobal('localStorage', entries);
  expect(['a', 'a', 'a/value'].map((name) => visit(name)[0])).toEqual([1, 2, 1]);
});

it('lets a game go on where storage is blocked, and tells it once', () => {
  const deny = () => {
    throw new Error('Access is denied.');
  };
  vi.stubGlobal('localStorage', new Proxy({}, { get: deny, ownKeys: deny }));
  expect(visit('a')).toEqual([1, 1]);
});
