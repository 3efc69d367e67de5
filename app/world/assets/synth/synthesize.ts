import { dataUrlOf } from '../../../../sheets/assets/data-url.ts';
import type { Asset } from '../../../../sheets/project.ts';
import type { SoundSettings } from './settings.ts';

export const SAMPLE_RATE = 22_050;
/** Each sample is the mean of this many, which keeps the edges of a high wave from sounding as false lower notes. */
const OVERSAMPLING = 8;
/** In seconds: even the most sudden start and end take this long, or they would click. */
const EDGE = 0.002;
const [WOBBLE_HERTZ, WIDEST_WOBBLE_SEMITONES] = [14, 4];
/** Noise takes a new value this many times in each period of its pitch. */
const NOISE_STEPS = 16;
const [DULLEST_HERTZ, BRIGHTEST_HERTZ] = [150, 16_000];

/** The same noise every time, so that the same settings make the same file. */
function noiseAt(step: number): number {
  const mixed = Math.imul(step ^ (step >>> 15), 0x2c1b3c6d);
  const again = Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39);
  return (again ^ (again >>> 15)) / 2 ** 31;
}

/** From -1 to 1, by the number of periods that have passed. */
const WAVE_SHAPES: Record<SoundSettings['wave'], (phase: number) => number> = {
  square: (phase) => (phase % 1 < 0.5 ? 1 : -1),
  saw: (phase) => 2 * ((phase + 0.5) % 1) - 1,
  triangle: (phase) => 4 * Math.abs(((phase + 0.75) % 1) - 0.5) - 1,
  sine: (phase) => Math.sin(2 * Math.PI * phase),
  noise: (phase) => noiseAt(Math.floor(phase * NOISE_STEPS) + 1),
};

/** Samples from -1 to 1. */
export function synthesize(settings: SoundSettings): Float32Array {
  const { pitch, slide, length, notes, interval } = settings;
  const samples = new Float32Array(Math.round(length * SAMPLE_RATE));
  const shape = WAVE_SHAPES[settings.wave];
  const cutoff = DULLEST_HERTZ * (BRIGHTEST_HERTZ / DULLEST_HERTZ) ** (settings.brightness / 100);
  const smoothing = 1 - Math.exp((-2 * Math.PI * cutoff) / (SAMPLE_RATE * OVERSAMPLING));
  const fadeSeconds = Math.max(EDGE, (length * settings.fade) / 100);
  let [phase, filtered] = [0, 0];
  for (let at = 0; at < samples.length; at++) {
    const [time, progress] = [at / SAMPLE_RATE, at / samples.length];
    // The last note lasts three times as long as each of the others.
    const note = Math.min(notes - 1, Math.floor(progress * (notes + 2)));
    const wobble = (settings.wobble / 100) * WIDEST_WOBBLE_SEMITONES * Math.sin(2 * Math.PI * WOBBLE_HERTZ * time);
    const hertz = Math.min(SAMPLE_RATE / 2.5, pitch * 2 ** ((slide * progress + note * interval + wobble) / 12));
    let sum = 0;
    for (let part = 0; part < OVERSAMPLING; part++) {
      phase += hertz / (SAMPLE_RATE * OVERSAMPLING);
      filtered += (shape(phase) - filtered) * smoothing;
      sum += filtered;
    }
    const left = (samples.length - 1 - at) / SAMPLE_RATE;
    const loudness = Math.min(1, time / EDGE) * Math.min(1, left / fadeSeconds) ** 1.5;
    samples[at] = (sum / OVERSAMPLING) * loudness * (settings.volume / 100);
  }
  return samples;
}

/** A WAV file of one channel and 16 bits. */
export function toWav(samples: Float32Array): Uint8Array<ArrayBuffer> {
  const HEADER = 44;
  const bytes = new Uint8Array(HEADER + 2 * samples.length);
  const view = new DataView(bytes.buffer);
  const tag = (at: number, text: string) => bytes.set(new TextEncoder().encode(text), at);
  tag(0, 'RIFF');
  view.setUint32(4, bytes.length - 8, true);
  tag(8, 'WAVEfmt ');
  view.setUint32(16, 16, true);
  // Plain samples, in one channel.
  view.setUint16(20, 1, true);
  view.setUint16(22, 1, true);
  view.setUint32(24, SAMPLE_RATE, true);
  // Bytes a second, bytes a sample and bits a sample.
  view.setUint32(28, 2 * SAMPLE_RATE, true);
  view.setUint16(32, 2, true);
  view.setUint16(34, 16, true);
  tag(36, 'data');
  view.setUint32(40, 2 * samples.length, true);
  for (const [at, sample] of samples.entries()) view.setInt16(HEADER + 2 * at, Math.round(sample * 32_767), true);
  return bytes;
}

export function soundAsset(settings: SoundSettings): Asset {
  return { kind: 'sound', synth: settings, data: dataUrlOf('sound.wav', toWav(synthesize(settings))) };
}
