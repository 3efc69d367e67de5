import type { DragEvent } from 'react';
import type { SceneNode } from '../../../sheets/project.ts';

const MEDIA_TYPE = 'application/x-playsheet-node';

/** A browser shows what is dragged only when it is dropped, and the scene wants to draw it on the way. */
let dragged: SceneNode | undefined;

/** The props of something that becomes this node when it is dropped on a scene. */
export function draggableAs(makeNode: (element: HTMLElement) => SceneNode) {
  return {
    draggable: true,
    onDragStart(event: DragEvent<HTMLElement>) {
      dragged = makeNode(event.currentTarget);
      event.dataTransfer.setData(MEDIA_TYPE, '');
      event.dataTransfer.effectAllowed = 'copy';
    },
    onDragEnd() {
      dragged = undefined;
    },
  };
}

export function draggedNode(event: DragEvent): SceneNode | undefined {
  return event.dataTransfer.types.includes(MEDIA_TYPE) ? dragged : undefined;
}
