import type { Point } from '../../../engine/index.ts';
import type { SceneNode } from '../../../sheets/project.ts';
import { notingLostComments } from '../../core/commands/pasted-comments.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { confirmRemoval } from '../nodes/confirm-removal.ts';
import { removeNodes } from '../nodes/places.ts';
import { focusRegion } from '../../core/shell/region.tsx';
import { toast } from '../../ui/toasts.tsx';
import { fitting, panned, visibleBox } from './camera.ts';
import { copyText, pasteText } from './clipboard.ts';
import { placeOnGrid } from './dropping.ts';
import { duplicateNodes, moveInTree, moveNodes, rootsOf, targetOf, type TreeMove } from './edits.ts';
import { reframed } from './gestures.ts';
import { boxOf, isInside, placesOf } from './layout.ts';
import { commit, freeSpot } from './placing.ts';
import {
  bringIntoView,
  cameraOf,
  middleOfView,
  moveCamera,
  screenBox,
  select,
  situationIn,
  useSceneEditor,
} from './state.ts';
import { snappedPoint, type OrientedBox } from './transform.ts';

const KEY_PAN = 48;

export function addNode(scene: string, node: SceneNode): void {
  commit('Add node', placeOnGrid(getProject(), scene, node, middleOfView(scene)));
}

export function duplicate(scene: string): void {
  const { project, selected } = situationIn(scene);
  const { gridSize } = useSceneEditor.getState();
  commit('Duplicate', duplicateNodes(project, scene, selected, { x: gridSize, y: gridSize }));
}

function removeSelected(scene: string, label: string): void {
  const { selected } = situationIn(scene);
  edit(label, (project) => removeNodes(project, placesOf(selected)));
  select(scene, []);
  // An empty scene has no tree to keep the focus.
  if (situationIn(scene).layout.nodes.length === 0) focusRegion('tab');
}

export async function remove(scene: string): Promise<void> {
  if (await confirmRemoval(placesOf(situationIn(scene).selected))) removeSelected(scene, 'Delete');
}

/** For browsers that let a page write to the clipboard but not read it. */
let lastCopied = '';

export function copy(scene: string): string {
  const { project, selected } = situationIn(scene);
  return (lastCopied = copyText(project, selected));
}

export function cut(scene: string): string {
  const text = copy(scene);
  removeSelected(scene, 'Cut');
  return text;
}

export async function writeClipboard(text: string): Promise<void> {
  await navigator.clipboard?.writeText(text).catch(() => undefined);
}

export async function readClipboard(): Promise<string> {
  return (await navigator.clipboard?.readText().catch(() => undefined)) ?? lastCopied;
}

/** Nodes come back where they were, if that is in view and free. */
export function paste(scene: string, text: string): void {
  const project = getProject();
  const { stage, gridSize } = useSceneEditor.getState();
  const spotFor = (was: Point) =>
    freeSpot(
      project,
      scene,
      isInside(was, visibleBox(cameraOf(scene), stage)) ? was : snappedPoint(middleOfView(scene), gridSize),
    );
  const outcome = pasteText(project, scene, text, spotFor);
  if (outcome) notingLostComments(text, () => commit('Paste', outcome));
  else toast('The clipboard holds no nodes. Copy some in a scene first.');
}

/** Moves the selection, or with none the view. A run of presses is one step. */
export function nudge(scene: string, { x, y }: Point, distance: number): void {
  const { project, selected } = situationIn(scene);
  if (selected.length === 0) return moveCamera(scene, (view) => panned(view, { x: -x * KEY_PAN, y: -y * KEY_PAN }));
  const moved = moveNodes(project, selected, { x: x * distance, y: y * distance });
  edit('Move', () => moved, { coalesce: `Move ${placesOf(selected).join()}` });
}

export function reframe(scene: string, label: string, change: (frame: OrientedBox, hub: Point) => OrientedBox): void {
  const outcome = reframed(situationIn(scene), change);
  commit(label, outcome, `${label} ${outcome.places.join()}`);
}

function treeTarget(scene: string, move: TreeMove) {
  const { layout, selected } = situationIn(scene);
  return targetOf(layout.nodes, rootsOf(selected), move);
}

export function canMoveInTree(scene: string, move: TreeMove): boolean {
  return treeTarget(scene, move) !== undefined;
}

export function moveSelectedInTree(scene: string, move: TreeMove, label: string): void {
  const { project, selected } = situationIn(scene);
  const target = treeTarget(scene, move);
  if (target) commit(label, moveInTree(project, scene, selected, ...target));
}

export function selectNeighbour(scene: string, direction: 1 | -1): void {
  const { layout, selected } = situationIn(scene);
  const index = selected[0] ? layout.nodes.indexOf(selected[0]) + direction : Math.min(0, direction);
  const next = layout.nodes.at(index % layout.nodes.length);
  if (!next) return;
  select(scene, [next.place]);
  bringIntoView(scene, next);
}

/** Fits the selection, or else the screen and whatever lies off it. */
export function zoomToFit(scene: string): void {
  const { project, layout, selected } = situationIn(scene);
  const screen = screenBox(project);
  const all = boxOf(layout.nodes);
  const everything = {
    left: Math.min(screen.left, all.left),
    top: Math.min(screen.top, all.top),
    right: Math.max(screen.right, all.right),
    bottom: Math.max(screen.bottom, all.bottom),
  };
  moveCamera(scene, (_, stage) => fitting(selected.length > 0 ? boxOf(selected) : everything, stage));
}
