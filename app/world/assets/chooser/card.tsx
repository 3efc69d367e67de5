import { Check, Play, Volume2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { entriesOf } from '../../../../sheets/dictionary.ts';
import { ANIMATION_DEFAULTS, framesPlayed } from '../../../../sheets/looks.ts';
import type { Asset } from '../../../../sheets/project.ts';
import { IconButton } from '../../../ui/button.tsx';
import { FramePicture } from '../../../core/pictures/frame-picture.tsx';
import { pngSize } from '../../nodes/image-look.ts';
import { listen } from '../listen.ts';
import { gridOf } from '../sprite-sheet/cutting.ts';

/** In CSS pixels. */
const PICTURE_SIDE = 64;

/** Plays all of an image's animations in turn. */
function useFrame({ animations }: Asset, isPlaying: boolean): number {
  const [step, setStep] = useState(0);
  const steps = entriesOf(animations).flatMap(([, animation]) => {
    const shown = framesPlayed(animation).map((frame) => ({ frame, fps: animation.fps ?? ANIMATION_DEFAULTS.fps }));
    return animation.loop === false ? shown : [...shown, ...shown];
  });
  const { frame = 0, fps = 0 } = isPlaying ? (steps[step % steps.length] ?? {}) : {};
  useEffect(() => {
    const timer = fps > 0 ? setTimeout(() => setStep(step + 1), 1000 / fps) : undefined;
    return () => clearTimeout(timer);
  }, [fps, step]);
  return frame;
}

function Thumbnail({ asset, isPlaying }: { asset: Asset; isPlaying: boolean }) {
  const place = useFrame(asset, isPlaying);
  const whole = pngSize(asset.data);
  const { frameWidth: width, frameHeight: height } = asset;
  const grid = whole ? gridOf(asset, whole) : width && height ? { frame: { width, height }, columns: 0 } : undefined;
  if (!grid) return <img src={asset.data} alt="" loading="lazy" draggable={false} />;
  const { frame, columns } = grid;
  const zoom = PICTURE_SIDE / Math.max(frame.width, frame.height);
  const scale = zoom >= 1 ? Math.min(3, Math.floor(zoom)) : zoom;
  return (
    <span data-crisp={zoom >= 1 || undefined} style={{ width: frame.width * scale, height: frame.height * scale }}>
      <FramePicture
        data={asset.data}
        size={frame}
        {...(columns > 0 && { column: place % columns, row: Math.floor(place / columns) })}
      />
    </span>
  );
}

interface CardProps {
  name: string;
  asset: Asset;
  /** It is the field's value, or has been added. */
  isMarked: boolean;
  /** Shows all frames at once. */
  isWhole?: boolean;
  onPick: () => void;
}

export function Card({ name, asset, isMarked, isWhole, onPick }: CardProps) {
  const [isPlaying, setIsPlaying] = useState(false);
  const isSound = asset.kind === 'sound';
  return (
    <li className={isSound ? 'asset-card-sound' : isWhole ? 'asset-card-whole' : undefined}>
      <button
        type="button"
        className="asset-card"
        title={name}
        aria-pressed={isMarked}
        onClick={onPick}
        onPointerEnter={() => setIsPlaying(true)}
        onPointerLeave={() => setIsPlaying(false)}
        onFocus={() => setIsPlaying(true)}
        onBlur={() => setIsPlaying(false)}
      >
        {isSound ? (
          <Volume2 aria-hidden />
        ) : (
          <span className="asset-card-picture">
            {isWhole ? <img src={asset.data} alt="" data-crisp /> : <Thumbnail asset={asset} isPlaying={isPlaying} />}
          </span>
        )}
        <span className="truncated">{name}</span>
        {isMarked && <Check className="asset-card-mark" aria-hidden />}
      </button>
      {isSound && <IconButton icon={Play} label={`Listen to ${name}`} onClick={() => listen(asset.data)} />}
    </li>
  );
}
