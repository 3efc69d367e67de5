import { startSceneOf } from '../sheets/project.ts';
import type { CheckedProject } from './check/checked-project.ts';
import { reconcileNodes, reconcileVariables, variableValues } from './reconcile.ts';
import { loadLogic, saveLogic } from './run/logic-state.ts';
import type { Runtime } from './runtime.ts';

export interface ReloadOptions {
  /**
   * For editors. A variable whose first value was edited takes the new one, and so does a node's property, variable or
   * setting that still had the old one.
   */
  readonly followEdits?: boolean;
}

/** Puts new logic into a running game. */
export function reload(runtime: Runtime, checked: CheckedProject, { followEdits }: ReloadOptions): void {
  const { checked: earlier, logic: earlierLogic } = runtime;
  const remembered = saveLogic(runtime.logic);
  const variables = variableValues(runtime);
  runtime.adopt(checked);

  reconcileVariables(runtime, variables, followEdits ? runtime.declaredVariables(earlier) : undefined);

  const { scenes } = checked.symbols;
  if (runtime.nextScene !== undefined && !scenes.has(runtime.nextScene)) runtime.nextScene = undefined;
  const hasScene = runtime.scene === undefined ? scenes.size === 0 : scenes.has(runtime.scene);
  if (!hasScene) {
    runtime.scene = startSceneOf(checked.project);
    runtime.faults.keepUnchanged(earlier.project, checked.project, []);
    runtime.enterScene();
    runtime.reloadResources();
    return;
  }

  const attachBehaviors =
    checked.symbols === earlier.symbols
      ? undefined
      : reconcileNodes(runtime, { earlierSymbols: earlier.symbols, followEdits });
  runtime.resetStates('cache');
  runtime.renewLogic();
  loadLogic(runtime.logic, remembered);
  runtime.faults.keepUnchanged(earlier.project, checked.project, runtime.logic.pardonEdited(earlierLogic));
  attachBehaviors?.();
  runtime.reloadResources();
}
