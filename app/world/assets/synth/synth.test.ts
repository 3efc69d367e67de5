import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createGame, formatProject, parseProject } from '../../../../index.ts';
import { PRESETS, sound } from './presets.ts';
import { PLAIN_SOUND, settingsOf, SLIDER_NAMES, SLIDERS, varied, WAVES } from './settings.ts';
import { SAMPLE_RATE, soundAsset, synthesize } from './synthesize.ts';

/** In hertz, by how often it rises through zero between two times. */
function pitchOf(settings, from, to) {
  const samples = synthesize(sound({ wave: 'sine', length: 1, ...settings })).subarray(
    from * SAMPLE_RATE,
    to * SAMPLE_RATE,
  );
  return samples.filter((sample, at) => sample > 0 && samples[at - 1] <= 0).length / (to - from);
}

it('sounds at its pitch, and steps and slides by semitones', () => {
  expect(pitchOf({ pitch: 440 }, 0.1, 0.9)).toBeCloseTo(440, -1);
  expect(pitchOf({ pitch: 440, notes: 2, interval: 12 }, 0.3, 0.9)).toBeCloseTo(880, -1);
  expect(pitchOf({ pitch: 800, slide: -24 }, 0.4, 0.6)).toBeCloseTo(400, -1);
});

it('is changed by every slider and wave', () => {
  const base = sound({ notes: 2, length: 0.05 });
  const others = [
    ...SLIDER_NAMES.map((name) => ({ [name]: name === 'length' ? 0.06 : SLIDERS[name].max })),
    ...WAVES.map((wave) => ({ wave })),
  ];
  expect(new Set(others.map((other) => soundAsset({ ...base, ...other }).data)).size).toBe(others.length);
});

it('makes a sound without a click or clipping of whatever a file holds', () => {
  const stored = fc.dictionary(
    fc.constantFrom('wave', ...SLIDER_NAMES),
    fc.oneof(fc.double(), fc.jsonValue(), fc.constantFrom(...WAVES)),
  );
  const property = fc.property(stored, (given) => {
    const samples = synthesize({ ...settingsOf(given), length: 0.03 });
    expect(samples.every((sample) => Math.abs(sample) <= 1)).toBe(true);
    expect(Math.abs(samples[0]) + Math.abs(samples.at(-1))).toBe(0);
  });
  fc.assert(property, { seed: 1 });
  expect(settingsOf('loud')).toEqual(PLAIN_SOUND);
});

it.each(Object.entries(PRESETS))('makes another like %s', (_, preset) => {
  for (const luck of [0, 0.49, 0.99]) {
    const other = varied(preset, () => luck);
    expect(settingsOf(other)).toEqual(other);
    expect(other.pitch).not.toBe(preset.pitch);
    expect(Math.abs(Math.log2(other.pitch / preset.pitch))).toBeLessThan(0.6);
    expect([other.wave, other.notes, Math.sign(other.slide)]).toEqual([
      preset.wave,
      preset.notes,
      Math.sign(preset.slide),
    ]);
  }
});

it('keeps its settings in the file, and a game knows its length', () => {
  const events = [{ on: 'start()', do: ["playSound('zap')", "waitForSound('zap')", 'isOver = true'] }];
  const assets = { zap: soundAsset(sound({ length: 0.5 })) };
  const project = parseProject(
    formatProject({
      playsheet: 1,
      variables: { isOver: false },
      scenes: { Main: {} },
      sheets: { Main: { events } },
      assets,
    }),
  );
  expect(soundAsset(settingsOf(project.assets.zap.synth))).toEqual(assets.zap);
  const game = createGame(project);
  game.step(28);
  expect(game.get('isOver')).toBe(false);
  game.step(5);
  expect(game.get('isOver')).toBe(true);
});
