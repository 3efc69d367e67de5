import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { fuzz } from '../../../tooling/fuzz/testing/fuzz.ts';
import { NetworkError } from '../network/index.ts';
import { pictureFromText, pictureOfPixels, pictureToText, reshaped } from './picture.ts';
import { readPng } from './png.ts';
import { pictureOfStrokes, strokeOfMark } from './strokes.ts';

/** One image of 7 × 5 pixels, as ImageMagick writes it in several ways. */
const FILES = {
  palette:
    'iVBORw0KGgoAAAANSUhEUgAAAAcAAAAFCAMAAAC+RAbqAAAADFBMVEUAAACqqqr///9VVVXaKsIAAAAAAXRSTlMAQObYZgAAAB1JREFUCNdjYGBkYmZkYoBSjAwQiokBQjEzQChGAAQcADWN5nkjAAAAAElFTkSuQmCC',
  'gray, 2 bits':
    'iVBORw0KGgoAAAANSUhEUgAAAAcAAAAFAgAAAADmQbGlAAAAAnRSTlMAAHaTzTgAAAAYSURBVAjXY9DdwLDtBMNtHYacLQybbgAAKksGDSZ6buMAAAAASUVORK5CYII=',
  'gray with opacity':
    'iVBORw0KGgoAAAANSUhEUgAAAAcAAAAFCAQAAAAjkz5TAAAAIklEQVQI11XHMQEAMAwCMEzWJCazl+VLkuIU+VPZkM3Jph4hjDHPpfglWwAAAABJRU5ErkJggg==',
  'colour, one of which is clear':
    'iVBORw0KGgoAAAANSUhEUgAAAAcAAAAFCAIAAAAG+GGPAAAABnRSTlMAAAAAAABupgeRAAAAKElEQVQI123IsREAMBDCMC/Jkl6SFCn5TicAtW2SD85S2WrLVhK21AdD4T7CVNfvzQAAAABJRU5ErkJggg==',
  '16 bits, interlaced':
    'iVBORw0KGgoAAAANSUhEUgAAAAcAAAAFEAYAAAGuDRoNAAAARElEQVQY041OQQ4AMRCxj/RJHtleSjbTS11GDAIIJElaqyRAyUQjcVQ4aDIPkiR/3VOI8Ytg2zaQe81LwzV7jnw1zuINXpC1WJzVAysAAAAASUVORK5CYII=',
};
const bytesOf = (text) => new Uint8Array(Buffer.from(text, 'base64'));

test.each(Object.entries(FILES))('a PNG is read: %s', (_, text) => {
  const { width, height, data } = readPng(bytesOf(text));
  const seen = Array.from({ length: 35 }, (_, at) =>
    data[4 * at + 3] === 0 ? 'clear' : [...data.subarray(4 * at, 4 * at + 4)],
  );
  const expected = seen.map((_, at) => (at % 6 === 0 ? 'clear' : [...Array(3).fill(85 * (at % 3) + 85), 255]));
  expect([width, height, seen]).toEqual([7, 5, expected]);
});

test("colours come back in their order from the editor's own writer", () => {
  const data = Uint8Array.from({ length: 24 }, (_, at) => at * 10);
  expect([...readPng(encode({ width: 3, height: 2, data })).data]).toEqual([...data]);
});

function damage(dice) {
  const bytes = bytesOf(dice.pick(Object.values(FILES)));
  dice.some(2, () => (bytes[dice.below(bytes.length)] = dice.below(dice.pick([8, 256]))));
  return dice.chance(0.1) ? bytes.subarray(0, dice.below(bytes.length)) : bytes;
}

fuzz('a damaged PNG gives a NetworkError or pixels, and nothing else', 500, damage, (bytes) => {
  try {
    const { width, height, data } = readPng(bytes);
    expect(data.length).toBe(4 * width * height);
    return true;
  } catch (error) {
    if (error instanceof NetworkError) return false;
    throw error;
  }
});

const GRAY = { width: 8, height: 8, channels: 1 };
const rowsOf = ({ values, width }) =>
  Array.from(values, (value) => (value > 0.5 ? '#' : '.'))
    .join('')
    .match(new RegExp(`.{${width}}`, 'g'));
const CORNER = ['........', '.##.....', '.##.....', '.##.....', '.##.....', '.######.', '.######.', '........'];

function corner(left, top, unit, ink, ground) {
  const isInk = (x, y) => x >= 0 && y >= 0 && x < 3 && y < 3 && (x < 1 || y >= 2);
  const data = Array.from({ length: 1600 }, (_, at) =>
    isInk(((at % 40) - left) / unit, (Math.floor(at / 40) - top) / unit) ? ink : ground,
  );
  return { width: 40, height: 40, data: data.flat() };
}

test.each([
  ['black on white', corner(2, 3, 10, [0, 0, 0, 255], [255, 255, 255, 255])],
  ['small, and light on dark', corner(30, 20, 2, [90, 200, 90, 255], [10, 10, 60, 255])],
  ['white on nothing', corner(0, 0, 7, [255, 255, 255, 255], [0, 0, 0, 0])],
])('a subject looks the same wherever it is and whatever it stands on: %s', (_, pixels) => {
  expect(rowsOf(pictureOfPixels(pixels, GRAY))).toEqual(CORNER);
});

test('colours are kept if they are wanted, and a stored picture fits a network of another size', () => {
  const picture = pictureOfPixels(corner(2, 3, 10, [255, 0, 0, 255], [255, 255, 255, 255]), {
    width: 16,
    height: 16,
    channels: 3,
  });
  expect([...picture.values.subarray(3 * (16 * 8 + 3), 3 * (16 * 8 + 4))]).toEqual([1, 0.25, 0.25]);
  expect(rowsOf(reshaped(pictureFromText(pictureToText(picture)), GRAY))).toEqual(CORNER);
});

test('a drawing looks the same at any size and place, and a filled shape is solid', () => {
  const shape = { width: 28, height: 28, channels: 1 };
  const ring = (x, radius, thickness) =>
    pictureOfStrokes(
      [strokeOfMark({ kind: 'arc', center: { x, y: 9 }, radius, start: 0, sweep: 360, thickness })],
      shape,
    );
  expect(rowsOf(ring(500, 3, 1))).toEqual(rowsOf(ring(-20, 300, 9)));
  expect([1, 0].map((thickness) => rowsOf(ring(0, 9, thickness))[14])).toEqual([
    '..###..................###..',
    '..########################..',
  ]);
  expect(rowsOf(pictureOfStrokes([{ points: [{ x: 500, y: 500 }] }], shape))[14]).toBe('.............##.............');
});
