import type { Game } from '../../../engine/index.ts';
import { toPointer, type Path } from '../../../sheets/pointer.ts';

const byGame = new WeakMap<Game, Map<number, Set<string>>>();

/** The values of a live node that were changed by hand, as pointers into a node of the document. */
export function touchedOf(game: Game, id: number): Set<string> {
  const byNode = byGame.get(game) ?? new Map<number, Set<string>>();
  const touched = byNode.get(id) ?? new Set();
  byGame.set(game, byNode.set(id, touched));
  return touched;
}

export function noteTouched(game: Game, id: number, paths: readonly Path[]): void {
  for (const path of paths) touchedOf(game, id).add(toPointer(path));
}
