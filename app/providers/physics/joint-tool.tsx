import type { ComponentProps, PointerEvent } from 'react';
import type { Point } from '../../../engine/index.ts';
import { toScene } from '../../../engine/internal.ts';
import { useProject } from '../../core/document/store.ts';
import { Button } from '../../ui/button.tsx';
import { labelOf } from '../../world/nodes/values.ts';
import type { Gesture } from '../../world/scene/gestures.ts';
import type { SceneTool } from '../../world/scene/scene-tools.ts';
import type { SceneSelection } from '../../world/scene/state.ts';
import { pointOn } from '../../world/scene/use-gestures.ts';
import { KINDS } from './commands.ts';
import { addJoint, anchorNear, bodiesUnder } from './edits.ts';
import './joints.css';
import { stopPlacingJoints, useJointTool } from './state.ts';

/** In CSS pixels. */
const PIVOT_REACH = 8;

function placing({ project, scene }: SceneSelection, start: Point, scale: number): Gesture {
  const { kind } = useJointTool.getState();
  const anchorAt = (point: Point) => anchorNear(project, scene, point, PIVOT_REACH / scale);
  const from = anchorAt(start);
  return {
    label: `Add ${kind}`,
    click: () => addJoint(project, scene, kind, { from, to: from }),
    drag({ to, shiftKey }) {
      useJointTool.setState({ pointer: to });
      return addJoint(project, scene, kind, { from, to: anchorAt(to), keepsStraight: shiftKey });
    },
  };
}

/** Lies over the stage while joints are placed, and takes the pointer. */
export function JointSurface({ view, begin }: ComponentProps<SceneTool['Surface']>) {
  const placeOf = (event: PointerEvent) => toScene(view, pointOn(event.currentTarget, event));
  return (
    <div
      className="joints-surface"
      onPointerDown={(press) => begin(press, (situation) => placing(situation, placeOf(press), view.scale))}
      onPointerMove={(event) => useJointTool.setState({ pointer: placeOf(event) })}
    />
  );
}

export function JointPanel() {
  const chosen = useJointTool((tool) => tool.kind);
  return (
    <div className="joints-panel" role="group" aria-label="Joints">
      {KINDS.map(({ kind, label, icon }, place) => (
        <Button
          key={kind}
          variant="quiet"
          icon={icon}
          aria-pressed={kind === chosen}
          aria-keyshortcuts={String(place + 1)}
          onClick={() => useJointTool.setState({ kind })}
        >
          {label}
        </Button>
      ))}
      <p>{KINDS.find(({ kind }) => kind === chosen)?.hint}</p>
      <p>A body is a node with the behavior Physics.</p>
      <Button onClick={stopPlacingJoints}>Done</Button>
    </div>
  );
}

export function JointStatus({ scene }: { scene: string }) {
  const { pointer, kind } = useJointTool();
  const project = useProject((whole) => whole);
  const names = pointer ? bodiesUnder(project, scene, pointer).map(({ node }) => labelOf(node)) : [];
  const isPin = kind !== 'rope' && kind !== 'spring';
  const [first, second = 'the scene'] = names;
  return (
    <div className="scene-status">
      <span role="status" aria-label="Bodies">
        {first === undefined ? 'No body here' : isPin ? `Joins ${first} to ${second}` : `Holds on to ${first}`}
      </span>
      <span className="truncated">1 to 5 choose a joint · Esc ends</span>
    </div>
  );
}
