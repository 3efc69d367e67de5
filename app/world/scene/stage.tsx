import { MousePointerClick } from 'lucide-react';
import { useEffect, useLayoutEffect, useMemo, useReducer, useRef, type RefObject } from 'react';
import { CanvasPainter, pivotOf, type Painter } from '../../../engine/internal.ts';
import { useChecked } from '../../core/document/checked.ts';
import { useView } from '../../core/document/view.ts';
import { labelOf } from '../nodes/values.ts';
import { countOf } from '../../ui/count-of.ts';
import { ContextMenu, type MenuEntry } from '../../ui/menu.tsx';
import { useIsTouch } from '../../ui/touch/device.ts';
import { drawScene, type Picture } from './draw.ts';
import { dropHandlers } from './dropping.ts';
import { tidy } from './edits.ts';
import { guidesOf } from './guides.ts';
import { Handles } from './handles.tsx';
import { layOut, placedAt, type Placed } from './layout.ts';
import { cameraOf, useSceneEditor } from './state.ts';
import { useGestures } from './use-gestures.ts';
import { sceneTools, useActiveTool, useShownProject } from './scene-tools.ts';

/** Draws after every render, and again when an image has loaded or the canvas's size or density has changed. */
function usePainting(canvas: RefObject<HTMLCanvasElement | null>, picture: Picture): void {
  const painter = useRef<Painter>(undefined);
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return undefined;
    painter.current = new CanvasPainter(element, { onLoad: redraw });
    const measure = () =>
      useSceneEditor.setState({ stage: { width: element.clientWidth, height: element.clientHeight } });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [canvas]);
  useEffect(() => {
    const density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    density.addEventListener('change', redraw);
    return () => density.removeEventListener('change', redraw);
  });
  useLayoutEffect(() => {
    if (painter.current) drawScene(painter.current, picture);
  });
}

function describe(selected: readonly Placed[], total: number): string {
  const [only] = selected;
  if (!only) return countOf(total, 'node');
  if (selected.length > 1) return `${countOf(selected.length, 'node')} selected`;
  const { width, height, angle } = only.figure;
  const { x, y } = pivotOf(only.figure);
  const turn = angle === 0 ? '' : ` · ${tidy(angle)}°`;
  return `${labelOf(only.node)} at ${tidy(x)}, ${tidy(y)} · ${tidy(width)} × ${tidy(height)}${turn}`;
}

export function Stage({ scene, menu }: { scene: string; menu: () => MenuEntry[] }) {
  const stage = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const { draft, setDraft, begin, stageProps } = useGestures(stage, scene);
  const editor = useSceneEditor();
  const checked = useChecked();
  const isTouch = useIsTouch();
  const tool = useActiveTool(scene);
  const inspected = useView((view) => view.inspected);

  const edited = draft?.project ?? checked.project;
  const project = useShownProject(tool, edited);
  const places = draft?.places ?? inspected;
  const layout = layOut(project, scene);
  const selected = useMemo(() => placedAt(layout, places), [layout, places]);
  const situation = { project, scene, layout, selected };
  const view = cameraOf(scene, editor);
  const selectionBox = draft?.selectionBox;
  const only = selected.length === 1 && !selectionBox ? selected[0] : undefined;
  const guides = only ? guidesOf(project, checked.vocabulary.behaviors, only, view.scale) : [];
  const gridSize = editor.snaps && !tool ? editor.gridSize : undefined;
  usePainting(canvas, {
    ...situation,
    view,
    stage: editor.stage,
    gridSize,
    showsLabels: editor.showsLabels,
    behaviors: checked.vocabulary.behaviors,
    providers: checked.vocabulary.providers,
    guides,
    selectionBox,
  });

  return (
    <div className="scene-main">
      <ContextMenu entries={menu}>
        <div
          ref={stage}
          className="scene-stage"
          role="application"
          aria-label={`Canvas of ${scene}`}
          tabIndex={0}
          data-main-focus
          {...stageProps}
          {...dropHandlers(scene, setDraft)}
        >
          <canvas ref={canvas} />
          {tool && <tool.Surface scene={scene} view={view} project={edited} begin={begin} />}
          {only &&
            !tool &&
            sceneTools().map(({ Marks }, place) => Marks && <Marks key={place} {...{ scene, view, project }} />)}
          {selected.length > 0 && !selectionBox && !tool && (
            <Handles situation={situation} view={view} guides={guides} begin={begin} />
          )}
          {layout.nodes.length === 0 && !tool && (
            <p className="scene-empty">
              <MousePointerClick aria-hidden />
              Drag a type here from the left, drop in an image, or choose Add node above.
            </p>
          )}
        </div>
      </ContextMenu>
      {tool ? (
        <tool.Status scene={scene} />
      ) : (
        <div className="scene-status">
          <span role="status" aria-label="Selection" aria-busy={draft !== undefined}>
            {describe(selected, layout.nodes.length)}
          </span>
          <span className="truncated">
            {isTouch
              ? 'Two fingers pan and zoom · Hold for a menu'
              : selected.length > 0
                ? 'Arrows move · R turns · Alt+drag copies'
                : 'Scroll pans · Ctrl+scroll zooms · Shift+drag selects'}
          </span>
        </div>
      )}
    </div>
  );
}
