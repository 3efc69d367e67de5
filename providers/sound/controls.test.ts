import { expect, test } from 'vitest';
import { onStart, play } from '../../engine/testing/games.ts';

const assets = { hum: { kind: 'sound', seconds: 1, data: 'data:,' } };
const sounds = (game) => game.effects().filter(({ kind }) => kind === 'sound');

test('a sound pauses, goes on and jumps', () => {
  const game = play({ assets, events: [onStart("playSound('hum')", 'wait(0.1)', "pauseSound('hum')")] }, 20);
  expect([sounds(game), game.get("[soundTime('hum'), isSoundPaused('hum')]")]).toEqual([[], [0.1, true]]);
  game.run('resumeSound()');
  const [{ id }] = sounds(game);
  game.run("seekSound('hum', 0.9)");
  expect(sounds(game)).toMatchObject([{ id: id + 1, position: 0.9 }]);
  game.step(6);
  expect(game.get("isSoundPlaying('hum')")).toBe(false);
});

test('pitch, pan and volume change at once or gradually', () => {
  const steps = [
    "playMusic('hum')",
    "setSoundPan('hum', -1, 0.1)",
    "setSoundPitch('hum', 2)",
    "setSoundVolume('hum', 0, 0.1)",
  ];
  const game = play({ assets, events: [onStart(...steps)] }, 4);
  expect(sounds(game)).toMatchObject([
    { pan: expect.closeTo(-0.5), pitch: 2, volume: expect.closeTo(0.5), position: 0.1 },
  ]);
  game.step(9);
  expect(sounds(game)).toMatchObject([{ pan: -1, volume: 0 }]);
});

test('a sound at a place is heard from the middle of the view, or from the listener', () => {
  const events = [onStart("playSoundAt('hum', vec(700, 300))")];
  expect(sounds(play({ assets, events }))).toMatchObject([{ volume: 0.5, pan: expect.closeTo(0.6) }]);
  const nodes = [{ x: 850, y: 300, behaviors: { soundListener: {} } }];
  expect(sounds(play({ assets, events, nodes }))).toMatchObject([{ volume: 0.75, pan: expect.closeTo(-0.3) }]);
});

test('a source follows its node, loops, jumps, and ends with it', () => {
  const nodes = [{ name: 'Bee', x: 400, y: 300, behaviors: { soundSource: { sound: 'hum', range: 100, pitch: 8 } } }];
  const game = play({ assets, nodes }, 11);
  expect(sounds(game)).toMatchObject([{ id: 1, volume: 1, position: expect.closeTo(4 / 3) }]);
  game.run('Bee.x = 350');
  game.run('Bee.soundSource.time = 0.5');
  game.step();
  expect(sounds(game)).toMatchObject([{ id: 2, volume: 0.5, pan: -0.4, position: 0.5 }]);
  game.run('Bee.soundSource.loop = false');
  game.step(4);
  expect([sounds(game), game.get('Bee.soundSource.playing')]).toEqual([[], false]);
  game.run('Bee.soundSource.playing = true');
  game.step();
  expect(sounds(game)).toHaveLength(1);
  game.run('Bee.destroy()');
  expect(sounds(game)).toEqual([]);
});
