import { expect } from 'vitest';
import { createChecker, createGame, parseProject } from '../../index.ts';
import { damageJson } from './testing/damage.ts';
import { expectDiagnostics, fuzz, type Dice } from './testing/fuzz.ts';
import { MUSEUM, textOf, WORDS } from './testing/samples.ts';

const stage = createChecker().check(parseProject(MUSEUM));
const SNAPSHOT = textOf('tooling/frozen/format-1/snapshot.json');

function damagedSnapshot(dice: Dice) {
  const snapshot = JSON.parse(SNAPSHOT);
  damageJson(dice, snapshot, WORDS);
  return snapshot;
}

fuzz('a damaged snapshot is restored, or refused and changes nothing', 60, damagedSnapshot, (snapshot) => {
  const game = createGame(stage);
  const before = game.hash();
  try {
    game.restore(snapshot);
  } catch (error) {
    if (!error.message.startsWith('This snapshot cannot be restored.')) throw error;
    expectDiagnostics([error]);
    expect(game.hash()).toBe(before);
    return false;
  }
  // What is left of the game may make no sense, and have faults of any kind. It must not throw or hang.
  game.step(3);
  return true;
});
