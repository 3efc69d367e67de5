/** The properties of Godot's nodes. */
import { NODE_DEFAULTS, type Step } from '../../../sheets/project.ts';
import type { ImportedNode } from '../types.ts';
import { tintsOf } from '../looks.ts';
import { offsetInScene, placementOf, type Axis } from '../coordinates.ts';
import { pointOf } from '../values.ts';
import { assignment, binary, call, callOn, int, member, number, point, text, type Code, type Type } from './code.ts';
import { toColor, withAlpha } from './colors.ts';
import {
  asNumber,
  coordinatesOf,
  negated,
  plus,
  requireType,
  times,
  toBoolean,
  toDegrees,
  toInt,
  toRadians,
  toText,
  within,
} from './conversions.ts';
import { NoCounterpart } from './no-counterpart.ts';
import {
  addBehavior,
  animatorSetting,
  changeTimer,
  describeNode,
  isTimerPaused,
  playAnimation,
  playSound,
  requireKind,
  setPlayerVolume,
  soundOf,
  timeLeft,
  TIMER,
  timerSetting,
} from './node-kinds.ts';
import { tableOf } from './table.ts';
import type { Scope } from './translation.ts';

interface Property {
  read?(scope: Scope, node: ImportedNode): Code;
  write?(scope: Scope, node: ImportedNode, value: Code): Step[];
}

function field(name: string, type: Type, convert: (value: Code) => Code): Required<Property> {
  const read = ({ translation }: Scope, node: ImportedNode) => translation.field(node, name, type);
  return { read, write: (scope, node, value) => [assignment(read(scope, node), convert(value))] };
}

function coordinate(axis: Axis): Required<Property> {
  const own = field(axis, 'float', asNumber);
  return {
    read(scope, node) {
      const { scale, offset } = placementOf(node, axis);
      return times(plus(own.read(scope, node), -offset), 1 / scale);
    },
    write(scope, node, value) {
      const { scale, offset } = placementOf(node, axis);
      return own.write(scope, node, plus(times(value, scale), offset));
    },
  };
}

/** Declares a vector property whose x and y are two separate properties in Playsheet. */
function pair(local: string, x: Required<Property>, y: Required<Property>): Required<Property> {
  return {
    read: (scope, node) => point(x.read(scope, node), y.read(scope, node)),
    write(scope, node, value) {
      const { coordinates } = requireType(value, 'point');
      // x is assigned first, so the expression for y must not read it.
      const isSafe = coordinates && !/\.(x|position|width)\b/.test(coordinates[1].text);
      const held = isSafe ? value : scope.translation.builtIn(local, 'point');
      const [newX, newY] = coordinatesOf(held);
      return [
        ...(isSafe ? [] : [`let ${local} = ${value.text}`]),
        ...x.write(scope, node, newX),
        ...y.write(scope, node, newY),
      ];
    },
  };
}

function shifted(place: Code, node: ImportedNode, sign: 1 | -1): Code {
  const [x, y] = [sign * offsetInScene(node, 'x'), sign * offsetInScene(node, 'y')];
  if (x === 0 && y === 0) return place;
  return binary(place, '+', point(plus(int(0), x), plus(int(0), y)), 'point');
}

const centre = field('position', 'point', (value) => value);
const label = field('text', 'text', toText);
const angle = field('angle', 'float', asNumber);
const opacity = field('opacity', 'float', (value) => within(value, 0, 1));
const velocity = field('velocity', 'point', (value) => requireType(value, 'point'));

function velocityAlong(axis: Axis): Property {
  return {
    write: (scope, node, value) => [assignment(member(velocity.read(scope, node), axis, 'float'), asNumber(value))],
  };
}

/** Translates `scale` on one axis through the node's size, because Playsheet nodes have no scale. */
function scaleAlong(axis: Axis): Required<Property> {
  const side = axis === 'x' ? 'width' : 'height';
  const size = field(side, 'float', asNumber);
  const unscaled = (node: ImportedNode): number => {
    const length =
      (node.node[side] ?? NODE_DEFAULTS[side]) / Math.abs(pointOf(node.properties.get('scale'))?.[axis] ?? 1);
    if (node.children.length === 0 && length > 0 && Number.isFinite(length)) return length;
    throw new NoCounterpart(`A node here has a size but no scale, so ${describeNode(node)} cannot scale its children.`);
  };
  return {
    read: (scope, node) => binary(size.read(scope, node), '/', number(unscaled(node)), 'float'),
    write(scope, node, value) {
      const known = typeof value.value === 'number' ? value.value : undefined;
      const lines = size.write(
        scope,
        node,
        times(known === undefined ? call('abs', 'float', asNumber(value)) : number(Math.abs(known)), unscaled(node)),
      );
      if (known === undefined || known < 0)
        scope.note('A scale below 0 does not flip a node here. Set its flipX or flipY.');
      return lines;
    },
  };
}

function modulation(withChildren: boolean): Property {
  const tints = ({ translation }: Scope, node: ImportedNode) =>
    tintsOf(node, withChildren).map(([each, name]) => translation.field(each, name, 'color'));
  return {
    read: (scope, node) => withAlpha(tints(scope, node)[0] ?? text('', 'color'), opacity.read(scope, node)),
    write(scope, node, value) {
      const color = toColor(value);
      const { rgb, alpha } = color.paint ?? { rgb: color, alpha: number(1) };
      return [...tints(scope, node).map((tint) => assignment(tint, rgb)), ...opacity.write(scope, node, alpha)];
    },
  };
}

function either(test: Code, whenTrue: string, whenFalse: string): Step[] {
  const { value, text: condition } = toBoolean(test);
  return [value === undefined ? { if: [condition], do: [whenTrue], else: [whenFalse] } : value ? whenTrue : whenFalse];
}

function buttonEnabled({ translation }: Scope, button: ImportedNode): Code {
  addBehavior(requireKind(button, 'button'), 'button');
  return member(translation.field(button, 'button', 'record'), 'enabled', 'boolean');
}

const PROPERTIES = tableOf<Property>({
  position: pair('newPosition', coordinate('x'), coordinate('y')),
  position_x: coordinate('x'),
  position_y: coordinate('y'),
  global_position: {
    read: (scope, node) => shifted(centre.read(scope, node), node, -1),
    write: (scope, node, value) => centre.write(scope, node, shifted(requireType(value, 'point'), node, 1)),
  },
  rotation: {
    read: (scope, node) => toRadians(angle.read(scope, node)),
    write: (scope, node, value) => angle.write(scope, node, toDegrees(value)),
  },
  rotation_degrees: angle,
  scale: pair('newScale', scaleAlong('x'), scaleAlong('y')),
  size: {
    read: ({ translation }, node) =>
      point(translation.field(node, 'width', 'float'), translation.field(node, 'height', 'float')),
  },
  'velocity linear_velocity': velocity,
  velocity_x: velocityAlong('x'),
  velocity_y: velocityAlong('y'),
  visible: field('visible', 'boolean', toBoolean),
  z_index: field('z', 'int', toInt),
  flip_h: field('flipX', 'boolean', toBoolean),
  flip_v: field('flipY', 'boolean', toBoolean),
  frame: field('frame', 'int', toInt),
  text: label,
  color: field('color', 'color', toColor),
  modulate: modulation(true),
  self_modulate: modulation(false),
  'modulate_a self_modulate_a': opacity,
  name: { read: (_, node) => text(node.godotName) },
  disabled: {
    read: (scope, node) => negated(buttonEnabled(scope, node)),
    write: (scope, node, value) => [assignment(buttonEnabled(scope, node), negated(value))],
  },
  wait_time: {
    read: (scope, node) => timerSetting(scope, node, 'wait_time'),
    write: (scope, node, value) => changeTimer(scope, node, 'wait_time', asNumber(value)),
  },
  one_shot: {
    read: (scope, node) => timerSetting(scope, node, 'one_shot'),
    write: (scope, node, value) => changeTimer(scope, node, 'one_shot', toBoolean(value)),
  },
  time_left: { read: (_, node) => timeLeft(node) },
  paused: {
    read: (_, node) => isTimerPaused(node),
    write: (_, node, value) =>
      either(
        value,
        callOn(requireKind(node, 'timer'), 'pauseTimer', 'null', TIMER).text,
        callOn(node, 'resumeTimer', 'null', TIMER).text,
      ),
  },
  playing: {
    read: (_, node) => call('isSoundPlaying', 'boolean', soundOf(node)),
    write: (scope, node, value) => either(value, playSound(scope, node), call('stopSound', 'null', soundOf(node)).text),
  },
  volume_db: { write: setPlayerVolume },
  animation: {
    read: (scope, node) => animatorSetting(scope, node, 'animation'),
    write: (scope, node, value) => [playAnimation(scope, node, value)],
  },
  speed_scale: {
    read: (scope, node) => animatorSetting(scope, node, 'speed'),
    write: (scope, node, value) => [assignment(animatorSetting(scope, node, 'speed'), within(value, 0, 100))],
  },
});

/** A script's own variables come first, since a node's class has only some of the properties above. */
function propertyOf({ translation }: Scope, node: ImportedNode, name: string): Property | undefined {
  const variables = translation.variablesOf(node);
  const known = PROPERTIES.get(name.replace(/[.:]/, '_'));
  const isOwn = variables.isInherited(name) ? node.kind !== 'timer' || !known : !known && variables.has(name);
  if (!isOwn) return known;
  return { read: () => variables.read(name), write: (_, __, value) => [variables.assign(name, () => value)] };
}

export function hasProperty(scope: Scope, node: ImportedNode, name: string): boolean {
  return propertyOf(scope, node, name) !== undefined;
}

export function readProperty(scope: Scope, node: ImportedNode, name: string): Code {
  const property = propertyOf(scope, node, name);
  if (property?.read) return property.read(scope, node);
  throw new NoCounterpart(`The property "${name}" of ${describeNode(node)} has no counterpart that can be read.`);
}

export function writeProperty(scope: Scope, node: ImportedNode, name: string, value: Code): Step[] {
  const property = propertyOf(scope, node, name);
  if (property?.write) return property.write(scope, node, value);
  throw new NoCounterpart(`The property "${name}" of ${describeNode(node)} has no counterpart that can be set.`);
}
