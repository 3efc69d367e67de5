import { expect, it } from 'vitest';
import { onStart, play } from '../../engine/testing/games.ts';
import { placeOf } from './cloud.ts';
import { paletteOf } from './draw.ts';
import { PRESETS } from './presets.ts';

const emitter = (particles) => ({ name: 'Smoke', behaviors: { particles } });

it('makes particles at its rate, and they last their lifetime', () => {
  const nodes = [emitter({ rate: 30, lifetime: 0.21, variety: 0 })];
  expect(play({ nodes }, 10).get('Smoke.particleCount')).toBe(5);
  expect(play({ nodes }, 41).get('Smoke.particleCount')).toBe(6);
});

it('a one-shot emitter bursts, and goes when its particles have', () => {
  const types = { Sparks: { behaviors: { particles: { oneShot: true, burst: 12, lifetime: 0.1 } } } };
  const game = play({ types, events: [onStart('create(Sparks, 5, 5)')] }, 2);
  expect(game.get('Sparks.particleCount')).toBe(12);
  game.step(6);
  expect(game.get('count(Sparks)')).toBe(0);
});

it('holds no more than its limit', () => {
  const game = play({ nodes: [emitter({ rate: 1e12 })], events: [onStart('Smoke.burst(2000)')] });
  expect([game.get('Smoke.particleCount'), game.faults]).toEqual([2000, []]);
});

it("leaves the game's random numbers alone", () => {
  expect(play({ nodes: [emitter({})] }, 9).get('random()')).toBe(play({}, 9).get('random()'));
});

it('passes through its colours', () => {
  const palette = paletteOf(['#ff0000', '#00ff00', '#0000ff00']);
  expect([palette[0], palette[5], palette.at(-1)]).toEqual(['#ff0000', '#55aa00', '#0000ff00']);
});

it('drag brings a particle to rest', () => {
  expect(placeOf({ x: 0, y: 0, right: 100, down: 0 }, 99, 0, 4).x).toBeCloseTo(25);
});

it.each(Object.entries(PRESETS))('the preset %s is valid, and replaces all that another one set', (name, preset) => {
  const made = play({ nodes: [{ ...emitter(preset.settings), ...preset.properties }] }, 2);
  const lines = ["Smoke.setParticlePreset('fire')", `Smoke.setParticlePreset('${name}')`];
  const chosen = play({ nodes: [emitter({})], events: [onStart(...lines)] }, 2);
  const read = '[Smoke.color, Smoke.particleCount, Smoke.particles.middleColor, Smoke.particles.glows]';
  expect([chosen.get(read), made.faults]).toEqual([made.get(read), []]);
});
