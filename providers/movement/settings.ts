/** Settings that several behaviors have. These are functions because behaviors cannot share a setting object. */
import { setting } from '../../engine/index.ts';

export const enabledSetting = () =>
  setting.boolean('enabled', { title: 'Is on', help: 'While it is off, it leaves the node alone.', default: true });

export const speedSetting = (initial: number) =>
  setting.number('speed', { title: 'Speed', default: initial, unit: 'px/s', min: 0 });

export const gravitySetting = (initial: number, min?: number) =>
  setting.number('gravity', { title: 'Gravity', help: 'Pulls it down.', default: initial, unit: 'px/s²', min });

export const actionSetting = (action: string, help?: string, initial = action) =>
  setting.text(`${action}Action`, { title: `Input for ${action}`, help, default: initial, refers: 'inputActions' });

export function walkingSettings() {
  return {
    enabled: enabledSetting(),
    speed: speedSetting(200),
    acceleration: setting.number('acceleration', { title: 'Acceleration', default: 1800, unit: 'px/s²', min: 0 }),
    deceleration: setting.number('deceleration', {
      title: 'Deceleration',
      help: 'How quickly it stops when let go. Low is ice.',
      default: 2400,
      unit: 'px/s²',
      min: 0,
    }),
    readsInput: setting.boolean('readsInput', {
      title: 'Player controls it',
      help: 'Switch it off for a node that only a sheet drives.',
      default: true,
    }),
    player: setting.number('player', {
      title: 'Player',
      help: 'Whose input it reads. 0 is anyone.',
      default: 0,
      min: 0,
    }),
  };
}
