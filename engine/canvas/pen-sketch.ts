import { NODE_DEFAULTS } from '../../sheets/project.ts';
import type { Sketch } from '../provider/provider.ts';
import type { Point } from '../values/value.ts';
import type { Images } from './images.ts';
import type { Pen } from './pen.ts';
import type { SpriteRenderer } from './sprites.ts';
import type { TextRenderer } from './text-renderer.ts';

/** These sizes are in CSS pixels, so that lines stay clear at any zoom. */
const LINE_WIDTH = 1.5;
const ARROW_HEAD = 7;
const ARROW_SPREAD = 0.45;

export function sketchWith(pen: Pen, images: Images, sprites: SpriteRenderer, texts: TextRenderer): Sketch {
  const { context } = pen;

  function start(color: string, opacity = 1): void {
    pen.straighten();
    pen.ink(color, opacity);
  }

  function stroke(color: string, trace: () => void): void {
    start(color);
    context.strokeStyle = context.fillStyle;
    context.lineWidth = LINE_WIDTH * pen.density;
    context.lineJoin = 'round';
    context.beginPath();
    trace();
    context.stroke();
  }

  function path(points: readonly Point[], color: string): void {
    stroke(color, () => {
      for (const { x, y } of points) context.lineTo(pen.deviceX(x), pen.deviceY(y));
    });
  }

  return {
    path,
    line: (from, to, color) => path([from, to], color),
    arrow(from, to, color) {
      const heading = Math.atan2(to.y - from.y, to.x - from.x);
      const head = Math.min((ARROW_HEAD * pen.density) / pen.scale, Math.hypot(to.x - from.x, to.y - from.y));
      const barb = (turn: number): Point => ({
        x: to.x - head * Math.cos(heading + turn),
        y: to.y - head * Math.sin(heading + turn),
      });
      path([from, to, barb(ARROW_SPREAD), to, barb(-ARROW_SPREAD)], color);
    },
    circle({ x, y }, radius, color) {
      stroke(color, () => context.arc(pen.deviceX(x), pen.deviceY(y), Math.abs(radius) * pen.scale, 0, 2 * Math.PI));
    },
    box(left, top, width, height, color, opacity) {
      start(color, opacity);
      // Edges fall on whole pixels, so that boxes side by side leave no seam.
      const x = Math.round(pen.deviceX(left));
      const y = Math.round(pen.deviceY(top));
      context.fillRect(x, y, Math.round(pen.deviceX(left + width)) - x, Math.round(pen.deviceY(top + height)) - y);
    },
    image(asset, left, top, width, height) {
      const picture = images.get(asset);
      if (typeof picture === 'string') return;
      const { frameWidth, frameHeight } = picture;
      const zoom = Math.min(width / frameWidth, height / frameHeight) * pen.scale;
      const [across, down] = [Math.round(frameWidth * zoom), Math.round(frameHeight * zoom)];
      const x = Math.round(pen.deviceX(left + width / 2) - across / 2);
      const y = Math.round(pen.deviceY(top + height / 2) - down / 2);
      start('');
      pen.smoothFor(zoom);
      context.drawImage(picture.image, 0, 0, frameWidth, frameHeight, x, y, across, down);
    },
    panel(image, left, top, width, height, opacity = 1) {
      sprites.draw({ ...NODE_DEFAULTS, x: left + width / 2, y: top + height / 2, width, height, image, opacity });
    },
    write(block) {
      pen.turn(pen.deviceX(0), pen.deviceY(0), 0);
      texts.draw(block, 1);
    },
    text(text, { x, y }, color, size = 12, align = 'center') {
      start(color);
      pen.write(text, pen.deviceX(x), pen.deviceY(y), size * pen.scale, align);
    },
  };
}
