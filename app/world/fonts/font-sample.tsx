import { useEffect, useRef } from 'react';
import { CanvasPainter } from '../../../engine/internal.ts';
import type { Font } from '../../../providers/typography/section.ts';
import { layOut, placeLines, writeOn } from '../../../providers/typography/service.ts';
import type { Project } from '../../../sheets/project.ts';
import './fonts.css';

const [BACKGROUND, COLOR] = ['#171b24', '#f1f5f9'];
const MARGIN = 10;

interface FontSampleProps {
  font: Font;
  /** With markup. */
  text: string;
  height: number;
  assets?: Project['assets'];
  onProblem?: (message: string) => void;
}

/** Text in a font, drawn as a game draws it. */
export function FontSample({ font, text, height, assets, onProblem }: FontSampleProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (!canvas.current) return undefined;
    const lifetime = new AbortController();
    const painter = new CanvasPainter(canvas.current, { onLoad: draw, onProblem, signal: lifetime.signal });
    function draw(): void {
      const screen = painter.fit();
      const width = Math.max(0, screen.width - 2 * MARGIN);
      const spec = { text, isMarkup: true, font: 'sample', size: 22, width, height, wrap: true, shrinkTo: 8 };
      const layout = layOut({ playsheet: 1, fonts: { sample: font } }, spec);
      const lines = placeLines(layout, { left: MARGIN, top: (height - layout.height) / 2, width, align: 'center' });
      const frame = { view: { x: 0, y: 0, scale: 1 }, screen, background: BACKGROUND, clipped: false, assets };
      painter.paint(frame, () => writeOn(painter.sketch, { lines, color: COLOR }));
    }
    const observer = new ResizeObserver(draw);
    observer.observe(canvas.current);
    return () => {
      observer.disconnect();
      lifetime.abort();
    };
  }, [font, text, height, assets, onProblem]);
  return <canvas ref={canvas} className="font-sample" style={{ height }} aria-hidden />;
}
