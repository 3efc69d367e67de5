/** Saves and loads whole games, in named slots. */
import {
  action,
  condition,
  defineState,
  Fault,
  input,
  property,
  trigger,
  type Checkpoints,
  type GameContext,
} from '../../engine/index.ts';
import { keysIn, read, remove, write } from './storage.ts';

const PREFIX = 'slot/';
const slot = input.text('slot', { default: 'main' });

/** The saves and loads requested in this tick. They happen after it, when the game's state is consistent. */
export const requests = defineState('requests', 'session', (): { save: Set<string>; load: string | null } => ({
  save: new Set(),
  load: null,
}));

const gameLoaded = trigger({
  id: 'gameLoaded',
  title: 'On game loaded',
  help: 'In the first tick after a saved game was loaded.',
  sentence: 'When a game is loaded[ from {slot}]',
  inputs: [input.optional(input.text('slot'))],
});

export const saveFailed = trigger({
  id: 'saveFailed',
  title: 'On saving failed',
  help: "When something could not be kept for the next visit, as when the browser's storage is blocked or full.",
  sentence: 'When saving fails',
  inputs: [],
});

export const slotInstructions = [
  gameLoaded,
  saveFailed,
  action({
    id: 'saveGame',
    title: 'Save the game',
    help: 'At the end of this tick, saves the scene with all its nodes, variables, timers and waits in a slot.',
    sentence: 'Save the game[ in {slot}]',
    inputs: [slot],
    run: (game, name) => void requests.of(game).save.add(name),
  }),
  action({
    id: 'loadGame',
    title: 'Load a game',
    help: 'At the end of this tick, goes back to a saved game. Stored values, slots and keys stay as they are.',
    sentence: 'Load the game[ in {slot}]',
    inputs: [slot],
    run(game, name) {
      if (read(game, PREFIX + name) === undefined && !requests.of(game).save.has(name))
        throw new Fault(`No game is saved in the slot "${name}". Ask hasSave first.`);
      requests.of(game).load = name;
    },
  }),
  condition({
    id: 'hasSave',
    title: 'A game is saved',
    help: 'Whether a slot holds a saved game.',
    sentence: 'a game is saved[ in {slot}]',
    inputs: [slot],
    run: (game, name) => read(game, PREFIX + name) !== undefined,
  }),
  action({
    id: 'deleteSave',
    title: 'Delete a saved game',
    help: 'Empties a slot.',
    sentence: 'Delete the saved game[ in {slot}]',
    inputs: [slot],
    run(game, name) {
      requests.of(game).save.delete(name);
      remove(game, PREFIX + name);
    },
  }),
  property({
    id: 'saveSlots',
    title: 'Slots in use',
    help: 'The names of the slots that hold a saved game, sorted.',
    sentence: 'the slots in use',
    inputs: [],
    returns: 'list',
    run: (game) =>
      keysIn(game)
        .flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []))
        .toSorted(),
  }),
];

function attempt(game: GameContext, what: string, work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    game.report(`${what} ${error.message}`);
    return false;
  }
}

export function serveRequests(game: GameContext, checkpoints: Checkpoints): void {
  const asked = requests.of(game);
  const { save, load } = asked;
  if (save.size === 0 && load === null) return;
  asked.save = new Set();
  asked.load = null;
  for (const name of save) {
    const keep = (): void => write(game, PREFIX + name, checkpoints.take());
    if (!attempt(game, `The game could not be saved in "${name}".`, keep)) game.fire(saveFailed);
  }
  const text = load === null ? undefined : read(game, PREFIX + load);
  if (load === null || text === undefined) return;
  attempt(game, `The game in "${load}" could not be loaded.`, () =>
    checkpoints.goBackTo(text, () => game.fire(gameLoaded, load)),
  );
}
