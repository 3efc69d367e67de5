import { binary, call, int, type Code } from './code.ts';
import { inputAction, keyOf, mouseButtonOf } from './controls.ts';
import { toBoolean } from './conversions.ts';
import { nodeCall } from './gdscript/engine-calls.ts';
import { invoke } from './gdscript/functions.ts';
import { compare } from './gdscript/operators.ts';
import { isTimerPaused, timeLeft } from './node-kinds.ts';
import { hasProperty, readProperty } from './properties.ts';
import { busOf, NO_WINDOW } from './system-actions.ts';
import { tableOf } from './table.ts';
import { lacking, lookUp, type UnitReader } from './unit-reader.ts';

type Condition = (reader: UnitReader) => Code;

function builtIn(name: string): Condition {
  return ({ scope }) => scope.translation.builtIn(name, 'boolean');
}

function timeScale({ scope }: UnitReader): Code {
  return scope.translation.builtIn('timeScale', 'float');
}

function ofAction(id: string): Condition {
  return (reader) => call(id, 'boolean', inputAction(reader.scope, reader.name('Action')));
}

function comparing(subjectLike: (reader: UnitReader, value: Code) => Code): Condition {
  return (reader) => {
    const value = reader.value('Value');
    return compare(subjectLike(reader, value), reader.comparison(), value);
  };
}

const CONDITIONS = tableOf<Condition>({
  compare_variable: comparing((reader, like) => reader.scope.translation.system.read(reader.word('Name'), { like })),
  compare_node_variable: comparing((reader, like) => {
    // Early versions name one of the node's variables, and later ones take any expression.
    if (!reader.has('Variable Name')) return reader.expression('Property', like);
    return reader.scope.translation.variablesOf(reader.node).read(reader.word('Variable Name'), { like });
  }),
  is_key_pressed: (reader) => call('keyDown', 'boolean', keyOf(reader.name('Key'))),
  is_mouse_button_pressed: (reader) => call('keyDown', 'boolean', mouseButtonOf(reader.word('Button', 'left'))),
  is_action_pressed: ofAction('actionDown'),
  is_action_just_pressed: ofAction('actionJustPressed'),
  is_action_released: ofAction('actionJustReleased'),
  is_paused: (reader) => (reader.scope.target ? isTimerPaused(reader.node) : builtIn('paused')(reader)),
  time_left_less_than: (reader) => compare(timeLeft(reader.node), '<', reader.number('Value')),
  is_elapsed_time_greater: (reader) =>
    compare(reader.scope.translation.builtIn('time', 'float'), '>', reader.number('Seconds')),
  is_fast_forward: (reader) => compare(timeScale(reader), '>', int(1)),
  is_slow_motion: (reader) =>
    binary(compare(timeScale(reader), '>', int(0)), 'and', compare(timeScale(reader), '<', int(1)), 'boolean'),
  is_audio_bus_muted: (reader) => compare(call('volumeOf', 'float', busOf(reader)), '==', int(0)),
  'is_window_focused is_focused': builtIn('hasFocus'),
  is_window_fullscreen: builtIn('isFullscreen'),
  is_minimized: lacking(NO_WINDOW),
  'is_mouse_captured is_mouse_visible': lacking(
    'A sheet here cannot ask how the cursor looks. Keep that in a variable.',
  ),
  'is_fps_above is_fps_below': lacking('A game here runs 60 ticks a second, whatever the display does.'),
  'is_debug_build is_mobile is_platform': lacking(
    "A game here runs alike everywhere. For touch screens, ask whether lastDevice() == 'touch'.",
  ),
  only_once_when_looped: lacking('"Once" here cannot be inverted, or be one side of an "or".'),
});

/** Translates comparisons of a property, such as `compare_text`, and a node's own tests, such as `is_on_floor`. */
function aboutNode({ scope }: UnitReader, id: string): Condition | undefined {
  const { target } = scope;
  if (!target) return undefined;
  const property = /^compare_(.+)/.exec(id)?.[1];
  if (property && hasProperty(scope, target, property)) return comparing(() => readProperty(scope, target, property));
  const question = id.startsWith('is_') ? nodeCall(scope, target, id) : undefined;
  return question && (() => invoke(id, question, []));
}

export function translateCondition(reader: UnitReader): Code {
  return toBoolean(lookUp(reader, CONDITIONS, (id) => aboutNode(reader, id))(reader));
}
