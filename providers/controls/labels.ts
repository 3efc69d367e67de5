/** What to call an action's button in a prompt. */
import { defineState, isPadKey, usPrintOf, type GameContext, type PadStyle } from '../../engine/index.ts';
import { keysOf } from './bindings.ts';
import { ANYONE, playerMeant } from './state.ts';

type Names = ReadonlyMap<string, readonly [label: string, glyph?: string]>;

function names(entries: Record<string, readonly [label: string, glyph?: string]>): Names {
  return new Map(Object.entries(entries));
}

const ARROWS = Object.entries({ Left: '←', Right: '→', Up: '↑', Down: '↓' });

const COMMON: Names = new Map([
  ...ARROWS.flatMap(([side, arrow]): [string, [string, string]][] => [
    [`Arrow${side}`, [side, arrow]],
    [`Pad${side}`, [`D-pad ${side.toLowerCase()}`, `✚${arrow}`]],
    [`LeftStick${side}`, [`Left stick ${side.toLowerCase()}`, `Ⓛ${arrow}`]],
    [`RightStick${side}`, [`Right stick ${side.toLowerCase()}`, `Ⓡ${arrow}`]],
  ]),
  ...names({
    Space: ['Space', '␣'],
    Enter: ['Enter', '⏎'],
    Shift: ['Shift', '⇧'],
    Tab: ['Tab', '⇥'],
    Backspace: ['Backspace', '⌫'],
    Escape: ['Esc'],
    Control: ['Ctrl'],
    MouseLeft: ['Left click'],
    MouseMiddle: ['Middle click'],
    MouseRight: ['Right click'],
    PadA: ['A', 'Ⓐ'],
    PadB: ['B', 'Ⓑ'],
    PadX: ['X', 'Ⓧ'],
    PadY: ['Y', 'Ⓨ'],
    PadBack: ['View', '⧉'],
    PadStart: ['Menu', '☰'],
    PadLeftStick: ['Left stick', 'Ⓛ'],
    PadRightStick: ['Right stick', 'Ⓡ'],
  }),
]);

/** Keys are named by their place on an Xbox pad. Other pads print other things there. */
const BY_STYLE: Record<PadStyle, Names> = {
  xbox: names({}),
  playstation: names({
    PadA: ['Cross', '✕'],
    PadB: ['Circle', '○'],
    PadX: ['Square', '□'],
    PadY: ['Triangle', '△'],
    PadLB: ['L1'],
    PadRB: ['R1'],
    PadLT: ['L2'],
    PadRT: ['R2'],
    PadBack: ['Share'],
    PadStart: ['Options', '☰'],
    PadLeftStick: ['L3'],
    PadRightStick: ['R3'],
  }),
  nintendo: names({
    PadA: ['B', 'Ⓑ'],
    PadB: ['A', 'Ⓐ'],
    PadX: ['Y', 'Ⓨ'],
    PadY: ['X', 'Ⓧ'],
    PadLB: ['L'],
    PadRB: ['R'],
    PadLT: ['ZL'],
    PadRT: ['ZR'],
    PadBack: ['Minus', '−'],
    PadStart: ['Plus', '+'],
  }),
};

/** What the host has said is printed on the player's keys. */
export const keyPrints = defineState('keyPrints', 'session', () => ({ byKey: new Map<string, string>() }));

export function learnKeyPrints(game: GameContext): void {
  for (const { topic, value } of game.input.notices) {
    const [key, print] = topic === 'keyPrint' ? String(value).split(' ') : [];
    if (key && print) keyPrints.of(game).byKey.set(key, print);
  }
}

function printOf(game: GameContext, key: string): string {
  return keyPrints.of(game).byKey.get(key) ?? usPrintOf(key) ?? key.replace(/^Pad/, '');
}

function namesOfButton(game: GameContext, action: string, number: number): readonly [string, string?] {
  const player = playerMeant(game, number);
  if (!player) return [''];
  if (player.device === 'touch') return ['Tap'];
  const keys = keysOf(game, action, player);
  const key = keys.find((each) => isPadKey(each) === (player.device === 'gamepad')) ?? keys[0] ?? '';
  const style = game.input.pads.styleOf(player.pad) ?? 'xbox';
  return BY_STYLE[style].get(key) ?? COMMON.get(key) ?? [printOf(game, key)];
}

/**
 * Names an action's button for the device that the player last used. It is empty for an action with no key.
 * @example labelOf(game, 'jump'); // "Space", or "Cross" on a PlayStation pad
 */
export function labelOf(game: GameContext, action: string, player = ANYONE): string {
  return namesOfButton(game, action, player)[0];
}

/**
 * Returns a symbol for an action's button, or its label if it has no symbol.
 * @example glyphOf(game, 'jump'); // "␣", or "✕" on a PlayStation pad
 */
export function glyphOf(game: GameContext, action: string, player = ANYONE): string {
  const [label, glyph = label] = namesOfButton(game, action, player);
  return glyph;
}
