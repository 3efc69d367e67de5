/** `playsheet`: all of `playsheet/engine`, with the standard providers loaded before any that are passed in. */
import * as engine from './engine.ts';
import { withImportHints } from './providers/heavy.ts';
import { standardProviders } from './providers/standard.ts';

export * from './engine.ts';
export { standardProviders };

function withStandard<Options extends engine.CheckOptions>(options: Options | undefined) {
  return { ...options, providers: [...standardProviders, ...(options?.providers ?? [])] };
}

/**
 * Starts a game with the standard providers. Throws a `ProjectError` if the project has errors.
 * With the types that `playsheet types` wrote, as in `createGame<Types>(project)`, the project's names are checked.
 * @example
 * const game = createGame(project, { seed: 7 });
 * game.input.press('Space');
 * game.step(60);
 * console.log(game.get('score'));
 */
export function createGame<Types extends engine.ProjectTypes = never>(
  project: engine.ProjectSource,
  options?: engine.GameOptions,
): [Types] extends [never] ? engine.Game : engine.TypedGame<Types>;
/** This is the signature that `ReturnType` and `Parameters` read. */
export function createGame(project: engine.ProjectSource, options?: engine.GameOptions): engine.Game;
export function createGame(project: engine.ProjectSource, options?: engine.GameOptions): engine.Game {
  try {
    return engine.createGame(project, withStandard(options));
  } catch (error) {
    if (!(error instanceof engine.ProjectError)) throw error;
    throw new engine.ProjectError(withImportHints(error.diagnostics, options?.providers));
  }
}

/**
 * Returns every error and warning that can be found without running the project.
 * @example for (const { path, message } of checkProject(project)) console.log(path, message);
 */
export function checkProject(project: object, options?: engine.CheckOptions): engine.Diagnostic[] {
  return withImportHints(engine.checkProject(project, withStandard(options)), options?.providers);
}

/**
 * Makes a checker for one version after another of a project that is never changed in place, as in an editor.
 * @example
 * const checked = createChecker().check(project);
 * if (checked.ok) game.reload(checked);
 */
export function createChecker(options?: engine.CheckOptions): engine.Checker {
  return engine.createChecker(withStandard(options));
}
