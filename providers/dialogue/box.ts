/** The built-in dialogue box. It is laid out without a canvas, so that clicks have the same effect in every host. */
import {
  defineState,
  entryOf,
  modulo,
  screenOf,
  TICKS_PER_SECOND,
  type GameContext,
  type Point,
  type Sketch,
} from '../../engine/index.ts';
import { layOut, placeLines, writeOn, type TextLayout } from '../typography/service.ts';
import { advance, choose, dialogues, type Conversation } from './conversation.ts';
import { DIALOGUE_BOX_DEFAULTS, type DialogueBox } from './section.ts';

export const boxSwitch = defineState('box', 'game', () => ({ isOn: true }));

const CONFIRM = ['Space', 'Enter', 'NumpadEnter', 'PadA'];
const STEPS = new Map([
  ...['ArrowUp', 'W', 'PadUp'].map((key) => [key, -1] as const),
  ...['ArrowDown', 'S', 'PadDown'].map((key) => [key, 1] as const),
]);
const EDGE_COLOR = '#64748b';
/** These two are multiples of the text size. */
const [ROW, WIDEST] = [1.5, 44];
const SMALLEST = 6;
const MORE_SIZE = 0.7;

export function textSizeOf(screen: { readonly width: number; readonly height: number }): number {
  return Math.max(8, Math.round(Math.min(screen.width / 40, screen.height / 30)));
}

function lookOf({ project }: GameContext): DialogueBox {
  return { ...DIALOGUE_BOX_DEFAULTS, ...project.dialogueBox };
}

/** The speaker, the line or a choice. */
interface Paragraph {
  readonly layout: TextLayout;
  /** From the top of the first. */
  readonly top: number;
}

function paragraphsOf(game: GameContext, talk: Conversation, size: number, width: number) {
  const { font, markup, choice: format } = lookOf(game);
  let height = 0;
  function add(text: string): Paragraph {
    const layout = layOut(game.project, { text, isMarkup: markup, font, size, width, wrap: true, lineSpacing: ROW });
    const top = height;
    height += layout.height;
    return { layout, top };
  }
  const [speaker, line] = [add(game.translate(talk.speaker)), add(game.translate(talk.text))];
  const choices = talk.choices.map(({ text }, index) =>
    add(format.replace(/\{(number|text)\}/g, (_, key) => (key === 'text' ? game.translate(text) : `${index + 1}`))),
  );
  return { speaker, line, choices, height };
}

/** A line that is too long for the screen is set smaller, so that its choices stay in reach. */
function layoutOf(game: GameContext, talk: Conversation) {
  const screen = screenOf(game.project);
  const { textSize, padding, more } = lookOf(game);
  const size = textSize || textSizeOf(screen);
  const width = Math.min(screen.width - size * 2, size * WIDEST);
  const inset = { across: size + padding, down: size * 0.75 + padding };
  const rim = 2 * inset.down + (more !== '' && talk.choices.length === 0 ? size * MORE_SIZE : 0);
  const room = Math.max(size, width - 2 * inset.across);
  let parts = paragraphsOf(game, talk, size, room);
  for (let tried = size; parts.height + rim > screen.height - size && tried > SMALLEST;)
    parts = paragraphsOf(game, talk, (tried = Math.max(SMALLEST, Math.floor(tried * 0.9))), room);
  const height = parts.height + rim;
  const [left, top] = [(screen.width - width) / 2, Math.max(0, screen.height - size - height)];
  return {
    ...parts,
    size,
    left,
    top,
    width,
    height,
    inner: { left: left + inset.across, top: top + inset.down, width: room },
  };
}

function choiceAt(game: GameContext, talk: Conversation, { x, y }: Point): number | undefined {
  const { left, width, inner, choices } = layoutOf(game, talk);
  const down = y - inner.top;
  const index = choices.findIndex(({ top, layout }) => down >= top && down < top + layout.height);
  return x >= left && x <= left + width && index >= 0 ? index : undefined;
}

/** How many characters of the line the typewriter has reached. */
function typedOf(game: GameContext, { isRevealed, shownAtTick }: Conversation): number {
  const { speed } = lookOf(game);
  return speed === 0 || isRevealed ? Infinity : ((game.clock.tick - shownAtTick) * speed) / TICKS_PER_SECOND;
}

function isTyping(game: GameContext, talk: Conversation): boolean {
  const typed = typedOf(game, talk);
  return typed < Infinity && typed < layoutOf(game, talk).line.layout.clusters.length;
}

function shownTalk(game: GameContext): Conversation | undefined {
  const { talk } = dialogues.of(game);
  return talk?.awaits === 'player' && boxSwitch.of(game).isOn ? talk : undefined;
}

/** Runs after the events, so that one key press cannot both close and reopen a dialogue, or open it and skip a line. */
export function handleBoxInput(game: GameContext): void {
  const talk = shownTalk(game);
  if (!talk || talk.shownAtTick === game.clock.tick) return;
  const { changes, pointer, pointers, hasPointerMoved } = game.input;
  if (isTyping(game, talk)) {
    const isTapped = pointers.changes.some(({ phase }) => phase === 'down');
    if (isTapped || changes.some(({ key, down }) => down && CONFIRM.includes(key))) talk.isRevealed = true;
    return;
  }
  if (hasPointerMoved) talk.highlighted = choiceAt(game, talk, pointer) ?? talk.highlighted;
  for (const { key, down } of changes) {
    if (!down) continue;
    const step = STEPS.get(key);
    if (step && talk.choices.length > 0) talk.highlighted = modulo(talk.highlighted + step, talk.choices.length);
    const confirms = CONFIRM.includes(key);
    if (talk.choices.length === 0 && confirms) return advance(game);
    const chosen = confirms ? talk.highlighted : Number(key) - 1;
    if (talk.choices[chosen]) return choose(game, chosen);
  }
  for (const { phase, at } of pointers.changes) {
    if (phase !== 'down') continue;
    if (talk.choices.length === 0) return advance(game);
    const chosen = choiceAt(game, talk, at);
    if (chosen !== undefined && talk.choices[chosen]) return choose(game, chosen);
  }
}

export function drawBox(game: GameContext, sketch: Sketch): void {
  const talk = shownTalk(game);
  if (!talk) return;
  const look = lookOf(game);
  const { size, left, top, width, height, inner, speaker, line, choices } = layoutOf(game, talk);
  if (entryOf(game.project.assets, look.image) && sketch.panel) {
    sketch.panel(look.image, left, top, width, height);
  } else {
    sketch.box(left - 2, top - 2, width + 4, height + 4, EDGE_COLOR);
    sketch.box(left, top, width, height, look.color);
  }
  // The whole box reads the way that its line does, whatever script a name or a choice is in.
  const isRightToLeft = (line.layout.lines[0] ?? choices[0]?.layout.lines[0])?.isRightToLeft;
  const [start, end] = isRightToLeft ? (['right', 'left'] as const) : (['left', 'right'] as const);
  function write({ layout, top: offset }: Paragraph, color: string, shown = Infinity, align = start): void {
    writeOn(sketch, { lines: placeLines(layout, { ...inner, top: inner.top + offset, align, shown }), color });
  }
  write(speaker, look.speakerColor);
  write(line, look.textColor, typedOf(game, talk));
  if (isTyping(game, talk)) return;
  for (const [index, choice] of choices.entries()) {
    if (index === talk.highlighted)
      sketch.box(
        inner.left - size / 2,
        inner.top + choice.top,
        inner.width + size,
        choice.layout.height,
        look.highlightColor,
      );
    write(choice, look.textColor);
  }
  if (choices.length > 0) return;
  if (look.more !== '') {
    const layout = layOut(game.project, {
      text: game.translate(look.more),
      isMarkup: look.markup,
      font: look.font,
      size: size * MORE_SIZE,
    });
    return write({ layout, top: line.top + line.layout.height }, look.speakerColor, Infinity, end);
  }
  const [x, y] = [inner.left + (isRightToLeft ? 0 : inner.width), top + height - size * 0.5 - look.padding];
  sketch.path(
    [
      { x: x - size * 0.3, y: y - size * 0.3 },
      { x, y },
      { x: x + size * 0.3, y: y - size * 0.3 },
    ],
    look.speakerColor,
  );
}
