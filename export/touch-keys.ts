/** Lays out a stick and buttons for the keys that a game needs. */
import type { UsedKey } from './keys-used.ts';
import { escapeHtml } from './markup.ts';

/** More would not fit beside the stick on a phone. */
export const MOST_BUTTONS = 9;
/** With more buttons than this, they are laid out in three columns instead of two. */
const FEW_BUTTONS = 6;

const DIRECTIONS = [
  { side: 'up', arrow: 'ArrowUp', letter: 'W', x: 0, y: -1, turn: 0 },
  { side: 'right', arrow: 'ArrowRight', letter: 'D', x: 1, y: 0, turn: 90 },
  { side: 'down', arrow: 'ArrowDown', letter: 'S', x: 0, y: 1, turn: 180 },
  { side: 'left', arrow: 'ArrowLeft', letter: 'A', x: -1, y: 0, turn: 270 },
] as const;

const SHORT_NAMES = new Map([
  ['Escape', 'Esc'],
  ['Control', 'Ctrl'],
  ['Backspace', '⌫'],
  ['MouseRight', 'Right click'],
  ['MouseMiddle', 'Middle click'],
]);

export interface TouchKeys {
  readonly stick: readonly ((typeof DIRECTIONS)[number] & { readonly key: string })[];
  readonly buttons: readonly UsedKey[];
  /** The keys that did not fit. */
  readonly leftOut: readonly UsedKey[];
}

export function arrangeKeys(used: readonly UsedKey[]): TouchKeys {
  const isUsed = (key: string): boolean => used.some((each) => each.key === key);
  const arrows = DIRECTIONS.filter(({ arrow }) => isUsed(arrow));
  const letters = DIRECTIONS.filter(({ letter }) => isUsed(letter));
  // Beside arrows, A, S and D may well be three weapons. They steer only if they mirror the arrows.
  const lettersSteer =
    arrows.length > 0
      ? DIRECTIONS.every(({ arrow, letter }) => isUsed(arrow) === isUsed(letter))
      : (isUsed('A') && isUsed('D')) || (isUsed('W') && isUsed('S'));
  const steering = new Set<string>([
    ...arrows.map(({ arrow }) => arrow),
    ...(lettersSteer ? letters.map(({ letter }) => letter) : []),
  ]);
  const stick = DIRECTIONS.flatMap((direction) => {
    const key = [direction.arrow, direction.letter].find((each) => steering.has(each));
    return key === undefined ? [] : [{ ...direction, key }];
  });
  // The first is nearest the thumb, and Space is the main key of most games.
  const others = used
    .filter(({ key }) => !steering.has(key))
    .toSorted((one, other) => Number(other.key === 'Space') - Number(one.key === 'Space'));
  return { stick, buttons: others.slice(0, MOST_BUTTONS), leftOut: others.slice(MOST_BUTTONS) };
}

/** A game's prompts name keys, so a button does too. */
function buttonMarkup({ key, action }: UsedKey): string {
  const caption = action === undefined ? '' : `<small>${escapeHtml(action)}</small>`;
  return `<button tabindex="-1" data-key="${key}">${SHORT_NAMES.get(key) ?? key}${caption}</button>`;
}

/** The HTML of the stick and the buttons, or empty text if there are no keys. */
export function keysMarkup({ stick, buttons }: TouchKeys): string {
  if (stick.length + buttons.length === 0) return '';
  const arrows = stick.map(
    ({ key, x, y, side, turn }) =>
      `<i data-key="${key}" data-x="${x}" data-y="${y}" style="grid-area:${side};transform:rotate(${turn}deg)"></i>`,
  );
  return [
    '<section id="keys" aria-label="On-screen keys">',
    stick.length > 0 ? `<span id="stick">${arrows.join('')}</span>` : '',
    `<div${buttons.length > FEW_BUTTONS ? ' class="many"' : ''}>${buttons.map(buttonMarkup).join('')}</div>`,
    '</section>',
  ].join('');
}
