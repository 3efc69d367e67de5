/** What a made sound is made of. An asset keeps these as `synth`, so that the sound maker can open it again. */
import { isObject } from '../../../../sheets/dictionary.ts';
import { clamp } from '../../../ui/clamp.ts';

export const WAVES = ['square', 'saw', 'triangle', 'sine', 'noise'] as const;

export interface Slider {
  readonly label: string;
  readonly help: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly unit: string;
  /** The ear hears it in ratios, so its slider is logarithmic. */
  readonly isRatio?: boolean;
}

const share = (label: string, help: string): Slider => ({ label, help, min: 0, max: 100, step: 1, unit: '%' });
const semitones = (label: string, help: string, most: number): Slider => ({
  label,
  help,
  min: -most,
  max: most,
  step: 1,
  unit: 'st',
});

export const SLIDERS = {
  pitch: { label: 'Pitch', help: 'How high it starts.', min: 30, max: 4000, step: 1, unit: 'Hz', isRatio: true },
  slide: semitones('Slide', 'By how many semitones it rises or falls on the way.', 48),
  length: { label: 'Length', help: 'How long it lasts.', min: 0.02, max: 3, step: 0.01, unit: 's', isRatio: true },
  fade: share('Fade', 'Over how much of its length it dies away.'),
  notes: { label: 'Notes', help: 'How many notes it has. The last is held.', min: 1, max: 8, step: 1, unit: '' },
  interval: semitones('Note step', 'By how many semitones each note lies above the one before.', 12),
  wobble: share('Wobble', 'How much its pitch trembles.'),
  brightness: share('Brightness', 'Less is duller and softer.'),
  volume: share('Volume', 'How loud it is.'),
} satisfies Record<string, Slider>;

export type SliderName = keyof typeof SLIDERS;
export type SoundSettings = { wave: (typeof WAVES)[number] } & Record<SliderName, number>;

export const SLIDER_NAMES = Object.keys(SLIDERS).filter((name): name is SliderName => name in SLIDERS);

export const PLAIN_SOUND: SoundSettings = {
  wave: 'square',
  pitch: 440,
  slide: 0,
  length: 0.2,
  fade: 80,
  notes: 1,
  interval: 4,
  wobble: 0,
  brightness: 85,
  volume: 50,
};

/** The nearest value that a slider has. */
export function onSlider({ min, max, step }: Slider, value: number): number {
  return Number(clamp(Math.round(value / step) * step, min, max).toFixed(2));
}

/** From 0 at a slider's left end to 1 at its right. */
export function positionOf({ min, max, isRatio }: Slider, value: number): number {
  return isRatio ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
}

export function valueAtPosition(slider: Slider, position: number): number {
  const { min, max, isRatio } = slider;
  return onSlider(slider, isRatio ? min * (max / min) ** position : min + (max - min) * position);
}

/** Takes what a file holds. A setting that is missing or makes no sense gets its default, and one out of range its limit. */
export function settingsOf(stored: unknown): SoundSettings {
  const given = isObject(stored) ? stored : {};
  const settings = { ...PLAIN_SOUND, wave: WAVES.find((wave) => wave === given.wave) ?? PLAIN_SOUND.wave };
  for (const name of SLIDER_NAMES) {
    const value = given[name];
    if (typeof value === 'number' && Number.isFinite(value)) settings[name] = onSlider(SLIDERS[name], value);
  }
  return settings;
}

/** How far along their sliders the settings of a variation may lie. The others give a sound its character, and stay. */
const SPREADS: Partial<Record<SliderName, number>> = {
  pitch: 0.08,
  length: 0.05,
  fade: 0.12,
  brightness: 0.1,
  slide: 0.06,
  wobble: 0.1,
  interval: 0.09,
};

/** Another sound like this one. `random` gives numbers from 0 to 1. What is switched off by a 0 stays off. */
export function varied(settings: SoundSettings, random: () => number): SoundSettings {
  const result = { ...settings };
  for (const name of SLIDER_NAMES) {
    const [slider, spread = 0] = [SLIDERS[name], SPREADS[name]];
    if (spread === 0 || settings[name] === 0) continue;
    // At least a third of the way, so that the difference can be heard.
    const shift = ((random() < 0.5 ? -1 : 1) * spread * (1 + 2 * random())) / 3;
    const value = valueAtPosition(slider, positionOf(slider, settings[name]) + shift);
    if (Math.sign(value) === Math.sign(settings[name])) result[name] = value;
  }
  return result;
}
