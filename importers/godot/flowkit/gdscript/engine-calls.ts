/** Translates calls on nodes, on FlowKit's `system` object and on Godot's singletons. */
import type { ImportedNode } from '../../types.ts';
import { GODOT_GRAVITY } from '../../settings.ts';
import { call, callOn, flag, int, nodeCode, number, point, type Code } from '../code.ts';
import { inputAction } from '../controls.ts';
import { times } from '../conversions.ts';
import { NoCounterpart } from '../no-counterpart.ts';
import { isTimerPaused, isTimerStopped } from '../node-kinds.ts';
import { hasProperty, readProperty } from '../properties.ts';
import { tableOf } from '../table.ts';
import { findNode, type Scope } from '../translation.ts';
import { taking, type Callable } from './functions.ts';

export function writtenOut({ value }: Code, what: string): string {
  if (value !== undefined) return String(value);
  throw new NoCounterpart(`${what} must be written out here, and not worked out while the game runs.`);
}

function nodeIn({ node }: Code): ImportedNode {
  if (!node) throw new NoCounterpart('It needs a node that is known before the game runs.');
  return node;
}

const SETTINGS = tableOf<(scope: Scope) => Code>({
  'physics/2d/default_gravity': ({ translation }) => number(translation.gravity ?? GODOT_GRAVITY),
  'physics/2d/default_gravity_vector': () => point(int(0), int(1)),
  'physics/common/physics_ticks_per_second': () => int(60),
  'display/window/size/viewport_width': ({ translation }) => translation.builtIn('screenWidth', 'int'),
  'display/window/size/viewport_height': ({ translation }) => translation.builtIn('screenHeight', 'int'),
});

export function projectSetting(scope: Scope, path: string): Code {
  const setting = SETTINGS.get(path)?.(scope);
  if (!setting) throw new NoCounterpart(`The project setting "${path}" has no counterpart.`);
  const isGiven = path === 'physics/2d/default_gravity' && scope.translation.gravity !== undefined;
  if (path.startsWith('physics') && !isGiven)
    scope.note(`The project setting "${path}" is taken to be Godot's default, ${setting.text}.`);
  return setting;
}

const VARIABLE_NAME = "A variable's name";

/** Translates a call by its full name, such as `system.get_var`. */
export function singletonCall(scope: Scope, name: string, like: Code | undefined): Callable | undefined {
  const { translation } = scope;
  const ofActions = (id: string, type: Code['type'], count: number): Callable => ({
    least: count,
    most: count,
    translate: (...actions) => call(id, type, ...actions.map((action) => inputAction(scope, action))),
  });
  switch (name) {
    case 'system.get_var':
      return taking(
        (variable, ...[fallback]) => translation.system.read(writtenOut(variable, VARIABLE_NAME), { fallback, like }),
        2,
      );
    case 'system.get_node_var':
      return taking(
        (node, variable, ...[fallback]) =>
          translation.variablesOf(nodeIn(node)).read(writtenOut(variable, VARIABLE_NAME), { fallback, like }),
        3,
      );
    case 'system.get_project_setting':
    case 'ProjectSettings.get_setting':
      return taking((path) => projectSetting(scope, writtenOut(path, "A setting's path")), 2);
    case 'Input.is_action_pressed':
      return ofActions('actionDown', 'boolean', 1);
    case 'Input.is_action_just_pressed':
      return ofActions('actionJustPressed', 'boolean', 1);
    case 'Input.is_action_just_released':
      return ofActions('actionJustReleased', 'boolean', 1);
    case 'Input.get_action_strength':
      return ofActions('actionStrength', 'float', 1);
    case 'Input.get_axis':
      return ofActions('actionAxis', 'float', 2);
    case 'Input.get_vector':
      return ofActions('actionVector', 'point', 4);
    case 'Time.get_ticks_msec':
      return taking(() => call('round', 'int', times(translation.builtIn('time', 'float'), 1000)));
    default:
      return undefined;
  }
}

function parentOf({ parent, name }: ImportedNode): Code {
  if (!parent) throw new NoCounterpart(`"${name}" has no parent here.`);
  return nodeCode(parent);
}

function isPlaying(scope: Scope, node: ImportedNode): Code {
  return node.kind === 'animatedSprite' ? callOn(node, 'isAnimating', 'boolean') : readProperty(scope, node, 'playing');
}

const QUESTIONS = tableOf<(scope: Scope, node: ImportedNode) => Code>({
  get_parent: (_, node) => parentOf(node),
  get_child_count: ({ translation }, node) => translation.field(node, 'childCount', 'int'),
  is_on_floor: (_, node) => callOn(node, 'isOnFloor', 'boolean'),
  is_on_wall: (_, node) => callOn(node, 'isOnWall', 'boolean'),
  is_on_ceiling: (_, node) => callOn(node, 'isOnCeiling', 'boolean'),
  is_hovered: (_, node) => callOn(node, 'isHovered', 'boolean'),
  is_stopped: (_, node) => isTimerStopped(node),
  is_paused: (_, node) => isTimerPaused(node),
  is_playing: isPlaying,
  get_gravity: (scope) => point(int(0), projectSetting(scope, 'physics/2d/default_gravity')),
  get_global_mouse_position: ({ translation }) => translation.builtIn('pointer', 'point'),
  'get_process_delta_time get_physics_process_delta_time': ({ translation }) => translation.builtIn('dt', 'float'),
});

export function nodeCall(scope: Scope, node: ImportedNode, name: string): Callable | undefined {
  const question = QUESTIONS.get(name);
  if (question) return taking(() => question(scope, node));
  switch (name) {
    case 'get_node':
    case 'get_node_or_null':
      return taking((path) => nodeCode(findNode(scope, writtenOut(path, "A node's path"), node)));
    case 'get':
    case 'get_meta':
      return taking((property) => readProperty(scope, node, writtenOut(property, "A property's name")));
    case 'is_in_group':
      return taking((group) => flag(node.node.groups?.includes(writtenOut(group, "A group's name")) ?? false));
    default: {
      const property = /^(?:get|is)_(.+)/.exec(name)?.[1];
      return property && hasProperty(scope, node, property)
        ? taking(() => readProperty(scope, node, property))
        : undefined;
    }
  }
}
