import { expect, it } from 'vitest';
import { onStart, play, restored } from '../../engine/testing/games.ts';

it('lists the title, the cursor and full screen for the host, until the player leaves full screen', () => {
  const game = play({ events: [onStart("setTitle('Hi')", "setCursor('none')", 'setFullscreen(true)')] });
  const asked = () => game.effects().filter(({ kind }) => kind !== 'camera');
  expect(asked()).toEqual([{ kind: 'title', text: 'Hi' }, { kind: 'cursor', cursor: 'none' }, { kind: 'fullscreen' }]);
  game.input.notify('fullscreen', false);
  game.step();
  expect([game.get('isFullscreen'), asked().length]).toEqual([false, 2]);
});

it('fires for each change of focus, also one that a snapshot holds', () => {
  const events = ['focusLost', 'focusGained'].map((id) => ({ on: `${id}()`, do: [`log = log + ['${id}']`] }));
  const first = play({ variables: { log: [] }, events });
  for (const hasFocus of [true, false, false]) first.input.notify('focus', hasFocus);
  const game = restored(first);
  game.step(2);
  expect(game.get('[log, hasFocus]')).toEqual([['focusLost'], false]);
  game.input.notify('focus', true);
  game.step();
  expect(game.get('log')).toEqual(['focusLost', 'focusGained']);
});
