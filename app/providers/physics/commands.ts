import { Activity, Cable, CircleDot, Link, MoveHorizontal, SquareX } from 'lucide-react';
import type { Command } from '../../core/commands/command.ts';
import { fetchHeavyProviders, unloadedHeavy } from '../../core/document/checked.ts';
import { focusRegion } from '../../core/shell/region.tsx';
import { sceneTools } from '../../world/scene/scene-tools.ts';
import { stopPlacingJoints, useJointTool } from './state.ts';

const GROUP = 'Placing joints';

export const KINDS = [
  { kind: 'hinge', label: 'Hinge', icon: CircleDot, hint: 'Click where a body is to turn.' },
  { kind: 'slider', label: 'Slider', icon: MoveHorizontal, hint: 'Drag from a body along the way that it may slide.' },
  { kind: 'spring', label: 'Spring', icon: Activity, hint: 'Drag from one body, or from the scene, to another.' },
  { kind: 'rope', label: 'Rope', icon: Cable, hint: 'Drag from one body, or from the scene, to another.' },
  { kind: 'weld', label: 'Weld', icon: SquareX, hint: 'Click where two bodies overlap, or one is to be fixed.' },
] as const;

function startPlacingJoints(scene: string): void {
  void fetchHeavyProviders(unloadedHeavy().filter(({ id }) => id === 'physics'));
  for (const tool of sceneTools()) if (tool.isActive(scene)) void tool.toggle(scene).run();
  useJointTool.setState({ scene });
  focusRegion('tab');
}

export function placeJointsCommand(scene: string) {
  const isChecked = () => useJointTool.getState().scene === scene;
  const run = () => (isChecked() ? stopPlacingJoints() : startPlacingJoints(scene));
  const keywords = ['physics', ...KINDS.map(({ kind }) => kind)];
  return { label: 'Place joints', group: 'Scene', icon: Link, keys: ['J'], keywords, isChecked, run };
}

export function jointCommands(scene: string): Command[] {
  if (useJointTool.getState().scene !== scene) return [placeJointsCommand(scene)];
  return [
    placeJointsCommand(scene),
    { label: 'Stop placing joints', group: GROUP, keys: ['Escape'], keysOnly: true, run: stopPlacingJoints },
    ...KINDS.map(({ kind, label, icon }, place) => ({
      label,
      icon,
      group: GROUP,
      keys: [String(place + 1)],
      run: () => useJointTool.setState({ kind }),
    })),
  ];
}
