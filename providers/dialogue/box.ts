/** The built-in dialogue box. It is laid out without a canvas, so that clicks have the same effect in every host. */
import { defineState, modulo, screenOf, type GameContext, type Point, type Sketch } from '../../engine/index.ts';
import { advance, choose, dialogues, type Conversation } from './conversation.ts';

export const boxSwitch = defineState('box', 'game', () => ({ isOn: true }));

const CONFIRM = ['Space', 'Enter', 'NumpadEnter', 'PadA'];
const STEPS = new Map([
  ...['ArrowUp', 'W', 'PadUp'].map((key) => [key, -1] as const),
  ...['ArrowDown', 'S', 'PadDown'].map((key) => [key, 1] as const),
]);
const COLORS = {
  edge: '#64748b',
  back: '#0f172a',
  speaker: '#fbbf24',
  text: '#f1f5f9',
  choice: '#cbd5e1',
  highlight: '#334155',
};

/** Estimates a character's width as a multiple of the text size. It errs on the wide side, as the font is unknown. */
function widthOf(character: string): number {
  return (character.codePointAt(0) ?? 0) >= 0x1100 ? 1 : /[A-Z@mw]/.test(character) ? 0.72 : 0.52;
}

export function widthOfText(text: string): number {
  return Array.from(text, widthOf).reduce((total, width) => total + width, 0);
}

export function textSizeOf(screen: { readonly width: number; readonly height: number }): number {
  return Math.max(8, Math.round(Math.min(screen.width / 40, screen.height / 30)));
}

export function wrap(text: string, room: number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split('\n')) {
    let line = '';
    let used = 0;
    for (const character of paragraph) {
      if (used + widthOf(character) > room && line !== '') {
        const lastSpace = character === ' ' ? line.length : line.lastIndexOf(' ');
        lines.push(lastSpace > 0 ? line.slice(0, lastSpace) : line);
        line = lastSpace > 0 ? line.slice(lastSpace + 1) : '';
        used = widthOfText(line);
        if (character === ' ') continue;
      }
      line += character;
      used += widthOf(character);
    }
    lines.push(line);
  }
  return lines;
}

interface Row {
  readonly text: string;
  readonly color: string;
  readonly choice?: number;
}

function layoutOf({ project }: GameContext, { speaker, text, choices }: Conversation) {
  const screen = screenOf(project);
  const size = textSizeOf(screen);
  const width = Math.min(screen.width - size * 2, size * 44);
  const rowsOf = (words: string, color: string, choice?: number): Row[] =>
    words === '' ? [] : wrap(words, width / size - 2).map((line) => ({ text: line, color, choice }));
  const rows = [
    ...rowsOf(speaker, COLORS.speaker),
    ...rowsOf(text, COLORS.text),
    ...choices.flatMap((choice, index) => rowsOf(`${index + 1}. ${choice.text}`, COLORS.choice, index)),
  ];
  const rowHeight = size * 1.5;
  const height = rows.length * rowHeight + size * 1.5;
  const top = Math.max(0, screen.height - size - height);
  return { size, width, height, top, left: (screen.width - width) / 2, rows, rowHeight, firstRow: top + size * 0.75 };
}

function choiceAt(game: GameContext, talk: Conversation, { x, y }: Point): number | undefined {
  const { left, width, rows, rowHeight, firstRow } = layoutOf(game, talk);
  return x >= left && x <= left + width ? rows[Math.floor((y - firstRow) / rowHeight)]?.choice : undefined;
}

function shownTalk(game: GameContext): Conversation | undefined {
  const { talk } = dialogues.of(game);
  return talk?.awaits === 'player' && boxSwitch.of(game).isOn ? talk : undefined;
}

/** Runs after the events, so that one key press cannot both close and reopen a dialogue, or open it and skip a line. */
export function handleBoxInput(game: GameContext): void {
  const talk = shownTalk(game);
  if (!talk || talk.shownAtTick === game.clock.tick) return;
  const { changes, pointer, hasPointerMoved } = game.input;
  if (hasPointerMoved) talk.highlighted = choiceAt(game, talk, pointer) ?? talk.highlighted;
  for (const { key, down } of changes) {
    if (!down) continue;
    const step = STEPS.get(key);
    if (step && talk.choices.length > 0) talk.highlighted = modulo(talk.highlighted + step, talk.choices.length);
    const confirms = CONFIRM.includes(key);
    if (talk.choices.length === 0 && (confirms || key === 'MouseLeft')) return advance(game);
    const chosen = confirms ? talk.highlighted : key === 'MouseLeft' ? choiceAt(game, talk, pointer) : Number(key) - 1;
    if (chosen !== undefined && talk.choices[chosen]) return choose(game, chosen);
  }
}

export function drawBox(game: GameContext, sketch: Sketch): void {
  const talk = shownTalk(game);
  if (!talk) return;
  const { size, left, top, width, height, rows, rowHeight, firstRow } = layoutOf(game, talk);
  sketch.box(left - 2, top - 2, width + 4, height + 4, COLORS.edge);
  sketch.box(left, top, width, height, COLORS.back);
  for (const [place, { text, color, choice }] of rows.entries()) {
    const rowTop = firstRow + place * rowHeight;
    const isHighlighted = choice === talk.highlighted;
    if (isHighlighted) sketch.box(left + size / 2, rowTop, width - size, rowHeight, COLORS.highlight);
    sketch.text(text, { x: left + size, y: rowTop + rowHeight / 2 }, isHighlighted ? COLORS.text : color, size, 'left');
  }
  if (talk.choices.length > 0) return;
  const [x, y] = [left + width - size, top + height - size * 0.5];
  sketch.path(
    [
      { x: x - size * 0.3, y: y - size * 0.3 },
      { x, y },
      { x: x + size * 0.3, y: y - size * 0.3 },
    ],
    COLORS.speaker,
  );
}
