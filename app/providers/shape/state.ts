import { create } from 'zustand';
import { valueAt } from '../../../sheets/pointer.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { propertiesOf } from '../../world/nodes/values.ts';
import type { Frame } from './edits.ts';

export const MODES = ['Hitbox', 'Pivot', 'Points', 'Scale', 'Children'] as const;
export type Mode = (typeof MODES)[number];

/** What the shape editor is set to, in the scene and in its dialog alike. */
export interface ShapeOptions {
  mode: Mode;
  /** The frame that is shown, if it is not the one that the node starts with. */
  frame: number | undefined;
  /** Whether dragging a named point moves it in that frame alone. */
  isPerFrame: boolean;
  mostCorners: number;
}

export const useShapeOptions = create<ShapeOptions>(() => ({
  mode: 'Hitbox',
  frame: undefined,
  isPerFrame: false,
  mostCorners: 12,
}));

/** The frame that was chosen for the last node means nothing for the next. */
export function forgetFrame(): void {
  useShapeOptions.setState({ frame: undefined, isPerFrame: false });
}

/** The frame that the scene editor shows of a node: the first of its animation, if it has one. */
export function frameOf(project: Project, node: SceneNode, chosen?: number): Frame {
  const { image, frame } = propertiesOf(project, node);
  const path = ['behaviors', 'animator', 'animation'];
  const animation = valueAt(node, path) ?? valueAt(project, ['types', node.type ?? '', ...path]);
  const first =
    typeof animation === 'string' && valueAt(project, ['assets', image, 'animations', animation, 'frames', 0]);
  return { image, frame: chosen ?? Math.floor(typeof first === 'number' ? first : frame) };
}
