import { defineBehavior, setting } from '../../engine/index.ts';

export const lamp = {
  radius: setting.number('radius', { default: 200, unit: 'px', min: 0, max: 10_000, control: 'distance' }),
  color: setting.text('color', { default: '#ffe8b8', control: 'color', title: 'Colour' }),
  intensity: setting.number('intensity', { default: 1, unit: '×', min: 0, max: 4, help: 'With 0 it is off.' }),
  cone: setting.number('cone', {
    default: 360,
    unit: '°',
    min: 0,
    max: 360,
    help: 'Less than 360 makes a beam, which points the way the node faces.',
  }),
  castsShadows: setting.boolean('castsShadows', { default: true, help: 'Solids and solid tiles block it.' }),
  haze: setting.number('haze', {
    default: 0.2,
    min: 0,
    max: 1,
    help: 'How much the light itself is seen, as in mist. It shows without any darkness.',
  }),
};

export const light = defineBehavior({
  id: 'light',
  title: 'Light',
  help: 'Shines round the node, with shadows from solids. Add a Darkness to the scene for it to light up.',
  settings: Object.values(lamp),
  starter: { shape: 'none' },
  drawsOutsideBox: true,
});

export const dark = {
  color: setting.text('color', { default: '#0b1030', control: 'color', title: 'Colour' }),
  amount: setting.number('amount', { default: 0.9, min: 0, max: 1, help: 'Tween it from 0 to 1, and night falls.' }),
};

export const darkness = defineBehavior({
  id: 'darkness',
  title: 'Darkness',
  help: "Darkens the node's layer and all behind it, except where lights shine. Layers in front, such as a HUD, stay bright.",
  settings: Object.values(dark),
  starter: { shape: 'none' },
  drawsOutsideBox: true,
});
