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
import { lacking, lookUp, type Use } from './use.ts';

type Condition = (use: Use) => Code;

function builtIn(name: string): Condition {
  return ({ scope }) => scope.translation.builtIn(name, 'boolean');
}

function timeScale({ scope }: Use): Code {
  return scope.translation.builtIn('timeScale', 'float');
}

function ofAction(id: string): Condition {
  return (use) => call(id, 'boolean', inputAction(use.scope, use.name('Action')));
}

function comparing(subjectLike: (use: Use, value: Code) => Code): Condition {
  return (use) => {
    const value = use.value('Value');
    return compare(subjectLike(use, value), use.comparison(), value);
  };
}

const CONDITIONS = tableOf<Condition>({
  compare_variable: comparing((use, like) => use.scope.translation.system.read(use.word('Name'), { like })),
  compare_node_variable: comparing((use, like) => {
    // Early versions name one of the node's variables, and later ones take any expression.
    if (!use.has('Variable Name')) return use.expression('Property', like);
    return use.scope.translation.variablesOf(use.node).read(use.word('Variable Name'), { like });
  }),
  is_key_pressed: (use) => call('keyDown', 'boolean', keyOf(use.name('Key'))),
  is_mouse_button_pressed: (use) => call('keyDown', 'boolean', mouseButtonOf(use.word('Button', 'left'))),
  is_action_pressed: ofAction('actionDown'),
  is_action_just_pressed: ofAction('actionJustPressed'),
  is_action_released: ofAction('actionJustReleased'),
  is_paused: (use) => (use.scope.target ? isTimerPaused(use.node) : builtIn('paused')(use)),
  time_left_less_than: (use) => compare(timeLeft(use.node), '<', use.number('Value')),
  is_elapsed_time_greater: (use) => compare(use.scope.translation.builtIn('time', 'float'), '>', use.number('Seconds')),
  is_fast_forward: (use) => compare(timeScale(use), '>', int(1)),
  is_slow_motion: (use) =>
    binary(compare(timeScale(use), '>', int(0)), 'and', compare(timeScale(use), '<', int(1)), 'boolean'),
  is_audio_bus_muted: (use) => compare(call('volumeOf', 'float', busOf(use)), '==', int(0)),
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
function aboutNode({ scope }: Use, id: string): Condition | undefined {
  const { target } = scope;
  if (!target) return undefined;
  const property = /^compare_(.+)/.exec(id)?.[1];
  if (property && hasProperty(scope, target, property)) return comparing(() => readProperty(scope, target, property));
  const question = id.startsWith('is_') ? nodeCall(scope, target, id) : undefined;
  return question && (() => invoke(id, question, []));
}

export function translateCondition(use: Use): Code {
  return toBoolean(lookUp(use, CONDITIONS, (id) => aboutNode(use, id))(use));
}
