import { NODE_DEFAULTS, type Brush } from '../../engine/index.ts';
import type { Tile } from './section.ts';
import type { TileGrid } from './grid.ts';

function drawTile(brush: Brush, tile: Tile, left: number, top: number, width: number, height: number): void {
  const { image, source, flipX, flipY, angle } = tile;
  if (!image) return brush.box(left, top, width, height, tile.color ?? NODE_DEFAULTS.color);
  const collider = source && { left: source[0], top: source[1], width: source[2], height: source[3] };
  brush.image(image, left, top, width, height, { source: collider, flipX, flipY, angle });
}

/** Draws the visible cells. The grid must be centred on the origin, as the brush is. */
export function drawTiles(brush: Brush, grid: TileGrid): void {
  const { first, last } = grid.under(brush.visible);
  const { tileWidth, tileHeight } = grid;
  const corner = grid.pointAt(0, 0);
  for (let row = first.row; row <= last.row; row++) {
    for (let column = first.column; column <= last.column; column++) {
      const tile = grid.tileIn(column, row);
      if (tile)
        drawTile(brush, tile, corner.x + column * tileWidth, corner.y + row * tileHeight, tileWidth, tileHeight);
    }
  }
}
