import { NODE_DEFAULTS } from '../../sheets/project.ts';
import { RADIANS_PER_DEGREE, type View } from './geometry.ts';

const FONT_FAMILY = 'system-ui, sans-serif';
const LINE_HEIGHT = 1.25;
/** An image that is enlarged this much is taken for pixel art, and keeps its edges. */
const PIXEL_ART_ZOOM = 2;

/** A 2D context that takes scene coordinates, and is told only of what changes, since each change is slow. */
export class Pen {
  readonly context: CanvasRenderingContext2D;
  /** Device pixels to a CSS pixel. */
  density = 1;
  /** Device pixels to a unit of the scene. */
  scale = 1;
  private left = 0;
  private top = 0;
  private color = '';
  private opacity = 1;
  private fontSize = 0;
  private isTurned = false;

  constructor(context: CanvasRenderingContext2D) {
    this.context = context;
  }

  /** Call this with the context in its first state. */
  begin(view: View): void {
    this.scale = view.scale * this.density;
    this.left = Math.round(view.x * this.density);
    this.top = Math.round(view.y * this.density);
    this.color = '';
    this.opacity = 1;
    this.fontSize = 0;
    this.isTurned = false;
    this.context.textBaseline = 'middle';
  }

  deviceX(x: number): number {
    return x * this.scale + this.left;
  }

  deviceY(y: number): number {
    return y * this.scale + this.top;
  }

  ink(color: string, opacity = 1): void {
    const { context } = this;
    if (opacity !== this.opacity) context.globalAlpha = this.opacity = opacity;
    if (color === this.color) return;
    // A context ignores what is not a colour, and would go on with that of the last node.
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

  stamp(picture: HTMLImageElement, left: number, top: number, width: number, height: number): void {
    this.context.imageSmoothingEnabled = width < picture.naturalWidth * PIXEL_ART_ZOOM;
    this.context.drawImage(picture, left, top, width, height);
  }

  /** Lines of text, centred as a block on `y`. All in device pixels. */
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
