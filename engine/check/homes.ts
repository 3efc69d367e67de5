import type { SceneLogic } from './checked-project.ts';

/** For a rule list or a graph that no scene is seen to use: the scene in which it has the fewest errors. */
export function bestFit(
  scenes: ReadonlyMap<string, SceneLogic>,
  blank: SceneLogic,
  errorsIn: (logic: SceneLogic) => number,
): SceneLogic {
  return [...scenes.values(), blank].reduce((best, logic) =>
    errorsIn(best) > 0 && errorsIn(logic) < errorsIn(best) ? logic : best,
  );
}
