import type { Behavior, Setting, Value } from '../../../engine/index.ts';
import { drawersAmong, type Drawing } from '../../../engine/internal.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { namesIn, typeOf } from '../nodes/values.ts';

const NONE: readonly Behavior[] = [];

export function behaviorsOf(
  project: Project,
  node: SceneNode,
  known: ReadonlyMap<string, Behavior>,
): readonly Behavior[] {
  if (!node.behaviors && !typeOf(project, node)?.behaviors) return NONE;
  const ids = namesIn(project, node, 'behaviors');
  return [...known.values()].filter(({ id }) => ids.includes(id));
}

/** The value that a setting will have when the game starts. */
export function settingOf<Held extends Value>(project: Project, node: SceneNode, setting: Setting<Held>): Held {
  const { key, name } = setting;
  const id = key.slice(0, -name.length - 1);
  const givenBy = (owner: SceneNode | undefined) => entryOf(entryOf(owner?.behaviors, id), name);
  return setting.from(givenBy(node) ?? givenBy(typeOf(project, node)));
}

/** Lets a node's behaviors draw it from its settings in the project, as they will in the game. */
export function drawingOf(
  project: Project,
  node: SceneNode,
  known: ReadonlyMap<string, Behavior>,
): Drawing | undefined {
  const behaviors = drawersAmong(behaviorsOf(project, node, known));
  return behaviors.length === 0
    ? undefined
    : { behaviors, project, get: (setting) => settingOf(project, node, setting) };
}
