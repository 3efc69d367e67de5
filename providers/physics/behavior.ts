import { defineBehavior, setting, type GameNode } from '../../engine/index.ts';
import { hasController } from '../movement/service.ts';

export const settings = {
  enabled: setting.boolean('enabled', {
    title: 'Is on',
    help: 'While it is off, the node is no body.',
    default: true,
  }),
  anchored: setting.boolean('anchored', {
    title: 'Anchored',
    help: 'Nothing can push it: it moves only as sheets say. For a wall with its own friction or bounce.',
    default: false,
  }),
  gravity: setting.number('gravity', {
    title: 'Gravity',
    help: 'Set it to 0 for a game that is seen from above.',
    default: 1000,
    unit: 'px/s²',
    min: -1e6,
    max: 1e6,
  }),
  gravityAngle: setting.number('gravityAngle', {
    title: 'Gravity pulls toward',
    help: '90 is down, and 0 is right.',
    default: 90,
    unit: '°',
  }),
  density: setting.number('density', {
    title: 'Density',
    help: 'The mass of a box of 32 by 32 pixels.',
    default: 1,
    min: 0.001,
    max: 1e6,
  }),
  friction: setting.number('friction', {
    title: 'Friction',
    help: '0 is ice, and 1 is rubber. Of two bodies that touch, the lower counts.',
    default: 0.5,
    min: 0,
    max: 100,
  }),
  bounce: setting.number('bounce', {
    title: 'Bounce',
    help: 'The share of its speed with which it comes back. Of two bodies that touch, the higher counts.',
    default: 0,
    min: 0,
    max: 1,
  }),
  damping: setting.number('damping', {
    title: 'Damping',
    help: 'Slows it, as air or water would. At 1 it keeps about a third of its speed after a second.',
    default: 0,
    min: 0,
    max: 1000,
  }),
  spinDamping: setting.number('spinDamping', {
    title: 'Spin damping',
    help: 'Slows its turning, so that a ball stops rolling.',
    default: 0,
    min: 0,
    max: 1000,
  }),
  fixedRotation: setting.boolean('fixedRotation', { title: 'Never tips over', default: false }),
  fast: setting.boolean('fast', {
    title: 'Is fast',
    help: 'For a shot or a pinball: it cannot skip through a thin moving thing. Still walls stop every body anyway.',
    default: false,
  }),
  sensor: setting.boolean('sensor', {
    title: 'Is a sensor',
    help: 'It notices collisions, but stops nothing and nothing stops it.',
    default: false,
  }),
  passesThrough: setting.list('passesThrough', {
    title: 'Passes through',
    help: 'Types and groups that it does not bump into.',
    default: [],
    refers: 'groups',
  }),
  sleeps: setting.boolean('sleeps', {
    title: 'Sleeps at rest',
    help: 'A body that has hardly moved for half a second stops, and costs no time until something disturbs it.',
    default: true,
  }),
};

/** A body's velocity is not here: the movement provider keeps that, as for any node. */
export const motion = {
  /** Degrees a second, clockwise. */
  spin: setting.number('spin', { default: 0 }),
  /** What sheets have applied since the last step. */
  forceX: setting.number('forceX', { default: 0 }),
  forceY: setting.number('forceY', { default: 0 }),
  torque: setting.number('torque', { default: 0 }),
};

export const physicsBehavior = defineBehavior({
  id: 'physics',
  title: 'Physics',
  help: 'A rigid body, which falls, topples, rolls and bounces. Its shape is its hitbox, with those of its children.',
  settings: Object.values(settings),
  state: Object.values(motion),
});

/** Goes by the settings and not by the id, since a project's own provider may have a behavior called `physics`. */
export function hasPhysics(node: GameNode): boolean {
  return node.kind.behaviors.get(physicsBehavior.id)?.[0] === settings.enabled && settings.enabled.get(node);
}

/** Whether forces move the node. A movement behavior that is on comes first, so switching that off lets a hero tumble. */
export function isDynamic(node: GameNode): boolean {
  return hasPhysics(node) && !settings.anchored.get(node) && !hasController(node);
}
