/** Translates FlowKit's actions on nodes, and gathers all actions in one table. */
import type { Step } from '../../../sheets/project.ts';
import { holdsShape } from '../classes.ts';
import type { ImportedNode } from '../types.ts';
import { assignment, binary, call, callOn, flag, numberIn, text, type Code } from './code.ts';
import { requireType, times, within } from './conversions.ts';
import { fadeColor, fadeModulation } from './fades.ts';
import { calculate } from './gdscript/operators.ts';
import { NoCounterpart } from './no-counterpart.ts';
import {
  animatorSetting,
  describeNode,
  movedBySheet,
  playAnimation,
  playOtherSound,
  playSound,
  soundOf,
  startTimer,
  stopTimer,
} from './node-kinds.ts';
import { hasProperty, readProperty, writeProperty } from './properties.ts';
import { SYSTEM_ACTIONS, type Action } from './system-actions.ts';
import { tableOf } from './table.ts';
import { lacking, lookUp, type UnitReader } from './unit-reader.ts';

function set(reader: UnitReader, property: string, value: Code): Step[] {
  return writeProperty(reader.scope, reader.node, property, value);
}

function add(reader: UnitReader, property: string, amount: Code): Step[] {
  return set(reader, property, calculate(readProperty(reader.scope, reader.node, property), '+', amount));
}

function line(node: ImportedNode, id: string, ...inputs: Code[]): string {
  return callOn(node, id, 'null', ...inputs).text;
}

function animate(reader: UnitReader): Step[] {
  const { scope, node } = reader;
  const play = playAnimation(scope, node, reader.name('Name|Animation', ''));
  const speed = reader.number('Custom Speed', 1);
  if (reader.flag('From End', false).value !== false || (numberIn(speed) ?? 0) < 0)
    scope.note('Animations here play only forward.');
  if (speed.value !== 1) scope.translation.paced.add(node);
  if (!scope.translation.paced.has(node)) return [play];
  const scaled = times(speed, node.number('speed_scale', 1));
  return [`${animatorSetting(scope, node, 'speed').text} = ${within(scaled, 0, 100).text}`, play];
}

function start(reader: UnitReader): Step[] {
  const seconds = reader.number('Time Sec', 0);
  const keepsLength = (numberIn(seconds) ?? 1) <= 0;
  return [...(keepsLength ? [] : set(reader, 'wait_time', seconds)), startTimer(reader.scope, reader.node)];
}

/** Picks the translation by kind of node, because FlowKit uses one id for timers, audio players, sprites and videos. */
function byKind(actions: Partial<Record<ImportedNode['kind'], Action>>): Action {
  return (reader) => {
    const action = actions[reader.node.kind];
    if (!action) throw new NoCounterpart(`It has no counterpart for ${describeNode(reader.node)}.`);
    return action(reader);
  };
}

const stopAnimation: Action = ({ node }) => [line(node, 'stopAnimation')];
const cannotPause = lacking('A sound here can be stopped, but not paused.');

/** Converts the distance to a speed for one tick. The tick's length is 0 while the game is paused. */
function moveAndCollide(reader: UnitReader): Step[] {
  const { scope, node } = reader;
  const dt = scope.translation.builtIn('dt', 'float');
  const speed = (axis: string) => {
    const distance = reader.number(axis);
    return distance.value === 0 ? distance : binary(distance, '/', dt, 'float');
  };
  scope.note('It slides along a solid here, where Godot stops it dead.');
  return [{ if: [`${dt.text} > 0`], do: [line(movedBySheet(node), 'moveAndSlide', speed('X'), speed('Y'))] }];
}

/** A body or an area got its shape from its children, so destroying the last of them must remove that shape too. */
function destroy({ scope, node }: UnitReader): Step[] {
  scope.translation.freed.add(node);
  const { parent } = node;
  const hasGivenShape =
    holdsShape(node.godotType) && node.node.shape === 'none' && parent && parent.node.shape !== 'none';
  if (!hasGivenShape) return [line(node, 'destroy')];
  if (parent.children.filter(({ godotType }) => holdsShape(godotType)).length === 1)
    return [assignment(scope.translation.field(parent, 'shape', 'text'), text('none')), line(node, 'destroy')];
  scope.note(`"${parent.name}" has one shape for all its children, and keeps it.`);
  return [line(node, 'destroy')];
}

const ACTIONS = tableOf<Action>({
  ...SYSTEM_ACTIONS,
  set_node_variable: (reader) => [
    reader.scope.translation
      .variablesOf(reader.node)
      .assign(reader.word('Variable Name|Name'), () => reader.value('Value')),
  ],
  set_property: (reader) => set(reader, reader.word('Property'), reader.value('Value')),
  set_position_x: (reader) => set(reader, 'position.x', reader.number('X|Value')),
  set_position_y: (reader) => set(reader, 'position.y', reader.number('Y|Value')),
  set_rotation: (reader) => set(reader, 'rotation', reader.number('Rotation|Value')),
  set_velocity_x: (reader) => set(reader, 'velocity.x', reader.number('X|Value')),
  set_velocity_y: (reader) => set(reader, 'velocity.y', reader.number('Y|Value')),
  normalize_velocity: (reader) =>
    set(reader, 'velocity', call('normalize', 'point', readProperty(reader.scope, reader.node, 'velocity'))),
  move_and_slide: ({ node }) => [line(movedBySheet(node), 'moveAndSlide')],
  move_and_collide: moveAndCollide,
  set_text: (reader) => set(reader, 'text', reader.text('New Text|Text|Value')),
  set_wait_time: (reader) => set(reader, 'wait_time', reader.number('Wait Time|Value')),
  set_one_shot: (reader) => set(reader, 'one_shot', reader.flag('One Shot|Value', false)),
  set_volume: (reader) => set(reader, 'volume_db', reader.number('Volume (dB)|Volume|Value')),
  start,
  play: byKind({ animatedSprite: animate, audio: ({ scope, node }) => [playSound(scope, node)] }),
  play_audio_stream_general: (reader) => [playOtherSound(reader.scope, reader.node, reader.word('What To Play'))],
  stop: byKind({
    timer: ({ node }) => [stopTimer(node)],
    audio: ({ node }) => [call('stopSound', 'null', soundOf(node)).text],
    animatedSprite: stopAnimation,
  }),
  pause: byKind({ animatedSprite: stopAnimation, audio: cannotPause }),
  resume: byKind({ audio: cannotPause }),
  fade_color: fadeColor,
  fade_modulate_color: fadeModulation,
  // These are Godot methods, which FlowKit's generator wraps as actions.
  show: (reader) => set(reader, 'visible', flag(true)),
  hide: (reader) => set(reader, 'visible', flag(false)),
  rotate: (reader) => add(reader, 'rotation', reader.number('Radians')),
  translate: (reader) => add(reader, 'position', reader.expression('Offset')),
  look_at: (reader) => [line(reader.node, 'turnToward', requireType(reader.expression('Point'), 'point'))],
  'destroy queue_free free': destroy,
  add_child: lacking('To make a node here, give the project a type and do create(…).'),
});

export function translateAction(reader: UnitReader): Step[] {
  const { scope } = reader;
  return lookUp(reader, ACTIONS, (id) => {
    const property = /^set_(.+)/.exec(id)?.[1];
    if (!property || !scope.target || !hasProperty(scope, scope.target, property)) return undefined;
    return () => set(reader, property, reader.value('Value'));
  })(reader);
}
