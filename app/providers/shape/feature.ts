import { hitboxBehavior } from '../../../providers/collision/service.ts';
import { NAMED_POINTS } from '../../../providers/points/service.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { shapeTool } from './scene-tool.tsx';
import { ShapeSection } from './section.tsx';

export const shapeFeature: Feature = {
  sceneTools: [shapeTool],
  nodeSections: [{ behaviors: [hitboxBehavior.id, NAMED_POINTS], View: ShapeSection }],
};
