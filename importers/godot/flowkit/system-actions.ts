/** FlowKit's actions on the system. */
import { printName } from '../../../sheets/lines/print.ts';
import type { Step } from '../../../sheets/project.ts';
import { call, choice, flag, int, text, type Code } from './code.ts';
import { inputAction } from './controls.ts';
import { toInt, toVolume, within } from './conversions.ts';
import { projectSetting, writtenOut } from './gdscript/engine-calls.ts';
import { NoCounterpart } from './no-counterpart.ts';
import { lacking, type UnitReader } from './unit-reader.ts';

export type Action = (reader: UnitReader) => Step[];

function act(id: string, ...inputs: Code[]): Step[] {
  return [call(id, 'null', ...inputs).text];
}

function store(reader: UnitReader, input: string, valueOf: () => Code): string {
  return reader.scope.translation.system.assign(reader.word(input), valueOf);
}

function storeAxis(reader: UnitReader, axis: string): string {
  const action = (side: string) => inputAction(reader.scope, reader.name(`${side} ${axis} Action`));
  return store(reader, `Store ${axis} In`, () => call('actionAxis', 'float', action('Negative'), action('Positive')));
}

function changeScene(reader: UnitReader): Step[] {
  const path = reader.word('Scene Path');
  const scene = reader.scope.translation.sceneAt(path);
  if (!scene) throw new NoCounterpart(`The scene "${path}" was not given.`);
  return act('goToScene', text(scene.name));
}

function setWindowMode(reader: UnitReader): Step[] {
  const mode = reader.word('Mode', 'windowed').toLowerCase();
  if (mode === 'minimized' || mode === 'maximized') throw new NoCounterpart(NO_WINDOW);
  return act('setFullscreen', flag(['fullscreen', 'borderless', 'exclusive_fullscreen'].includes(mode)));
}

function setMouseCursor(reader: UnitReader): Step[] {
  reader.ignore('Hotspot X', 'Hotspot Y');
  if (writtenOut(reader.name('Cursor Path', ''), "A cursor's path") === '') return act('setCursor', text('default'));
  throw new NoCounterpart("For a cursor of your own, do setCursor('none') and put a node at the pointer.");
}

function callSubsheet(reader: UnitReader): Step[] {
  const wanted = reader.word('subsheet_id|Name');
  const name = reader.scope.functions.get(wanted);
  if (name === undefined) throw new NoCounterpart(`The sheet has no subsheet "${wanted}".`);
  return [`${printName(name)}()`];
}

function callCustomEvent(reader: UnitReader): Step[] {
  const name = reader.name('Event Name');
  reader.scope.note('It raises a signal, whose events run at their next turn and not before the next action.');
  return act('emit', typeof name.value === 'string' ? text(name.value.trim()) : call('trim', 'text', name));
}

/** Translates a wait. FlowKit skips a wait of zero length, whereas in Playsheet it would still take a tick. */
function waitFor(id: string, length: Code): Step[] {
  const line = act(id, length);
  if (typeof length.value === 'number')
    return length.value > 0 ? line : [{ comment: `${id}(0) takes no time in FlowKit.` }];
  return act(id, within(length, 0));
}

export function busOf(reader: UnitReader): Code {
  return text(reader.word('Bus Name', 'Master').toLowerCase());
}

export const NO_WINDOW = 'A game here runs in a web page, and has no window of its own.';

export const SYSTEM_ACTIONS: Record<string, Action> = {
  set_variable: (reader) => [store(reader, 'Name', () => reader.value('Value'))],
  get_project_setting: (reader) => [store(reader, 'Store In', () => projectSetting(reader.scope, reader.word('Path')))],
  'get_input_axis_2way get_input_axis': (reader) => [storeAxis(reader, '')],
  get_input_axis_4way: (reader) => [storeAxis(reader, 'X'), storeAxis(reader, 'Y')],
  'print print_message': (reader) => act('print', reader.value('Message')),
  'wait_for_seconds wait_seconds': (reader) => waitFor('wait', reader.number('Duration|Seconds')),
  'wait_for_frames wait_frames': (reader) => waitFor('waitFrames', toInt(reader.number('Frame Count|Frames'))),
  wait_for_input: (reader) => act('waitForAction', inputAction(reader.scope, reader.name('Input Binding Name|Action'))),
  call_subsheet: callSubsheet,
  call_custom_event: callCustomEvent,
  change_scene: changeScene,
  reload_scene: () => act('restartScene'),
  pause_game: () => act('pause'),
  unpause_game: () => act('resume'),
  toggle_pause: ({ scope }) => [
    { if: [scope.translation.builtIn('paused', 'boolean').text], do: act('resume'), else: act('pause') },
  ],
  set_time_scale: (reader) => act('setTimeScale', within(reader.number('Scale', 1), 0, 100)),
  set_audio_bus_volume: (reader) => act('setVolume', busOf(reader), toVolume(reader.number('Volume (dB)|Volume'))),
  set_audio_bus_mute: (reader) => act('setVolume', busOf(reader), choice(reader.flag('Muted', true), int(0), int(1))),
  'set_window_title set_title': (reader) => act('setTitle', reader.text('Title|Value')),
  set_window_mode: setWindowMode,
  set_mouse_visible: (reader) => act('setCursor', choice(reader.flag('Visible', true), text('default'), text('none'))),
  set_mouse_cursor: setMouseCursor,
  set_window_size: lacking("A game's screen keeps the size that the project gives it, and is scaled to fit the page."),
  'center_window set_window_position close_game close maximize minimize restore': lacking(NO_WINDOW),
  'set_max_fps set_vsync': lacking('A game here runs 60 ticks a second, whatever the display does.'),
  'set_mouse_captured warp_mouse': lacking('A game here cannot move or capture the pointer.'),
  'action_press action_release': lacking(
    'Only the player presses input actions here. To share steps, use a function or a signal.',
  ),
  'open_url set_clipboard vibrate': lacking(
    'A project cannot reach beyond its game. Raise a signal for the page around it.',
  ),
  set_project_setting: lacking("Godot's project settings have no counterpart."),
  define_function: lacking('It does nothing in FlowKit either. Here a function is a block of its own.'),
};
