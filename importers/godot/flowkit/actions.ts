/** Translates FlowKit's actions on nodes, and gathers all actions in one table. */
import type { Step } from '../../../sheets/project.ts';
import { holdsShape } from '../classes.ts';
import type { ImportedNode } from '../imported.ts';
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
import { lacking, lookUp, type Use } from './use.ts';

function set(use: Use, property: string, value: Code): Step[] {
  return writeProperty(use.scope, use.node, property, value);
}

function add(use: Use, property: string, amount: Code): Step[] {
  return set(use, property, calculate(readProperty(use.scope, use.node, property), '+', amount));
}

function line(node: ImportedNode, id: string, ...inputs: Code[]): string {
  return callOn(node, id, 'null', ...inputs).text;
}

function animate(use: Use): Step[] {
  const { scope, node } = use;
  const play = playAnimation(scope, node, use.name('Name|Animation', ''));
  const speed = use.number('Custom Speed', 1);
  if (use.flag('From End', false).value !== false || (numberIn(speed) ?? 0) < 0)
    scope.note('Animations here play only forward.');
  if (speed.value !== 1) scope.translation.paced.add(node);
  if (!scope.translation.paced.has(node)) return [play];
  const scaled = times(speed, node.number('speed_scale', 1));
  return [`${animatorSetting(scope, node, 'speed').text} = ${within(scaled, 0, 100).text}`, play];
}

function start(use: Use): Step[] {
  const seconds = use.number('Time Sec', 0);
  const keepsLength = (numberIn(seconds) ?? 1) <= 0;
  return [...(keepsLength ? [] : set(use, 'wait_time', seconds)), startTimer(use.scope, use.node)];
}

/** Picks the translation by kind of node, because FlowKit uses one id for timers, audio players, sprites and videos. */
function byKind(actions: Partial<Record<ImportedNode['kind'], Action>>): Action {
  return (use) => {
    const action = actions[use.node.kind];
    if (!action) throw new NoCounterpart(`It has no counterpart for ${describeNode(use.node)}.`);
    return action(use);
  };
}

const stopAnimation: Action = ({ node }) => [line(node, 'stopAnimation')];
const cannotPause = lacking('A sound here can be stopped, but not paused.');

/** Converts the distance to a speed for one tick. The tick's length is 0 while the game is paused. */
function moveAndCollide(use: Use): Step[] {
  const { scope, node } = use;
  const dt = scope.translation.builtIn('dt', 'float');
  const speed = (axis: string) => {
    const distance = use.number(axis);
    return distance.value === 0 ? distance : binary(distance, '/', dt, 'float');
  };
  scope.note('It slides along a solid here, where Godot stops it dead.');
  return [{ if: [`${dt.text} > 0`], do: [line(movedBySheet(node), 'moveAndSlide', speed('X'), speed('Y'))] }];
}

/** A body or an area got its shape from its children, so destroying the last of them must remove that shape too. */
function destroy({ scope, node }: Use): Step[] {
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
  set_node_variable: (use) => [
    use.scope.translation.variablesOf(use.node).assign(use.word('Variable Name|Name'), () => use.value('Value')),
  ],
  set_property: (use) => set(use, use.word('Property'), use.value('Value')),
  set_position_x: (use) => set(use, 'position.x', use.number('X|Value')),
  set_position_y: (use) => set(use, 'position.y', use.number('Y|Value')),
  set_rotation: (use) => set(use, 'rotation', use.number('Rotation|Value')),
  set_velocity_x: (use) => set(use, 'velocity.x', use.number('X|Value')),
  set_velocity_y: (use) => set(use, 'velocity.y', use.number('Y|Value')),
  normalize_velocity: (use) =>
    set(use, 'velocity', call('normalize', 'point', readProperty(use.scope, use.node, 'velocity'))),
  move_and_slide: ({ node }) => [line(movedBySheet(node), 'moveAndSlide')],
  move_and_collide: moveAndCollide,
  set_text: (use) => set(use, 'text', use.text('New Text|Text|Value')),
  set_wait_time: (use) => set(use, 'wait_time', use.number('Wait Time|Value')),
  set_one_shot: (use) => set(use, 'one_shot', use.flag('One Shot|Value', false)),
  set_volume: (use) => set(use, 'volume_db', use.number('Volume (dB)|Volume|Value')),
  start,
  play: byKind({ animatedSprite: animate, audio: ({ scope, node }) => [playSound(scope, node)] }),
  play_audio_stream_general: (use) => [playOtherSound(use.scope, use.node, use.word('What To Play'))],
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
  show: (use) => set(use, 'visible', flag(true)),
  hide: (use) => set(use, 'visible', flag(false)),
  rotate: (use) => add(use, 'rotation', use.number('Radians')),
  translate: (use) => add(use, 'position', use.expression('Offset')),
  look_at: (use) => [line(use.node, 'turnToward', requireType(use.expression('Point'), 'point'))],
  'destroy queue_free free': destroy,
  add_child: lacking('To make a node here, give the project a type and do create(…).'),
});

export function translateAction(use: Use): Step[] {
  const { scope } = use;
  return lookUp(use, ACTIONS, (id) => {
    const property = /^set_(.+)/.exec(id)?.[1];
    if (!property || !scope.target || !hasProperty(scope, scope.target, property)) return undefined;
    return () => set(use, property, use.value('Value'));
  })(use);
}
