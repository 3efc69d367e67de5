/** The lines that change a sound while it plays. Each acts on all its copies, and does nothing if none is playing. */
import {
  action,
  condition,
  entryOf,
  expression,
  input,
  TICKS_PER_SECOND,
  type GameContext,
  type InputOptions,
} from '../../engine/index.ts';
import { lengthOf } from './length.ts';
import { GROUPS, mixer, requireSound, soundInput, startVoice, type Gliding, type Voice } from './mixer.ts';
import { PITCH, rangeInput } from './placing.ts';
import { holdSources } from './source.ts';

function voicesOf(game: GameContext, name: string | undefined): Voice[] {
  if (name !== undefined) requireSound(game, name);
  return mixer.of(game).voices.filter(({ asset, isMusic }) => (name === undefined ? !isMusic : asset === name));
}

function holding(id: string, verb: string, help: string, icon: string, holds: boolean) {
  return action({
    id,
    title: `${verb} a sound`,
    help,
    sentence: `${verb} sounds[: only {sound}]`,
    icon,
    inputs: [input.optional(soundInput)],
    run(game, name) {
      for (const voice of voicesOf(game, name)) voice.isPaused = holds;
      holdSources(game, name, holds);
    },
  });
}

function gliding(id: string, key: Gliding, help: string, options: InputOptions) {
  return action({
    id,
    title: `Set the ${key} of a sound`,
    help: `For a sound or music that is playing, at once or gradually. ${help}`,
    sentence: `Set the ${key} of {sound} to {${key}}[ over {seconds}]`,
    inputs: [soundInput, input.number(key, options), input.number('seconds', { default: 0, unit: 's', min: 0 })],
    run(game, name, to, seconds) {
      for (const voice of voicesOf(game, name)) {
        const ticks = Math.round(seconds * TICKS_PER_SECOND);
        const others = (voice.glides ?? []).filter((glide) => glide.key !== key);
        voice.glides = ticks > 0 ? [...others, { key, to, ticks }] : others;
        if (ticks === 0) voice[key] = to;
      }
    },
  });
}

export const controlInstructions = [
  action({
    id: 'playSoundAt',
    title: 'Play a sound at a place',
    help: 'It is quieter further from the middle of the view, or from the sound listener, and comes from its side.',
    sentence: 'Play {sound} at {place}[ at volume {volume}][ at pitch {pitch}][, heard within {range}]',
    inputs: [
      soundInput,
      input.point('place'),
      input.number('volume', { default: 1, min: 0, max: 1 }),
      input.number('pitch', { default: 1, ...PITCH }),
      rangeInput,
    ],
    run(game, asset, { x, y }, volume, pitch, range) {
      requireSound(game, asset);
      const place = { x, y, range };
      startVoice(game, { asset, volume, pitch, group: GROUPS.effects, loop: false, isMusic: false, place });
    },
  }),
  holding('pauseSound', 'Pause', 'Holds this sound or music where it is, or every sound but the music.', 'pause', true),
  holding('resumeSound', 'Resume', 'Lets this sound or music go on, or every sound but the music.', 'play', false),
  action({
    id: 'seekSound',
    title: 'Jump within a sound',
    help: 'For a sound or music that is playing or paused. Past its end it finishes, or goes round if it loops.',
    sentence: 'Jump to {seconds} within {sound}',
    inputs: [soundInput, input.number('seconds', { unit: 's', min: 0, example: '0' })],
    run(game, name, seconds) {
      for (const voice of voicesOf(game, name)) {
        // Under a new id the host starts it afresh, however short the jump.
        voice.id = mixer.of(game).nextId++;
        voice.played = Math.min(Number.MAX_SAFE_INTEGER, seconds * TICKS_PER_SECOND);
      }
    },
  }),
  gliding('setSoundVolume', 'volume', 'From 0 for silence to 1.', { min: 0, max: 1, example: '0.5' }),
  gliding('setSoundPitch', 'pitch', PITCH.help, { ...PITCH, example: '1.5' }),
  gliding('setSoundPan', 'pan', '-1 is left, 0 the middle and 1 right.', { min: -1, max: 1, example: '-1' }),
  expression({
    id: 'soundTime',
    title: 'Time within a sound',
    help: 'How many seconds into it the newest copy of this sound or music is, or 0.',
    sentence: 'the time within {sound}',
    inputs: [soundInput],
    returns: 'number',
    run(game, name) {
      const asset = entryOf(game.project.assets, name);
      const seconds = (voicesOf(game, name).at(-1)?.played ?? 0) / TICKS_PER_SECOND;
      return seconds % ((asset && lengthOf(asset)) || Infinity);
    },
  }),
  condition({
    id: 'isSoundPaused',
    title: 'Sound is paused',
    help: 'Whether this sound or music is paused. It counts as playing meanwhile.',
    sentence: '{sound} is paused',
    inputs: [soundInput],
    run: (game, name) => voicesOf(game, name).some(({ isPaused }) => isPaused),
  }),
];
