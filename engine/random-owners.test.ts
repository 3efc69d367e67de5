import { expect, test } from 'vitest';
import { createChecker, createGame } from '../index.ts';
import { restored } from './testing/games.ts';
import { randomProjectWithOwners } from './testing/random-owners.ts';

test('random behaviors and types give the same game without fast paths, and restored or reloaded after every tick', () => {
  const checker = createChecker();
  for (let seed = 1; seed <= 60; seed++) {
    const checked = checker.check(randomProjectWithOwners(seed));
    const [fast, plain] = [true, false].map((fastPaths) => createGame(checked, { seed, fastPaths }));
    const isRelayed = seed % 4 === 0;
    let relayed = createGame(checked, { seed });
    for (let tick = 0; tick < 6; tick++) {
      for (const game of isRelayed ? [fast, plain, relayed] : [fast, plain]) game.step();
      if (isRelayed && tick % 2 === 0) relayed = restored(relayed);
      else if (isRelayed) relayed.reload(structuredClone(checked.project));
    }
    for (const game of isRelayed ? [plain, relayed] : [plain])
      if (game.hash() !== fast.hash())
        expect({ seed, ...game.snapshot(), faults: [] }).toEqual({ seed, ...fast.snapshot(), faults: [] });
    expect(fast.tick).toBe(6);
  }
}, 120_000);
