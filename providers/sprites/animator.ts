import {
  action,
  ANIMATION_DEFAULTS,
  asText,
  condition,
  defineBehavior,
  didYouMean,
  entryOf,
  Fault,
  framesPlayed,
  input,
  namesOf,
  setting,
  TICKS_PER_SECOND,
  trigger,
  wait,
  type Animation,
  type GameContext,
  type GameNode,
  type Project,
} from '../../engine/index.ts';
import { timeScaleOf } from '../layers/service.ts';

/** The tolerance, in frames, for rounding errors in an animation's progress. */
const TOLERANCE = 1e-6;

const wanted = setting.text('animation', { default: '', refers: 'animations', help: "One of its image's animations." });
const speed = setting.number('speed', { default: 1, unit: '×', min: 0, max: 100 });
const reversed = setting.boolean('reversed', {
  default: false,
  title: 'Backwards',
  help: 'Changing this while it plays turns it round at the frame that it shows.',
});
const wasReversed = setting.boolean('wasReversed', { default: false });
/** The animation that is playing. It differs from `wanted` just after a sheet has set that. */
const current = setting.text('current', { default: '' });
const elapsed = setting.number('elapsed', { default: 0 });
const isFinished = setting.boolean('finished', { default: false });
const askedAt = setting.number('askedAt', { default: 0 });

function animationOf({ assets }: Project, image: string, name: string): Animation | undefined {
  return entryOf(entryOf(assets, image)?.animations, name);
}

const rounds = new WeakMap<Animation, readonly number[]>();

function frameAt(playing: Animation | undefined, place: number, isReversed: boolean): number | undefined {
  return playing && roundOf(playing).at(isReversed ? -1 - place : place);
}

function roundOf(playing: Animation): readonly number[] {
  let frames = rounds.get(playing);
  if (!frames) rounds.set(playing, (frames = framesPlayed(playing)));
  return frames;
}

/** Mirrors the progress through a round, so that the animation goes back from the frame that it shows. */
function turnRound(node: GameNode, playing: Animation): void {
  const { fps = ANIMATION_DEFAULTS.fps } = playing;
  const count = roundOf(playing).length;
  wasReversed.set(node, reversed.get(node));
  if (fps === 0 || count === 0) return;
  const shown = Math.floor((elapsed.get(node) * fps) / TICKS_PER_SECOND + TOLERANCE);
  const place = isFinished.get(node) ? count - 1 : shown % count;
  elapsed.set(node, ((count - 1 - place) * TICKS_PER_SECOND) / fps);
  isFinished.set(node, false);
}

function imageOf({ world, slot }: GameNode): string {
  return asText(world.values('image').get(slot));
}

function lacking({ assets }: Project, image: string, name: string): string {
  if (image === '') return `A node with no image cannot play the animation "${name}".`;
  return `The image "${image}" has no animation "${name}".${didYouMean(name, namesOf(entryOf(assets, image)?.animations))}`;
}

function show({ world, slot }: GameNode, frame: number | undefined): void {
  if (frame !== undefined) world.numbers('frame').set(slot, frame);
}

function start(game: GameContext, node: GameNode, name: string): void {
  wanted.set(node, name);
  current.set(node, name);
  elapsed.set(node, 0);
  isFinished.set(node, false);
  wasReversed.set(node, reversed.get(node));
  show(node, frameAt(animationOf(game.project, imageOf(node), name), 0, reversed.get(node)));
}

function isPlaying(node: GameNode): boolean {
  return (
    wanted.get(node) !== '' &&
    (wanted.get(node) !== current.get(node) || !isFinished.get(node) || reversed.get(node) !== wasReversed.get(node))
  );
}

export const animator = defineBehavior({
  id: 'animator',
  title: 'Animator',
  help: "Plays the animations that its image has been cut into, by setting the node's frame.",
  settings: [wanted, speed, reversed],
  state: [current, elapsed, isFinished, askedAt, wasReversed],
  attach: (game, node) => start(game, node, wanted.get(node)),
  drawsOnlyInEditor: true,
  drawsStill: true,
  draw(brush, look) {
    const first = frameAt(animationOf(look.project, look.image, look.get(wanted)), 0, look.get(reversed));
    brush.node(first === undefined ? undefined : { frame: first });
  },
});

const target = input.target(animator);
const animation = input.text('animation', { refers: 'animations' });

const finished = trigger({
  id: 'animationFinished',
  title: 'On animation finished',
  help: 'When an animation has shown its last frame. One that loops finishes on each round.',
  sentence: 'When {target} finishes[ {animation}]',
  inputs: [target, input.optional(animation)],
});

export const animationInstructions = [
  finished,
  action({
    id: 'playAnimation',
    title: 'Play an animation',
    help: 'Starts it, unless it is playing. If this runs on every tick, one that does not loop plays once and holds its last frame.',
    sentence: 'Play {animation} on {target}',
    inputs: [target, animation],
    run(game, node, name) {
      const { project, clock } = game;
      if (!animationOf(project, imageOf(node), name)) throw new Fault(lacking(project, imageOf(node), name));
      const isAskedAnew = askedAt.get(node) < clock.tick - 1;
      if (wanted.get(node) !== name || (isFinished.get(node) && isAskedAnew)) start(game, node, name);
      askedAt.set(node, clock.tick);
    },
  }),
  action({
    id: 'stopAnimation',
    title: 'Stop the animation',
    help: 'The node keeps the frame that it shows.',
    sentence: 'Stop the animation of {target}',
    inputs: [target],
    run: (game, node) => start(game, node, ''),
  }),
  condition({
    id: 'isAnimating',
    title: 'Is playing an animation',
    help: 'Whether it plays this animation, or any.',
    sentence: '{target} is playing[ {animation}]',
    inputs: [target, input.optional(animation)],
    run: (_, node, name) => isPlaying(node) && (name === undefined || name === wanted.get(node)),
  }),
  wait({
    id: 'waitForAnimation',
    title: 'Wait for the animation',
    help: 'Pauses these steps until the node plays no animation, which with one that loops means until it is stopped.',
    sentence: 'Wait for the animation of {target}',
    icon: 'hourglass',
    inputs: [target],
    until: (_, node) => !node.alive || !isPlaying(node),
  }),
];

export function animate(game: GameContext): void {
  const { world, project, clock } = game;
  const nodes = world.withBehavior(animator.id).nodes();
  if (nodes.length === 0) return;
  const [names, currents, images] = [wanted.values(world), current.values(world), world.values('image').data];
  const [ticks, speeds, done] = [elapsed.numbers(world), speed.numbers(world), isFinished.numbers(world)];
  const shown = world.numbers('frame').data;
  const [backwards, wasBackwards] = [reversed.numbers(world), wasReversed.numbers(world)];
  for (const node of nodes) {
    const { slot } = node;
    const name = asText(names[slot] ?? '');
    if (name !== currents[slot]) start(game, node, name);
    const turns = backwards[slot] !== wasBackwards[slot];
    if (name === '' || (done[slot] === 1 && !turns)) continue;
    const image = asText(images[slot] ?? '');
    const playing = animationOf(project, image, name);
    if (!playing) {
      game.report(lacking(project, image, name));
      done[slot] = 1;
      continue;
    }
    if (turns) turnRound(node, playing);
    const { fps = ANIMATION_DEFAULTS.fps, loop = ANIMATION_DEFAULTS.loop } = playing;
    const before = ticks[slot] ?? 0;
    const after = (ticks[slot] = before + clock.pace * timeScaleOf(game, node) * (speeds[slot] ?? 1));
    const placeBefore = Math.floor((before * fps) / TICKS_PER_SECOND + TOLERANCE);
    const place = Math.floor((after * fps) / TICKS_PER_SECOND + TOLERANCE);
    const count = Math.max(1, roundOf(playing).length);
    const ends = loop ? Math.floor(place / count) > Math.floor(placeBefore / count) : place >= count;
    shown[slot] = frameAt(playing, loop ? place % count : Math.min(place, count - 1), backwards[slot] === 1) ?? 0;
    if (!ends) continue;
    done[slot] = Number(!loop);
    game.fire(finished, node, name);
  }
}
