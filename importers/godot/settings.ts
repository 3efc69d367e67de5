/** What `project.godot` says: the game's name, screen, first scene and input map. */
import { LARGEST_DEAD_ZONE, type InputAction } from '../../providers/controls/section.ts';
import { withEntry } from '../../sheets/dictionary.ts';
import type { Project, Screen } from '../../sheets/project.ts';
import type { Fonts } from './fonts.ts';
import type { Report } from './types.ts';
import { colorOf } from './json.ts';
import {
  dictionaryOf,
  listOf,
  numberOf,
  resourceOf,
  textOf,
  type GodotResource,
  type GodotValue,
  type Section,
} from './values.ts';
import { words } from './words.ts';

export const GODOT_SCREEN: Screen = { width: 1152, height: 648, background: '#4d4d4d' };

export const GODOT_GRAVITY = 980;

/** Matches settings that do not affect the game: those of Godot's editor, its exports, its drivers and its window. */
const IRRELEVANT_SETTING = new RegExp(
  `^(${words(`editor editor_plugins debug dotnet filesystem file_customization importer_defaults layer_names global_group
    application/(config|boot_splash) rendering/(renderer|rendering_device|textures/vram_compression) physics/3d
    display/window/(stretch/(mode|aspect)|size/(window_(width|height)_override|resizable))`).join('|')})(/|$)`,
);

const numbered = (first: number, names: readonly string[]) =>
  names.map((name, place) => [first + place, name] as const);
const SPECIAL = 1 << 22;

/** Key names, by Godot's key code. A dash marks a key that Playsheet does not have. */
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
/** The keys of each gamepad axis: first its negative direction, then its positive one. */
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

/** `mainPath` is the path or the uid of the first scene. */
export function applySettings(
  project: Project,
  sections: readonly Section[],
  file: string,
  report: Report,
): { mainPath?: string; gravity?: number; lettering?: Fonts['defaults'] } {
  const sectionOf = (name: string) => sections.find(({ tag }) => tag === name);
  const read = new Set<string>();
  function setting(section: string, key: string): GodotValue | undefined {
    read.add(`${section}/${key}`);
    return sectionOf(section)?.properties.get(key);
  }
  const scale = Math.max(0, numberOf(setting('display', 'window/stretch/scale')) ?? 1) || 1;
  const side = (key: 'width' | 'height') =>
    Math.round((numberOf(setting('display', `window/size/viewport_${key}`)) ?? GODOT_SCREEN[key]) / scale);
  const version = textOf(setting('application', 'config/version'));
  const name = textOf(setting('application', 'config/name'));
  const background =
    colorOf(setting('rendering', 'environment/defaults/default_clear_color')) ?? GODOT_SCREEN.background;
  Object.assign(project, name && { name }, version && { version }, {
    screen: { width: side('width'), height: side('height'), background },
  });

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
  const mainPath = textOf(setting('application', 'run/main_scene'));
  const gravity = numberOf(setting('physics', '2d/default_gravity')) ?? GODOT_GRAVITY;
  const fileAt = (value: GodotValue | undefined): GodotValue | undefined =>
    typeof value === 'string' && value !== '' ? { kind: 'external', type: 'Resource', path: value } : undefined;
  // Only its fonts are taken from the theme, so that is still reported below.
  const theme = fileAt(sectionOf('gui')?.properties.get('theme/custom'));
  const lettering = { font: fileAt(setting('gui', 'theme/custom_font')), theme };
  // Pixel art is drawn with the filter "nearest".
  if (setting('rendering', 'textures/canvas_textures/default_texture_filter') === 0)
    project.screen = { ...project.screen, crisp: true };
  for (const { tag, properties, line } of sections.filter((each) => each.tag !== 'input' && each.tag !== 'autoload')) {
    const rest = [...properties.keys()].filter(
      (key) => !read.has(`${tag}/${key}`) && !IRRELEVANT_SETTING.test(`${tag}/${key}`),
    );
    if (rest.length > 0)
      report({ file, line, message: `These settings of ${tag} have no counterpart: ${rest.join(', ')}.` });
  }
  return { mainPath, gravity, lettering };
}
