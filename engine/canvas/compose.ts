import { messageOf } from '../fault.ts';
import type { Provider } from '../provider/provider.ts';
import type { Stage, StagedNode } from '../provider/stage.ts';

/** Draws nodes through the `compose` hooks of providers in turn. What the last one passes on is drawn plainly. */
export function compose(
  stage: Stage,
  nodes: readonly StagedNode[],
  [provider, ...later]: readonly Provider[],
  onProblem?: (message: string) => void,
): void {
  if (provider) {
    try {
      provider.compose?.(stage, nodes, (some) => compose(stage, some, later, onProblem));
    } catch (error) {
      onProblem?.(`The provider "${provider.id}" failed to draw: ${messageOf(error)}`);
    }
    return;
  }
  let layer: string | undefined;
  for (const node of nodes) {
    if (node.layer !== layer) stage.lookThrough((layer = node.layer));
    stage.draw(node);
  }
}
