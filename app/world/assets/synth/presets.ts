import { PLAIN_SOUND, type SoundSettings } from './settings.ts';

export const sound = (settings: Partial<SoundSettings>): SoundSettings => ({ ...PLAIN_SOUND, ...settings });

/** The sound maker's starting points. They are the first of the starter set's sounds too. */
export const PRESETS = {
  coin: sound({ pitch: 1050, length: 0.26, notes: 2, interval: 7, fade: 85, volume: 40 }),
  jump: sound({ pitch: 240, slide: 17, length: 0.18, fade: 60, brightness: 70, volume: 40 }),
  hit: sound({ wave: 'noise', pitch: 520, slide: -26, length: 0.14, fade: 90, volume: 65 }),
  laser: sound({ wave: 'saw', pitch: 1500, slide: -30, length: 0.18, volume: 45 }),
  explosion: sound({ wave: 'noise', pitch: 170, slide: -22, length: 0.7, fade: 95, brightness: 65, volume: 85 }),
  'power up': sound({ pitch: 330, length: 0.45, notes: 6, interval: 4, fade: 45, wobble: 10, volume: 35 }),
  hurt: sound({ wave: 'saw', pitch: 380, slide: -17, length: 0.24, wobble: 55, brightness: 75, volume: 55 }),
  click: sound({ wave: 'triangle', pitch: 900, slide: -5, length: 0.05, fade: 90, volume: 60 }),
  win: sound({ wave: 'triangle', pitch: 392, length: 0.8, notes: 4, interval: 5, fade: 45, wobble: 6, volume: 70 }),
  lose: sound({
    pitch: 330,
    slide: -2,
    length: 0.9,
    notes: 4,
    interval: -3,
    fade: 45,
    wobble: 14,
    brightness: 55,
    volume: 40,
  }),
};
