import { expect, test } from 'vitest';
import { mediaOf } from './media.ts';
import { png } from './godot/testing/files.ts';

const bytes = (...parts: (string | number[])[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const zeros = (count: number) => Array.from({ length: count }, () => 0);
const webp = (form: string, rest: number[]) => bytes('RIFF', zeros(4), 'WEBP', form, zeros(4), rest);

test.each([
  ['image/png', png(300, 20)],
  ['image/jpeg', bytes([0xff, 0xd8, 0xff, 0xc4, 0, 4, 0, 0, 0xff, 0xc2, 0, 17, 8, 0, 20, 1, 44])],
  ['image/webp', webp('VP8 ', [...zeros(6), 44, 1, 20, 0])],
  ['image/webp', webp('VP8L', [0x2f, 43, 0xc1, 4, 0])],
  ['image/webp', webp('VP8X', [...zeros(4), 43, 1, 0, 19, 0, 0])],
  [
    'image/svg+xml',
    bytes('<?xml version="1.0"?>\n<svg stroke-width="2" height="20px" width="100%" viewBox="0 0 300 40">'),
  ],
])('measures an %s', (type, content) => {
  expect(mediaOf(content)).toEqual({ type, size: { width: 300, height: 20 } });
});

test('times an Ogg file by its last page', () => {
  const ogg = bytes('OggS', zeros(24), '\u0001vorbis', zeros(5), [0x40, 0x1f, 0, 0], 'OggS', [0, 4, 0x20, 0x4e, 0, 0]);
  expect(mediaOf(ogg)).toEqual({ type: 'audio/ogg', seconds: 2.5 });
});

test('knows nothing of a file that is cut off, or of another kind', () => {
  expect([bytes([0xff, 0xd8, 0xff]), png(0, 0), bytes('BM'), bytes()].map(mediaOf)).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});
