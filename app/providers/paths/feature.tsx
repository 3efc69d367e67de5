/** Drawing a path in the scene, click by click. Once drawn, its points have the handles that any path setting has. */
import { Route } from 'lucide-react';
import { useState, type PointerEvent } from 'react';
import { create } from 'zustand';
import type { Point } from '../../../engine/index.ts';
import { toScene } from '../../../engine/internal.ts';
import { useDocument } from '../../core/document/store.ts';
import { useView } from '../../core/document/view.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { focusRegion } from '../../core/shell/region.tsx';
import { toStage } from '../../world/scene/camera.ts';
import type { SceneEdit } from '../../world/scene/edits.ts';
import type { BeginGesture } from '../../world/scene/handles.tsx';
import { layOut, placedAt, placesOf, type Placed } from '../../world/scene/layout.ts';
import type { SceneTool, SurfaceProps } from '../../world/scene/scene-tools.ts';
import { gridStep, select } from '../../world/scene/state.ts';
import { snappedPoint } from '../../world/scene/transform.ts';
import { pointOn } from '../../world/scene/use-gestures.ts';
import { addPath, closedPath, isPathNode, pathPointsOf, withPathPoint } from './edits.ts';
import './paths.css';

/** In CSS pixels: a click this near a point is on it. */
const REACH = 8;

const useDrawing = create<{ scene?: string }>(() => ({}));
const stop = (): void => useDrawing.setState({ scene: undefined });
const isActive = (scene: string): boolean => useDrawing.getState().scene === scene;

useDocument.subscribe((now, before) => now.opening !== before.opening && stop());

/** Clicks go on with the selected path, or else begin a new one. */
function start(scene: string): void {
  useDrawing.setState({ scene });
  focusRegion('tab');
}

function Surface({ scene, view, project, begin }: SurfaceProps & { begin: BeginGesture }) {
  const [cursor, setCursor] = useState<Point>();
  const inspected = useView((now) => now.inspected);
  const [selected, ...others] = placedAt(layOut(project, scene), inspected);
  const path: Placed | undefined =
    selected && others.length === 0 && isPathNode(project, selected.node) ? selected : undefined;
  const points = path ? pathPointsOf(project, path) : [];
  const placeOf = (event: PointerEvent) => toScene(view, pointOn(event.currentTarget, event));

  function press(event: PointerEvent): void {
    const at = placeOf(event);
    const isOn = (point?: Point) =>
      point !== undefined && Math.hypot(point.x - at.x, point.y - at.y) * view.scale <= REACH;
    const added = (point: Point, step: number): SceneEdit =>
      path
        ? { project: withPathPoint(project, path, snappedPoint(point, step)), places: [path.place] }
        : addPath(project, scene, snappedPoint(point, step));
    function click(step: number): SceneEdit {
      const closes = points.length > 2 && isOn(points[0]);
      const last = points.at(-1);
      // The second click of a double click may be off the last point, which has snapped to the grid.
      const snapped = snappedPoint(at, step);
      if (!path || !(closes || isOn(last) || (snapped.x === last?.x && snapped.y === last.y))) return added(at, step);
      stop();
      return { project: closes ? closedPath(project, path) : project, places: placesOf([path]) };
    }
    begin(event, () => ({
      label: path ? 'Add a point' : 'Add a path',
      click,
      drag: ({ to, step }) => added(to, step),
    }));
    setCursor(undefined);
  }

  const shown = points.map((point) => toStage(view, point));
  const [last, next] = [shown.at(-1), cursor && toStage(view, cursor)];
  return (
    <svg
      className="path-surface"
      onPointerDown={press}
      onPointerMove={(event) => setCursor(snappedPoint(placeOf(event), gridStep(event.ctrlKey || event.metaKey)))}
      onPointerLeave={() => setCursor(undefined)}
    >
      {last && next && <line x1={last.x} y1={last.y} x2={next.x} y2={next.y} />}
      {[...shown, ...(next ? [next] : [])].map(({ x, y }, place) => (
        <circle key={place} cx={x} cy={y} r={place === 0 ? 5 : 3.5} />
      ))}
    </svg>
  );
}

function Status() {
  return (
    <div className="scene-status">
      <span className="truncated">Click to add a point · Click the first point to close the path</span>
      <span>Enter ends</span>
    </div>
  );
}

function toggle(scene: string) {
  const run = () => (isActive(scene) ? stop() : start(scene));
  return {
    label: 'Draw a path',
    group: 'Scene',
    icon: Route,
    keywords: ['route', 'patrol', 'spline'],
    isChecked: () => isActive(scene),
    run,
  };
}

const pathTool: SceneTool = {
  toggle,
  addNode: (scene) => ({
    label: 'Path',
    icon: Route,
    run() {
      select(scene, []);
      start(scene);
    },
  }),
  commands: (scene) => [
    toggle(scene),
    {
      label: 'End the path',
      group: 'Scene',
      keys: ['Enter', 'Escape'],
      keysOnly: true,
      isEnabled: () => isActive(scene),
      run: stop,
    },
  ],
  isActive,
  subscribe: useDrawing.subscribe,
  Surface,
  Status,
};

export const pathsFeature: Feature = { sceneTools: [pathTool] };
