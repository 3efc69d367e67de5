// What this game lets its sheets do. It imports only Phaser's types, so the Vite plugin and the editor can load it too.
import type { Scene } from 'phaser';
import { action, defineProvider, input } from 'playsheet';

/** Empty where the sheets run without Phaser, as in the editor. */
export const stage: { scene?: Scene } = {};

const rumble = action({
  id: 'rumble',
  inputs: [input.number('seconds', { default: 0.2 })],
  run: (_game, seconds) => void stage.scene?.cameras.main.shake(seconds * 1000, 0.01),
});

export const effects = defineProvider({ id: 'phaserEffects', instructions: [rumble] });
