import { Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { ANIMATION_DEFAULTS, framesPlayed, type Animation } from '../../../../sheets/looks.ts';
import { IconButton } from '../../../ui/button.tsx';
import { CheckboxField, FieldRow, NumberField, TextField } from '../../../ui/fields.tsx';
import { FramePicture } from '../../../core/pictures/frame-picture.tsx';
import type { Grid } from './cutting.ts';

/** In frames. The preview of an animation that does not loop rests this long on its last, and plays again. */
const PREVIEW_REST = 6;
const FASTEST = 60;

interface Sheet {
  data: string;
  grid: Grid;
}

function Frame({ data, grid, frame }: Sheet & { frame: number }) {
  const place = frame % (grid.columns * grid.rows);
  return (
    <FramePicture data={data} size={grid.frame} column={place % grid.columns} row={Math.floor(place / grid.columns)} />
  );
}

function Preview({ frames, fps, loop, ...sheet }: Sheet & { frames: readonly number[]; fps: number; loop: boolean }) {
  const [step, setStep] = useState(0);
  useEffect(() => {
    if (fps === 0) return undefined;
    const timer = setInterval(() => setStep((count) => count + 1), 1000 / Math.min(fps, FASTEST));
    return () => clearInterval(timer);
  }, [fps]);
  const frame = frames[Math.min(frames.length - 1, step % (frames.length + (loop ? 0 : PREVIEW_REST)))];
  return (
    <div className="sprite-preview sprite-checker" role="img" aria-label="Preview">
      {frame !== undefined && <Frame {...sheet} frame={frame} />}
    </div>
  );
}

interface AnimationFormProps extends Sheet {
  name: string;
  animation: Animation;
  validateName: (name: string) => string | undefined;
  onRename: (name: string) => void;
  onChange: (changes: Partial<Animation>, coalesce?: string) => void;
  onDelete: () => void;
}

export function AnimationForm({
  name,
  animation,
  validateName,
  onRename,
  onChange,
  onDelete,
  ...sheet
}: AnimationFormProps) {
  const { frames, fps, loop } = { ...ANIMATION_DEFAULTS, ...animation };
  return (
    <div className="sprite-form">
      <Preview {...sheet} frames={framesPlayed(animation)} fps={fps} loop={loop} />
      <div className="sprite-fields">
        <FieldRow label="Name">
          <TextField label="Animation name" value={name} validate={validateName} onCommit={onRename} />
          <IconButton icon={Trash2} label="Delete animation" onClick={onDelete} />
        </FieldRow>
        <FieldRow label="Speed">
          <NumberField
            label="Frames a second"
            value={fps}
            min={0}
            max={FASTEST}
            unit="fps"
            onCommit={(rate, coalesce) => onChange({ fps: rate }, coalesce)}
          />
        </FieldRow>
        <FieldRow label="Loops">
          <CheckboxField label="Loops" value={loop} onCommit={(loops) => onChange({ loop: loops })} />
        </FieldRow>
        <FieldRow label="Reverse" help="It plays from its last frame to its first.">
          <CheckboxField
            label="Reverse"
            value={animation.reverse === true}
            onCommit={(is) => onChange({ reverse: is })}
          />
        </FieldRow>
        <FieldRow label="Ping-pong" help="It plays there and back.">
          <CheckboxField
            label="Ping-pong"
            value={animation.pingPong === true}
            onCommit={(is) => onChange({ pingPong: is })}
          />
        </FieldRow>
      </div>
      <div className="sprite-strip" role="group" aria-label="Frames of the animation">
        {frames.length === 0 && (
          <p className="muted">Click its frames in the sheet, in order. Shift+click adds all up to one.</p>
        )}
        {frames.map((frame, place) => (
          <button
            key={place}
            type="button"
            className="sprite-checker"
            aria-label={`Remove frame ${frame}`}
            title={`Remove frame ${frame}`}
            onClick={() => onChange({ frames: frames.toSpliced(place, 1) })}
          >
            <Frame {...sheet} frame={frame} />
          </button>
        ))}
      </div>
    </div>
  );
}
