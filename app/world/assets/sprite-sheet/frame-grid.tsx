import { useState, type KeyboardEvent } from 'react';
import type { Size } from '../../../../engine/internal.ts';
import type { Grid } from './cutting.ts';

/** More could be neither told apart nor drawn quickly. */
const MOST_FRAMES = 4096;
/** In CSS pixels. */
const ROOM = { width: 690, height: 230, leastFrame: 24, mostZoom: 6 };

interface FrameGridProps {
  data: string;
  image: Size;
  grid: Grid;
  chosen: readonly number[];
  onPick: (frame: number, isRange: boolean) => void;
}

/** The whole sheet, with a button on each frame. It is one stop for Tab, and the arrows move within it. */
export function FrameGrid({ data, image, grid: { frame, columns, rows }, chosen, onPick }: FrameGridProps) {
  const [current, setCurrent] = useState(0);
  const count = columns * rows;
  if (count > MOST_FRAMES) return <p className="muted">That makes {count} frames. Choose a larger frame size.</p>;
  const fitting = Math.min(ROOM.width / image.width, ROOM.height / image.height, ROOM.mostZoom);
  const zoom = Math.max(fitting, ROOM.leastFrame / Math.max(frame.width, frame.height));

  function move(event: KeyboardEvent<HTMLButtonElement>, from: number): void {
    const steps = new Map([
      ['ArrowLeft', -1],
      ['ArrowRight', 1],
      ['ArrowUp', -columns],
      ['ArrowDown', columns],
    ]);
    const next = event.currentTarget.parentElement?.children[from + (steps.get(event.key) ?? Number.NaN)];
    if (!(next instanceof HTMLElement)) return;
    event.preventDefault();
    next.focus();
  }

  return (
    <div className="sprite-sheet">
      <div className="sprite-checker" style={{ width: image.width * zoom, height: image.height * zoom }}>
        <img src={data} alt="" draggable={false} style={{ imageRendering: zoom >= 2 ? 'pixelated' : 'auto' }} />
        <div
          role="group"
          aria-label="Frames of the sheet"
          style={{
            gridTemplate: `repeat(${rows}, ${frame.height * zoom}px) / repeat(${columns}, ${frame.width * zoom}px)`,
          }}
        >
          {Array.from({ length: count }, (_, place) => (
            <button
              key={place}
              type="button"
              aria-label={`Add frame ${place}`}
              data-chosen={chosen.includes(place) ? '' : undefined}
              tabIndex={place === Math.min(current, count - 1) ? 0 : -1}
              onFocus={() => setCurrent(place)}
              onKeyDown={(event) => move(event, place)}
              onClick={(event) => onPick(place, event.shiftKey)}
            >
              <span>{place}</span>
            </button>
          ))}
        </div>
      </div>
    </div>
  );
}
