/** The shape editor for any type or node, with the picture enlarged and upright. */
import { useLayoutEffect, useReducer, useRef, useState, type PointerEvent } from 'react';
import { areaAround, CanvasPainter, outlineOf, pivotOf, type Painter, type View } from '../../../engine/internal.ts';
import type { Project } from '../../../sheets/project.ts';
import { useChecked } from '../../core/document/checked.ts';
import { edit, getProject, redo, undo } from '../../core/document/store.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { showDialog } from '../../ui/dialogs.tsx';
import { nodeAt, typeNameAt } from '../../world/nodes/places.ts';
import { labelOf } from '../../world/nodes/values.ts';
import { pinned } from '../../world/scene/camera.ts';
import { drawFigures } from '../../world/scene/draw.ts';
import { centerOf, layOut, type Layout } from '../../world/scene/layout.ts';
import { hitboxIn, showingFrame } from './edits.ts';
import { dragOf, gripsOf, hitboxOutline, type Grip, type Model } from './grips.ts';
import { editLabelOf, HINTS, ShapeOverlay } from './overlay.tsx';
import { ShapePanel } from './panel.tsx';
import { forgetFrame, useShapeOptions, type ShapeOptions } from './state.ts';

const STAGE = { width: 520, height: 400 };
const SCENE = 'shape';
const NODE = `/scenes/${SCENE}/nodes/0`;
/** In CSS pixels. */
const LEAST_DRAG = 3;

/** A project whose one scene holds just this node, upright and unflipped. */
function staged(project: Project, place: string, frame: number | undefined): Project {
  const type = typeNameAt(place);
  const node = {
    ...(type === undefined ? nodeAt(project, place) : { type }),
    x: 0,
    y: 0,
    angle: 0,
    flipX: false,
    flipY: false,
  };
  const alone = { ...project, scenes: { [SCENE]: { nodes: [{ ...node, visible: true, opacity: 1 }] } } };
  return frame === undefined ? alone : showingFrame(alone, NODE, frame);
}

/** A view with room round all that can be dragged. Scaling needs the most. */
function viewOf(model: Model, layout: Layout, options: ShapeOptions): View {
  const { project, place, figure } = model;
  const figures =
    options.mode === 'Children' || options.mode === 'Scale' ? layout.parts.map((part) => part.figure) : [figure];
  const box = areaAround([
    ...figures.flatMap((each) => outlineOf(each)),
    ...hitboxOutline(hitboxIn(project, nodeAt(project, place) ?? {}), figure),
    ...gripsOf(model, options).map(({ at }) => at),
    pivotOf(figure),
  ]);
  const filled = options.mode === 'Scale' || options.mode === 'Children' ? 0.5 : 0.75;
  const scale =
    filled * Math.min(STAGE.width / (box.right - box.left || 1), STAGE.height / (box.bottom - box.top || 1));
  return pinned(centerOf(box), { x: STAGE.width / 2, y: STAGE.height / 2 }, scale);
}

function ShapeStage({ place }: { place: string }) {
  const checked = useChecked();
  const options = useShapeOptions();
  const canvas = useRef<HTMLCanvasElement>(null);
  const painter = useRef<Painter>(undefined);
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  /** During a drag the view holds still, and the picture does too unless it is being scaled. */
  const [drag, setDrag] = useState<{ project: Project; view: View; center: { x: number; y: number } }>();

  const project = drag?.project ?? checked.project;
  const shown = staged(project, place, options.frame);
  const layout = layOut(shown, SCENE);
  const figure = layout.nodes[0]?.figure;
  const model = figure && { project, place, figure };
  const held = drag && figure && options.mode === 'Pivot' ? pinned(figure, drag.center, drag.view.scale) : drag?.view;
  const view = held ?? (model && viewOf(model, layout, options));

  useLayoutEffect(() => {
    if (!canvas.current || !view) return;
    painter.current ??= new CanvasPainter(canvas.current, { onLoad: redraw });
    const { behaviors, providers } = checked.vocabulary;
    drawFigures(painter.current, { project: shown, scene: SCENE, layout, view, behaviors, providers });
  });
  if (!model || !view) return null;

  const grab = (press: PointerEvent<HTMLElement>, grip: Grip): void => {
    if (press.button !== 0) return;
    const listeners = new AbortController();
    const { signal } = listeners;
    const follow = dragOf(project, grip);
    const center = { x: model.figure.x * view.scale + view.x, y: model.figure.y * view.scale + view.y };
    let dragged: Project | undefined;
    const end = (outcome?: Project): void => {
      listeners.abort();
      setDrag(undefined);
      if (outcome && getProject() === project) edit(editLabelOf(options.mode), () => outcome);
    };
    const move = ({ clientX, clientY, ctrlKey, metaKey }: globalThis.PointerEvent): void => {
      const [across, down] = [clientX - press.clientX, clientY - press.clientY];
      if (!dragged && Math.hypot(across, down) < LEAST_DRAG) return;
      dragged = follow({ x: across / view.scale, y: down / view.scale }, ctrlKey || metaKey);
      setDrag({ project: dragged, view, center });
    };
    addEventListener('pointermove', move, { signal });
    addEventListener(
      'pointerup',
      () => end(dragged ?? (grip.kind === 'adds' ? grip.movedTo(grip.at, true) : undefined)),
      { signal },
    );
    addEventListener('pointercancel', () => end(), { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal, capture: true });
  };

  return (
    <div className="shape-stage" style={STAGE}>
      <canvas ref={canvas} />
      <ShapeOverlay model={model} view={view} onGrab={grab} />
    </div>
  );
}

function ShapeDialog({ place, onClose }: { place: string; onClose: () => void }) {
  const { project } = useChecked();
  const mode = useShapeOptions((options) => options.mode);
  const footer = (
    <>
      <Button onClick={undo}>Undo</Button>
      <Button onClick={redo}>Redo</Button>
      <Button variant="primary" onClick={onClose}>
        Done
      </Button>
    </>
  );
  const title = `Shape of ${typeNameAt(place) ?? labelOf(nodeAt(project, place) ?? {})}`;
  return (
    <Dialog title={title} description={HINTS[mode]} width={880} onClose={onClose} footer={footer}>
      <div className="shape-editor">
        {nodeAt(project, place) && <ShapeStage place={place} />}
        <ShapePanel place={place} />
      </div>
    </Dialog>
  );
}

export function showShapeDialog(place: string): void {
  forgetFrame();
  showDialog((close) => <ShapeDialog place={place} onClose={close} />);
}
