import type { Sketch } from '../provider/provider.ts';
import type { Figure, Size } from './geometry.ts';
import { Images } from './images.ts';
import type { Frame, Painter } from './painter.ts';
import { sketchWith } from './pen-sketch.ts';
import { Pen } from './pen.ts';

const MISSING_COLORS = ['#d946ef', '#27272a'] as const;
const TEXT_ANCHORS = { left: -0.5, center: 0, right: 0.5 };

/** Draws with Canvas 2D, in device pixels. */
export class CanvasPainter implements Painter {
  readonly sketch: Sketch;
  private readonly canvas: HTMLCanvasElement;
  private readonly pen: Pen;
  private readonly images: Images;

  /** `onImageLoad` tells whoever draws only on demand that there is more to show. */
  constructor(canvas: HTMLCanvasElement, onImageLoad?: () => void) {
    const context = canvas.getContext('2d');
    if (!context) throw new Error('This canvas cannot draw in 2D. It may be in use for WebGL.');
    this.canvas = canvas;
    this.pen = new Pen(context);
    this.images = new Images(onImageLoad);
    this.sketch = sketchWith(this.pen, this.images);
  }

  fit(): Size {
    const { canvas, pen } = this;
    const { clientWidth: width, clientHeight: height } = canvas;
    pen.density = canvas.ownerDocument.defaultView?.devicePixelRatio ?? 1;
    const across = Math.round(width * pen.density);
    const down = Math.round(height * pen.density);
    if (across > 0 && down > 0 && (canvas.width !== across || canvas.height !== down)) {
      canvas.width = across;
      canvas.height = down;
      // A canvas that no style sizes is as large as its pixels, and on a dense screen would grow for ever.
      if (canvas.clientWidth !== width) canvas.style.width = `${width}px`;
    }
    return { width, height };
  }

  paint({ view, screen, background, clipped, assets }: Frame, draw: () => void): void {
    const { pen, canvas } = this;
    const { context } = pen;
    this.images.use(assets);
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.save();
    try {
      pen.begin(view);
      this.sketch.box(0, 0, screen.width, screen.height, background);
      if (clipped) {
        context.beginPath();
        const [width, height] = [Math.round(screen.width * pen.scale), Math.round(screen.height * pen.scale)];
        context.rect(pen.deviceX(0), pen.deviceY(0), width, height);
        context.clip();
      }
      draw();
    } finally {
      context.restore();
    }
  }

  figure(figure: Figure): void {
    const { pen, canvas } = this;
    const x = pen.deviceX(figure.x);
    const y = pen.deviceY(figure.y);
    const width = Math.abs(figure.width) * pen.scale;
    const height = Math.abs(figure.height) * pen.scale;
    const reach = (width + height) / 2;
    const isOnCanvas = x > -reach && y > -reach && x < canvas.width + reach && y < canvas.height + reach;
    if (isOnCanvas && (figure.shape !== 'none' || figure.image !== '')) this.body(figure, x, y, width, height);
    // Text may reach far beyond its node, so the context culls it.
    if (figure.text === '') return;
    pen.turn(Math.round(x), Math.round(y), figure.angle);
    pen.ink(figure.textColor, figure.opacity);
    pen.write(figure.text, width * TEXT_ANCHORS[figure.textAlign], 0, figure.textSize * pen.scale, figure.textAlign);
  }

  private body(figure: Figure, x: number, y: number, width: number, height: number): void {
    const { pen } = this;
    const isRound = figure.shape === 'circle' && figure.image === '';
    const isMirrored = figure.image !== '' && (figure.width < 0 || figure.height < 0);
    pen.ink(figure.color, figure.opacity);
    if (isMirrored || (figure.angle !== 0 && !(isRound && width === height))) {
      pen.turn(x, y, figure.angle, Math.sign(figure.width), Math.sign(figure.height));
      this.fill(figure, -width / 2, -height / 2, width, height);
      return;
    }
    pen.straighten();
    if (isRound) this.fill(figure, x - width / 2, y - height / 2, width, height);
    // Whole pixels are sharper and faster. Sizes round up, so that neighbours leave no seam.
    else this.fill(figure, Math.round(x - width / 2), Math.round(y - height / 2), Math.ceil(width), Math.ceil(height));
  }

  private fill(figure: Figure, left: number, top: number, width: number, height: number): void {
    const { context } = this.pen;
    if (figure.image !== '') {
      this.image(figure, left, top, width, height);
    } else if (figure.shape === 'circle') {
      context.beginPath();
      context.ellipse(left + width / 2, top + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
      context.fill();
    } else {
      context.fillRect(left, top, width, height);
    }
  }

  private image({ image, opacity }: Figure, left: number, top: number, width: number, height: number): void {
    const { pen } = this;
    const { context } = pen;
    const picture = this.images.get(image);
    if (picture === 'missing') {
      pen.ink(MISSING_COLORS[0], opacity);
      context.fillRect(left, top, width, height);
      pen.ink(MISSING_COLORS[1], opacity);
      context.fillRect(left + width / 2, top, width / 2, height / 2);
      context.fillRect(left, top + height / 2, width / 2, height / 2);
    } else if (picture !== 'loading') {
      pen.stamp(picture, left, top, width, height);
    }
  }
}
