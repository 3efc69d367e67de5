import { PRESETS, sound } from '../synth/presets.ts';
import { soundAsset } from '../synth/synthesize.ts';
import type { StarterItem } from './rows.ts';

const { coin, ...others } = PRESETS;

/** Images and sounds share their names, and "coin" is a sprite. */
export const SOUNDS: StarterItem[] = Object.entries({
  'coin sound': coin,
  ...others,
  shoot: sound({ wave: 'noise', pitch: 300, slide: -30, length: 0.16, fade: 95, brightness: 60, volume: 70 }),
  swish: sound({ wave: 'noise', pitch: 700, slide: 20, length: 0.15, fade: 100, brightness: 70, volume: 35 }),
  step: sound({ wave: 'noise', pitch: 110, slide: -10, length: 0.06, fade: 100, brightness: 45, volume: 60 }),
  thud: sound({ wave: 'sine', pitch: 170, slide: -20, length: 0.14, fade: 95, volume: 90 }),
  bounce: sound({ wave: 'triangle', pitch: 170, slide: 19, length: 0.28, wobble: 45, volume: 75 }),
  pop: sound({ wave: 'sine', pitch: 420, slide: 22, length: 0.07, fade: 70, volume: 70 }),
  build: sound({ wave: 'triangle', pitch: 196, length: 0.24, notes: 3, interval: 5, fade: 60, volume: 80 }),
  unlock: sound({ pitch: 620, length: 0.3, notes: 3, interval: 7, brightness: 70, volume: 35 }),
  wrong: sound({ wave: 'saw', pitch: 150, length: 0.26, notes: 2, interval: -3, fade: 30, brightness: 60 }),
  alarm: sound({ pitch: 660, length: 0.6, fade: 20, wobble: 70, brightness: 65, volume: 30 }),
}).map(([name, settings]) => ({ name, asset: soundAsset(settings) }));
