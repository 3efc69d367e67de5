import type { Feature } from '../../core/shell/feature.ts';
import { jointCommands, placeJointsCommand } from './commands.ts';
import { JointPanel, JointStatus, JointSurface } from './joint-tool.tsx';
import { useJointTool } from './state.ts';

/** Nothing here imports the provider, which loads on demand. */
export const physicsFeature: Feature = {
  sceneTools: [
    {
      toggle: placeJointsCommand,
      commands: jointCommands,
      isActive: (scene) => useJointTool.getState().scene === scene,
      subscribe: useJointTool.subscribe,
      Panel: JointPanel,
      Surface: JointSurface,
      Status: JointStatus,
    },
  ],
};
