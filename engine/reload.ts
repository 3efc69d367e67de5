import { startSceneOf } from '../sheets/project.ts';
import type { CheckedProject } from './check/checked-project.ts';
import { refitNodes, refitVariables, variableValues } from './refit.ts';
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
  const earlier = runtime.checked;
  const remembered = saveLogic(runtime.logic);
  const variables = variableValues(runtime);
  runtime.adopt(checked);
  runtime.faults.keepUnchanged(earlier.project, checked.project);
  refitVariables(runtime, variables, followEdits ? runtime.declaredVariables(earlier) : undefined);

  const { scenes } = checked.cast;
  if (runtime.nextScene !== undefined && !scenes.has(runtime.nextScene)) runtime.nextScene = undefined;
  const hasScene = runtime.scene === undefined ? scenes.size === 0 : scenes.has(runtime.scene);
  if (!hasScene) {
    runtime.scene = startSceneOf(checked.project);
    runtime.enterScene();
    return;
  }

  const attachBehaviors =
    checked.cast === earlier.cast ? undefined : refitNodes(runtime, { earlierCast: earlier.cast, followEdits });
  runtime.resetStates('cache');
  runtime.renewLogic();
  loadLogic(runtime.logic, remembered);
  attachBehaviors?.();
}
