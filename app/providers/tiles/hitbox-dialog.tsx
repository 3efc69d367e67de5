import { useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import type { Point } from '../../../engine/index.ts';
import { cornerAt, MOST_CORNERS } from '../../../providers/collision/service.ts';
import { hitboxProblem } from '../../../providers/tiles/outline.ts';
import type { Tile } from '../../../providers/tiles/section.ts';
import { Button } from '../../ui/button.tsx';
import { clamp } from '../../ui/clamp.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { WHOLE_CELL } from './hitboxes.ts';
import { Swatch } from './swatch.tsx';

const ARROWS = new Map([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);
/** Corners snap to the picture's pixels, or to this many steps if it has none or a great many. */
const STEPS = 16;
const MOST_STEPS = 64;

const placeOf = ({ x, y }: Point) => ({ left: `${x * 100}%`, top: `${y * 100}%` });

export function HitboxDialog({
  tile,
  save,
  close,
}: {
  tile: Tile;
  save: (hitbox: Point[]) => void;
  close: () => void;
}) {
  const [corners, setCorners] = useState(tile.hitbox?.length ? tile.hitbox : WHOLE_CELL);
  const board = useRef<HTMLDivElement>(null);
  const [across = STEPS, down = STEPS] = (tile.source?.slice(2) ?? []).map((side) =>
    side > 0 && side <= MOST_STEPS ? side : STEPS,
  );
  const problem = hitboxProblem(corners);

  function move(at: number, x: number, y: number): void {
    const snap = (share: number, steps: number) => Number((Math.round(clamp(share, 0, 1) * steps) / steps).toFixed(5));
    setCorners(corners.with(at, { x: snap(x, across), y: snap(y, down) }));
  }
  function remove(at: number): void {
    if (corners.length > 3) setCorners(corners.toSpliced(at, 1));
  }
  function drag(at: number, event: PointerEvent): void {
    const box = board.current?.getBoundingClientRect();
    if (box && event.currentTarget.hasPointerCapture(event.pointerId))
      move(at, (event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height);
  }
  function press(at: number, { x, y }: Point, event: KeyboardEvent): void {
    const way = ARROWS.get(event.key);
    if (way) move(at, x + way.x / across, y + way.y / down);
    else if (event.key === 'Delete' || event.key === 'Backspace') remove(at);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
  function done(): void {
    save(corners);
    close();
  }
  return (
    <Dialog
      title="Hitbox of the tile"
      description="Drag a corner, or move it with the arrows. A plus adds one, and a double click or Delete removes it."
      onClose={close}
      footer={
        <Button variant="primary" disabled={problem !== undefined} onClick={done}>
          Use this hitbox
        </Button>
      }
    >
      <div className="tiles-board" ref={board}>
        <Swatch tile={{ image: tile.image, source: tile.source, color: tile.color }} />
        <svg viewBox="0 0 1 1" aria-hidden>
          <polygon points={corners.map(({ x, y }) => `${x},${y}`).join(' ')} />
        </svg>
        {corners.flatMap((corner, at) => {
          const next = cornerAt(corners, at + 1);
          const middle = { x: (corner.x + next.x) / 2, y: (corner.y + next.y) / 2 };
          return [
            <button
              key={`corner ${at}`}
              type="button"
              className="tiles-corner"
              aria-label={`Corner ${at + 1}`}
              style={placeOf(corner)}
              onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
              onPointerMove={(event) => drag(at, event)}
              onKeyDown={(event) => press(at, corner, event)}
              onDoubleClick={() => remove(at)}
            />,
            corners.length < MOST_CORNERS && (
              <button
                key={`side ${at}`}
                type="button"
                className="tiles-side"
                aria-label={`Add a corner after corner ${at + 1}`}
                style={placeOf(middle)}
                onClick={() => setCorners(corners.toSpliced(at + 1, 0, middle))}
              >
                +
              </button>
            ),
          ];
        })}
      </div>
      {problem && (
        <p className="field-problem" role="alert">
          {problem}
        </p>
      )}
    </Dialog>
  );
}
