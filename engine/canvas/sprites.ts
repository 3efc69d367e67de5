import type { ImageOptions } from '../provider/looks.ts';
import { cutOut } from './cut-outs.ts';
import type { Figure } from './geometry.ts';
import type { Images, Picture } from './images.ts';
import { bandsOf } from './nine-patch.ts';
import type { Pen } from './pen.ts';

const MISSING_COLORS = ['#d946ef', '#27272a'] as const;
const WHOLE = { left: 0, top: 0, width: 1, height: 1 };
/** On a slant, edges fall between pixels, where the background shows through unless neighbours overlap by this much. */
const SLANT_OVERLAP = 0.7;

/** An edge often lies just between two pixels. The nudge keeps rounding errors from sending its two sides opposite ways. */
function toPixel(edge: number): number {
  return Math.round(edge + 1e-4);
}

/** A sprite is a shape or an image to draw, in the coordinates of its layer. */
export interface Sprite extends Omit<Figure, 'visible' | 'z' | 'layer' | 'footing' | `text${string}`> {
  /** Whether it may lie side by side with others, as tiles do. Its edges then meet theirs exactly. */
  abuts?: boolean;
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
      const extra = sprite.abuts && !isRound && sprite.opacity === 1 ? SLANT_OVERLAP * 2 : 0;
      const [across, down] = [width + extra, height + extra];
      this.fill(sprite, (angle === 0 ? x : 0) - across / 2, (angle === 0 ? y : 0) - down / 2, across, down);
      return;
    }
    // Whole pixels are sharper and faster. A node's size rounds up, so that it leaves no seam and does not throb as it moves.
    const isOnItsSide = angle % 180 !== 0;
    const wide = isOnItsSide ? height : width;
    const high = isOnItsSide ? width : height;
    const left = toPixel(x - wide / 2);
    const top = toPixel(y - high / 2);
    const columns = (sprite.abuts && toPixel(x + wide / 2) - left) || Math.ceil(wide);
    const rows = (sprite.abuts && toPixel(y + high / 2) - top) || Math.ceil(high);
    const across = isOnItsSide ? rows : columns;
    const down = isOnItsSide ? columns : rows;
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
    const overlap = sprite.angle % 90 === 0 ? 0 : SLANT_OVERLAP;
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
    let across = source?.width ?? frameWidth;
    let down = source?.height ?? frameHeight;
    const colored = picture.colored(sprite.tint, sprite.flash ?? '');
    const frameLeft = source?.left ?? (frame % columns) * frameWidth;
    let image = isMirrored ? picture.mirrored(colored) : colored;
    let x = isMirrored ? picture.width - frameLeft - across : frameLeft;
    let y = source?.top ?? Math.floor(frame / columns) * frameHeight;
    pen.fade(sprite.opacity);
    // The size before rounding decides, so that all the tiles of a map are smoothed alike.
    pen.smoothFor(zoom ?? (Math.abs(sprite.width) * pen.scale) / (across * part.width));
    const isPixelForPixel = part === WHOLE && width === across && height === down && sprite.angle % 90 === 0;
    if (!isPixelForPixel && picture.hasNeighbours(colored, across, down)) {
      const [cutLeft, cutTop] = [Math.ceil(x), Math.ceil(y)];
      const [cutWidth, cutHeight] = [Math.floor(x + across) - cutLeft, Math.floor(y + down) - cutTop];
      if (cutWidth > 0 && cutHeight > 0) {
        image = cutOut(image, picture.pixels, cutLeft, cutTop, cutWidth, cutHeight);
        [x, y, across, down] = [0, 0, cutWidth, cutHeight];
      }
    }
    const partLeft = isMirrored ? 1 - part.left - part.width : part.left;
    const [partWidth, partHeight] = [across * part.width, down * part.height];
    pen.context.drawImage(
      image,
      x + across * partLeft,
      y + down * part.top,
      partWidth,
      partHeight,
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
