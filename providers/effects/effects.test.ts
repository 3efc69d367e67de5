import { expect, it } from 'vitest';
import { onStart, play } from '../../engine/testing/games.ts';
import { adjustPixels, blurWeights, ringOffsets } from './pixels.ts';

it('settings are tweened as any others are', () => {
  const nodes = [{ name: 'A', behaviors: { outline: {}, colorAdjust: {} } }];
  const events = [onStart("A.tween('outline.color', '#ff0000', 0.05)", "A.tween('colorAdjust.hue', 90, 0.05)")];
  expect(play({ nodes, events }, 3).get('[A.outline.color, A.colorAdjust.hue]')).toEqual(['#ff0000', 90]);
});

it('a variable keeps a name that an effect has too', () => {
  const nodes = [{ name: 'A', variables: { shadow: { x: 7 }, light: 2 } }];
  expect(play({ nodes, events: [onStart('A.shadow.x += A.light')] }).get('A.shadow.x')).toBe(9);
});

it('a blur neither fades nor shifts a picture', () => {
  for (const deviation of [0.2, 0.7, 1.3, 2]) {
    const weights = blurWeights(deviation);
    expect([weights.reduce((sum, weight) => sum + weight), weights]).toEqual([255, weights.toReversed()]);
  }
});

it('an outline reaches as far as it is thick', () => {
  expect([0, 1, 4, 30].map((radius) => Math.max(0, ...ringOffsets(radius).flat()))).toEqual([0, 1, 4, 30]);
});

it.each([
  [{ saturation: 0 }, [54, 54, 54]],
  [{ hue: 180 }, [0, 109, 109]],
  [{ brightness: 0.4 }, [102, 0, 0]],
  [{ contrast: 0.5 }, [191, 64, 64]],
])('without a canvas filter, %j changes red as CSS does', (change, expected) => {
  const data = Uint8ClampedArray.of(255, 0, 0, 200);
  adjustPixels(data, { hue: 0, saturation: 1, brightness: 1, contrast: 1, ...change });
  expect([...data]).toEqual([...expected, 200]);
});
