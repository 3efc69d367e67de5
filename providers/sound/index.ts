import {
  action,
  condition,
  defineProvider,
  entriesOf,
  expression,
  input,
  toPointer,
  wait,
  type Diagnostic,
  type GameContext,
  type Project,
} from '../../engine/index.ts';
import { controlInstructions } from './controls.ts';
import { lengthOf } from './length.ts';
import {
  advanceVoices,
  GROUPS,
  isAudible,
  mixer,
  requireSound,
  soundEffects,
  soundFinished,
  soundInput,
  startVoice,
  stopVoices,
  volumeOf,
  volumes,
} from './mixer.ts';
import { listener, PITCH } from './placing.ts';
import { advanceSources, source, sourceEffects, sourcesPlaying, stopSources } from './source.ts';

const volumeInput = input.number('volume', { default: 1, min: 0, max: 1 });
const fadeInput = input.number('fade', { default: 0, unit: 's', min: 0 });
const groupHelp =
  "'master' holds every sound. 'music' and 'effects' are the usual groups, and any other name makes one.";
const groupInput = input.text('group', { example: "'music'", help: groupHelp });

function isPlaying(game: GameContext, name: string): boolean {
  return mixer.of(game).voices.some(({ asset }) => asset === name) || sourcesPlaying(game, name).length > 0;
}

function checkLengths({ assets }: Project): Diagnostic[] {
  return entriesOf(assets)
    .filter(([, asset]) => asset.kind === 'sound' && lengthOf(asset) === undefined)
    .map(([name]) => ({
      severity: 'warning',
      message: `The game cannot tell when "${name}" finishes. Give it its length in "seconds", or replace it in the editor.`,
      path: toPointer(['assets', name]),
    }));
}

export const sound = defineProvider({
  id: 'sound',
  title: 'Sound',
  help: 'Sounds, music and their volumes.',
  icon: 'volume-2',
  state: [mixer, volumes],
  behaviors: [source, listener],
  instructions: [
    soundFinished,
    action({
      id: 'playSound',
      title: 'Play a sound',
      help: 'Plays it over any others, but only once in a tick. One that loops plays until it is stopped or the scene ends.',
      sentence: 'Play {sound}[ at volume {volume}][ at pitch {pitch}][ in {group}][, looping: {loop}]',
      inputs: [
        soundInput,
        volumeInput,
        input.number('pitch', { default: 1, ...PITCH }),
        input.text('group', { default: GROUPS.effects, help: groupHelp }),
        input.boolean('loop', { default: false }),
      ],
      run(game, asset, volume, pitch, group, loop) {
        requireSound(game, asset);
        // The same sound started twice in one tick would only be louder, so it is played once.
        const twin = mixer
          .of(game)
          .voices.find(
            (voice) =>
              voice.asset === asset &&
              voice.pitch === pitch &&
              voice.loop === loop &&
              !voice.place &&
              isAudible(voice) &&
              (loop || voice.played === 0),
          );
        if (twin) twin.volume = loop ? volume : Math.max(volume, twin.volume);
        else startVoice(game, { asset, volume, pitch, group, loop, isMusic: false });
      },
    }),
    action({
      id: 'playMusic',
      title: 'Play music',
      help: 'Takes the place of any other music, and goes on from scene to scene. If it is playing already, only its volume changes.',
      sentence: 'Play the music {sound}[ at volume {volume}][, fading for {fade}][, looping: {loop}]',
      icon: 'music',
      inputs: [soundInput, volumeInput, fadeInput, input.boolean('loop', { default: true })],
      run(game, asset, volume, fade, loop) {
        requireSound(game, asset);
        const playing = mixer.of(game).voices.find((voice) => voice.isMusic && isAudible(voice));
        if (playing?.asset === asset) {
          playing.volume = volume;
          return;
        }
        stopVoices(game, ({ isMusic }) => isMusic, fade);
        startVoice(game, { asset, volume, pitch: 1, group: GROUPS.music, loop, isMusic: true }, fade);
      },
    }),
    action({
      id: 'stopSound',
      title: 'Stop a sound',
      help: 'Stops this sound, or every sound but the music.',
      sentence: 'Stop sounds[: only {sound}][, fading for {fade}]',
      icon: 'volume-x',
      inputs: [input.optional(soundInput), fadeInput],
      run(game, name, fade) {
        stopVoices(game, ({ asset, isMusic }) => (name === undefined ? !isMusic : asset === name), fade);
        stopSources(game, name);
      },
    }),
    action({
      id: 'stopMusic',
      title: 'Stop the music',
      help: 'At once, or with a fade.',
      sentence: 'Stop the music[, fading for {fade}]',
      icon: 'volume-x',
      inputs: [fadeInput],
      run: (game, fade) => stopVoices(game, ({ isMusic }) => isMusic, fade),
    }),
    action({
      id: 'setVolume',
      title: 'Set the volume of a group',
      help: 'From 0 for silence to 1. It holds for what is playing and for what will be, in every scene.',
      sentence: 'Set the volume of {group} to {volume}',
      inputs: [groupInput, input.number('volume', { min: 0, max: 1, example: '0.5' })],
      run: (game, group, volume) => void volumes.of(game).byGroup.set(group, volume),
    }),
    expression({
      id: 'volumeOf',
      title: 'Volume of a group',
      help: '1 until it is set.',
      sentence: 'the volume of {group}',
      inputs: [groupInput],
      returns: 'number',
      run: volumeOf,
    }),
    condition({
      id: 'isSoundPlaying',
      title: 'Sound is playing',
      help: 'Whether this sound or music is playing, even at volume 0.',
      sentence: '{sound} is playing',
      inputs: [soundInput],
      run: isPlaying,
    }),
    wait({
      id: 'waitForSound',
      title: 'Wait for a sound',
      help: 'Pauses these steps for as long as the sound is playing.',
      sentence: 'Wait for {sound} to end',
      icon: 'hourglass',
      inputs: [soundInput],
      until: (game, name) => !isPlaying(game, name),
    }),
    ...controlInstructions,
  ],
  sense: advanceVoices,
  settle: advanceSources,
  effects: (game) => [...soundEffects(game), ...sourceEffects(game)],
  check: checkLengths,
});
