/** `playsheet/saves`: data that lasts between visits. The host supplies it by a notice, and stores it on an effect. */
import { action, defineProvider } from '../../engine/index.ts';
import { requests, saveFailed, serveRequests, slotInstructions } from './slots.ts';
import { keysIn, remove, storage, storageEffects, supply } from './storage.ts';
import { valueInstructions } from './values.ts';

const clearStorage = action({
  id: 'clearStorage',
  title: 'Delete all that is saved',
  help: 'Forgets every stored value and every saved game.',
  sentence: 'Delete all that is saved',
  inputs: [],
  run(game) {
    for (const key of keysIn(game)) remove(game, key);
  },
});

export const saves = defineProvider({
  id: 'saves',
  title: 'Saves',
  help: 'Stored values and saved games, which are still there the next time.',
  icon: 'save',
  instructions: [...valueInstructions, ...slotInstructions, clearStorage],
  state: [storage, requests],
  usesStorage: true,
  sense(game) {
    for (const { topic, value } of game.input.notices) {
      if (topic === 'storage') supply(game, String(value));
      else if (topic === 'storageFailed') game.fire(saveFailed);
    }
  },
  betweenTicks: serveRequests,
  effects: storageEffects,
});
