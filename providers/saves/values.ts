/** Single values that outlast a visit, such as a best time. */
import {
  action,
  condition,
  expression,
  Fault,
  fromPlain,
  input,
  isObject,
  toPlain,
  typeOf,
  Vec,
  type Value,
} from '../../engine/index.ts';
import { parsed, read, remove, write } from './storage.ts';

const name = input.text('name', { example: "'best'" });
const keyOf = (valueName: string): string => `value/${valueName}`;

function refuseNode(): never {
  throw new Fault('A node cannot be stored. Store its position or its variables, or save the whole game.');
}

/** Reads a stored value. It returns the fallback if that is damaged, or left by another version of the game. */
function revived(text: string, fallback: Value): Value {
  const data = parsed(text);
  if (data === undefined) return fallback;
  if (fallback instanceof Vec) {
    const { x, y } = isObject(data) ? data : {};
    return typeof x === 'number' && typeof y === 'number' && Number.isFinite(x + y) ? new Vec(x, y) : fallback;
  }
  const value = fromPlain(data);
  return fallback === null || typeOf(value) === typeOf(fallback) ? value : fallback;
}

export const valueInstructions = [
  action({
    id: 'store',
    title: 'Store a value',
    help: 'Keeps a value under a name, also for the next time that the game is played.',
    sentence: 'Store {value} as {name}',
    inputs: [name, input.any('value')],
    run: (game, key, value) => write(game, keyOf(key), JSON.stringify(toPlain(value, refuseNode))),
  }),
  expression({
    id: 'stored',
    title: 'Stored value',
    help: 'The value stored under a name. If there is none, or it is of another type, the fallback.',
    sentence: 'the stored {name}, or else {fallback}',
    inputs: [name, input.any('fallback', { example: '0' })],
    returns: 'any',
    run(game, key, fallback) {
      const text = read(game, keyOf(key));
      if (text === undefined) return fallback;
      game.visit(text.length);
      return revived(text, fallback);
    },
  }),
  condition({
    id: 'isStored',
    title: 'A value is stored',
    help: 'Whether a value is stored under a name.',
    sentence: '{name} is stored',
    inputs: [name],
    run: (game, key) => read(game, keyOf(key)) !== undefined,
  }),
  action({
    id: 'deleteStored',
    title: 'Delete a stored value',
    help: 'Forgets the value stored under a name.',
    sentence: 'Delete the stored {name}',
    inputs: [name],
    run: (game, key) => remove(game, keyOf(key)),
  }),
];
