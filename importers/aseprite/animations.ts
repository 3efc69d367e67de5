/** A sprite's tags as the animations of its image. */
import { withEntry } from '../../sheets/dictionary.ts';
import type { Animation } from '../../sheets/looks.ts';
import type { Dictionary } from '../../sheets/project.ts';
import { uniqueNamer } from '../names.ts';
import type { LeaveOut } from '../omissions.ts';
import { evenlyTimed } from '../timing.ts';
import type { Sprite, Tag } from './sprite.ts';

/** Passes are written out, so there is a limit to how many frames they may come to. */
const MOST_FRAMES_PLAYED = 10_000;

function animationOf({ frames: all }: Sprite, tag: Tag, leaveOut: LeaveOut): Animation {
  const numbers = Array.from({ length: Math.min(tag.to, all.length - 1) - tag.from + 1 }, (_, at) => tag.from + at);
  const timed = (frames: readonly number[]) =>
    evenlyTimed(frames.map((frame) => ({ frame, milliseconds: all[frame]?.milliseconds ?? 0 })));
  const [reverse, pingPong] = [tag.direction.endsWith('reverse'), tag.direction.startsWith('pingpong')];
  const plain = timed(numbers);
  const ends = tag.repeat > 0 && { loop: false };
  const isEven = plain.frames.length === numbers.length;
  if (pingPong ? isEven && (tag.repeat === 0 || tag.repeat === 2) : tag.repeat <= 1)
    return { ...plain, ...ends, ...(reverse && { reverse }), ...(pingPong && { pingPong }) };

  const there = reverse ? numbers.toReversed() : numbers;
  // The frame at which it turns round is shown once.
  const passOf = (pass: number) =>
    !pingPong || pass === 0 ? there : (pass % 2 === 0 ? there : there.toReversed()).slice(1);
  if (tag.repeat === 0) return timed([...there, ...passOf(1).slice(0, -1)]);
  const passes = Math.min(tag.repeat, Math.ceil(MOST_FRAMES_PLAYED / numbers.length));
  if (passes < tag.repeat) leaveOut(`Repeats beyond ${MOST_FRAMES_PLAYED} frames`, tag.name);
  return { ...timed(Array.from({ length: passes }, (_, pass) => passOf(pass)).flat()), loop: false };
}

/** Frames without any tag make one animation, "default". */
export function animationsOf(sprite: Sprite, leaveOut: LeaveOut): Dictionary<Animation> {
  const count = sprite.frames.length;
  const whole: Tag = { name: 'default', from: 0, to: count - 1, direction: 'forward', repeat: 0 };
  const freeName = uniqueNamer([]);
  let animations: Dictionary<Animation> = {};
  for (const tag of sprite.tags.length === 0 && count > 1 ? [whole] : sprite.tags) {
    if (tag.to >= count || tag.from > tag.to) leaveOut('Frames of tags that the sprite does not have', tag.name);
    if (tag.from < count && tag.from <= tag.to)
      animations = withEntry(animations, freeName(tag.name.trim() || 'Tag'), animationOf(sprite, tag, leaveOut));
  }
  return animations;
}
