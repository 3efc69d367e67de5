import { expect, test } from 'vitest';
import { play } from '../../engine/testing/games.ts';

test('a pause and its end are each told once', () => {
  const events = [
    { if: ['tick == 2 or tick == 3 or tick == 7'], do: ['pause()'] },
    { if: ['tick == 1 or tick == 5'], do: ['resume()'] },
    { on: 'gamePaused()', do: ["told += 'paused ' + tick"] },
    { on: 'gameResumed()', do: ["told += 'resumed ' + tick"] },
  ];
  expect(play({ variables: { told: [] }, events }, 9).get('told')).toEqual(['paused 2', 'resumed 5', 'paused 7']);
});
