import type { Prefab } from '../world/kinds.ts';
import type { SceneLogic } from './checked-project.ts';

/** Tells whether any of these prefabs, or any of their descendants, passes a test. */
export function someWithin(
  prefabs: Iterable<Prefab | undefined>,
  test: (prefab: Prefab) => boolean,
  seen = new Set<Prefab>(),
): boolean {
  for (const prefab of prefabs) {
    if (!prefab || (prefab.children.length > 0 && seen.has(prefab))) continue;
    if (prefab.children.length > 0) seen.add(prefab);
    if (test(prefab) || someWithin(prefab.children, test, seen)) return true;
  }
  return false;
}

/** The scenes that place or create a node that passes a test. */
export function scenesWith(scenes: ReadonlyMap<string, SceneLogic>, test: (node: Prefab) => boolean): SceneLogic[] {
  return [...scenes].flatMap(([scene, logic]) => {
    const { symbols } = logic.environment;
    const created = Array.from(logic.createdTypes, (type) => symbols.types.get(type));
    return someWithin(symbols.scenes.get(scene)?.nodes ?? [], test) || someWithin(created, test) ? [logic] : [];
  });
}

/**
 * The homes of a rule list, a binding or a graph are the scenes in which it is checked, normally those that use it. For
 * one that no scene is seen to use, this picks the scene in which it has the fewest errors.
 */
export function bestFit(
  scenes: ReadonlyMap<string, SceneLogic>,
  blank: SceneLogic,
  errorsIn: (logic: SceneLogic) => number,
): SceneLogic {
  return [...scenes.values(), blank].reduce((best, logic) =>
    errorsIn(best) > 0 && errorsIn(logic) < errorsIn(best) ? logic : best,
  );
}
