/** `playsheet/engine`: the runtime, the provider API and the whole file format, with no providers. */
import { Checker } from './engine/check/checker.ts';
import { Game, type GameOptions, type ProjectSource } from './engine/game.ts';
import type { Provider } from './engine/provider/provider.ts';
import type { ProjectTypes, TypedGame } from './engine/typed-game.ts';
import { assertProject, FORMAT_1_SECTIONS } from './providers/sections.ts';
import { ProjectError, type Diagnostic } from './sheets/diagnostic.ts';

export * from './engine/index.ts';
export type { InputAction } from './providers/controls/section.ts';
export type { Item } from './providers/inventory/section.ts';
export { parseProject } from './providers/read-project.ts';
export { formatProject, type FormatOptions } from './providers/sections.ts';
export type { Terrain, Tile, Tileset } from './providers/tiles/section.ts';

export interface CheckOptions {
  readonly providers?: readonly Provider[];
}

/**
 * Starts a game. Throws a `ProjectError` if the project has errors.
 * With the types that `playsheet types` wrote, as in `createGame<Types>(project)`, the project's names are checked.
 *
 * @example
 * const game = createGame(project, { providers: [system, node], seed: 7 });
 * game.step(60);
 */
export function createGame<Types extends ProjectTypes = never>(
  project: ProjectSource,
  options?: GameOptions,
): [Types] extends [never] ? Game : TypedGame<Types>;
/** This is the signature that `ReturnType` and `Parameters` read. */
export function createGame(project: ProjectSource, options?: GameOptions): Game;
export function createGame(project: ProjectSource, options?: GameOptions): Game {
  return new Game(project, options, FORMAT_1_SECTIONS);
}

/**
 * A checker for one version after another of a project that is never changed in place, as in an editor.
 *
 * @example
 * const checked = createChecker({ providers }).check(project);
 * if (checked.ok) game.reload(checked);
 */
export function createChecker({ providers = [] }: CheckOptions = {}): Checker {
  return new Checker(providers, FORMAT_1_SECTIONS);
}

/**
 * Every error and warning that can be found without running the project.
 *
 * @example
 * for (const { path, message } of checkProject(project, { providers })) console.log(path, message);
 */
export function checkProject(project: object, options?: CheckOptions): Diagnostic[] {
  try {
    assertProject(project);
  } catch (error) {
    if (error instanceof ProjectError) return [...error.diagnostics];
    throw error;
  }
  return [...createChecker(options).check(project).diagnostics];
}
