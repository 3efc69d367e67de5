import type { Feature } from '../../core/shell/feature.ts';
import { tilePainter } from './scene-tool.tsx';

export const tilesFeature: Feature = { sceneTools: [tilePainter] };
