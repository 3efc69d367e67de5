import { Move, Plus } from 'lucide-react';
import type { KeyboardEvent, PointerEvent } from 'react';
import { outlineOf, pivotOf, pointOn, type View } from '../../../engine/internal.ts';
import { edit } from '../../core/document/store.ts';
import { nodeAt } from '../../world/nodes/places.ts';
import { toStage } from '../../world/scene/camera.ts';
import { hasOwnHitbox, hitboxIn, namedPointsIn } from './edits.ts';
import { gripsOf, hitboxOutline, type Grip, type Model } from './grips.ts';
import './shape.css';
import { frameOf, useShapeOptions, type Mode } from './state.ts';

const ARROWS = new Map([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

export const HINTS: Record<Mode, string> = {
  Hitbox: 'Drag the handles · + adds a corner · Alt+click removes one · Ctrl does not snap',
  Pivot: 'Drag the pivot, which the node is placed by and turns about',
  Points: 'Add a point, and drag it to its place',
  Scale: 'Drag a corner to scale the node with its children',
  Children: 'Drag a child to its place',
};

export const editLabelOf = (mode: Mode): string => `Change ${mode.toLowerCase()}`;

interface MarksProps {
  model: Model;
  view: View;
  /** Without a mode, only what differs from a plain node is marked. */
  mode?: Mode;
  frame?: number;
}

/** A node's hitbox, pivot and named points, drawn over its picture. */
export function ShapeMarks({ model: { project, place, figure }, view, mode, frame }: MarksProps) {
  const node = nodeAt(project, place) ?? {};
  const pointsOf = (points: readonly { x: number; y: number }[]) =>
    points
      .map((point) => toStage(view, point))
      .map(({ x, y }) => `${x},${y}`)
      .join(' ');
  const pivot = toStage(view, pivotOf(figure));
  return (
    <svg className="shape-marks" data-mode={mode} aria-hidden>
      {mode && <polygon className="shape-box" points={pointsOf(outlineOf(figure))} />}
      {(mode ?? hasOwnHitbox(project, node)) && (
        <polygon className="shape-hitbox" points={pointsOf(hitboxOutline(hitboxIn(project, node), figure))} />
      )}
      {(figure.pivotX !== 0.5 || figure.pivotY !== 0.5) && (
        <path className="shape-pivot" d={`M${pivot.x - 6} ${pivot.y}h12m-6-6v12`} />
      )}
      {namedPointsIn(project, node, frameOf(project, node, frame)).map((point) => {
        const { x, y } = toStage(view, pointOn(figure, point));
        return <circle key={point.name} className="shape-point" cx={x} cy={y} r={3} />;
      })}
    </svg>
  );
}

interface OverlayProps {
  model: Model;
  view: View;
  onGrab: (event: PointerEvent<HTMLElement>, grip: Grip) => void;
}

/** The marks, and the grips of the current mode. Arrow keys move a grip that has the focus by a pixel. */
export function ShapeOverlay({ model, view, onGrab }: OverlayProps) {
  const options = useShapeOptions();
  const label = editLabelOf(options.mode);

  function press(event: PointerEvent<HTMLElement>, grip: Grip): void {
    if (!event.altKey || !grip.removed) return onGrab(event, grip);
    event.stopPropagation();
    edit(label, (project) => grip.removed?.() ?? project);
  }

  function onKeyDown(event: KeyboardEvent, grip: Grip): void {
    const { key, shiftKey } = event;
    const arrow = grip.kind === 'adds' ? undefined : ARROWS.get(key);
    const stride = (shiftKey ? 10 : 1) * (model.figure.scale ?? 1);
    const isAdding = grip.kind === 'adds' && (key === 'Enter' || key === ' ');
    const isRemoving = key === 'Delete' || key === 'Backspace';
    if (!arrow && !isAdding && !isRemoving) return;
    event.preventDefault();
    event.stopPropagation();
    const to = { x: grip.at.x + (arrow?.x ?? 0) * stride, y: grip.at.y + (arrow?.y ?? 0) * stride };
    edit(label, (project) => (isRemoving ? grip.removed?.() : grip.movedTo(to, true)) ?? project, {
      coalesce: arrow && `${model.place} ${grip.name}`,
    });
  }

  return (
    <>
      <ShapeMarks model={model} view={view} mode={options.mode} frame={options.frame} />
      {gripsOf(model, options).map((grip) => {
        const { x: left, y: top } = toStage(view, grip.at);
        return (
          <button
            key={grip.name}
            type="button"
            className="shape-grip"
            data-kind={grip.kind}
            aria-label={grip.name}
            title={grip.removed ? `${grip.name}. Alt+click removes it.` : grip.name}
            style={{ left, top }}
            onPointerDown={(event) => press(event, grip)}
            onKeyDown={(event) => onKeyDown(event, grip)}
          >
            {grip.kind === 'adds' && <Plus aria-hidden />}
            {grip.kind === 'middle' && <Move aria-hidden />}
            {grip.caption && <span>{grip.caption}</span>}
          </button>
        );
      })}
    </>
  );
}
