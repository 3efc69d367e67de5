import { cos, sin, type Random } from '../../../engine/index.ts';
import type { Augmentation, Shape } from './spec.ts';

/**
 * Writes a randomly turned, flipped, shifted and stretched copy of a picture to `to`. What comes from outside it is 0.
 * @example augmentPicture(pixels, varied, { width: 28, height: 28, channels: 1 }, { turn: 15, flipX: true }, new Random(1));
 */
export function augmentPicture(
  from: ArrayLike<number>,
  to: Float32Array,
  { width, height, channels }: Shape,
  { turn = 0, flipX, flipY, shift = 0, stretch = 0 }: Augmentation,
  random: Random,
): void {
  const upTo = (most: number): number => random.between(-most, most);
  const angle = upTo(turn);
  const [cosine, sine] = [cos(angle), sin(angle)];
  const scaleX = (flipX && random.next() < 0.5 ? -1 : 1) / (1 + upTo(stretch));
  const scaleY = (flipY && random.next() < 0.5 ? -1 : 1) / (1 + upTo(stretch));
  const [middleX, middleY] = [(width - 1) / 2, (height - 1) / 2];
  const [shiftX, shiftY] = [upTo(shift) * width, upTo(shift) * height];
  const read = (x: number, y: number, channel: number): number =>
    x < 0 || y < 0 || x >= width || y >= height ? 0 : (from[(y * width + x) * channels + channel] ?? 0);

  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const across = column - middleX - shiftX;
      const down = row - middleY - shiftY;
      const x = middleX + scaleX * (cosine * across + sine * down);
      const y = middleY + scaleY * (cosine * down - sine * across);
      const left = Math.floor(x);
      const top = Math.floor(y);
      for (let channel = 0; channel < channels; channel++) {
        const upper = read(left, top, channel) * (left + 1 - x) + read(left + 1, top, channel) * (x - left);
        const lower = read(left, top + 1, channel) * (left + 1 - x) + read(left + 1, top + 1, channel) * (x - left);
        to[at++] = upper * (top + 1 - y) + lower * (y - top);
      }
    }
  }
}
