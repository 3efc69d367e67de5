import { create } from 'zustand';
import type { Point } from '../../../engine/index.ts';
import type { JointKind } from '../../../providers/physics/joint.ts';
import { useDocument } from '../../core/document/store.ts';

interface JointToolState {
  /** The scene in which joints are being placed. */
  scene: string | undefined;
  kind: JointKind;
  /** Where the pointer is in the scene. */
  pointer: Point | undefined;
}

export const useJointTool = create<JointToolState>(() => ({ scene: undefined, kind: 'hinge', pointer: undefined }));

export function stopPlacingJoints(): void {
  useJointTool.setState({ scene: undefined, pointer: undefined });
}

useDocument.subscribe((now, before) => {
  if (now.opening !== before.opening) stopPlacingJoints();
});
