import type { Blueprint } from '../world/kinds.ts';
import type { SceneLogic } from './checked-project.ts';

export function someWithin(
  blueprints: Iterable<Blueprint | undefined>,
  test: (blueprint: Blueprint) => boolean,
  seen = new Set<Blueprint>(),
): boolean {
  for (const blueprint of blueprints) {
    if (!blueprint || (blueprint.children.length > 0 && seen.has(blueprint))) continue;
    if (blueprint.children.length > 0) seen.add(blueprint);
    if (test(blueprint) || someWithin(blueprint.children, test, seen)) return true;
  }
  return false;
}

/** The scenes that place or create a node that passes a test. */
export function scenesWith(scenes: ReadonlyMap<string, SceneLogic>, test: (node: Blueprint) => boolean): SceneLogic[] {
  return [...scenes].flatMap(([scene, logic]) => {
    const { cast } = logic.environment;
    const created = Array.from(logic.createdTypes, (type) => cast.types.get(type));
    return someWithin(cast.scenes.get(scene)?.nodes ?? [], test) || someWithin(created, test) ? [logic] : [];
  });
}

/** For a rule list, a binding or a graph that no scene is seen to use: the scene in which it has the fewest errors. */
export function bestFit(
  scenes: ReadonlyMap<string, SceneLogic>,
  blank: SceneLogic,
  errorsIn: (logic: SceneLogic) => number,
): SceneLogic {
  return [...scenes.values(), blank].reduce((best, logic) =>
    errorsIn(best) > 0 && errorsIn(logic) < errorsIn(best) ? logic : best,
  );
}
