import type { ImageOptions } from '../provider/looks.ts';
import type { Figure } from './geometry.ts';
import type { Images, Picture } from './images.ts';
import type { Pen } from './pen.ts';

const MISSING_COLORS = ['#d946ef', '#27272a'] as const;
const WHOLE = { left: 0, top: 0, width: 1, height: 1 };

/** A shape or an image, where it lies in its layer. */
export interface Body extends Omit<Figure, 'visible' | 'z' | 'layer' | 'footing' | `text${string}`> {
  source?: ImageOptions['source'];
  part?: ImageOptions['part'];
}

/** Draws shapes and images, and leaves out those that lie off the canvas. */
export class Bodies {
  private readonly pen: Pen;
  private readonly images: Images;

  constructor(pen: Pen, images: Images) {
    this.pen = pen;
    this.images = images;
  }

  draw(body: Body): void {
    const { pen } = this;
    const x = pen.deviceX(body.x);
    const y = pen.deviceY(body.y);
    const width = Math.abs(body.width) * pen.scale;
    const height = Math.abs(body.height) * pen.scale;
    if (!pen.reaches(x, y, (width + height) / 2)) return;

    const hasImage = body.image !== '';
    const isRound = body.shape === 'circle' && !hasImage;
    const mirrorX = hasImage && body.flipX !== body.width < 0 ? -1 : 1;
    const mirrorY = hasImage && body.flipY !== body.height < 0 ? -1 : 1;
    const angle = isRound && width === height ? 0 : body.angle;
    if (isRound || angle % 90 !== 0) {
      if (angle === 0) pen.straighten();
      else pen.turn(x, y, angle, mirrorX, mirrorY);
      this.fill(body, (angle === 0 ? x : 0) - width / 2, (angle === 0 ? y : 0) - height / 2, width, height);
      return;
    }
    // Whole pixels are sharper and faster. Sizes round up, so that neighbours leave no seam.
    const isOnItsSide = angle % 180 !== 0;
    const left = Math.round(x - (isOnItsSide ? height : width) / 2);
    const top = Math.round(y - (isOnItsSide ? width : height) / 2);
    const across = Math.ceil(width);
    const down = Math.ceil(height);
    const mirror = mirrorX < 0 && angle === 0 && mirrorY > 0 ? this.images.get(body.image) : undefined;
    if (typeof mirror === 'object' && !mirror.isVector) {
      pen.straighten();
      this.image(mirror, body, left, top, across, down, true);
    } else if (angle === 0 && mirrorX === 1 && mirrorY === 1) {
      pen.straighten();
      this.fill(body, left, top, across, down);
    } else {
      const [centerX, centerY] = isOnItsSide
        ? [left + down / 2, top + across / 2]
        : [left + across / 2, top + down / 2];
      pen.turn(centerX, centerY, angle, mirrorX, mirrorY);
      this.fill(body, -across / 2, -down / 2, across, down);
    }
  }

  private fill(body: Body, left: number, top: number, width: number, height: number): void {
    const { pen } = this;
    const { context } = pen;
    if (body.image !== '') {
      const picture = this.images.get(body.image);
      if (picture === 'missing') this.placeholder(body.opacity, left, top, width, height);
      else if (picture !== 'loading') this.image(picture, body, left, top, width, height);
      return;
    }
    pen.ink(body.flash || pen.tinted(body.color, body.tint), body.opacity);
    if (body.shape === 'circle') {
      context.beginPath();
      context.ellipse(left + width / 2, top + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
      context.fill();
    } else {
      context.fillRect(left, top, width, height);
    }
  }

  private image(
    picture: Picture,
    body: Body,
    left: number,
    top: number,
    width: number,
    height: number,
    isMirrored = false,
  ): void {
    const { pen } = this;
    const { frameWidth, frameHeight, columns, frameCount } = picture;
    const { source, part = WHOLE } = body;
    const frame = ((Math.floor(body.frame) % frameCount) + frameCount) % frameCount;
    const across = source?.width ?? frameWidth;
    const down = source?.height ?? frameHeight;
    const colored = picture.colored(body.tint, body.flash ?? '');
    const from = (source?.left ?? (frame % columns) * frameWidth) + across * part.left;
    pen.fade(body.opacity);
    pen.smoothFor(width / (across * part.width));
    pen.context.drawImage(
      isMirrored ? picture.mirrored(colored) : colored,
      isMirrored ? picture.width - from - across * part.width : from,
      (source?.top ?? Math.floor(frame / columns) * frameHeight) + down * part.top,
      across * part.width,
      down * part.height,
      left,
      top,
      width,
      height,
    );
  }

  private placeholder(opacity: number, left: number, top: number, width: number, height: number): void {
    const { pen } = this;
    const { context } = pen;
    pen.ink(MISSING_COLORS[0], opacity);
    context.fillRect(left, top, width, height);
    pen.ink(MISSING_COLORS[1], opacity);
    context.fillRect(left + width / 2, top, width / 2, height / 2);
    context.fillRect(left, top + height / 2, width / 2, height / 2);
  }
}
