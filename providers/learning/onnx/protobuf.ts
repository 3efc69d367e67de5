/** As much of Protocol Buffers' wire format as ONNX needs. Every length is tested, since the bytes may be anything. */
import { NetworkError } from '../network/floats.ts';

const [VARINT, FIXED64, BYTES, FIXED32] = [0, 1, 2, 5];

export const damaged = (cause: string): NetworkError =>
  new NetworkError(`This is no ONNX model, or it is damaged: ${cause}.`);

class Cursor {
  at = 0;
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  /** A signed 64-bit number, which loses its last digits beyond 2⁵³. */
  varint(): number {
    let value = 0n;
    for (let shift = 0n; shift < 70n; shift += 7n) {
      const byte = this.bytes[this.at++];
      if (byte === undefined) throw damaged('it ends in the middle of a number');
      if (byte < 128 && shift === 0n) return byte;
      value |= BigInt(byte & 127) << shift;
      if (byte < 128) return Number(BigInt.asIntN(64, value));
    }
    throw damaged('a number in it has no end');
  }

  take(length: number): Uint8Array {
    if (length < 0 || length > this.bytes.length - this.at) throw damaged('it is cut off');
    return this.bytes.subarray(this.at, (this.at += length));
  }
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** `TextDecoder` belongs to hosts, and this also runs in bare JavaScript shells. */
function textOf(bytes: Uint8Array): string {
  try {
    return decodeURIComponent(Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''));
  } catch {
    throw damaged('a name in it is not text');
  }
}

/** A message's fields by their numbers. One that is absent reads as empty. */
export class Message {
  private readonly fields = new Map<number, (number | Uint8Array)[]>();

  constructor(bytes: Uint8Array = new Uint8Array(0)) {
    for (const cursor = new Cursor(bytes); !cursor.isDone;) {
      const key = cursor.varint();
      const [field, kind] = [Math.floor(key / 8), key % 8];
      if (field < 1 || ![VARINT, FIXED64, BYTES, FIXED32].includes(kind))
        throw damaged('it has a field of an unknown kind');
      const value =
        kind === VARINT ? cursor.varint() : cursor.take(kind === BYTES ? cursor.varint() : kind === FIXED32 ? 4 : 8);
      if (!this.fields.get(field)?.push(value)) this.fields.set(field, [value]);
    }
  }

  has(field: number): boolean {
    return this.fields.has(field);
  }

  blocks(field: number): Uint8Array[] {
    return (this.fields.get(field) ?? []).filter((value) => typeof value !== 'number');
  }

  /** Lists of numbers may be packed into one block or be given one by one. */
  integers(field: number): number[] {
    return (this.fields.get(field) ?? []).flatMap((value) => {
      if (typeof value === 'number') return value;
      const packed = [];
      for (const cursor = new Cursor(value); !cursor.isDone;) packed.push(cursor.varint());
      return packed;
    });
  }

  floats(field: number, size: 4 | 8 = 4): number[] {
    return this.blocks(field).flatMap((block) => {
      const view = viewOf(block);
      const read = (_: unknown, at: number) =>
        size === 4 ? view.getFloat32(at * 4, true) : view.getFloat64(at * 8, true);
      return Array.from({ length: Math.floor(block.length / size) }, read);
    });
  }

  integer(field: number): number | undefined {
    return this.integers(field).at(-1);
  }

  texts(field: number): string[] {
    return this.blocks(field).map(textOf);
  }

  text(field: number): string {
    return this.texts(field).at(-1) ?? '';
  }

  messages(field: number): Message[] {
    return this.blocks(field).map((block) => new Message(block));
  }

  message(field: number): Message {
    return new Message(this.blocks(field).at(-1));
  }
}

function varint(value: number): Uint8Array {
  const bytes = [];
  let rest = BigInt.asUintN(64, BigInt(value));
  for (; rest > 127n; rest >>= 7n) bytes.push(Number(rest & 127n) | 128);
  return Uint8Array.of(...bytes, Number(rest));
}

export function joined(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

function utf8(text: string): Uint8Array {
  const escaped = encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD')).match(/%..|./g) ?? [];
  return Uint8Array.from(escaped, (each) => (each.length > 1 ? parseInt(each.slice(1), 16) : each.charCodeAt(0)));
}

/** Writers of one field each. */
export const write = {
  integer: (field: number, value: number): Uint8Array => joined([varint(field * 8 + VARINT), varint(value)]),
  float: (field: number, value: number): Uint8Array =>
    joined([varint(field * 8 + FIXED32), new Uint8Array(Float32Array.of(value).buffer)]),
  block(field: number, ...parts: Uint8Array[]): Uint8Array {
    const content = joined(parts);
    return joined([varint(field * 8 + BYTES), varint(content.length), content]);
  },
  text: (field: number, text: string): Uint8Array => write.block(field, utf8(text)),
};
