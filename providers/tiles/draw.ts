import { NODE_DEFAULTS, type Brush } from '../../engine/index.ts';
import { TILE_FPS } from './section.ts';
import type { Legend, NamedTile, TileGrid } from './grid.ts';

/** The tile whose picture a tile shows at a time. An empty frame has none. */
export function frameOf(tile: NamedTile, legend: Legend, seconds: number): NamedTile | undefined {
  const { frames, fps = TILE_FPS } = tile;
  // Rounding must not put a frame off by a tick.
  return frames ? legend.get(frames[Math.floor(seconds * fps + 1e-9) % frames.length] ?? '') : tile;
}

/** A tile of one colour is drawn as what it is: in the shape of its hitbox, or as a ladder. */
function drawPlain(brush: Brush, tile: NamedTile, left: number, top: number, width: number, height: number): void {
  const { outline, color = NODE_DEFAULTS.color } = tile;
  if (outline && brush.direct) {
    brush.direct((context, ink) => {
      context.fillStyle = ink(color);
      context.beginPath();
      for (const { x, y } of outline) context.lineTo(left + (x + 0.5) * width, top + (y + 0.5) * height);
      context.fill();
    });
  } else if (tile.ladder && !tile.solid) {
    for (const share of [1 / 8, 6 / 8]) brush.box(left + width * share, top, width / 8, height, color);
    for (const share of [1 / 8, 5 / 8]) brush.box(left + width / 4, top + height * share, width / 2, height / 8, color);
  } else {
    brush.box(left, top, width, height, color);
  }
}

function drawTile(brush: Brush, tile: NamedTile, left: number, top: number, width: number, height: number): void {
  const { image, source, flipX, flipY, angle } = tile;
  if (!image) return drawPlain(brush, tile, left, top, width, height);
  const collider = source && { left: source[0], top: source[1], width: source[2], height: source[3] };
  brush.image(image, left, top, width, height, { source: collider, flipX, flipY, angle });
}

/** Draws the visible cells. The grid must be centred on the origin, as the brush is. */
export function drawTiles(brush: Brush, grid: TileGrid, seconds = 0): void {
  const { first, last } = grid.under(brush.visible);
  const { tileWidth, tileHeight } = grid;
  const corner = grid.pointAt(0, 0);
  for (let row = first.row; row <= last.row; row++) {
    for (let column = first.column; column <= last.column; column++) {
      const placed = grid.tileIn(column, row);
      const tile = placed && frameOf(placed, grid.legend, seconds);
      if (tile)
        drawTile(brush, tile, corner.x + column * tileWidth, corner.y + row * tileHeight, tileWidth, tileHeight);
    }
  }
}
