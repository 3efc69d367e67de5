import type { Point } from '../../../engine/index.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { screenOf, startSceneOf, type Project, type SceneNode } from '../../../sheets/project.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { inspect } from '../../core/document/view.ts';
import { propertiesOf, withProperties } from '../nodes/values.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { getTabs } from '../../core/shell/tabs.ts';
import { toast } from '../../ui/toasts.tsx';
import { addNodes, type SceneEdit } from './edits.ts';

const CASCADE_STEP = 32;

/** Makes an outcome one step of the history, and selects its nodes. */
export function commit(label: string, { project, places }: SceneEdit, coalesce?: string): void {
  edit(label, () => project, { coalesce });
  inspect(...places);
}

/** A spot at or near a point where no node stands, so that a new one does not hide another. */
export function freeSpot(project: Project, scene: string, near: Point): Point {
  const nodes = entryOf(project.scenes, scene)?.nodes ?? [];
  const taken = new Set(nodes.map((node) => propertiesOf(project, node)).map(({ x, y }) => `${x} ${y}`));
  let { x, y } = near;
  while (taken.has(`${x} ${y}`)) [x, y] = [x + CASCADE_STEP, y + CASCADE_STEP];
  return { x, y };
}

export function placeNode(project: Project, scene: string, node: SceneNode, { x, y }: Point): SceneEdit {
  return addNodes(project, scene, [withProperties(project, node, { x, y })]);
}

/** Puts a node in the middle of the screen, in the scene that is in front, or else open, or else the start. */
export function placeInOpenScene(node: SceneNode): void {
  const project = getProject();
  const { open, active } = getTabs();
  const scene =
    [active, ...open.toReversed()].find((tab) => tab?.kind.section === 'scenes')?.name ?? startSceneOf(project);
  if (scene === undefined || !entryOf(project.scenes, scene)) return toast('Add a scene first, to place it in.');
  const { width, height } = screenOf(project);
  const outcome = placeNode(project, scene, node, freeSpot(project, scene, { x: width / 2, y: height / 2 }));
  commit('Add node', outcome);
  reveal({ path: outcome.places[0] ?? toPointer(['scenes', scene]) });
}
