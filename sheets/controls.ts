/** A project's `inputActions` and `inputSets`, and what gamepads and fingers report. */
import * as v from 'valibot';
import { eachEntryOnALine, inline, writeObject } from './json-layout.ts';
import type { Dictionary, Project } from './project.ts';
import { described, dictionaryOf, fields, listOf, number, text } from './schema-parts.ts';

export interface InputAction {
  /** Keys and mouse buttons are the first player's. Gamepad controls are every player's, each on their own pad. */
  keys?: string[];
  /** That player's own keys. Gamepad controls here replace those of `keys`. */
  player2?: string[];
  player3?: string[];
  player4?: string[];
  /** The sets in which it works. With none it always does. */
  sets?: string[];
  /** How far a stick or a trigger must move before it counts. */
  deadZone?: number;
}

/** The field of an action that holds each player's keys. */
export const PLAYER_FIELDS = ['keys', 'player2', 'player3', 'player4'] as const;
export const MOST_PLAYERS = PLAYER_FIELDS.length;
export const DEFAULT_DEAD_ZONE = 0.2;
/** Below the half at which a stick counts as pressed, so that a pressed action always has some strength. */
export const LARGEST_DEAD_ZONE = 0.45;

export const DEFAULT_ACTIONS: Dictionary<InputAction> = {
  left: { keys: ['ArrowLeft', 'A', 'PadLeft', 'LeftStickLeft'] },
  right: { keys: ['ArrowRight', 'D', 'PadRight', 'LeftStickRight'] },
  up: { keys: ['ArrowUp', 'W', 'PadUp', 'LeftStickUp'] },
  down: { keys: ['ArrowDown', 'S', 'PadDown', 'LeftStickDown'] },
  jump: { keys: ['Space', 'PadA'] },
  fire: { keys: ['X', 'PadX'] },
  interact: { keys: ['E', 'PadY'] },
};

/** A project has the default actions until it lists its own. */
export function inputActionsOf(project: Project): Dictionary<InputAction> {
  return project.inputActions ?? DEFAULT_ACTIONS;
}

/** Whether two actions, given their sets, are ever on at once. */
export function canWorkTogether(first: readonly string[], second: readonly string[]): boolean {
  return first.length === 0 || second.length === 0 || first.some((set) => second.includes(set));
}

/** Whose names a gamepad's buttons go by. */
export const PAD_STYLES = ['xbox', 'playstation', 'nintendo'] as const;
export type PadStyle = (typeof PAD_STYLES)[number];

export type DeviceChange =
  /** A gamepad, numbered from 1, is plugged in. With a style of null it is unplugged. */
  | { readonly pad: number; readonly style: PadStyle | null }
  /** One of its buttons, or one direction of a stick, stands between 0 and 1. */
  | { readonly pad: number; readonly control: string; readonly value: number }
  /** A finger is at a place on the game's screen. At null it is lifted. */
  | { readonly touch: number; readonly at: [x: number, y: number] | null };

export const deviceChangeSchema = v.union(
  [
    v.object({ pad: number, style: v.nullable(v.picklist(PAD_STYLES)) }),
    v.object({ pad: number, control: text, value: number }),
    v.object({ touch: number, at: v.nullable(v.strictTuple([number, number])) }),
  ],
  '{ "pad", "style" }, { "pad", "control", "value" } or { "touch", "at" }',
);

const keys = listOf(text, 'key names');
const ownKeys = described(keys, "That player's own keys.");
const deadZoneRange = `a number from 0 to ${LARGEST_DEAD_ZONE}`;

export const inputActionsSchema = described(
  dictionaryOf(
    fields('an input action', {
      keys: described(keys, "The first player's keys, and every player's gamepad controls."),
      player2: ownKeys,
      player3: ownKeys,
      player4: ownKeys,
      sets: described(listOf(text, 'input sets'), 'The sets in which it works. With none it always does.'),
      deadZone: described(
        v.pipe(number, v.minValue(0, deadZoneRange), v.maxValue(LARGEST_DEAD_ZONE, deadZoneRange)),
        'How far a stick or a trigger must move before it counts.',
      ),
    }),
    'input actions',
  ),
  'What players can do, and the keys for it.',
);

export const inputSetsSchema = described(
  dictionaryOf(fields('an input set', {}), 'input sets'),
  'Sets of input actions to switch between. Each scene starts in the first.',
);

export const writeInputActions = eachEntryOnALine((action) =>
  writeObject(action, {
    order: [...PLAYER_FIELDS, 'sets', 'deadZone'],
    defaults: { keys: [], player2: [], player3: [], player4: [], sets: [], deadZone: DEFAULT_DEAD_ZONE },
    compact: true,
  }),
);

export const writeInputSets = eachEntryOnALine(inline);
