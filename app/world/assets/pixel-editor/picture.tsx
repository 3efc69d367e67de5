import { useLayoutEffect, useRef } from 'react';
import { boundsOf, type Bitmap, type Rect } from '../pixels/bitmap.ts';

/** A bitmap, or a part of one. */
export function Picture({ bitmap, part, className }: { bitmap: Bitmap; part?: Rect; className?: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { x, y, width, height } = part ?? boundsOf(bitmap);
  useLayoutEffect(() => {
    const image = new ImageData(new Uint8ClampedArray(bitmap.pixels.buffer), bitmap.width);
    canvas.current?.getContext('2d')?.putImageData(image, -x, -y, x, y, width, height);
  }, [bitmap, x, y, width, height]);
  return <canvas ref={canvas} width={width} height={height} className={className} aria-hidden />;
}
