import {
  asNumber,
  asText,
  defineBehavior,
  didYouMean,
  entriesOf,
  Fault,
  isObject,
  setting,
  Vec,
} from '../../engine/index.ts';
import type { Fields, GameNode, Json, Point, Value } from '../../engine/index.ts';

export const NAMED_POINTS = 'namedPoints';

type Report = (message: string, path?: readonly string[]) => void;

function checkPlace(given: Json, path: string[], report: Report): void {
  if (!isObject(given) || typeof given.x !== 'number' || typeof given.y !== 'number')
    report('A point needs an x and a y, such as { "x": 1, "y": 0.5 }.', path);
}

function checkPoints(given: Json, report: Report): void {
  for (const [name, point] of entriesOf(isObject(given) ? given : {})) {
    checkPlace(point, [name], report);
    const images = isObject(point) ? (point.frames ?? {}) : {};
    if (!isObject(images) || !Object.values(images).every(isObject)) {
      report('Expected places by image and frame, such as { "hero": { "2": { "x": 1, "y": 0.4 } } }.', [
        name,
        'frames',
      ]);
      continue;
    }
    for (const [image, frames] of entriesOf(images)) {
      for (const [frame, place] of entriesOf(isObject(frames) ? frames : {})) {
        const path = [name, 'frames', image, frame];
        if (!/^(0|[1-9]\d*)$/.test(frame)) report(`A frame is a whole number from 0, not "${frame}".`, path);
        checkPlace(place, path, report);
      }
    }
  }
}

export const points = setting.record('points', {
  title: 'Points',
  help: "Each goes from 0, 0 at the picture's top left to 1, 1 at its bottom right, and can be elsewhere in some frames.",
  default: {},
  refers: NAMED_POINTS,
  entry: { x: 0.5, y: 0.5 },
  check: checkPoints,
});

export const namedPointsBehavior = defineBehavior({
  id: NAMED_POINTS,
  title: 'Named points',
  help: 'Places on the picture, such as a muzzle or a hand, that follow its frames, flips, turning and scale.',
  settings: [points],
});

function within(record: Value | undefined, key: string): Value | undefined {
  return record instanceof Map ? record.get(key) : undefined;
}

function sharesIn(place: Value | undefined): Point | undefined {
  if (place instanceof Vec) return place;
  const [x, y] = [within(place, 'x'), within(place, 'y')];
  return typeof x === 'number' && typeof y === 'number' ? { x, y } : undefined;
}

function pointsOf(node: GameNode): Readonly<Fields> {
  return node.layout.fields.includes(points) ? points.get(node) : points.initial;
}

/** Where a node's named point is in the scene, in the frame that it shows. */
export function findPoint(node: GameNode, name: string): Vec | undefined {
  const point = pointsOf(node).get(name);
  const { world, slot } = node;
  const frames = within(within(point, 'frames'), asText(world.values('image').get(slot)));
  const frame = Math.floor(asNumber(world.numbers('frame').get(slot)));
  const shares = sharesIn(within(frames, String(frame))) ?? sharesIn(point);
  if (!shares) return undefined;
  const { x, y } = node.pointAt(shares.x, shares.y);
  return new Vec(x, y);
}

export function requirePoint(node: GameNode, name: string): Vec {
  const point = findPoint(node, name);
  if (point) return point;
  throw new Fault(`${node.label} has no point "${name}".${didYouMean(name, pointsOf(node).keys())}`);
}
