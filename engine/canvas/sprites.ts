import type { ImageOptions } from '../provider/looks.ts';
import type { Figure } from './geometry.ts';
import type { Images, Picture } from './images.ts';
import { bandsOf } from './nine-patch.ts';
import type { Pen } from './pen.ts';

const MISSING_COLORS = ['#d946ef', '#27272a'] as const;
const WHOLE = { left: 0, top: 0, width: 1, height: 1 };

/** A sprite is a shape or an image to draw, in the coordinates of its layer. */
export interface Sprite extends Omit<Figure, 'visible' | 'z' | 'layer' | 'footing' | `text${string}`> {
  source?: ImageOptions['source'];
  part?: ImageOptions['part'];
  margins?: ImageOptions['margins'];
  marginScale?: ImageOptions['marginScale'];
}

/** Draws shapes and images, and leaves out those that lie off the canvas. */
export class SpriteRenderer {
  private readonly pen: Pen;
  private readonly images: Images;

  constructor(pen: Pen, images: Images) {
    this.pen = pen;
    this.images = images;
  }

  draw(sprite: Sprite): void {
    const { pen } = this;
    const x = pen.deviceX(sprite.x);
    const y = pen.deviceY(sprite.y);
    const width = Math.abs(sprite.width) * pen.scale;
    const height = Math.abs(sprite.height) * pen.scale;
    if (!pen.reaches(x, y, (width + height) / 2)) return;

    const hasImage = sprite.image !== '';
    const isRound = sprite.shape === 'circle' && !hasImage;
    const mirrorX = hasImage && sprite.flipX !== sprite.width < 0 ? -1 : 1;
    const mirrorY = hasImage && sprite.flipY !== sprite.height < 0 ? -1 : 1;
    const angle = isRound && width === height ? 0 : sprite.angle;
    if (isRound || angle % 90 !== 0) {
      if (angle === 0) pen.straighten();
      else pen.turn(x, y, angle, mirrorX, mirrorY);
      this.fill(sprite, (angle === 0 ? x : 0) - width / 2, (angle === 0 ? y : 0) - height / 2, width, height);
      return;
    }
    // Whole pixels are sharper and faster. Sizes round up, so that neighbours leave no seam.
    const isOnItsSide = angle % 180 !== 0;
    const left = Math.round(x - (isOnItsSide ? height : width) / 2);
    const top = Math.round(y - (isOnItsSide ? width : height) / 2);
    const across = Math.ceil(width);
    const down = Math.ceil(height);
    const mirror = mirrorX < 0 && angle === 0 && mirrorY > 0 ? this.images.get(sprite.image) : undefined;
    if (typeof mirror === 'object' && !mirror.isVector && !(sprite.margins ?? mirror.margins)) {
      pen.straighten();
      this.image(mirror, sprite, left, top, across, down, true);
    } else if (angle === 0 && mirrorX === 1 && mirrorY === 1) {
      pen.straighten();
      this.fill(sprite, left, top, across, down);
    } else {
      const [centerX, centerY] = isOnItsSide
        ? [left + down / 2, top + across / 2]
        : [left + across / 2, top + down / 2];
      pen.turn(centerX, centerY, angle, mirrorX, mirrorY);
      this.fill(sprite, -across / 2, -down / 2, across, down);
    }
  }

  private fill(sprite: Sprite, left: number, top: number, width: number, height: number): void {
    const { pen } = this;
    const { context } = pen;
    if (sprite.image !== '') {
      const picture = this.images.get(sprite.image);
      if (picture === 'missing') this.placeholder(sprite.opacity, left, top, width, height);
      else if (picture !== 'loading') this.patches(picture, sprite, left, top, width, height);
      return;
    }
    pen.ink(sprite.flash || pen.tinted(sprite.color, sprite.tint), sprite.opacity);
    if (sprite.shape === 'circle') {
      context.beginPath();
      context.ellipse(left + width / 2, top + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
      context.fill();
    } else {
      context.fillRect(left, top, width, height);
    }
  }

  /** Draws an image in nine parts if it has margins, and else whole. */
  private patches(picture: Picture, sprite: Sprite, left: number, top: number, width: number, height: number): void {
    const margins = sprite.margins ?? (sprite.source || sprite.part ? undefined : picture.margins);
    if (!margins) return this.image(picture, sprite, left, top, width, height);
    const { width: across, height: down } = sprite.source ?? { width: picture.frameWidth, height: picture.frameHeight };
    const zoom = this.pen.scale * (sprite.marginScale ?? 1);
    const piece = { ...sprite };
    // On a slant, edges fall between pixels, where the background would show through unless the parts overlap.
    const overlap = sprite.angle % 90 === 0 ? 0 : 0.7;
    for (const row of bandsOf(down, margins[1], margins[3], height, zoom)) {
      for (const { from, length, start, size } of bandsOf(across, margins[0], margins[2], width, zoom)) {
        piece.part = { left: from / across, top: row.from / down, width: length / across, height: row.length / down };
        this.image(picture, piece, left + start, top + row.start, size + overlap, row.size + overlap, false, zoom);
      }
    }
  }

  private image(
    picture: Picture,
    sprite: Sprite,
    left: number,
    top: number,
    width: number,
    height: number,
    isMirrored = false,
    zoom?: number,
  ): void {
    const { pen } = this;
    const { frameWidth, frameHeight, columns, frameCount } = picture;
    const { source, part = WHOLE } = sprite;
    const frame = ((Math.floor(sprite.frame) % frameCount) + frameCount) % frameCount;
    const across = source?.width ?? frameWidth;
    const down = source?.height ?? frameHeight;
    const colored = picture.colored(sprite.tint, sprite.flash ?? '');
    const from = (source?.left ?? (frame % columns) * frameWidth) + across * part.left;
    pen.fade(sprite.opacity);
    pen.smoothFor(zoom ?? width / (across * part.width));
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
