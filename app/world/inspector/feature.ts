import { entryOf } from '../../../sheets/dictionary.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { placeOf } from '../nodes/places.ts';
import { keepSelectionOnNodes } from '../nodes/selection.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { NodeInspector } from './node-inspector.tsx';
import { SceneInspector } from './scene-inspector.tsx';

function placeOfScene(pointer: string, project: Project): string | undefined {
  const [section, name = ''] = fromPointer(pointer);
  return section === 'scenes' && entryOf(project.scenes, name) ? toPointer([section, name]) : undefined;
}

/** It takes whatever lies within a scene, so it comes after the feature for variables. */
export const inspectorFeature: Feature = {
  start: keepSelectionOnNodes,
  inspectors: [
    { placeOf, View: NodeInspector },
    { placeOf: placeOfScene, View: SceneInspector },
  ],
};
