import type { DragEvent } from 'react';
import type { Point } from '../../../engine/index.ts';
import { toScene } from '../../../engine/internal.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { kindOfFile } from '../assets/assets.ts';
import { keepAsset, readOrRefuse } from '../assets/commands.ts';
import { imageNode } from '../nodes/image-look.ts';
import { measureImage } from '../assets/read-asset.ts';
import { getProject } from '../../core/document/store.ts';
import { companionsAmong, droppedFiles, openFiles } from '../../core/files/open-files.ts';
import { draggedNode } from '../nodes/dragged.ts';
import { propertiesOf } from '../nodes/values.ts';
import type { SceneEdit } from './edits.ts';
import { commit, freeSpot, placeNode } from './placing.ts';
import { cameraOf, gridStep, select } from './state.ts';
import { snapped } from './transform.ts';
import { pointOn } from './use-gestures.ts';

/** Puts a node near a point, with its top left corner on the grid, so that nodes as large as its cells fill them. */
export function placeOnGrid(project: Project, scene: string, node: SceneNode, near: Point): SceneEdit {
  const { width, height } = propertiesOf(project, node);
  const step = gridStep();
  const along = (center: number, size: number) =>
    size % step === 0 && step > 1 ? snapped(center - size / 2, step) + size / 2 : snapped(center, step);
  return placeNode(
    project,
    scene,
    node,
    freeSpot(project, scene, { x: along(near.x, width), y: along(near.y, height) }),
  );
}

/** Images become nodes. Any other file goes where it would from anywhere in the editor. */
export async function dropFiles(scene: string, files: readonly File[], at: Point): Promise<void> {
  const companions = companionsAmong(files);
  const isImage = (file: File) => kindOfFile(file) === 'image' && !companions.includes(file);
  const places: string[] = [];
  for (const file of files.filter(isImage)) {
    const asset = await readOrRefuse(file);
    if (!asset) continue;
    const size = await measureImage(asset.data);
    keepAsset(file, asset, (project, name) => {
      if (!entryOf(project.scenes, scene)) return project;
      const outcome = placeOnGrid(project, scene, imageNode(project, name, size), at);
      places.push(...outcome.places);
      return outcome.project;
    });
  }
  if (places.length > 0) select(scene, places);
  await openFiles(files.filter((file) => !isImage(file)));
}

/** The handlers of a stage that takes types and images. `preview` shows what a drop would do. */
export function dropHandlers(scene: string, preview: (outcome: SceneEdit | undefined) => void) {
  const pointOf = (event: DragEvent) => toScene(cameraOf(scene), pointOn(event.currentTarget, event));
  const hasImages = ({ dataTransfer }: DragEvent) =>
    [...dataTransfer.items].some((item) => kindOfFile(item) === 'image');
  function outcomeOf(event: DragEvent): SceneEdit | undefined {
    const node = draggedNode(event);
    return node && placeOnGrid(getProject(), scene, node, pointOf(event));
  }
  return {
    onDragOver(event: DragEvent) {
      const outcome = outcomeOf(event);
      if (!outcome && !hasImages(event)) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = 'copy';
      preview(outcome);
    },
    onDragLeave: () => preview(undefined),
    onDrop(event: DragEvent<HTMLElement>) {
      const outcome = outcomeOf(event);
      preview(undefined);
      if (!outcome && !hasImages(event)) return;
      event.preventDefault();
      event.currentTarget.focus();
      if (outcome) commit('Add node', outcome);
      else {
        const at = pointOf(event);
        void droppedFiles(event.dataTransfer).then((files) => dropFiles(scene, files, at));
      }
    },
  };
}
