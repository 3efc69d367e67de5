import { setting } from '../../engine/index.ts';

/** The most particles of one emitter. Beyond this, the oldest are removed. */
export const MAX_PARTICLES = 2000;

export const settings = {
  rate: setting.number('rate', { default: 20, unit: '/s', min: 0, help: 'With 0 it makes only bursts.' }),
  burst: setting.number('burst', { default: 0, min: 0, help: 'How many it makes at once when it is created.' }),
  oneShot: setting.boolean('oneShot', {
    default: false,
    help: 'It makes only its burst, and is destroyed when that has gone. Create one wherever something explodes.',
  }),
  lifetime: setting.number('lifetime', { default: 0.8, unit: 's', min: 0 }),
  speed: setting.number('speed', { default: 100, unit: 'px/s' }),
  size: setting.number('size', { default: 6, unit: 'px', min: 0 }),
  endSize: setting.number('endSize', { default: 0, unit: 'px', min: 0 }),
  endColor: setting.text('endColor', {
    default: '',
    control: 'color',
    title: 'End colour',
    help: "They start in the node's colour, or an image in its tint, and change to this.",
  }),
  middleColor: setting.text('middleColor', {
    default: '',
    control: 'color',
    title: 'Middle colour',
    help: 'Their colour halfway through their life.',
  }),
  direction: setting.number('direction', { default: -90, unit: '°', help: "Added to the node's angle. -90 is up." }),
  spread: setting.number('spread', { default: 360, unit: '°', min: 0, max: 360 }),
  gravity: setting.number('gravity', { default: 0, unit: 'px/s²' }),
  variety: setting.number('variety', {
    default: 0.5,
    min: 0,
    max: 1,
    help: 'By how much speed and lifetime may fall short.',
  }),
  drag: setting.number('drag', { default: 0, unit: '/s', min: 0, max: 100, help: 'Slows them down, as air does.' }),
  spin: setting.number('spin', { default: 0, unit: '°/s' }),
  trail: setting.number('trail', {
    default: 0,
    unit: 's',
    min: 0,
    help: 'Stretches each into a streak, back to where it was this long ago.',
  }),
  soft: setting.boolean('soft', { default: false, title: 'Soft edges', help: 'For particles with no image.' }),
  glows: setting.boolean('glows', {
    default: false,
    help: 'They add their light to what is behind them, as flames do.',
  }),
  fades: setting.boolean('fades', { default: true, title: 'Fades out' }),
  fromBox: setting.boolean('fromBox', {
    default: false,
    title: 'From whole box',
    help: "They start anywhere in the node's box, as rain does.",
  }),
};

/** The fraction of a particle that is carried over to the next tick. */
export const owed = setting.number('owed', { default: 0 });
/** How many particles it has emitted. The count seeds the next one's random numbers. */
export const made = setting.number('made', { default: 0 });
export const hasStarted = setting.boolean('started', { default: false });
