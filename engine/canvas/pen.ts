import { NODE_DEFAULTS } from '../../sheets/project.ts';
import type { Area } from '../camera.ts';
import type { Surface } from '../provider/stage.ts';
import type { Point } from '../values/value.ts';
import { RADIANS_PER_DEGREE, type View } from './geometry.ts';

const FONT_FAMILY = 'system-ui, sans-serif';
const LINE_HEIGHT = 1.25;
/** An image that is enlarged this much is taken for pixel art, and keeps its edges. */
const PIXEL_ART_ZOOM = 2;
const MOST_TINTS = 1000;

/**
 * A pen wraps a 2D context. It converts scene coordinates, and skips any change of state that is not needed, since each
 * is slow.
 */
export class Pen implements Surface {
  /** It is another one during `drawOn`, so read it anew for each thing that is drawn. */
  context: CanvasRenderingContext2D;
  revision = 0;
  /** Whether no image is smoothed, however it is scaled. */
  isCrisp = false;
  /** The number of device pixels in a CSS pixel. */
  density = 1;
  /** The number of device pixels in a unit of the scene. */
  scale = 1;
  private width = 0;
  private height = 0;
  private left = 0;
  private top = 0;
  /** The pixel of the screen's canvas for which the context's top left corner stands. */
  private corner = { x: 0, y: 0 };
  private color = '';
  private opacity = 1;
  private fontSize = 0;
  private isTurned = false;
  private isSmooth = true;
  private readonly tints = new Map<string, string>();

  constructor(context: CanvasRenderingContext2D) {
    this.context = context;
  }

  /** Starts a frame. The context must be in its default state. */
  begin(view: View): void {
    this.lookThrough(view);
    this.reset();
  }

  stamp(canvas: HTMLCanvasElement, left: number, top: number, opacity: number): void {
    this.straighten();
    this.fade(opacity);
    this.context.drawImage(canvas, left, top);
  }

  createContext(): CanvasRenderingContext2D {
    const context = this.context.canvas.ownerDocument.createElement('canvas').getContext('2d');
    if (!context) throw new Error('The browser has no memory for another canvas.');
    return context;
  }

  drawOn(context: CanvasRenderingContext2D, left: number, top: number, draw: () => void): void {
    // Restoring the context brings back the very state that the pen remembers now.
    const before: unknown = Object.assign({}, this);
    context.save();
    context.resetTransform();
    context.globalAlpha = 1;
    context.imageSmoothingEnabled = true;
    this.context = context;
    this.corner = { x: this.corner.x + left, y: this.corner.y + top };
    this.left -= left;
    this.top -= top;
    this.reset();
    try {
      draw();
    } finally {
      context.restore();
      Object.assign(this, before);
    }
  }

  /** Takes the context to be upright, opaque and smoothing, and forgets the rest of its state. */
  private reset(): void {
    ({ width: this.width, height: this.height } = this.context.canvas);
    this.isSmooth = true;
    this.color = '';
    this.opacity = 1;
    this.fontSize = 0;
    this.isTurned = false;
    this.context.textBaseline = 'middle';
  }

  lookThrough(view: View): void {
    this.scale = view.scale * this.density;
    this.left = Math.round(view.x * this.density) - this.corner.x;
    this.top = Math.round(view.y * this.density) - this.corner.y;
  }

  /** Draws with everything enlarged about a point of the scene. */
  magnified({ x, y }: Point, factor: number, draw: () => void): void {
    const { scale, left, top } = this;
    this.scale *= factor;
    this.left += x * (scale - this.scale);
    this.top += y * (scale - this.scale);
    try {
      draw();
    } finally {
      [this.scale, this.left, this.top] = [scale, left, top];
    }
  }

  /** The part of the scene that the canvas covers. */
  get visible(): Area {
    const { left, top, scale, width, height } = this;
    return { left: -left / scale, top: -top / scale, right: (width - left) / scale, bottom: (height - top) / scale };
  }

  /** Whether anything within so many device pixels of a point is on the canvas. */
  reaches(x: number, y: number, reach: number): boolean {
    return x > -reach && y > -reach && x < this.width + reach && y < this.height + reach;
  }

  deviceX(x: number): number {
    return x * this.scale + this.left;
  }

  deviceY(y: number): number {
    return y * this.scale + this.top;
  }

  fade(opacity: number): void {
    if (opacity !== this.opacity) this.context.globalAlpha = this.opacity = opacity;
  }

  /** A colour multiplied by another. */
  tinted(color: string, tint: string): string {
    if (tint === '') return color;
    const key = `${color};${tint}`;
    let product = this.tints.get(key);
    if (product === undefined) {
      const [red = 0, green = 0, blue = 0, alpha = 1] = this.channelsOf(color, NODE_DEFAULTS.color);
      const factors = this.channelsOf(tint, '#ffffff');
      const channels = [red, green, blue].map((channel, place) => (channel * (factors[place] ?? 255)) / 255);
      if (this.tints.size === MOST_TINTS) this.tints.clear();
      this.tints.set(key, (product = `rgb(${channels.join(' ')} / ${alpha})`));
    }
    return product;
  }

  /** Parses a CSS colour by way of the context, which gives any colour back as `#rrggbb` or `rgba(…)`. */
  private channelsOf(color: string, fallback: string): number[] {
    const { context } = this;
    context.fillStyle = fallback;
    context.fillStyle = color;
    const read = typeof context.fillStyle === 'string' ? context.fillStyle : fallback;
    this.color = '';
    if (read.startsWith('#')) return [1, 3, 5].map((at) => Number.parseInt(read.slice(at, at + 2), 16));
    return Array.from(read.matchAll(/[\d.]+/g), Number);
  }

  ink(color: string, opacity = 1): void {
    const { context } = this;
    this.fade(opacity);
    if (color === this.color) return;
    // A context ignores an invalid colour and would keep the last node's, so the default is set first.
    context.fillStyle = NODE_DEFAULTS.color;
    context.fillStyle = this.color = color;
  }

  /** Puts the origin at a device pixel, and turns and mirrors about it. */
  turn(x: number, y: number, degrees: number, mirrorX = 1, mirrorY = 1): void {
    const cos = Math.cos(degrees * RADIANS_PER_DEGREE);
    const sin = Math.sin(degrees * RADIANS_PER_DEGREE);
    this.context.setTransform(cos * mirrorX, sin * mirrorX, -sin * mirrorY, cos * mirrorY, x, y);
    this.isTurned = true;
  }

  straighten(): void {
    if (this.isTurned) this.context.resetTransform();
    this.isTurned = false;
  }

  /** Chooses whether to smooth the next image, given how many device pixels each of its pixels covers. */
  smoothFor(zoom: number): void {
    const isSmooth = !this.isCrisp && zoom < PIXEL_ART_ZOOM;
    if (isSmooth !== this.isSmooth) this.context.imageSmoothingEnabled = this.isSmooth = isSmooth;
  }

  /** Draws lines of text, centred as a block on `y`. All measures are in device pixels. */
  write(text: string, x: number, y: number, size: number, align: CanvasTextAlign): void {
    const { context } = this;
    if (size < 1) return;
    if (size !== this.fontSize) context.font = `${(this.fontSize = size)}px ${FONT_FAMILY}`;
    context.textAlign = align;
    const lines = text.split('\n');
    for (const [place, line] of lines.entries())
      context.fillText(line, x, y + (place - (lines.length - 1) / 2) * size * LINE_HEIGHT);
  }
}
