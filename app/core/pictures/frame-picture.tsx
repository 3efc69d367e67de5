import type { Size } from '../../../engine/internal.ts';

interface FramePictureProps {
  data: string;
  size: Size;
  column?: number;
  row?: number;
  className?: string;
}

/** One frame of a sprite sheet, as large as fits. */
export function FramePicture({ data, size: { width, height }, column = 0, row = 0, className }: FramePictureProps) {
  return (
    <svg className={className} viewBox={`0 0 ${width} ${height}`} aria-hidden>
      <svg width={width} height={height} style={{ width, height }}>
        <image href={data} x={-column * width} y={-row * height} />
      </svg>
    </svg>
  );
}
