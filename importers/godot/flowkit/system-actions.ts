/** FlowKit's actions on the system. */
import { printName } from '../../../sheets/lines/print.ts';
import type { Step } from '../../../sheets/project.ts';
import { call, choice, flag, int, text, type Code } from './code.ts';
import { inputAction } from './controls.ts';
import { toInt, toVolume, within } from './conversions.ts';
import { projectSetting, writtenOut } from './gdscript/engine-calls.ts';
import { NoCounterpart } from './no-counterpart.ts';
import { lacking, type Use } from './use.ts';

export type Action = (use: Use) => Step[];

function act(id: string, ...inputs: Code[]): Step[] {
  return [call(id, 'null', ...inputs).text];
}

function store(use: Use, input: string, valueOf: () => Code): string {
  return use.scope.translation.system.assign(use.word(input), valueOf);
}

function storeAxis(use: Use, axis: string): string {
  const action = (side: string) => inputAction(use.scope, use.name(`${side} ${axis} Action`));
  return store(use, `Store ${axis} In`, () => call('actionAxis', 'float', action('Negative'), action('Positive')));
}

function changeScene(use: Use): Step[] {
  const path = use.word('Scene Path');
  const scene = use.scope.translation.sceneAt(path);
  if (!scene) throw new NoCounterpart(`The scene "${path}" was not given.`);
  return act('goToScene', text(scene.name));
}

function setWindowMode(use: Use): Step[] {
  const mode = use.word('Mode', 'windowed').toLowerCase();
  if (mode === 'minimized' || mode === 'maximized') throw new NoCounterpart(NO_WINDOW);
  return act('setFullscreen', flag(['fullscreen', 'borderless', 'exclusive_fullscreen'].includes(mode)));
}

function setMouseCursor(use: Use): Step[] {
  use.ignore('Hotspot X', 'Hotspot Y');
  if (writtenOut(use.name('Cursor Path', ''), "A cursor's path") === '') return act('setCursor', text('default'));
  throw new NoCounterpart("For a cursor of your own, do setCursor('none') and put a node at the pointer.");
}

function callSubsheet(use: Use): Step[] {
  const wanted = use.word('subsheet_id|Name');
  const name = use.scope.functions.get(wanted);
  if (name === undefined) throw new NoCounterpart(`The sheet has no subsheet "${wanted}".`);
  return [`${printName(name)}()`];
}

function callCustomEvent(use: Use): Step[] {
  const name = use.name('Event Name');
  use.scope.note('It raises a signal, whose events run at their next turn and not before the next action.');
  return act('emit', typeof name.value === 'string' ? text(name.value.trim()) : call('trim', 'text', name));
}

/** Translates a wait. FlowKit skips a wait of zero length, whereas in Playsheet it would still take a tick. */
function waitFor(id: string, length: Code): Step[] {
  const line = act(id, length);
  if (typeof length.value === 'number')
    return length.value > 0 ? line : [{ comment: `${id}(0) takes no time in FlowKit.` }];
  return act(id, within(length, 0));
}

export function busOf(use: Use): Code {
  return text(use.word('Bus Name', 'Master').toLowerCase());
}

export const NO_WINDOW = 'A game here runs in a web page, and has no window of its own.';

export const SYSTEM_ACTIONS: Record<string, Action> = {
  set_variable: (use) => [store(use, 'Name', () => use.value('Value'))],
  get_project_setting: (use) => [store(use, 'Store In', () => projectSetting(use.scope, use.word('Path')))],
  'get_input_axis_2way get_input_axis': (use) => [storeAxis(use, '')],
  get_input_axis_4way: (use) => [storeAxis(use, 'X'), storeAxis(use, 'Y')],
  'print print_message': (use) => act('print', use.value('Message')),
  'wait_for_seconds wait_seconds': (use) => waitFor('wait', use.number('Duration|Seconds')),
  'wait_for_frames wait_frames': (use) => waitFor('waitFrames', toInt(use.number('Frame Count|Frames'))),
  wait_for_input: (use) => act('waitForAction', inputAction(use.scope, use.name('Input Binding Name|Action'))),
  call_subsheet: callSubsheet,
  call_custom_event: callCustomEvent,
  change_scene: changeScene,
  reload_scene: () => act('restartScene'),
  pause_game: () => act('pause'),
  unpause_game: () => act('resume'),
  toggle_pause: ({ scope }) => [
    { if: [scope.translation.builtIn('paused', 'boolean').text], do: act('resume'), else: act('pause') },
  ],
  set_time_scale: (use) => act('setTimeScale', within(use.number('Scale', 1), 0, 100)),
  set_audio_bus_volume: (use) => act('setVolume', busOf(use), toVolume(use.number('Volume (dB)|Volume'))),
  set_audio_bus_mute: (use) => act('setVolume', busOf(use), choice(use.flag('Muted', true), int(0), int(1))),
  'set_window_title set_title': (use) => act('setTitle', use.text('Title|Value')),
  set_window_mode: setWindowMode,
  set_mouse_visible: (use) => act('setCursor', choice(use.flag('Visible', true), text('default'), text('none'))),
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
