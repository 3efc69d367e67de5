import { useEffect, useLayoutEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { boundsOf, colorAt, contains, hexOf, opacityOf, type Rect } from '../pixels/bitmap.ts';
import { brushAt } from '../pixels/shapes.ts';
import { rectOfFrame, type Sheet } from './frames.ts';
import { Picture } from './picture.tsx';
import { listenToPointers } from './pointers.ts';
import { useSequence } from './sequence.ts';
import type { Session } from './session.ts';
import { TOOLS, useTools } from './tools.ts';
import type { Viewport } from './viewport.ts';

/** Below this zoom a grid would hide the picture. */
const LEAST_GRID_SCALE = 6;
const SIZED_TOOLS = ['pencil', 'eraser', 'line'];

interface StageProps {
  session: Session;
  viewport: Viewport;
  sheet: Sheet;
}

function Status({ session, sheet: { bitmap, grid } }: Omit<StageProps, 'viewport'>) {
  const { cursor, selection } = useStore(session.store);
  const tool = useTools((tools) => tools.tool);
  const { x, y, width, height } = rectOfFrame(grid, session.drawing.frame);
  const at = cursor && contains(boundsOf(grid.frame), cursor) ? cursor : undefined;
  const color = at && colorAt(bitmap, x + at.x, y + at.y);
  return (
    <div className="pixel-status muted">
      <span className="truncated">{TOOLS.find((each) => each.tool === tool)?.hint}</span>
      <span role="status" aria-label="Cursor">
        {at && `${at.x}, ${at.y} · ${color && opacityOf(color) > 0 ? hexOf(color) : 'clear'}`}
      </span>
      <span>{selection ? `${selection.width} × ${selection.height} selected` : `${width} × ${height} px`}</span>
    </div>
  );
}

export function Stage({ session, viewport, sheet }: StageProps) {
  const stage = useRef<HTMLDivElement>(null);
  const { tool, size, showsGrid, showsOnion, mirrorsX, mirrorsY } = useTools();
  const { draft, selection, cursor } = useStore(session.store);
  const { frame, before, after } = useSequence(session.drawing);
  const { x, y, scale } = useStore(viewport.store);
  const { bitmap, grid } = sheet;
  const { width, height } = grid.frame;

  useLayoutEffect(() => {
    const element = stage.current;
    if (!element) return undefined;
    const measure = () =>
      viewport.measure({ width: element.clientWidth, height: element.clientHeight }, { width, height });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [viewport, width, height]);
  useEffect(() => {
    const stop = stage.current ? listenToPointers(stage.current, session, viewport) : undefined;
    return stop;
  }, [session, viewport]);

  const boxOf = (rect: Rect) => ({
    left: rect.x * scale,
    top: rect.y * scale,
    width: rect.width * scale,
    height: rect.height * scale,
  });
  const onion = (other: number | undefined, className: string) =>
    showsOnion &&
    other !== undefined &&
    other !== frame && <Picture className={className} bitmap={bitmap} part={rectOfFrame(grid, other)} />;
  const isOnSelection = tool === 'select' && selection && cursor && contains(selection, cursor);
  return (
    <div className="pixel-middle">
      <div
        ref={stage}
        className="pixel-stage"
        role="application"
        aria-label="Drawing. Arrow keys move the cursor, and Enter uses the tool."
        tabIndex={0}
        data-main-focus
        // While Escape has something to take back here, it must not close a dialog round the stage.
        data-draft={(draft ?? selection) ? 'typing' : undefined}
        data-cursor={isOnSelection ? 'move' : tool}
      >
        <div
          className="pixel-paper pixel-checker"
          data-smooth={scale < 1 || undefined}
          style={{ left: Math.round(x), top: Math.round(y), width: width * scale, height: height * scale }}
        >
          {onion(after, 'pixel-onion-after')}
          {onion(before, 'pixel-onion-before')}
          <Picture bitmap={draft ?? bitmap} part={draft ? undefined : rectOfFrame(grid, frame)} />
          {showsGrid && scale >= LEAST_GRID_SCALE && (
            <svg className="pixel-grid" viewBox={`0 0 ${width} ${height}`} aria-hidden>
              <path d={gridLines(width, height)} />
            </svg>
          )}
          {mirrorsX && <div className="pixel-axis-x" />}
          {mirrorsY && <div className="pixel-axis-y" />}
          {selection && <div className="pixel-selection" style={boxOf(selection)} />}
          {cursor && tool !== 'hand' && contains(boundsOf(grid.frame), cursor) && (
            <div className="pixel-cursor" style={boxOf(brushAt(cursor, SIZED_TOOLS.includes(tool) ? size : 1))} />
          )}
        </div>
      </div>
      <Status session={session} sheet={sheet} />
    </div>
  );
}

function gridLines(width: number, height: number): string {
  const upright = Array.from({ length: width - 1 }, (_, at) => `M${at + 1} 0v${height}`);
  const level = Array.from({ length: height - 1 }, (_, at) => `M0 ${at + 1}h${width}`);
  return upright.join('') + level.join('');
}
