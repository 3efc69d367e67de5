import { expect, test } from 'vitest';
import { overlap, spreadTags } from './tag-layout.ts';

const AREA = { width: 400, height: 300 };
const tagAt = (x, y, lastStep?) => ({
  wanted: { left: x - 35, top: y - 27, width: 70, height: 16 },
  node: { left: x - 8, top: y - 8, width: 16, height: 16 },
  lastStep,
});

test('tags with room stay above their nodes', () => {
  const tags = [tagAt(50, 50, [0, -1]), tagAt(200, 50)];
  expect(spreadTags(tags, AREA)).toEqual(tags.map(({ wanted }) => wanted));
});

test.each([
  [200, 150],
  [40, 30],
  [350, 280],
])('the tags of a crowd at %i, %i are all in sight, and clear of one another', (x, y) => {
  const tags = [0, 1, 2, 3, 4].map((place) => tagAt(x + place * 2, y + place));
  const places = spreadTags(tags, AREA);
  expect(places[0]).toBe(tags[0].wanted);
  for (const place of places) {
    expect(places.filter((other) => overlap(place, other))).toEqual([place]);
    expect(Math.min(place.left, place.top, 330 - place.left, 284 - place.top)).toBeGreaterThanOrEqual(0);
  }
});

test('a tag that made way keeps its step, and one with no room is left out', () => {
  expect(spreadTags([tagAt(200, 150), tagAt(200, 150, [1, -2])], AREA)[1].step).toEqual([1, -2]);
  expect(spreadTags([tagAt(35, 27), tagAt(35, 27)], { width: 70, height: 35 })[1]).toBeUndefined();
});
