import { useEffect, useId, useRef } from 'react';
import { useStore } from 'zustand';
import { CommandButton } from '../../../core/commands/command-button.tsx';
import { clamp } from '../../../ui/clamp.ts';
import { moveFrame, type PixelCommands } from './commands.tsx';
import type { Drawing } from './drawing.ts';
import { countOfFrames, rectOfFrame, type Sheet } from './frames.ts';
import { Picture } from './picture.tsx';

/** Of a sheet with more, those round the one at hand are shown. */
const MOST_SHOWN = 128;
const DRAGGED = 'application/x-playsheet-frame';

export function FrameStrip({ drawing, sheet, commands }: { drawing: Drawing; sheet: Sheet; commands: PixelCommands }) {
  const list = useRef<HTMLDivElement>(null);
  const group = useId();
  const frame = useStore(drawing.store, (state) => state.frame);
  const count = countOfFrames(sheet.grid);
  const first = clamp(frame - MOST_SHOWN / 2, 0, Math.max(0, count - MOST_SHOWN));
  useEffect(() => {
    list.current?.querySelector(':checked')?.parentElement?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [frame]);
  const { addFrame, duplicateFrame, deleteFrame, frameEarlier, frameLater, onion } = commands;
  return (
    <div className="pixel-frames">
      <div className="pixel-frame-buttons">
        {[addFrame, duplicateFrame, deleteFrame, frameEarlier, frameLater, onion].map((command) => (
          <CommandButton key={command.label} command={command} />
        ))}
      </div>
      <div ref={list} className="pixel-frame-list" role="radiogroup" aria-label="Frames">
        {Array.from({ length: Math.min(count, MOST_SHOWN) }, (_, at) => first + at).map((place) => (
          <div
            key={place}
            className="pixel-frame pixel-checker"
            role="presentation"
            draggable
            onDragStart={({ dataTransfer }) => dataTransfer.setData(DRAGGED, String(place))}
            onDragOver={(event) => event.dataTransfer.types.includes(DRAGGED) && event.preventDefault()}
            onDrop={({ dataTransfer }) => {
              const from = dataTransfer.getData(DRAGGED);
              if (from !== '' && Number(from) < count) moveFrame(drawing, Number(from), place);
            }}
          >
            <Picture bitmap={sheet.bitmap} part={rectOfFrame(sheet.grid, place)} />
            <span aria-hidden>{place}</span>
            <input
              type="radio"
              name={group}
              aria-label={`Frame ${place}`}
              checked={place === frame}
              onChange={() => drawing.goTo(place)}
            />
          </div>
        ))}
      </div>
    </div>
  );
}
