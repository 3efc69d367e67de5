import type { NodeProperties } from '../../sheets/project.ts';
import type { Area } from '../camera.ts';
import type { Brush, ImageOptions } from '../provider/looks.ts';
import type { Context2D } from '../provider/stage.ts';
import type { TextBlock } from '../provider/text-block.ts';
import type { Point } from '../values/value.ts';
import type { SpriteRenderer, Sprite } from './sprites.ts';
import { areaAround, into, outOf, type Figure, type Pose, type Size } from './geometry.ts';
import type { Images } from './images.ts';
import type { Pen } from './pen.ts';
import type { TextRenderer } from './text-renderer.ts';

export interface Tools {
  readonly pen: Pen;
  readonly images: Images;
  readonly sprites: SpriteRenderer;
  readonly texts: TextRenderer;
}

/** What a behavior draws one node with. */
export class NodeBrush implements Brush {
  private readonly tools: Tools;
  private readonly figure: Figure;
  private readonly origin: Pose;
  private readonly drawPlainly: (figure: Figure) => void;
  /** One sprite object is reused for every call, since a tile map or a cloud of particles draws thousands. */
  private readonly sprite: Sprite;
  private area: Area | undefined;

  constructor(tools: Tools, figure: Figure, drawPlainly: (figure: Figure) => void, origin: Pose = figure) {
    this.tools = tools;
    this.figure = figure;
    this.origin = origin;
    this.drawPlainly = drawPlainly;
    this.sprite = { ...figure, abuts: origin === figure };
  }

  get visible(): Area {
    if (this.area) return this.area;
    const { left, top, right, bottom } = this.tools.pen.visible;
    const corners = [left, right].flatMap((x) => [top, bottom].map((y) => into(this.origin, { x, y })));
    return (this.area = areaAround(corners));
  }

  node(changes?: Partial<NodeProperties>): void {
    this.drawPlainly(changes ? { ...this.figure, ...changes } : this.figure);
  }

  box(left: number, top: number, width: number, height: number, color: string, opacity = 1): void {
    this.shape('box', left + width / 2, top + height / 2, width, height, color, opacity);
  }

  disc(x: number, y: number, radius: number, color: string, opacity = 1): void {
    this.shape('circle', x, y, 2 * radius, 2 * radius, color, opacity);
  }

  stroke(points: readonly Point[], thickness: number, color: string, closed = false): void {
    const { pen } = this.tools;
    const { context } = pen;
    const { opacity, tint, flash } = this.figure;
    const placed = points.map((point) => outOf(this.origin, point));
    const { left, top, right, bottom } = areaAround(placed);
    const reach = (Math.max(right - left, bottom - top) / 2 + thickness) * pen.scale;
    if (thickness <= 0 || !pen.reaches(pen.deviceX((left + right) / 2), pen.deviceY((top + bottom) / 2), reach)) return;
    pen.straighten();
    pen.ink(flash || pen.tinted(color, tint), opacity);
    context.strokeStyle = context.fillStyle;
    context.lineWidth = thickness * pen.scale;
    context.lineJoin = context.lineCap = 'round';
    context.beginPath();
    for (const { x, y } of placed) context.lineTo(pen.deviceX(x), pen.deviceY(y));
    if (closed) context.closePath();
    context.stroke();
  }

  image(asset: string, left: number, top: number, width: number, height: number, options: ImageOptions = {}): void {
    if (asset === '') return;
    const sprite = this.place(left + width / 2, top + height / 2, width, height, options.opacity ?? 1);
    sprite.image = asset;
    sprite.frame = options.frame ?? 0;
    sprite.source = options.source;
    sprite.part = options.part;
    sprite.tint = options.tint ?? this.figure.tint;
    sprite.margins = options.margins;
    sprite.marginScale = options.marginScale;
    sprite.flipX = options.flipX ?? false;
    sprite.flipY = options.flipY ?? false;
    sprite.angle += options.angle ?? 0;
    this.tools.sprites.draw(sprite);
  }

  write(block: TextBlock): void {
    const { pen, texts } = this.tools;
    const { x, y, angle } = this.origin;
    pen.turn(Math.round(pen.deviceX(x)), Math.round(pen.deviceY(y)), angle);
    texts.draw(block, this.figure.opacity, this.figure.flash);
  }

  sizeOf(asset: string): Size | undefined {
    const picture = this.tools.images.get(asset);
    return typeof picture === 'string' ? undefined : { width: picture.frameWidth, height: picture.frameHeight };
  }

  inLayer(): Brush {
    const { tools, figure } = this;
    const brush = new NodeBrush(tools, figure, this.drawPlainly, { x: 0, y: 0, angle: 0 });
    const { scale = 1 } = figure;
    if (scale === 1) return brush;
    // The pen is magnified by the node's scale, which the layer's coordinates are not. Each use of the brush undoes that.
    const unscaled = (use: () => unknown): unknown => {
      let result: unknown;
      tools.pen.magnified(figure, 1 / scale, () => (result = use()));
      return result;
    };
    return new Proxy(brush, {
      get(_, key) {
        const member = unscaled(() => Reflect.get(brush, key));
        if (typeof member !== 'function') return member;
        return (...inputs: unknown[]): unknown =>
          key === 'node' ? Reflect.apply(member, brush, inputs) : unscaled(() => Reflect.apply(member, brush, inputs));
      },
    });
  }

  direct(draw: (context: Context2D, ink: (color: string) => string) => void): void {
    const { pen } = this.tools;
    const { context, scale } = pen;
    const { opacity, tint, flash } = this.figure;
    const { x, y } = outOf(this.origin, { x: 0, y: 0 });
    const axis = (unit: Point): [number, number] => {
      const end = outOf(this.origin, unit);
      return [(end.x - x) * scale, (end.y - y) * scale];
    };
    pen.drawOn(context, 0, 0, () => {
      context.setTransform(...axis({ x: 1, y: 0 }), ...axis({ x: 0, y: 1 }), pen.deviceX(x), pen.deviceY(y));
      context.globalAlpha = opacity;
      draw(context, (color) => flash || pen.tinted(color, tint));
    });
  }

  private shape(
    shape: Sprite['shape'],
    x: number,
    y: number,
    width: number,
    height: number,
    color: string,
    opacity: number,
  ): void {
    const sprite = this.place(x, y, width, height, opacity);
    sprite.image = '';
    sprite.shape = shape;
    sprite.color = color;
    sprite.tint = this.figure.tint;
    this.tools.sprites.draw(sprite);
  }

  private place(x: number, y: number, width: number, height: number, opacity: number): Sprite {
    const { sprite, origin } = this;
    ({ x: sprite.x, y: sprite.y } = outOf(origin, { x, y }));
    sprite.angle = origin.angle;
    sprite.width = width;
    sprite.height = height;
    sprite.opacity = this.figure.opacity * Math.max(0, Math.min(1, opacity));
    return sprite;
  }
}
