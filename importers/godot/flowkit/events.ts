/** Translates FlowKit's events to triggers and conditions. */
import { printName } from '../../../sheets/lines/print.ts';
import type { VariableValue } from '../../../sheets/project.ts';
import { isBody } from '../classes.ts';
import type { ImportedNode, NodeKind } from '../types.ts';
import { call, callOn, code, text, type Code } from './code.ts';
import { inputAction, keyOf, mouseButtonOf } from './controls.ts';
import { addBehavior, animatorSetting, requireKind, soundOf, TIMER } from './node-kinds.ts';
import { readProperty } from './properties.ts';
import { tableOf } from './table.ts';
import { lookUp, type UnitReader } from './unit-reader.ts';

/** One way in which a FlowKit event fires. With neither a trigger nor a condition, it fires on every tick. */
export interface Firing {
  on?: string;
  /** The event fires while this condition holds or, with `once`, when it becomes true. */
  while?: string;
  once?: boolean;
  /** A step that runs before the event's conditions are tested. */
  first?: string;
}

type Event = (reader: UnitReader) => Firing[];

function on(...triggers: string[]): Event {
  return () => triggers.map((id) => ({ on: `${id}()` }));
}

function onInput(id: string, inputOf: (reader: UnitReader) => Code): Event {
  return (reader) => [{ on: call(id, 'null', inputOf(reader)).text }];
}

const key = (reader: UnitReader) => keyOf(reader.name('Key'));
const mouseButton = (reader: UnitReader) => mouseButtonOf(reader.word('Button', 'left'));
const action = (reader: UnitReader) => inputAction(reader.scope, reader.name('Action'));

function onWidget(behavior: 'button' | 'textField', id: string): Event {
  return ({ node }) => {
    addBehavior(requireKind(node, behavior), behavior);
    return [{ on: callOn(node, id, 'null').text }];
  };
}

/** Detects a change that has no trigger, by comparing with a variable that holds the last value seen. */
function onChange(
  { scope }: UnitReader,
  watched: Code,
  owner: ImportedNode,
  name: string,
  first: VariableValue,
): Firing[] {
  if (scope.translation.phase !== 'done') return [];
  const variables = scope.translation.variablesOf(owner);
  const own = variables.freeName(name);
  variables.start(own, first);
  const seen = variables.read(own).text;
  return [{ while: `${watched.text} != ${seen}`, first: `${seen} = ${watched.text}` }];
}

function onTextChanged(reader: UnitReader): Firing[] {
  const { scope, node } = reader;
  // A LineEdit signals only what the player types. Other controls also signal changes that a sheet makes.
  if (node.godotType === 'LineEdit') return onWidget('textField', 'textChanged')(reader);
  return onChange(reader, readProperty(scope, node, 'text'), node, 'seenText', node.node.text ?? '');
}

/** Translates a contact event. The nodes that the area's collision mask detects are put in a group. */
function onContact(id: string, title: string, includes: (kind: NodeKind) => boolean): Event {
  return (reader) => {
    const { scope, node: area } = reader;
    const { translation, scene } = scope;
    reader.ignore('Body', 'Area');
    const mask = area.number('collision_mask', 1);
    const group = translation.groupNamed(mask === 1 ? title : `${title}InMask${mask}`);
    const members = scene.nodes.filter(
      (node) => includes(node.kind) && (node.number('collision_layer', 1) & mask) !== 0,
    );
    if (members.length === 0) return never(reader);
    for (const { node } of members) node.groups = [...new Set([...(node.groups ?? []), group])];
    return [{ on: callOn(area, id, 'null', code(printName(group), 'node')).text }];
  };
}

const isArea = (kind: NodeKind) => kind === 'area';
const never: Event = () => [{ while: 'false' }];

const EVENTS = tableOf<Event>({
  'on_ready on_scene_ready': on('start'),
  'on_process on_process_physics on_physics_process': () => [{}],
  on_never: never,
  on_custom_event: (reader) => [{ on: call('signal', 'null', text(reader.word('Event Name').trim())).text }],
  on_key_pressed: onInput('keyPressed', key),
  on_key_released: onInput('keyReleased', key),
  on_mouse_button_pressed: onInput('keyPressed', mouseButton),
  on_mouse_button_released: onInput('keyReleased', mouseButton),
  // FlowKit's "down" is the moment of the press, and its "pressed" lasts while the action is held.
  on_action_down: onInput('actionPressed', action),
  on_action_pressed: (reader) => [{ while: call('actionDown', 'boolean', action(reader)).text }],
  on_action_released: onInput('actionReleased', action),
  on_paused: on('gamePaused'),
  on_unpaused: on('gameResumed'),
  on_pause_state_changed: on('gamePaused', 'gameResumed'),
  on_window_focus_gained: on('focusGained'),
  on_window_focus_lost: on('focusLost'),
  on_window_focus_changed: on('focusGained', 'focusLost'),
  on_time_scale_changed: (reader) =>
    onChange(reader, reader.scope.translation.builtIn('timeScale', 'float'), reader.scope.root, 'seenTimeScale', 1),
  on_timeout: ({ node }) => [{ on: callOn(requireKind(node, 'timer'), 'timeout', 'null', TIMER).text }],
  on_finished: ({ node }) => [{ on: call('soundFinished', 'null', soundOf(node)).text }],
  'on_button_pressed on_pressed': onWidget('button', 'clicked'),
  on_text_changed: onTextChanged,
  // These are Godot signals, which FlowKit's generator wraps as events.
  on_text_submitted: onWidget('textField', 'submitted'),
  on_animation_finished({ scope, node }) {
    animatorSetting(scope, node, 'animation');
    return [{ on: callOn(node, 'animationFinished', 'null').text }];
  },
  on_mouse_entered: ({ node }) => [{ while: callOn(node, 'isHovered', 'boolean').text, once: true }],
  'on_body_entered on_body_enter': onContact('collides', 'Bodies', isBody),
  on_body_exited: onContact('separates', 'Bodies', isBody),
  on_area_entered: onContact('collides', 'Areas', isArea),
  on_area_exited: onContact('separates', 'Areas', isArea),
});

export function translateEvent(reader: UnitReader): Firing[] {
  return lookUp(reader, EVENTS)(reader);
}
