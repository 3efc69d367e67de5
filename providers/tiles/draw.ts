import { NODE_DEFAULTS, type Brush } from '../../engine/index.ts';
import { TILE_FPS } from './section.ts';
import type { Legend, NamedTile, TileGrid } from './grid.ts';
import { staggerOf } from './lattice.ts';
import { boxOfTile } from './outline.ts';
import type { CellRange } from './rows.ts';

/** The tile whose picture a tile shows at a time. An empty frame has none. */
export function frameOf(tile: NamedTile, legend: Legend, seconds: number): NamedTile | undefined {
  const { frames, fps = TILE_FPS } = tile;
  // Rounding must not put a frame off by a tick.
  return frames ? legend.get(frames[Math.floor(seconds * fps + 1e-9) % frames.length] ?? '') : tile;
}

/** A tile of one colour is drawn as what it is: in the shape of its hitbox or its cell, or as a ladder. */
function drawPlain(brush: Brush, tile: NamedTile, left: number, top: number, width: number, height: number): void {
  const { outlines, color = NODE_DEFAULTS.color } = tile;
  if (outlines && brush.direct) {
    brush.direct((context, ink) => {
      context.fillStyle = ink(color);
      for (const outline of outlines) {
        context.beginPath();
        for (const { x, y } of outline) context.lineTo(left + (x + 0.5) * width, top + (y + 0.5) * height);
        context.fill();
      }
    });
  } else if (tile.ladder && !tile.solid) {
    for (const share of [1 / 8, 6 / 8]) brush.box(left + width * share, top, width / 8, height, color);
    for (const share of [1 / 8, 5 / 8]) brush.box(left + width / 4, top + height * share, width / 2, height / 8, color);
  } else {
    brush.box(left, top, width, height, color);
  }
}

function drawTile(brush: Brush, tile: NamedTile, left: number, top: number, width: number, height: number): void {
  const { image, source, flipX, flipY, angle = 0 } = tile;
  if (!image) return drawPlain(brush, tile, left, top, width, height);
  const part = source && { left: source[0], top: source[1], width: source[2], height: source[3] };
  const box = boxOfTile(tile);
  const [wide, high] = [box[2] * width, box[3] * height];
  // The brush turns a picture about its centre, and one that lies on its side must still fill its box.
  const swap = Math.abs(angle % 180) === 90 ? (wide - high) / 2 : 0;
  const [x, y] = [left + box[0] * width + swap, top + box[1] * height - swap];
  brush.image(image, x, y, wide - 2 * swap, high + 2 * swap, { source: part, flipX, flipY, angle });
}

/** Visits cells from back to front, so that a picture which is larger than its cell covers those behind it. */
function eachInOrder(legend: Legend, { first, last }: CellRange, visit: (column: number, row: number) => void): void {
  const { lattice, tileset } = legend;
  if (lattice.kind === 'isometric') {
    for (let depth = first.column + first.row; depth <= last.column + last.row; depth++) {
      const end = Math.min(last.column, depth - first.row);
      for (let column = Math.max(first.column, depth - last.row); column <= end; column++)
        visit(column, depth - column);
    }
  } else if (lattice.kind !== 'square' && staggerOf(tileset).endsWith('Columns')) {
    const higher = staggerOf(tileset) === 'oddColumns' ? 0 : 1;
    for (let row = first.row; row <= last.row; row++) {
      for (const parity of [higher, 1 - higher]) {
        const start = first.column + ((first.column + parity) % 2);
        for (let column = start; column <= last.column; column += 2) visit(column, row);
      }
    }
  } else {
    const order = lattice.kind === 'square' ? tileset.drawOrder : undefined;
    const [goesLeft, goesUp] = [order === 'leftDown' || order === 'leftUp', order === 'rightUp' || order === 'leftUp'];
    for (let down = 0; down <= last.row - first.row; down++) {
      for (let across = 0; across <= last.column - first.column; across++)
        visit(goesLeft ? last.column - across : first.column + across, goesUp ? last.row - down : first.row + down);
    }
  }
}

/** Draws the visible cells. The grid must be centred on the origin, as the brush is. */
export function drawTiles(brush: Brush, grid: TileGrid, seconds = 0): void {
  const { tileWidth, tileHeight, legend } = grid;
  const origin = grid.pointAt(0, 0);
  eachInOrder(legend, grid.under(brush.visible, legend.pictureReach), (column, row) => {
    const placed = grid.tileIn(column, row);
    const tile = placed && frameOf(placed, legend, seconds);
    if (!tile) return;
    const { x, y } = legend.lattice.centerOf({ column, row });
    drawTile(brush, tile, origin.x + (x - 0.5) * tileWidth, origin.y + (y - 0.5) * tileHeight, tileWidth, tileHeight);
  });
}
