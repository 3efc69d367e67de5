import { entriesOf, entryOf } from '../../sheets/dictionary.ts';
import type { Asset, Dictionary } from '../../sheets/project.ts';
import type { SoundEffect } from '../provider/looks.ts';

/**
 * A sound that starts up to this many seconds late still plays from its beginning, and one this near its end is left to
 * finish.
 */
const SLACK = 0.15;
/**
 * If a sound's position leaps more than this many seconds, the game was restored, and the sound starts again from
 * there.
 */
const LONGEST_STEP = 1;
/** Volumes change over this many seconds, since a sudden change makes a click. */
const VOLUME_GLIDE = 0.01;
const SAMPLE_RATE = 44_100;

type Decoded = AudioBuffer | 'loading' | 'damaged';

interface Voice {
  readonly source: AudioBufferSourceNode;
  readonly gain: GainNode;
  readonly panner: StereoPannerNode;
  readonly buffer: AudioBuffer;
  effect: SoundEffect;
}

/** Decoded sounds are shared by all players, since an editor mounts one game after another of the same project. */
const decoded = new WeakMap<Asset, Decoded>();

async function decode({ data }: Asset): Promise<AudioBuffer> {
  const text = atob(data.slice(data.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  // An offline context can decode before the user has clicked anything, which an ordinary one may not.
  return new OfflineAudioContext(1, 1, SAMPLE_RATE).decodeAudioData(bytes.buffer);
}

function load(asset: Asset): void {
  decoded.set(asset, 'loading');
  decode(asset).then(
    (buffer) => decoded.set(asset, buffer),
    () => decoded.set(asset, 'damaged'),
  );
}

/** Panning adds one channel to the other, which would make a sound louder at the sides. */
function gainOf({ volume, pan = 0 }: SoundEffect): number {
  return volume / Math.sqrt(1 + Math.abs(pan));
}

/** Plays sounds through Web Audio, starting and stopping them to match the list that a game gives in each frame. */
export class AudioOutput {
  private readonly voices = new Map<number, Voice>();
  private readonly onProblem: (message: string) => void;
  private context: AudioContext | undefined;
  private assets: Dictionary<Asset> | undefined;

  constructor(page: Document, signal: AbortSignal, onProblem: (message: string) => void) {
    this.onProblem = onProblem;
    for (const type of ['pointerup', 'keydown'])
      page.addEventListener(type, () => this.wake(), { signal, capture: true });
    // A hidden page gets no frames, so its game stands still.
    page.addEventListener('visibilitychange', () => (page.hidden ? this.silence() : this.wake()), { signal });
    signal.addEventListener('abort', () => void this.context?.close(), { once: true });
  }

  use(assets: Dictionary<Asset> | undefined): void {
    if (assets === this.assets) return;
    this.assets = assets;
    for (const [, asset] of entriesOf(assets)) if (asset.kind === 'sound' && !decoded.has(asset)) load(asset);
  }

  play(effects: readonly SoundEffect[]): void {
    if (effects.length === 0 && this.voices.size === 0) return;
    for (const [id, voice] of this.voices) {
      const before = voice.effect;
      const now = effects.find((effect) => effect.id === id);
      const step = now?.asset === before.asset ? now.position - before.position : -1;
      if (now && step >= 0 && step <= LONGEST_STEP) this.adjust(voice, now);
      else this.stop(voice, !now && !before.loop && before.position >= voice.buffer.duration - SLACK);
    }
    for (const effect of effects) if (!this.voices.has(effect.id)) this.start(effect);
  }

  silence(): void {
    for (const voice of this.voices.values()) this.stop(voice, false);
  }

  /** iOS leaves the context `interrupted` after a screen lock, a call or a switch of tabs. If it refuses, the next tap tries again. */
  private wake(): void {
    const { context } = this;
    if (context?.state === 'suspended' || context?.state === 'interrupted') context.resume().catch(() => {});
  }

  private start(effect: SoundEffect): void {
    const asset = entryOf(this.assets, effect.asset);
    const buffer = asset && decoded.get(asset);
    if (buffer === 'damaged')
      this.onProblem(`The sound "${effect.asset}" is damaged, or of a kind that this browser cannot play.`);
    if (typeof buffer !== 'object') return;
    // Browsers keep it suspended until the player has clicked or pressed a key.
    const context = (this.context ??= new AudioContext());
    const isNew = effect.position < SLACK;
    if (context.state !== 'running' && !(isNew && navigator.userActivation.hasBeenActive)) return;
    const source = new AudioBufferSourceNode(context, { buffer, loop: effect.loop, playbackRate: effect.pitch });
    const gain = new GainNode(context, { gain: gainOf(effect) });
    const panner = new StereoPannerNode(context, { pan: effect.pan ?? 0 });
    // A panner halves the power of a mono sound in the middle. Made stereo first, it passes as it is.
    panner.channelCountMode = 'explicit';
    source.connect(gain).connect(panner).connect(context.destination);
    source.addEventListener('ended', () => panner.disconnect());
    source.start(0, isNew ? 0 : effect.loop ? effect.position % buffer.duration : effect.position);
    this.voices.set(effect.id, { source, gain, panner, buffer, effect });
  }

  private adjust(voice: Voice, effect: SoundEffect): void {
    const { gain, context } = voice.gain;
    if (gainOf(effect) !== gainOf(voice.effect))
      gain.setTargetAtTime(gainOf(effect), context.currentTime, VOLUME_GLIDE);
    if (effect.pan !== voice.effect.pan)
      voice.panner.pan.setTargetAtTime(effect.pan ?? 0, context.currentTime, VOLUME_GLIDE);
    voice.source.playbackRate.value = effect.pitch;
    voice.source.loop = effect.loop;
    voice.effect = effect;
  }

  private stop({ source, gain, effect }: Voice, ringsOut: boolean): void {
    this.voices.delete(effect.id);
    if (ringsOut) return;
    const now = source.context.currentTime;
    gain.gain.setTargetAtTime(0, now, VOLUME_GLIDE);
    source.stop(now + 5 * VOLUME_GLIDE);
  }
}
