import {
  defineState,
  didYouMean,
  entriesOf,
  entryOf,
  Fault,
  input,
  TICKS_PER_SECOND,
  trigger,
  type Effect,
  type GameContext,
} from '../../engine/index.ts';
import { isOverAnother } from '../scene-stack/service.ts';
import { lengthOf } from './length.ts';
import { hearing, type Place } from './placing.ts';

/** The most sounds that play at once. Beyond this, the oldest one that does not loop is stopped. */
export const MAX_VOICES = 32;
/** The tolerance, in ticks, for rounding errors in how much of a sound has played. */
const TOLERANCE = 1e-6;
export const GROUPS = { master: 'master', music: 'music', effects: 'effects' };

interface Request {
  readonly asset: string;
  volume: number;
  pitch: number;
  readonly group: string;
  readonly loop: boolean;
  readonly isMusic: boolean;
  readonly place?: Place;
}

export type Gliding = 'volume' | 'pitch' | 'pan';

export interface Voice extends Request {
  id: number;
  /** How much of the sound has played, in ticks. */
  played: number;
  /** The fade level from 0 to 1, and its change per tick. A voice that fades out ends at 0. */
  level: number;
  fading: number;
  pan?: number;
  isPaused?: boolean;
  /** Changes that are under way, each with the ticks that it has left. */
  glides?: { readonly key: Gliding; readonly to: number; ticks: number }[];
}

interface Mixer {
  voices: Voice[];
  nextId: number;
}

export const mixer = defineState('mixer', 'game', (): Mixer => ({ voices: [], nextId: 1 }));
export const volumes = defineState('volumes', 'session', () => ({ byGroup: new Map<string, number>() }));

export const soundInput = input.text('sound', { refers: 'assets', assetKind: 'sound' });

export const soundFinished = trigger({
  id: 'soundFinished',
  title: 'On sound finished',
  help: 'When a sound or a piece of music has played to its end. One that loops or is stopped does not finish.',
  sentence: 'When a sound finishes[: {sound}]',
  inputs: [input.optional(soundInput)],
});

export function requireSound({ project }: GameContext, name: string): void {
  if (entryOf(project.assets, name)?.kind === 'sound') return;
  const sounds = entriesOf(project.assets).flatMap(([each, { kind }]) => (kind === 'sound' ? [each] : []));
  throw new Fault(`There is no sound "${name}".${didYouMean(name, sounds)}`);
}

export function volumeOf(game: GameContext, group: string): number {
  return volumes.of(game).byGroup.get(group) ?? 1;
}

/** A group's volume with the master volume worked in. */
export function groupVolume(game: GameContext, group: string): number {
  return volumeOf(game, GROUPS.master) * (group === GROUPS.master ? 1 : volumeOf(game, group));
}

export function isAudible({ fading }: Voice): boolean {
  return fading >= 0;
}

export function startVoice(game: GameContext, request: Request, fadeSeconds = 0): void {
  const state = mixer.of(game);
  const { voices } = state;
  if (voices.length >= MAX_VOICES) {
    const oldest = voices.findIndex(({ loop, isMusic }) => !loop && !isMusic);
    voices.splice(
      oldest >= 0
        ? oldest
        : Math.max(
            0,
            voices.findIndex(({ isMusic }) => !isMusic),
          ),
      1,
    );
  }
  const fading = fadeSeconds > 0 ? 1 / (fadeSeconds * TICKS_PER_SECOND) : 0;
  voices.push({ ...request, id: state.nextId++, played: 0, level: fading > 0 ? 0 : 1, fading });
}

export function stopVoices(game: GameContext, isMeant: (voice: Voice) => boolean, fadeSeconds = 0): void {
  const state = mixer.of(game);
  if (fadeSeconds === 0) state.voices = state.voices.filter((voice) => !isMeant(voice));
  else for (const voice of state.voices.filter(isMeant)) voice.fading = -1 / (fadeSeconds * TICKS_PER_SECOND);
}

function glide(voice: Voice): void {
  if (!voice.glides) return;
  for (const each of voice.glides) {
    const now = voice[each.key] ?? 0;
    voice[each.key] = each.ticks === 1 ? each.to : now + (each.to - now) / each.ticks;
    each.ticks--;
  }
  voice.glides = voice.glides.filter(({ ticks }) => ticks > 0);
}

/** Advances the sounds by one tick. Like real speakers, they ignore a pause and the time scale. */
export function advanceVoices(game: GameContext): void {
  const state = mixer.of(game);
  if (state.voices.length === 0) return;
  if (game.clock.sceneTick === 1 && game.clock.tick > 1 && !isOverAnother(game))
    stopVoices(game, ({ loop, isMusic }) => loop && !isMusic);
  const ended = new Set<Voice>();
  for (const voice of state.voices) {
    glide(voice);
    if (!voice.isPaused) voice.played += voice.pitch;
    voice.level = Math.min(1, voice.level + voice.fading);
    const asset = entryOf(game.project.assets, voice.asset);
    const ticks = ((asset && lengthOf(asset)) ?? Infinity) * TICKS_PER_SECOND;
    const finishes = !voice.loop && voice.played >= ticks - TOLERANCE;
    if (finishes || !asset || (!isAudible(voice) && voice.level <= TOLERANCE)) ended.add(voice);
    if (finishes && isAudible(voice)) game.fire(soundFinished, voice.asset);
  }
  if (ended.size > 0) stopVoices(game, (voice) => ended.has(voice));
}

export function soundEffects(game: GameContext): Effect[] {
  const voices = mixer.of(game).voices.filter(({ isPaused }) => !isPaused);
  const hear = voices.some(({ place }) => place) ? hearing(game) : undefined;
  return voices.map(({ id, asset, played, volume, level, group, pitch, loop, pan = 0, place }) => {
    const heard = (place && hear?.(place)) ?? { loudness: 1, pan: 0 };
    const side = Math.max(-1, Math.min(1, pan + heard.pan));
    return {
      kind: 'sound',
      id,
      asset,
      position: played / TICKS_PER_SECOND,
      volume: volume * level * heard.loudness * groupVolume(game, group),
      pitch,
      loop,
      ...(side !== 0 && { pan: side }),
    };
  });
}
