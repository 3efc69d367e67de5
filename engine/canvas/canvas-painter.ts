import { messageOf } from '../fault.ts';
import type { Sketch } from '../provider/provider.ts';
import type { Surface } from '../provider/stage.ts';
import { SpriteRenderer } from './sprites.ts';
import { reachOf, type Figure, type Size, type View } from './geometry.ts';
import { Images, type PaintListeners } from './images.ts';
import { NodeBrush } from './node-brush.ts';
import type { Drawing, PaintOptions, Painter } from './painter.ts';
import { sketchWith } from './pen-sketch.ts';
import { Pen } from './pen.ts';
import { TextRenderer } from './text-renderer.ts';

const TEXT_ANCHORS = { left: -0.5, center: 0, right: 0.5 };

/** Draws with Canvas 2D, in device pixels. */
export class CanvasPainter implements Painter {
  readonly sketch: Sketch;
  readonly surface: Surface;
  private readonly canvas: HTMLCanvasElement;
  private readonly pen: Pen;
  private readonly images: Images;
  private readonly sprites: SpriteRenderer;
  private readonly texts: TextRenderer;
  private readonly listeners: PaintListeners;
  private assets: PaintOptions['assets'];

  constructor(canvas: HTMLCanvasElement, given: PaintListeners = {}) {
    const context = canvas.getContext('2d');
    if (!context) throw new Error('This canvas cannot draw in 2D. It may be in use for WebGL.');
    this.canvas = canvas;
    this.surface = this.pen = new Pen(context);
    const onLoad = (): void => {
      this.pen.revision++;
      given.onLoad?.();
    };
    const listeners = { ...given, onLoad };
    this.images = new Images(listeners);
    this.sprites = new SpriteRenderer(this.pen, this.images);
    this.texts = new TextRenderer(this.pen, this.images, listeners);
    this.listeners = listeners;
    this.sketch = sketchWith(this.pen, this.images, this.sprites, this.texts);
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
      // Without a CSS size, a canvas is laid out as large as its pixels, and on a dense screen would grow in every
      // frame.
      if (canvas.clientWidth !== width) canvas.style.width = `${width}px`;
    }
    return { width, height };
  }

  paint({ view, screen, area, background, clipped, assets }: PaintOptions, draw: () => void): void {
    const { pen, canvas } = this;
    const { context } = pen;
    if (assets !== this.assets) pen.revision++;
    this.assets = assets;
    this.images.use(assets);
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.save();
    try {
      pen.isCrisp = screen.crisp === true;
      pen.begin(view);
      const { left = 0, top = 0, right = screen.width, bottom = screen.height } = area ?? {};
      this.sketch.box(left, top, right - left, bottom - top, background);
      if (clipped) {
        context.beginPath();
        const [x, y] = [Math.round(pen.deviceX(left)), Math.round(pen.deviceY(top))];
        context.rect(x, y, Math.round(pen.deviceX(right)) - x, Math.round(pen.deviceY(bottom)) - y);
        context.clip();
      }
      draw();
    } finally {
      context.restore();
    }
  }

  lookThrough(view: View): void {
    this.pen.lookThrough(view);
  }

  figure(figure: Figure, drawing?: Drawing): void {
    const { scale = 1 } = figure;
    if (scale === 1) return this.drawUnscaled(figure, drawing);
    if (scale === 0) return;
    // The pen does the scaling, so that text, strokes and all that behaviors draw grow alike.
    const unscaled = { ...figure, width: figure.width / scale, height: figure.height / scale };
    this.pen.magnified(figure, scale, () => this.drawUnscaled(unscaled, drawing));
  }

  private drawUnscaled(figure: Figure, drawing?: Drawing): void {
    if (drawing) this.drawThrough(drawing, 0, figure);
    else this.drawPlainly(figure);
  }

  /**
   * Draws a node through its behaviors in turn. When one calls `brush.node()`, the next one draws, and finally the
   * plain figure.
   */
  private drawThrough(drawing: Drawing, place: number, figure: Figure): void {
    const { behaviors, ...source } = drawing;
    const behavior = behaviors[place];
    if (!behavior) return this.drawPlainly(figure);
    const { pen, images, sprites, texts } = this;
    const brush = new NodeBrush({ pen, images, sprites, texts }, figure, (next) =>
      this.drawThrough(drawing, place + 1, next),
    );
    try {
      behavior.draw?.(brush, { ...figure, ...source });
    } catch (error) {
      this.listeners.onProblem?.(`The behavior "${behavior.id}" failed to draw: ${messageOf(error)}`);
    }
  }

  private drawPlainly(figure: Figure): void {
    const { pen } = this;
    if (figure.shape !== 'none' || figure.image !== '') this.sprites.draw(figure);
    if (figure.text === '') return;
    const x = Math.round(pen.deviceX(figure.x));
    const y = Math.round(pen.deviceY(figure.y));
    if (!pen.reaches(x, y, reachOf(figure) * pen.scale)) return;
    const anchor = Math.abs(figure.width) * pen.scale * TEXT_ANCHORS[figure.textAlign];
    pen.turn(x, y, figure.angle);
    pen.ink(figure.flash || figure.textColor, figure.opacity);
    pen.write(figure.text, anchor, 0, figure.textSize * pen.scale, figure.textAlign);
  }
}
