/** The tile numbers of a layer, however Tiled stored them. */
import { Decompress } from 'fzstd';
import { MOST_TILES_A_SIDE } from '../../providers/tiles/section.ts';
import type { TiledLayer } from './format.ts';

export interface Cells {
  /** The column of the top left cell. It can be negative in an infinite map. */
  readonly column: number;
  readonly row: number;
  readonly columns: number;
  readonly rows: number;
  readonly gids: Uint32Array;
}

/** The most cells in all layers together. Layers compress so well that the file's size does not limit this. */
export const MAX_CELLS = 16_000_000;

/** How many more cells a map may have. */
export interface CellBudget {
  cells: number;
}

const BYTES_PER_TILE = 4;

/** Decompresses bytes and passes them to `take` in chunks. It stops if `take` throws. */
type Unpack = (packed: Uint8Array<ArrayBuffer>, take: (piece: Uint8Array) => void) => void | Promise<void>;

function inflating(format: CompressionFormat): Unpack {
  return async (packed, take) => {
    const stream = new Blob([packed]).stream().pipeThrough<Uint8Array>(new DecompressionStream(format));
    await stream.pipeTo(new WritableStream({ write: take }));
  };
}

const UNPACKERS = new Map<string, Unpack>([
  ['', (packed, take) => take(packed)],
  ['zlib', inflating('deflate')],
  ['gzip', inflating('gzip')],
  ['zstd', (packed, take) => void new Decompress(take).push(packed, true)],
]);

/** Stops once there is more than `most`, so that a small file cannot fill the memory. */
async function unpackAtMost(unpack: Unpack, packed: Uint8Array<ArrayBuffer>, most: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(most + BYTES_PER_TILE);
  let length = 0;
  try {
    await unpack(packed, (piece) => {
      const fitting = piece.subarray(0, bytes.length - length);
      bytes.set(fitting, length);
      length += fitting.length;
      if (length === bytes.length) throw new RangeError('There is more than fits.');
    });
  } catch (error) {
    if (length < bytes.length) throw error;
  }
  return bytes.subarray(0, length);
}

async function decode(base64: string, { name, compression }: TiledLayer, count: number): Promise<number[]> {
  const unpack = UNPACKERS.get(compression);
  if (!unpack) {
    throw new Error(
      `The layer “${name}” is compressed with ${compression}. In Tiled, set Map > Map Properties > Tile Layer Format to CSV.`,
    );
  }
  try {
    const packed = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const bytes = await unpackAtMost(unpack, packed, count * BYTES_PER_TILE);
    const view = new DataView(bytes.buffer);
    return Array.from({ length: bytes.length / BYTES_PER_TILE }, (_, at) => view.getUint32(at * BYTES_PER_TILE, true));
  } catch {
    throw new Error(`The tiles of the layer “${name}” are damaged: they cannot be unpacked.`);
  }
}

/** With `startsEven`, the first column and row are even, so that the same ones are staggered as in the whole map. */
export async function cellsOf(layer: TiledLayer, room: CellBudget, startsEven: boolean): Promise<Cells> {
  const { name, data = [] } = layer;
  const chunks = layer.chunks ?? [{ x: 0, y: 0, width: layer.width, height: layer.height, data }];
  const span = (start: 'x' | 'y', size: 'width' | 'height'): [number, number] => {
    const lowest = chunks.reduce((least, chunk) => Math.min(least, chunk[start]), chunks[0]?.[start] ?? 0);
    const first = startsEven ? 2 * Math.floor(lowest / 2) : lowest;
    return [first, chunks.reduce((most, chunk) => Math.max(most, chunk[start] + chunk[size] - first), 0)];
  };
  const [[column, columns], [row, rows]] = [span('x', 'width'), span('y', 'height')];
  if (Math.max(columns, rows) > MOST_TILES_A_SIDE)
    throw new Error(
      `The layer “${name}” is ${columns} × ${rows} tiles, and a side can be at most ${MOST_TILES_A_SIDE}.`,
    );
  room.cells -= Math.max(
    columns * rows,
    chunks.reduce((sum, { width, height }) => sum + width * height, 0),
  );
  if (room.cells < 0) throw new Error(`The map's layers have more than ${MAX_CELLS / 1e6} million cells in all.`);

  const gids = new Uint32Array(columns * rows);
  for (const { x, y, width, height, data: stored } of chunks) {
    const count = width * height;
    const own = typeof stored === 'string' ? await decode(stored, layer, count) : stored;
    if (own.length !== count) {
      const found = own.length > count ? 'more' : `only ${own.length}`;
      throw new Error(`The layer “${name}” should have ${width} × ${height} tiles, but has ${found}.`);
    }
    for (let line = 0; line < height; line++)
      gids.set(own.slice(line * width, (line + 1) * width), (y - row + line) * columns + x - column);
  }
  return { column, row, columns, rows, gids };
}
