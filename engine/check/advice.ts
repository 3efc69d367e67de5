/** The way to say here what people write from habit in Construct, GDevelop or Godot. */
import type { Fix } from '../../sheets/diagnostic.ts';
import { printName } from '../../sheets/lines/print.ts';
import type { Term } from './program.ts';

/** Each of ours, with the others' in small letters. One that ends in a bracket is a function that takes the same inputs. */
const HABITS = Object.entries({
  'pointer.x': 'mouse.x touch.x cursor.x mousex cursorx',
  'pointer.y': 'mouse.y touch.y cursor.y mousey cursory',
  pointer: 'mouse cursor get_global_mouse_position',
  dt: 'delta deltatime timedelta',
  time: 'timefromstart',
  tick: 'tickcount',
  scene: 'layoutname currentscenename',
  screenWidth: 'layoutwidth viewportwidth scenewindowwidth',
  screenHeight: 'layoutheight viewportheight scenewindowheight',
  none: 'null nil',
  true: 'true',
  false: 'false',
  "'\\n'": 'newline',
  'text(': 'str tostring',
  'number(': 'float tonumber',
  'trunc(': 'int',
  'length(': 'len strlength',
  'vec(': 'vector2',
  'random(': 'randf_range randomfloatinrange',
  'randomInt(': 'randi_range randominrange',
  'upper(': 'uppercase touppercase',
  'lower(': 'lowercase tolowercase',
  'destroy(': 'queue_free delete',
  'turnToward(': 'look_at',
});

export interface Advice {
  /** A sentence to append to a message. */
  readonly hint: string;
  readonly fix: Fix;
}

export function adviceToWrite(text: string, lead = 'Write'): Advice {
  return { hint: ` ${lead} ${text}.`, fix: { label: `Write ${text}`, text } };
}

/** What stands for another tool's value, or with `isFunction` for the name of its function. */
export function adviceOnHabit(written: string, isFunction = false): Advice | undefined {
  const ours = HABITS.find(
    ([own, theirs]) => own.endsWith('(') === isFunction && theirs.split(' ').includes(written.toLowerCase()),
  )?.[0];
  return ours === undefined ? undefined : adviceToWrite(ours.replace(/\($/, ''));
}

/** The name of a type, group or node, if a term is no more than that. */
export function bareNameOf(term: Term): string | undefined {
  return term.op === 'local' && term.local.name === term.set ? printName(term.local.name) : undefined;
}

/** For a type that is given where a list is wanted. */
export function adviceOnInstances(term: Term): Advice | undefined {
  const name = bareNameOf(term);
  return name ? adviceToWrite(`collect(${name}, ${name})`, 'For a list of all its instances, write') : undefined;
}
