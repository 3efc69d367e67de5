/** Godot's input actions, keys and mouse buttons. */
import { DEFAULT_ACTIONS } from '../../../providers/controls/section.ts';
import { entryOf, withEntry } from '../../../sheets/dictionary.ts';
import { text, type Code } from './code.ts';
import { requireType } from './conversions.ts';
import { NoCounterpart } from './no-counterpart.ts';
import { tableOf } from './table.ts';
import type { Translation } from './translation.ts';

/** The actions that every Godot project has. */
const GODOT_ACTIONS = tableOf({
  ui_left: ['ArrowLeft', 'PadLeft', 'LeftStickLeft'],
  ui_right: ['ArrowRight', 'PadRight', 'LeftStickRight'],
  ui_up: ['ArrowUp', 'PadUp', 'LeftStickUp'],
  ui_down: ['ArrowDown', 'PadDown', 'LeftStickDown'],
  ui_accept: ['Enter', 'NumpadEnter', 'Space', 'PadA'],
  ui_select: ['Space', 'PadY'],
  ui_cancel: ['Escape', 'PadB'],
  ui_focus_next: ['Tab'],
  ui_page_up: ['PageUp'],
  ui_page_down: ['PageDown'],
  ui_home: ['Home'],
  ui_end: ['End'],
});

interface Reporter {
  readonly translation: Translation;
  note(message: string): void;
}

/** Adds an input action to the project, unless it is already there. */
export function declareAction(scope: Reporter, name: string): void {
  const { project, phase } = scope.translation;
  if (phase !== 'done' || entryOf(project.inputActions, name)) return;
  const usual = entryOf(DEFAULT_ACTIONS, name.toLowerCase().replace(/^.*[\s_-]/s, ''))?.keys;
  const keys = GODOT_ACTIONS.get(name) ?? usual ?? [];
  project.inputActions = withEntry(project.inputActions, name, { keys: [...keys] });
  if (GODOT_ACTIONS.has(name)) return;
  const meanwhile = usual ? `It has ${usual.join(', ')} for now.` : 'It has none for now.';
  scope.note(`The keys of the input action "${name}" are in project.godot. ${meanwhile}`);
}

export function inputAction(scope: Reporter, name: Code): Code {
  if (name.value === '') throw new NoCounterpart('It names no input action.');
  if (typeof name.value === 'string') declareAction(scope, name.value);
  return requireType(name, 'text');
}

const KEYS = tableOf({
  space: 'Space',
  'escape esc': 'Escape',
  'enter return': 'Enter',
  tab: 'Tab',
  backspace: 'Backspace',
  'delete del': 'Delete',
  'insert ins': 'Insert',
  home: 'Home',
  end: 'End',
  'pageup pgup': 'PageUp',
  'pagedown pgdn': 'PageDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  up: 'ArrowUp',
  down: 'ArrowDown',
  shift: 'Shift',
  'ctrl control': 'Control',
  alt: 'Alt',
  capslock: 'CapsLock',
});

export function keyOf(spelling: Code): Code {
  if (spelling.value === undefined) return requireType(spelling, 'text');
  const given = String(spelling.value);
  const plain = given === ' ' ? 'space' : given.toLowerCase().replace(/^key_|[\s_]/g, '');
  const key = /^([a-z\d]|f[1-9]|f1[0-2])$/.test(plain) ? plain.toUpperCase() : KEYS.get(plain);
  if (!key) throw new NoCounterpart(`FlowKit has no key "${given}".`);
  return text(key);
}

const MOUSE_BUTTONS = tableOf({
  'left lmb 1': 'MouseLeft',
  'right rmb 2': 'MouseRight',
  'middle mmb 3': 'MouseMiddle',
});

export function mouseButtonOf(spelling: string): Code {
  const key = MOUSE_BUTTONS.get(spelling.toLowerCase());
  if (!key) throw new NoCounterpart(`The mouse has a left, a right and a middle button here, but no "${spelling}".`);
  return text(key);
}
