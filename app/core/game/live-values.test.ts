import { expect, test } from 'vitest';
import { debug } from '../../../engine/debug/index.ts';
import { projectOf } from '../../../engine/testing/games.ts';
import { createGame } from '../../../index.ts';
import { useWatcher } from './watcher.ts';
import { useGame } from './running.ts';
import { changeLive } from './live-values.ts';

const countingBy = (step) => projectOf({ variables: { n: 0 }, events: [{ do: [`n += ${step}`] }] });

test('a variable that is set at the present is set again under edited logic, with no word of anything left out', () => {
  const game = createGame(countingBy(1));
  const watcher = debug(game);
  useGame.setState({ game });
  useWatcher.setState({ watcher });
  game.step(5);
  changeLive((own) => own.run('n = 100'));
  expect(watcher.whoChanged('n')).toMatchObject({ by: 'host', tick: 5 });
  game.step(5);

  watcher.seek(7);
  expect(game.get('n')).toBe(102);
  watcher.seek(2);
  game.reload(countingBy(2));
  game.step(8);
  expect([game.get('n'), game.faults]).toEqual([110, []]);
});
