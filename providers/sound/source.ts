/** A sound that belongs to a node. Its settings are its whole state, so sheets set and tween them as any others. */
import {
  defineBehavior,
  entryOf,
  setting,
  TICKS_PER_SECOND,
  type GameContext,
  type GameNode,
  type SoundEffect,
} from '../../engine/index.ts';
import { lengthOf } from './length.ts';
import { groupVolume, GROUPS, MAX_VOICES, mixer, soundFinished } from './mixer.ts';
import { hearing, PITCH, RANGE } from './placing.ts';

const TOLERANCE = 1e-8;

const sound = setting.text('sound', { default: '', refers: 'assets', assetKind: 'sound' });
const playing = setting.boolean('playing', {
  default: true,
  help: 'Switched off and on, it goes on from where it was.',
});
const loop = setting.boolean('loop', { default: true });
const volume = setting.number('volume', { default: 1, min: 0, max: 1 });
const pitch = setting.number('pitch', { default: 1, ...PITCH });
const range = setting.number('range', { ...RANGE, control: 'distance' });
const group = setting.text('group', { default: GROUPS.effects, help: 'The group whose volume it has.' });
const time = setting.number('time', { default: 0, unit: 's', min: 0, help: 'How far into the sound it is.' });

/** The id under which the host plays it, or 0. A new one makes the host start afresh. */
const voice = setting.number('voice', { default: 0 });
/** The time as the last tick left it, which tells when a sheet has changed it. */
const reached = setting.number('reached', { default: 0 });
/** The seconds of the loops that are over, since a host counts on through them. */
const looped = setting.number('looped', { default: 0 });
const isHeld = setting.boolean('isHeld', { default: false });

export const source = defineBehavior({
  id: 'soundSource',
  title: 'Sound source',
  help: 'Plays a sound from where the node is. It is quieter further away, and comes from the left or the right.',
  settings: [sound, playing, loop, volume, pitch, range, group, time],
  state: [voice, reached, looped, isHeld],
});

/** The sources that play this sound, or any. */
export function sourcesPlaying(game: GameContext, name?: string): GameNode[] {
  const nodes = game.world.withBehavior(source.id);
  if (nodes.count === 0) return [];
  return nodes
    .nodes()
    .filter((node) => playing.get(node) && sound.get(node) !== '' && sound.get(node) === (name ?? sound.get(node)));
}

export function holdSources(game: GameContext, name: string | undefined, holds: boolean): void {
  for (const node of sourcesPlaying(game, name)) isHeld.set(node, holds);
}

function rewind(node: GameNode): void {
  playing.set(node, false);
  time.set(node, 0);
  voice.set(node, 0);
  isHeld.set(node, false);
}

export function stopSources(game: GameContext, name: string | undefined): void {
  sourcesPlaying(game, name).forEach(rewind);
}

export function advanceSources(game: GameContext): void {
  for (const node of sourcesPlaying(game)) {
    const asset = entryOf(game.project.assets, sound.get(node));
    if (asset?.kind !== 'sound' || isHeld.get(node)) continue;
    const length = lengthOf(asset) ?? Infinity;
    let now = time.get(node);
    if (voice.get(node) === 0 || now !== reached.get(node)) {
      voice.set(node, mixer.of(game).nextId++);
      looped.set(node, 0);
    } else {
      now += pitch.get(node) / TICKS_PER_SECOND;
    }
    if (now + TOLERANCE >= length && (!loop.get(node) || length === 0)) {
      rewind(node);
      game.fire(soundFinished, sound.get(node));
      continue;
    }
    const within = now % length;
    looped.set(node, looped.get(node) + now - within);
    time.set(node, within);
    reached.set(node, within);
  }
}

/** Only those that can be heard are listed, and of many only the loudest. */
export function sourceEffects(game: GameContext): SoundEffect[] {
  const nodes = sourcesPlaying(game).filter((node) => voice.get(node) !== 0 && !isHeld.get(node));
  if (nodes.length === 0) return [];
  const hear = hearing(game);
  const effects = nodes.map((node): SoundEffect => {
    const { loudness, pan } = hear({ x: node.x, y: node.y, range: range.get(node) });
    return {
      kind: 'sound',
      id: voice.get(node),
      asset: sound.get(node),
      position: looped.get(node) + reached.get(node),
      volume: volume.get(node) * loudness * groupVolume(game, group.get(node)),
      pitch: pitch.get(node),
      loop: loop.get(node),
      pan,
    };
  });
  return effects
    .filter((effect) => effect.volume > 0)
    .toSorted((a, b) => b.volume - a.volume)
    .slice(0, MAX_VOICES);
}
