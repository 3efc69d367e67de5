import { describe, expect, it } from 'vitest';
import { diagnosticsOf, onStart, play, restored } from '../../engine/testing/games.ts';
import { lengthOf } from './length.ts';
import { wavOf } from './testing/wav.ts';

const ogg = { kind: 'sound', data: 'data:audio/ogg;base64,T2dnUw==' };
const assets = { beep: wavOf(0.1), theme: { ...ogg, seconds: 0.2 }, boss: { ...ogg, seconds: 9 } };
const run = (events, ticks, more = {}) => play({ assets, variables: { log: [] }, events, ...more }, ticks);
const at = (tick, ...steps) => ({ if: [`tick == ${tick}`], do: steps });
const heard = (game) => game.effects().filter(({ kind }) => kind === 'sound');
const logFinished = { on: 'soundFinished()', do: ["log = log + [event.sound + ' ' + tick]"] };

it.each([0, 0.1, 0.100_125, 0.100_25, 2])('reads the length of a WAV file of %d s', (seconds) => {
  expect(lengthOf(wavOf(seconds))).toBeCloseTo(seconds, 9);
});

it('warns of a sound whose length it cannot tell', () => {
  const cut = { kind: 'sound', data: wavOf(1).data.slice(0, 50) };
  expect(diagnosticsOf({ assets: { ...assets, ogg, cut } })).toMatchObject([
    { severity: 'warning', path: '/assets/ogg' },
    { severity: 'warning', path: '/assets/cut' },
  ]);
});

describe('a sound', () => {
  it('finishes by its length and pitch, whatever the time scale', () => {
    const events = [onStart("playSound('beep')", "playSound('theme', pitch: 4)", 'pause()'), logFinished];
    const game = run(events, 9);
    expect(game.get('log')).toEqual(['theme 4', 'beep 7']);
    expect(heard(game)).toEqual([]);
  });

  it('can be waited for', () => {
    expect(run([onStart("playSound('beep')", "waitForSound('beep')", 'log = [tick]')], 9).get('log')).toEqual([7]);
  });

  it('that is stopped or loops does not finish', () => {
    const events = [
      onStart("playSound('beep')", "playSound('theme', loop: true)"),
      at(3, "stopSound('beep')"),
      logFinished,
    ];
    const game = run(events, 15);
    expect(game.get('log')).toEqual([]);
    expect(heard(game)).toMatchObject([{ asset: 'theme', loop: true }]);
  });

  it('starts once in a tick, and gives way beyond 32', () => {
    expect(heard(run([onStart({ repeat: 9, do: ["playSound('beep')"] })], 1))).toHaveLength(1);
    const game = run([onStart("playMusic('theme')"), { do: ["playSound('boss')"] }], 40);
    expect(heard(game).map(({ id }) => id)).toEqual([1, ...Array.from({ length: 31 }, (_, place) => place + 11)]);
  });

  it("is as loud as its own, its group's and the master volume", () => {
    const start = onStart("playSound('beep', 0.5)", "playSound('boss', group: 'voices')", "playMusic('theme')");
    const game = run(
      [start, at(2, "setVolume('effects', 0.5)", "setVolume('master', 0.5)", "setVolume('voices', 0)")],
      2,
    );
    expect(heard(game).map(({ volume }) => volume)).toEqual([0.125, 0, 0.5]);
  });

  it('that is missing is reported', () => {
    expect(run([onStart("playSound('beeb')")], 1).faults).toMatchObject([
      { message: expect.stringMatching(/no sound "beeb".*beep/) },
    ]);
  });
});

describe('music', () => {
  it('goes on through a new scene and a restore, where a looping sound ends', () => {
    const events = [onStart("playMusic('boss')"), at(1, "playSound('beep', loop: true)"), at(3, 'restartScene()')];
    expect(heard(restored(run(events, 7)))).toMatchObject([{ id: 1, asset: 'boss', position: 0.1 }]);
  });

  it('fades over to the next', () => {
    const game = run([onStart("playMusic('theme')"), at(2, "playMusic('boss', fade: 0.1)")], 5);
    expect(heard(game)).toMatchObject([{ volume: expect.closeTo(0.5) }, { volume: expect.closeTo(0.5) }]);
    game.step(3);
    expect(heard(game)).toMatchObject([{ asset: 'boss', volume: expect.closeTo(1) }]);
  });
});
