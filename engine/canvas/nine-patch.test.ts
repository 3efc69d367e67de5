import { expect, it } from 'vitest';
import { formatProject } from '../../index.ts';
import { marginsOf } from '../../sheets/looks.ts';
import { bandsOf } from './nine-patch.ts';

const laid = (...given) => bandsOf(...given).map(({ from, length, start, size }) => [from, length, start, size]);

it('keeps the margins and stretches the middle', () => {
  expect(laid(24, 8, 4, 100, 2)).toEqual([
    [0, 8, 0, 16],
    [8, 12, 16, 76],
    [20, 4, 92, 8],
  ]);
});

it('shrinks margins that do not fit', () => {
  expect(laid(24, 8, 4, 6, 1)).toEqual([
    [0, 8, 0, 4],
    [20, 4, 4, 2],
  ]);
});

it('covers the box exactly from within the frame, whatever the margins', () => {
  for (const before of [0, 3, 12, 99])
    for (const after of [0, 5, 12, 99])
      for (const room of [1, 7, 50]) {
        const bands = bandsOf(24, before, after, room, 1.3);
        expect(bands.reduce((end, { start, size }) => (start === end ? end + size : NaN), 0)).toBe(room);
        expect(bands.every(({ from, length }) => from >= 0 && length > 0 && from + length <= 24)).toBe(true);
      }
});

it("keeps and ignores an older file's own field of that name", () => {
  const asset = { kind: 'image', data: 'data:,', margins: 'wide' };
  expect(marginsOf(asset)).toBeUndefined();
  expect(formatProject({ playsheet: 1, assets: { asset } })).toContain('"margins": "wide"');
});
