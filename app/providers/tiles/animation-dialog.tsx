import { useState } from 'react';
import type { Legend, NamedTile } from '../../../providers/tiles/grid.ts';
import { TILE_FPS } from '../../../providers/tiles/section.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { FieldRow, NumberField } from '../../ui/fields.tsx';
import { AnimatedSwatch, Swatch } from './swatch.tsx';

interface AnimationProps {
  tile: NamedTile;
  legend: Legend;
  save: (frames: string, fps: number) => void;
  close: () => void;
}

/** Chooses the tiles whose pictures a tile shows in turn. */
export function AnimationDialog({ tile, legend, save, close }: AnimationProps) {
  const [frames, setFrames] = useState(tile.frames || tile.symbol);
  const [fps, setFps] = useState(tile.fps ?? TILE_FPS);
  function done(): void {
    save(frames === tile.symbol ? '' : frames, fps);
    close();
  }
  return (
    <Dialog
      title="Animate the tile"
      description="It shows the pictures of these tiles in turn, and stays the same tile."
      onClose={close}
      footer={
        <Button variant="primary" onClick={done}>
          Use these frames
        </Button>
      }
    >
      <FieldRow label="Preview">
        <AnimatedSwatch tile={{ ...tile, frames, fps }} legend={legend} />
      </FieldRow>
      <FieldRow label="Speed">
        <NumberField label="Frames a second" unit="fps" min={0} value={fps} onCommit={setFps} />
      </FieldRow>
      <p className="muted">Its frames. Click one to remove it.</p>
      <div className="tiles-preview">
        {frames.split('').map((symbol, at) => (
          <button
            key={`${at} ${symbol}`}
            type="button"
            aria-label={`Remove frame ${at + 1}`}
            onClick={() => setFrames(frames.slice(0, at) + frames.slice(at + 1))}
          >
            <Swatch tile={legend.get(symbol) ?? { color: 'transparent' }} />
          </button>
        ))}
      </div>
      <p className="muted">Click a tile to add it as a frame.</p>
      <div className="tiles-preview">
        {Array.from(legend, ([symbol, each]) => (
          <button
            key={symbol}
            type="button"
            title={each.name}
            aria-label={`Add ${each.name} as a frame`}
            onClick={() => setFrames(frames + symbol)}
          >
            <Swatch tile={each} />
          </button>
        ))}
      </div>
    </Dialog>
  );
}
