import { describe, expect, it } from 'vitest';
import { diagnosticsOf, onStart, play } from '../../engine/testing/games.ts';

const animations = { run: { frames: [4, 5, 6], fps: 30 }, hit: { frames: [7, 8], fps: 60, loop: false } };
const partsWith = (events, animator = {}) => ({
  variables: { log: [] },
  assets: { hero: { kind: 'image', data: 'data:,', animations }, rock: { kind: 'image', data: 'data:,' } },
  nodes: [{ name: 'A', image: 'hero', behaviors: { animator } }],
  events,
});
const framesOf = (events, ticks, animator) =>
  play(partsWith([...events, { do: ['log = log + [A.frame]'] }], animator), ticks).get('log');

describe('an animation', () => {
  it('loops at its rate, from the start', () => {
    expect(framesOf([], 8, { animation: 'run' })).toEqual([4, 4, 5, 5, 6, 6, 4, 4]);
    expect(framesOf([], 4, { animation: 'run', speed: 2 })).toEqual([4, 5, 6, 4]);
  });

  it('that is asked for on every tick neither restarts nor repeats', () => {
    expect(framesOf([{ do: ["A.playAnimation('hit')"] }], 5)).toEqual([7, 8, 8, 8, 8]);
  });

  it('that has finished plays again when it is asked for anew', () => {
    expect(framesOf([{ if: ['tick % 4 == 1'], do: ["A.playAnimation('hit')"] }], 6)).toEqual([7, 8, 8, 8, 7, 8]);
  });

  it('keeps its frame when it is stopped', () => {
    const events = [{ if: ['tick == 3'], do: ['A.stopAnimation()'] }];
    expect(framesOf(events, 6, { animation: 'run' })).toEqual([4, 4, 5, 5, 5, 5]);
  });

  it('fires once when it finishes, and ends a wait', () => {
    const events = [
      onStart("A.playAnimation('hit')", 'A.waitForAnimation()', 'log = log + [tick]'),
      { on: 'A.animationFinished()', do: ['log = log + [event.animation]'] },
      { on: "A.animationFinished('run')", do: ["log = log + ['run']"] },
    ];
    expect(play(partsWith(events), 8).get('log')).toEqual([3, 'hit']);
  });

  it('that no image has is an error, and one that this image lacks is a fault', () => {
    expect(diagnosticsOf(partsWith([onStart("A.playAnimation('rum')")]))).toMatchObject([
      { severity: 'error', message: expect.stringContaining('run') },
    ]);
    const { faults } = play(partsWith([onStart("A.image = 'rock'", "A.playAnimation('run')")]));
    expect(faults).toMatchObject([{ message: 'The image "rock" has no animation "run".' }]);
  });
});

it('a flash lasts its time', () => {
  const game = play(partsWith([onStart("A.flash('red', 0.1)")]), 6);
  const flashes = () => game.effects().filter(({ kind }) => kind === 'flash');
  expect(flashes()).toEqual([{ kind: 'flash', node: 1, color: 'red' }]);
  game.step();
  expect(flashes()).toEqual([]);
});

describe('the way that an animation plays', () => {
  function played(animation, events = [], animator = {}) {
    const parts = partsWith([...events, { do: ['log = log + [A.frame]'] }], { animation: 'go', ...animator });
    parts.assets.hero.animations = { go: { frames: [1, 2, 3], fps: 60, ...animation } };
    return play(parts, 7).get("join(log, '')");
  }

  it.each([
    [{ reverse: true }, '3213213'],
    [{ pingPong: true }, '1232123'],
    [{ pingPong: true, loop: false }, '1232111'],
    [{ pingPong: true, reverse: true }, '3212321'],
    [{ pingPong: true, frames: [5] }, '5555555'],
  ])('%j', (animation, frames) => expect(played(animation)).toBe(frames));

  it('turns round at the frame that it shows, also once it has finished', () => {
    const turnAt = (tick) => [{ if: [`tick == ${tick}`], do: ['A.animator.reversed = true'] }];
    expect(played({}, turnAt(2))).toBe('1213213');
    expect(played({ loop: false }, turnAt(5))).toBe('1233321');
    expect(played({ reverse: true }, [], { reversed: true })).toBe('1231231');
  });
});
