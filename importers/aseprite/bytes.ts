import { unzlibSync } from 'fflate';

/** Deflate packs no more bytes than this into one, so a larger size is a lie, and gets no memory. */
const BEST_PACKING = 1040;

/** Reads the little-endian values of a part of an Aseprite file in turn. */
export class ByteReader {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  /** Such as "frame 3", for errors. */
  readonly #place: string;
  #at = 0;

  constructor(bytes: Uint8Array, place: string) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#place = place;
  }

  get left(): number {
    return this.#bytes.length - this.#at;
  }

  refuse(cause: string): never {
    throw new Error(`It is damaged in ${this.#place}: ${cause}. Open it in Aseprite and save it again.`);
  }

  /** Moves on, and returns where it was. */
  skip(count: number): number {
    if (count < 0 || count > this.left) this.refuse('a part ends too soon');
    this.#at += count;
    return this.#at - count;
  }

  byte = (): number => this.#view.getUint8(this.skip(1));
  word = (): number => this.#view.getUint16(this.skip(2), true);
  short = (): number => this.#view.getInt16(this.skip(2), true);
  dword = (): number => this.#view.getUint32(this.skip(4), true);
  long = (): number => this.#view.getInt32(this.skip(4), true);

  bytes(count: number): Uint8Array {
    const start = this.skip(count);
    return this.#bytes.subarray(start, start + count);
  }

  text(): string {
    return new TextDecoder().decode(this.bytes(this.word()));
  }

  part(count: number, place = this.#place): ByteReader {
    return new ByteReader(this.bytes(count), place);
  }

  /** Reads items until there are enough. A count that is a lie ends with the bytes. */
  list<Item>(count: number, item: () => Item): Item[] {
    const items: Item[] = [];
    while (items.length < count) items.push(item());
    return items;
  }

  /** Unpacks all that is left, which must give this many bytes. */
  unpacked(count: number): Uint8Array {
    const packed = this.bytes(this.left);
    if (count === 0) return new Uint8Array();
    try {
      const bytes =
        count > packed.length * BEST_PACKING ? undefined : unzlibSync(packed, { out: new Uint8Array(count + 1) });
      if (bytes?.length === count) return bytes;
    } catch {
      // It is refused below, in the same words.
    }
    return this.refuse('its pixels cannot be unpacked');
  }
}
