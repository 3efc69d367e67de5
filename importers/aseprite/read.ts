/** Reads the chunks of an .ase or .aseprite file, as Aseprite's `docs/ase-file-specs.md` lays them out. */
import type { LeaveOut } from '../omissions.ts';
import { ByteReader } from './bytes.ts';
import { columnsFor, DIRECTIONS, type Slice, type Tag } from './sprite.ts';

export interface Layer {
  readonly index: number;
  readonly name: string;
  readonly isShown: boolean;
  /** A background has no transparent colour. */
  readonly isBackground: boolean;
  readonly blendMode: number;
  readonly opacity: number;
  readonly tileset: number | undefined;
  /** Only a group has these. */
  readonly children: Layer[] | undefined;
}

/** Pixels in the file's own colour depth, or the tiles of a tilemap. */
export interface Content {
  readonly width: number;
  readonly height: number;
  readonly bytes: Uint8Array;
  /** Which bits of a tile hold its number and its flips. */
  readonly tiles?: {
    readonly bytesEach: number;
    readonly id: number;
    readonly x: number;
    readonly y: number;
    readonly diagonal: number;
  };
}

export interface Cel {
  readonly x: number;
  readonly y: number;
  readonly opacity: number;
  /** How many layers later it is drawn. */
  readonly z: number;
  readonly content: Content;
}

export interface Tileset {
  readonly width: number;
  readonly height: number;
  readonly count: number;
  readonly bytes: Uint8Array;
}

export interface Frame {
  readonly milliseconds: number;
  /** By the index of their layer. */
  readonly cels: Map<number, Cel>;
  /** Red, green, blue and alpha for each index. */
  readonly palette: Uint8Array;
}

export interface AseFile {
  readonly width: number;
  readonly height: number;
  /** 4 for colour, 2 for grey and 1 for indexed. */
  readonly bytesPerPixel: number;
  readonly transparentIndex: number;
  /** Whether a group is drawn on its own first, and then with its opacity and blend mode. */
  readonly composesGroups: boolean;
  /** Those outside groups, from the bottom. */
  readonly layers: Layer[];
  readonly frames: Frame[];
  readonly tilesets: Map<number, Tileset>;
  readonly tags: Tag[];
  readonly slices: Slice[];
}

const [FILE_MAGIC, FRAME_MAGIC] = [0xa5e0, 0xf1fa];
const [HEADER_BYTES, FRAME_HEADER_BYTES, CHUNK_HEADER_BYTES] = [128, 16, 6];
const CHUNK = {
  oldPalette: 0x0004,
  oldestPalette: 0x0011,
  layer: 0x2004,
  cel: 0x2005,
  colorProfile: 0x2007,
  tags: 0x2018,
  palette: 0x2019,
  userData: 0x2020,
  slice: 0x2022,
  tileset: 0x2023,
};
const HEADER_FLAG = { layerOpacity: 1, composedGroups: 2 };
const LAYER_FLAG = { visible: 1, background: 8, reference: 64 };
const LAYER_TYPE = { group: 1, tilemap: 2 };
const CEL_TYPE = { raw: 0, linked: 1, packed: 2, tilemap: 3 };
const EMBEDDED_PROFILE = 2;
const PALETTE_SIZE = 256;
const DEEPEST_GROUP = 100;
/** Of all cels together, once they are unpacked. */
const MOST_BYTES = 2 ** 29;

class ChunkReader {
  readonly #file: AseFile;
  readonly #flags: number;
  readonly #leaveOut: LeaveOut;
  /** The list that takes the next layer of each level. */
  #levels: Layer[][];
  #layerCount = 0;
  #hasNewPalette = false;
  #room = MOST_BYTES;

  constructor(file: AseFile, flags: number, leaveOut: LeaveOut) {
    this.#file = file;
    this.#flags = flags;
    this.#leaveOut = leaveOut;
    this.#levels = [file.layers];
  }

  /** Chunks of other kinds say nothing of the picture. */
  read(type: number, data: ByteReader, frame: Frame): void {
    if (type === CHUNK.layer) this.#layer(data);
    else if (type === CHUNK.cel) this.#cel(data, frame);
    else if (type === CHUNK.palette) this.#palette(data, frame);
    else if (type === CHUNK.oldPalette || type === CHUNK.oldestPalette)
      this.#oldPalette(data, frame, type === CHUNK.oldPalette ? 255 : 63);
    else if (type === CHUNK.tags) this.#tags(data);
    else if (type === CHUNK.slice) this.#slice(data);
    else if (type === CHUNK.tileset) this.#tileset(data);
    else if (type === CHUNK.userData && (data.dword() & 1) !== 0) this.#leaveOut('User data', data.text().slice(0, 40));
    else if (type === CHUNK.colorProfile && data.word() === EMBEDDED_PROFILE)
      this.#leaveOut('The colour profile. Colours are taken as sRGB');
  }

  #spend(count: number): number {
    this.#room -= count;
    if (this.#room < 0)
      throw new Error(`Its layers hold more than ${MOST_BYTES / 2 ** 20} MB of pixels. Flatten or split it.`);
    return count;
  }

  #layer(data: ByteReader): void {
    const [flags, type, level] = [data.word(), data.word(), data.word()];
    data.skip(4);
    const [blendMode, opacity] = [data.word(), data.byte()];
    data.skip(3);
    const isBackground = (flags & LAYER_FLAG.background) !== 0;
    const layer: Layer = {
      index: this.#layerCount++,
      name: data.text(),
      isShown: (flags & LAYER_FLAG.visible) !== 0 && (flags & LAYER_FLAG.reference) === 0,
      isBackground,
      blendMode: isBackground ? 0 : blendMode,
      opacity: (this.#flags & HEADER_FLAG.layerOpacity) !== 0 && !isBackground ? opacity : 255,
      tileset: type === LAYER_TYPE.tilemap ? data.dword() : undefined,
      children: type === LAYER_TYPE.group ? [] : undefined,
    };
    const siblings = this.#levels[level] ?? data.refuse(`the layer “${layer.name}” is in no group`);
    if (level > DEEPEST_GROUP) data.refuse(`groups stand more than ${DEEPEST_GROUP} deep`);
    siblings.push(layer);
    this.#levels = [...this.#levels.slice(0, level + 1), ...(layer.children ? [layer.children] : [])];
  }

  #cel(data: ByteReader, { cels }: Frame): void {
    const [layer, x, y, opacity, type, z] = [
      data.word(),
      data.short(),
      data.short(),
      data.byte(),
      data.word(),
      data.short(),
    ];
    data.skip(5);
    if (type !== CEL_TYPE.linked) return void cels.set(layer, { x, y, opacity, z, content: this.#content(data, type) });
    const linked =
      this.#file.frames[data.word()]?.cels.get(layer) ?? data.refuse('a cel is linked to one that is not there');
    cels.set(layer, { x, y, opacity, z, content: linked.content });
  }

  #content(data: ByteReader, type: number): Content {
    if (type > CEL_TYPE.tilemap)
      throw new Error(`It has a newer kind of cel (${type}). Export it as a sprite sheet with JSON data.`);
    const [width, height] = [data.word(), data.word()];
    if (type !== CEL_TYPE.tilemap) {
      const count = this.#spend(width * height * this.#file.bytesPerPixel);
      return { width, height, bytes: type === CEL_TYPE.raw ? data.bytes(count) : data.unpacked(count) };
    }
    const tiles = {
      bytesEach: data.word() / 8,
      id: data.dword(),
      x: data.dword(),
      y: data.dword(),
      diagonal: data.dword(),
    };
    if (![1, 2, 4].includes(tiles.bytesEach)) data.refuse('the tiles of a tilemap have an odd size');
    data.skip(10);
    return { width, height, tiles, bytes: data.unpacked(this.#spend(width * height * tiles.bytesEach)) };
  }

  #palette(data: ByteReader, { palette }: Frame): void {
    this.#hasNewPalette = true;
    const [, first, last] = [data.dword(), data.dword(), data.dword()];
    data.skip(8);
    for (let index = first; index <= last && index < PALETTE_SIZE; index++) {
      const hasName = (data.word() & 1) !== 0;
      palette.set(data.bytes(4), index * 4);
      if (hasName) data.text();
    }
  }

  #oldPalette(data: ByteReader, { palette }: Frame, highest: number): void {
    if (this.#hasNewPalette) return;
    let index = 0;
    for (let packets = data.word(); packets > 0; packets--) {
      index += data.byte();
      for (const color of data.list(data.byte() || PALETTE_SIZE, () => data.bytes(3))) {
        if (index < PALETTE_SIZE)
          palette.set([...Array.from(color, (each) => Math.round((each * 255) / highest)), 255], index * 4);
        index++;
      }
    }
  }

  #tags(data: ByteReader): void {
    const count = data.word();
    data.skip(8);
    for (let read = 0; read < count; read++) {
      const [from, to, direction, repeat] = [data.word(), data.word(), data.byte(), data.word()];
      data.skip(10);
      this.#file.tags.push({ from, to, direction: DIRECTIONS[direction] ?? 'forward', repeat, name: data.text() });
    }
  }

  #slice(data: ByteReader): void {
    const [count, flags] = [data.dword(), data.dword(), data.dword()];
    const name = data.text();
    const rectangle = () => ({ x: data.long(), y: data.long(), width: data.dword(), height: data.dword() });
    const keys = data.list(count, () => ({
      frame: data.dword(),
      bounds: rectangle(),
      center: (flags & 1) === 0 ? undefined : rectangle(),
      pivot: (flags & 2) === 0 ? undefined : { x: data.long(), y: data.long() },
    }));
    this.#file.slices.push({ name, keys });
  }

  #tileset(data: ByteReader): void {
    const [id, flags, count, width, height] = [data.dword(), data.dword(), data.dword(), data.word(), data.word()];
    data.skip(16);
    const name = data.text();
    const [isLinked, isEmbedded] = [(flags & 1) !== 0, (flags & 2) !== 0];
    if (!isEmbedded) return this.#leaveOut('Tilesets that are kept in another file', name);
    if (isLinked) data.skip(8);
    const bytes = data.part(data.dword()).unpacked(this.#spend(width * height * count * this.#file.bytesPerPixel));
    this.#file.tilesets.set(id, { width, height, count, bytes });
  }
}

/** Throws an error that tells the user why the file will not do. */
export function readAseFile(bytes: Uint8Array, leaveOut: LeaveOut): AseFile {
  const whole = new ByteReader(bytes, 'its header');
  if (bytes.length < 6 || (bytes[4] ?? 0) + 256 * (bytes[5] ?? 0) !== FILE_MAGIC)
    throw new Error("It is no file of Aseprite's. Adobe's colour swatches end in .ase too, but cannot be read.");
  const header = whole.part(HEADER_BYTES);
  const [size, , count, width, height, depth] = [
    header.dword(),
    header.word(),
    header.word(),
    header.word(),
    header.word(),
    header.word(),
  ];
  const [flags, speed, , , transparentIndex] = [
    header.dword(),
    header.word(),
    header.dword(),
    header.dword(),
    header.byte(),
  ];
  header.skip(5);
  const [across, down] = [header.byte(), header.byte()];
  if (size > bytes.length)
    throw new Error(`It ends after ${bytes.length} of its ${size} bytes. It may have been cut off.`);
  if (![8, 16, 32].includes(depth)) header.refuse(`its pixels have ${depth} bits`);
  if (across !== down && across * down !== 0)
    leaveOut(`The pixels' proportions of ${across}:${down}. Stretch the node instead`);
  columnsFor(width, height, count);

  const composesGroups = (flags & HEADER_FLAG.composedGroups) !== 0;
  const file: AseFile = {
    width,
    height,
    bytesPerPixel: depth / 8,
    transparentIndex,
    composesGroups,
    layers: [],
    frames: [],
    tilesets: new Map(),
    tags: [],
    slices: [],
  };
  const chunks = new ChunkReader(file, flags, leaveOut);
  while (file.frames.length < count) {
    const place = `frame ${file.frames.length + 1}`;
    const start = whole.part(Math.min(whole.left, FRAME_HEADER_BYTES), place);
    const [length, magic, oldCount, milliseconds, , newCount] = [
      start.dword(),
      start.word(),
      start.word(),
      start.word(),
      start.word(),
      start.dword(),
    ];
    if (magic !== FRAME_MAGIC || length < FRAME_HEADER_BYTES || length - FRAME_HEADER_BYTES > whole.left)
      start.refuse('it does not start as a frame does');
    const data = whole.part(length - FRAME_HEADER_BYTES, place);
    const palette = file.frames.at(-1)?.palette.slice() ?? new Uint8Array(PALETTE_SIZE * 4);
    const frame: Frame = { milliseconds: milliseconds || speed || 100, cels: new Map(), palette };
    file.frames.push(frame);
    for (let left = newCount || oldCount; left > 0; left--) {
      const [chunkLength, type] = [data.dword(), data.word()];
      chunks.read(type, data.part(chunkLength - CHUNK_HEADER_BYTES), frame);
    }
  }
  return file;
}
