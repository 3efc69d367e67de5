/** What the importers of tile maps share. */
import { cos, sin, type Point } from '../engine/index.ts';
import { areaOf } from '../providers/collision/service.ts';
import { boxOfTile } from '../providers/tiles/outline.ts';
import type { Tile } from '../providers/tiles/section.ts';
import { asHitbox, rounded, roundedPoint } from './outlines.ts';

export type Flips = Pick<Tile, 'flipX' | 'flipY' | 'angle'>;
type Picture = Flips & Pick<Tile, 'box'>;

/** Tiled and Godot swap x and y first, and then flip. A tile here is flipped first, and then turned. */
export function flipsFor(across: boolean, down: boolean, swaps: boolean): Flips {
  const [flipX, flipY] = swaps ? [down, !across] : [across, down];
  return { ...(flipX && { flipX }), ...(flipY && { flipY }), ...(swaps && { angle: 90 }) };
}

/** Where a point of a picture comes to lie. Both are measured from its centre. */
export function flipped({ x, y }: Point, { flipX, flipY, angle = 0 }: Flips): Point {
  const [across, down] = [flipX ? -x : x, flipY ? -y : y];
  return { x: across * cos(angle) - down * sin(angle), y: across * sin(angle) + down * cos(angle) };
}

/** The field for a picture that lies here in its cell, which is none if it fills it. */
export function boxField(left: number, top: number, width: number, height: number): Pick<Tile, 'box'> {
  const box: Tile['box'] = [rounded(left, 6), rounded(top, 6), rounded(width, 6), rounded(height, 6)];
  return box.join() === '0,0,1,1' || box[2] <= 0 || box[3] <= 0 ? {} : { box };
}

/** Takes a point from shares of a tile's picture to shares of its cell. */
export function inCell({ x, y }: Point, picture: Picture): Point {
  const [left, top, width, height] = boxOfTile(picture);
  const turned = flipped({ x: x - 0.5, y: y - 0.5 }, picture);
  return { x: left + (turned.x + 0.5) * width, y: top + (turned.y + 0.5) * height };
}

function inPicture({ x, y }: Point, picture: Picture): Point {
  const [left, top, width, height] = boxOfTile(picture);
  const { flipX, flipY, angle = 0 } = picture;
  const back = flipped({ x: (x - left) / width - 0.5, y: (y - top) / height - 0.5 }, { angle: -angle });
  return roundedPoint({ x: 0.5 + (flipX ? -back.x : back.x), y: 0.5 + (flipY ? -back.y : back.y) }, 5);
}

const isWithin = (corners: readonly Point[]) => corners.every(({ x, y }) => Math.min(x, y) >= 0 && Math.max(x, y) <= 1);

/**
 * The fields for a tile's shapes, which are given in shares of its cell. One shape within the picture is a hitbox, since
 * the painter can edit that. `noteChange` is called if a shape had to be simplified.
 */
export function shapeFields(
  shapes: readonly (readonly Point[])[],
  picture: Picture,
  isSquare: boolean,
  noteChange: () => void,
): Pick<Tile, 'hitbox' | 'polygons'> {
  const polygons = shapes.flatMap((shape) => {
    const fitted = asHitbox(shape);
    if (!fitted?.isExact) noteChange();
    return fitted ? [fitted.corners] : [];
  });
  const [only, ...others] = polygons;
  if (!only || others.length > 0) return only ? { polygons } : {};
  if (isSquare && isWithin(only) && Math.abs(areaOf(only)) === 1) return {};
  const hitbox = asHitbox(only.map((corner) => inPicture(corner, picture)));
  const isUpright = (picture.angle ?? 0) % 90 === 0;
  return hitbox?.isExact && isUpright && isWithin(hitbox.corners) ? { hitbox: hitbox.corners } : { polygons };
}
