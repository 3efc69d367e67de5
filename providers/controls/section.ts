/** The input map: a project's `inputActions` and `inputSets`. */
import { defineSection, entryOf, schema, type Dictionary, type Project } from '../../engine/index.ts';

declare module '../../engine/index.ts' {
  interface Project {
    inputActions?: Dictionary<InputAction>;
    inputSets?: Dictionary<object>;
  }
}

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

const { described, text } = schema;
const keys = schema.list(text, 'key names');
const ownKeys = described(keys, "That player's own keys.");

const actionSchema = schema.object('an input action', {
  keys: described(keys, "The first player's keys, and every player's gamepad controls."),
  player2: ownKeys,
  player3: ownKeys,
  player4: ownKeys,
  sets: described(schema.list(text, 'input sets'), 'The sets in which it works. With none it always does.'),
  deadZone: described(schema.between(0, LARGEST_DEAD_ZONE), 'How far a stick or a trigger must move before it counts.'),
});

export const inputActionsSection = defineSection({
  key: 'inputActions',
  before: 'types',
  schema: described(schema.dictionary(actionSchema, 'input actions'), 'What players can do, and the keys for it.'),
  default: DEFAULT_ACTIONS,
  layout: {
    each: {
      order: [...PLAYER_FIELDS, 'sets', 'deadZone'],
      defaults: { keys: [], player2: [], player3: [], player4: [], sets: [], deadZone: DEFAULT_DEAD_ZONE },
      compact: true,
    },
  },
  references: { '*/sets/*': 'inputSets' },
});

export const inputSetsSection = defineSection({
  key: 'inputSets',
  before: 'types',
  schema: described(
    schema.dictionary(schema.object('an input set', {}), 'input sets'),
    'Sets of input actions to switch between. Each scene starts in the first.',
  ),
  layout: { each: {} },
});

/** The action that a platformer dashes on if it names none. */
export function usualDashAction(project: Project): string {
  return entryOf(project.inputActions, 'dash') ? 'dash' : 'fire';
}
