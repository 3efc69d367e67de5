/** What `project.godot` says: the game's name, screen, first scene and input map. */
import { LARGEST_DEAD_ZONE, type InputAction } from '../controls.ts';
import { withEntry } from '../dictionary.ts';
import type { Project, Screen } from '../project.ts';
import type { Report } from './imported.ts';
import { colorOf } from './json.ts';
import { dictionaryOf, listOf, numberOf, resourceOf, textOf, type GodotResource, type Section } from './values.ts';
import { words } from './words.ts';

export const GODOT_SCREEN: Screen = { width: 1152, height: 648, background: '#4d4d4d' };

const numbered = (first: number, names: readonly string[]) =>
  names.map((name, place) => [first + place, name] as const);
const SPECIAL = 1 << 22;

/** By Godot's key code. A dash holds the place of a key that has no counterpart. */
const KEYS = new Map([
  ...numbered(
    32,
    words(`Space - - - - - - Quote - - - - Comma Minus Period Slash 0 1 2 3 4 5 6 7 8 9 - Semicolon - Equal`),
  ),
  ...numbered(65, [
    ...Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ'),
    ...words('BracketLeft Backslash BracketRight - - Backquote'),
  ]),
  ...numbered(
    SPECIAL + 1,
    words(`Escape Tab - Backspace Enter NumpadEnter Insert Delete - - - - Home End ArrowLeft ArrowUp ArrowRight ArrowDown
      PageUp PageDown Shift Control Meta Alt CapsLock - - F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12`),
  ),
  ...numbered(
    SPECIAL + 129,
    words('Multiply Divide Subtract Decimal Add 0 1 2 3 4 5 6 7 8 9').map((name) => `Numpad${name}`),
  ),
]);
const MOUSE_BUTTONS = words('- MouseLeft MouseRight MouseMiddle');
const PAD_BUTTONS = words(
  'PadA PadB PadX PadY PadBack - PadStart PadLeftStick PadRightStick PadLB PadRB PadUp PadDown PadLeft PadRight',
);
/** Each axis from its negative side to its positive one. */
const PAD_AXES =
  words(`LeftStickLeft LeftStickRight LeftStickUp LeftStickDown RightStickLeft RightStickRight RightStickUp
  RightStickDown - PadLT - PadRT`);

function keyOf({ type, properties }: GodotResource): string | undefined {
  const number = (name: string) => numberOf(properties.get(name)) ?? 0;
  if (['alt', 'shift', 'ctrl', 'meta'].some((modifier) => properties.get(`${modifier}_pressed`) === true))
    return undefined;
  if (type === 'InputEventKey') return KEYS.get(number('physical_keycode') || number('keycode') || number('key_label'));
  if (type === 'InputEventMouseButton') return MOUSE_BUTTONS[number('button_index')];
  if (type === 'InputEventJoypadButton') return PAD_BUTTONS[number('button_index')];
  return type === 'InputEventJoypadMotion'
    ? PAD_AXES[2 * number('axis') + Number(number('axis_value') > 0)]
    : undefined;
}

/** Gives the path or the uid of the first scene. */
export function applySettings(
  project: Project,
  sections: readonly Section[],
  file: string,
  report: Report,
): string | undefined {
  const sectionOf = (name: string) => sections.find(({ tag }) => tag === name);
  const setting = (section: string, key: string) => sectionOf(section)?.properties.get(key);
  const side = (key: 'width' | 'height') =>
    numberOf(setting('display', `window/size/viewport_${key}`)) ?? GODOT_SCREEN[key];
  const name = textOf(setting('application', 'config/name'));
  const background =
    colorOf(setting('rendering', 'environment/defaults/default_clear_color')) ?? GODOT_SCREEN.background;
  Object.assign(project, name && { name }, { screen: { width: side('width'), height: side('height'), background } });

  for (const [action, value] of sectionOf('input')?.properties ?? []) {
    const events = listOf(dictionaryOf(value).get('events')).flatMap((event) => resourceOf(event) ?? []);
    const keys = events.flatMap((event) => {
      const key = keyOf(event);
      if (key !== undefined && key !== '-') return [key];
      report({
        file,
        line: event.line,
        message: `An ${event.type} of the input action "${action}" has no counterpart, and was left out.`,
      });
      return [];
    });
    const deadZone = numberOf(dictionaryOf(value).get('deadzone'));
    const input: InputAction = {
      keys: [...new Set(keys)],
      ...(deadZone !== undefined && { deadZone: Math.min(deadZone, LARGEST_DEAD_ZONE) }),
    };
    project.inputActions = withEntry(project.inputActions, action, input);
  }
  for (const [autoload, value] of sectionOf('autoload')?.properties ?? []) {
    if (!autoload.startsWith('FlowKit'))
      report({ file, message: `The autoload "${autoload}" (${textOf(value)}) has no counterpart, and was left out.` });
  }
  const physics = [...(sectionOf('physics')?.properties.keys() ?? [])];
  if (physics.length > 0)
    report({ file, message: `These settings of physics have no counterpart: ${physics.join(', ')}.` });
  return textOf(setting('application', 'run/main_scene'));
}
