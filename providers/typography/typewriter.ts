import {
  action,
  condition,
  defineBehavior,
  input,
  setting,
  TICKS_PER_SECOND,
  trigger,
  wait,
  type GameContext,
  type GameNode,
  type Look,
} from '../../engine/index.ts';
import { drawStyled } from './draw.ts';
import { contentOf, defaultOf, layoutOf, letteredOf } from './style.ts';

/** So that sixty steps of a third make twenty, whatever the rounding. */
const TOLERANCE = 1e-6;

const speed = setting.number('speed', {
  default: 30,
  unit: '/s',
  min: 0,
  help: 'Characters a second. With 0 it waits.',
});
const shown = setting.number('shown', { default: 0, min: 0, help: 'How many characters are revealed.' });
/** The text that `shown` counts in. Another starts from its beginning, unless it only adds to this one. */
const source = setting.text('source', { default: '' });
const isOver = setting.boolean('isOver', { default: false });

function sourceOf(game: GameContext, node: GameNode): string {
  return contentOf(letteredOf(game, node)).text;
}

function shownOf(game: GameContext, node: GameNode): number {
  return sourceOf(game, node).startsWith(source.get(node)) ? shown.get(node) : 0;
}

/** How much of a node's text to draw. An editor shows all of it. */
export function shownIn({ live }: Look): number {
  return live?.node.kind.behaviors.has(typewriter.id) ? shownOf(live.game, live.node) + TOLERANCE : Infinity;
}

export const typewriter = defineBehavior({
  id: 'typewriter',
  title: 'Typewriter',
  help: "Reveals the node's text a character at a time, and starts again when the text changes. A pause does not stop it.",
  settings: [speed, shown],
  state: [source, isOver],
  drawsOutsideBox: true,
  attach: (game, node) => source.set(node, sourceOf(game, node)),
  draw(brush, look) {
    // A text style draws before this, and leaves no text.
    if (look.text === '') brush.node();
    else drawStyled(brush, { ...look, get: defaultOf }, shownIn(look));
  },
});

const target = input.target(typewriter);

const characterTyped = trigger({
  id: 'characterTyped',
  title: 'On character typed',
  help: 'When the typewriter reveals a character other than a space, at most once a tick. It is the moment for a blip.',
  sentence: 'When {target} types a character',
  inputs: [target],
  gives: [input.text('character')],
});

const typewriterFinished = trigger({
  id: 'typewriterFinished',
  title: 'On typewriter finished',
  help: 'When the last character of the text has been revealed.',
  sentence: 'When {target} has typed all its text',
  inputs: [target],
});

function lengthOf(game: GameContext, node: GameNode): number {
  return layoutOf(letteredOf(game, node)).clusters.length;
}

function isRevealing(game: GameContext, node: GameNode): boolean {
  return shownOf(game, node) < lengthOf(game, node);
}

function show(game: GameContext, node: GameNode, count: number): void {
  const text = sourceOf(game, node);
  if (text !== source.get(node) || count === 0) isOver.set(node, false);
  source.set(node, text);
  shown.set(node, count);
}

export function advanceTypewriters(game: GameContext): void {
  for (const node of game.world.withBehavior(typewriter.id)) {
    const { clusters } = layoutOf(letteredOf(game, node));
    const before = shownOf(game, node);
    const reached = before + speed.get(node) / TICKS_PER_SECOND;
    const hasEnded = reached + TOLERANCE >= clusters.length;
    show(game, node, hasEnded ? clusters.length : reached);
    const typed = clusters
      .slice(Math.floor(before + TOLERANCE), Math.floor(reached + TOLERANCE))
      .findLast(({ text }) => text.trim() !== '');
    if (typed) game.fire(characterTyped, node, typed.text);
    if (hasEnded && clusters.length > 0 && !isOver.get(node)) game.fire(typewriterFinished, node);
    isOver.set(node, hasEnded);
  }
}

export const typewriterInstructions = [
  characterTyped,
  typewriterFinished,
  condition({
    id: 'isRevealingText',
    title: 'Typewriter is at work',
    help: 'Whether some of the text is still hidden.',
    sentence: '{target} is revealing its text',
    inputs: [target],
    run: isRevealing,
  }),
  action({
    id: 'finishTypewriter',
    title: 'Show all the text',
    help: 'Reveals the rest at once, as for a player who is in a hurry.',
    sentence: 'Show all the text of {target}',
    inputs: [target],
    run: (game, node) => show(game, node, lengthOf(game, node)),
  }),
  action({
    id: 'restartTypewriter',
    title: 'Restart the typewriter',
    help: 'Hides the text, and reveals it again.',
    sentence: 'Restart the typewriter of {target}',
    inputs: [target],
    run: (game, node) => show(game, node, 0),
  }),
  wait({
    id: 'waitForTypewriter',
    title: 'Wait for the typewriter',
    help: 'Pauses these steps until all the text is revealed.',
    sentence: 'Wait for {target} to type all its text',
    icon: 'hourglass',
    inputs: [target],
    until: (game, node) => !isRevealing(game, node),
  }),
];
