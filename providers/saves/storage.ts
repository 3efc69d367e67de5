import { defineState, entriesOf, Fault, isObject, type Effect, type GameContext } from '../../engine/index.ts';

/** The most characters that can be stored, which is about half of what a browser allows a site. */
const CAPACITY = 2_500_000;

export const storage = defineState('storage', 'session', () => ({
  /** The entries that the host last supplied. */
  supplied: new Map<string, string>(),
  /** What this game has changed. Null stands for an entry that it deleted. */
  written: new Map<string, string | null>(),
}));

export function read(game: GameContext, key: string): string | undefined {
  const { supplied, written } = storage.of(game);
  return written.has(key) ? (written.get(key) ?? undefined) : supplied.get(key);
}

export function keysIn(game: GameContext): string[] {
  const { supplied, written } = storage.of(game);
  // Looking a key up takes several times as long as going through an item of a list.
  game.visit(8 * (supplied.size + written.size));
  return [...new Set([...supplied.keys(), ...written.keys()])].filter((key) => read(game, key) !== undefined);
}

export function write(game: GameContext, key: string, text: string): void {
  const others = keysIn(game).filter((other) => other !== key);
  const used = others.reduce((total, other) => total + other.length + (read(game, other)?.length ?? 0), 0);
  if (used + key.length + text.length > CAPACITY)
    throw new Fault(`There is no room for this: a game can store ${CAPACITY / 1e6} million characters in all.`);
  storage.of(game).written.set(key, text);
  storage.of(game).supplied.delete(key);
}

export function remove(game: GameContext, key: string): void {
  if (read(game, key) === undefined) return;
  storage.of(game).written.set(key, null);
  storage.of(game).supplied.delete(key);
}

/** Parses JSON, or returns undefined if the text is not JSON. */
export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Takes the host's entries, as a JSON object of texts. */
export function supply(game: GameContext, json: string): void {
  const entries = parsed(json);
  if (!isObject(entries)) return game.report('The host must supply storage as a JSON object of texts.');
  storage.of(game).supplied = new Map(
    entriesOf(entries).flatMap(([key, text]) => (typeof text === 'string' ? [[key, text]] : [])),
  );
}

export function storageEffects(game: GameContext): Effect[] {
  return Array.from(storage.of(game).written, ([key, text]) => ({ kind: 'storage', key, text }));
}
