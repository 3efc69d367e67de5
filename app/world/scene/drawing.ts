import type { Behavior, Setting } from '../../../engine/index.ts';
import type { Drawing } from '../../../engine/internal.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { namesIn, typeOf } from '../nodes/values.ts';

/** Lets a node's behaviors draw it from its settings in the project, as they will in the game. */
export function drawingOf(
  project: Project,
  node: SceneNode,
  known: ReadonlyMap<string, Behavior>,
): Drawing | undefined {
  const type = typeOf(project, node);
  if (!node.behaviors && !type?.behaviors) return undefined;
  const ids = namesIn(project, node, 'behaviors');
  const behaviors = [...known.values()].filter((each) => 'draw' in each && ids.includes(each.id));
  if (behaviors.length === 0) return undefined;
  function given({ key, name }: Setting) {
    const id = key.slice(0, -name.length - 1);
    return entryOf(entryOf(node.behaviors, id), name) ?? entryOf(entryOf(type?.behaviors, id), name);
  }
  return { behaviors, project, get: (setting) => setting.from(given(setting)) };
}
