import { describe, expect, test } from 'vitest';
import { Random } from '../../../engine/index.ts';
import { outlineOf, pointOn } from '../../../engine/internal.ts';
import { onStart, projectOf } from '../../../engine/testing/games.ts';
import { checkProject, createChecker, createGame } from '../../../index.ts';
import { areaOf, isSimple } from '../../../providers/collision/service.ts';
import { rename } from '../../logic/search/names/rename.ts';
import { mentionAt } from '../../logic/search/names/uses.ts';
import { moveNodes } from '../../world/scene/edits.ts';
import { layOut } from '../../world/scene/layout.ts';
import { withPathPoint } from '../paths/edits.ts';
import { withHitboxShape, withoutNamedPoint, withPivot } from './edits.ts';
import { gripsOf } from './grips.ts';
import { trace } from './trace.ts';

const maskOf = (...rows) => ({
  width: rows[0].length,
  height: rows.length,
  solid: Uint8Array.from(rows.join(''), (pixel) => Number(pixel === '#')),
});
const near = ({ x, y }) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });

describe('tracing', () => {
  test('follows a hollow, fills holes, and leaves specks out', () => {
    const corners = trace(maskOf('###....#', '#.#.....', '###.....', '###.....', '########', '########'), 12);
    expect(corners.map(({ x, y }) => [x * 8, Math.round(y * 6)]).join(' ')).toBe('0,0 3,0 3,4 8,4 8,6 0,6');
    expect(trace(maskOf('..', '..'), 12)).toEqual([]);
    expect(areaOf(trace(maskOf('#'), 12))).toBe(1);
  });

  test('gives a simple polygon of no more corners than asked, for any picture', () => {
    const random = new Random('masks');
    for (let round = 0; round < 150; round++) {
      const [width, height, most] = [1 + random.below(20), 1 + random.below(20), 3 + random.below(30)];
      const solid = Uint8Array.from({ length: width * height }, (_, at) =>
        Number(at === 0 || random.below(10) < round % 10),
      );
      const corners = trace({ width, height, solid }, most);
      expect([isSimple(corners), corners.length <= most]).toEqual([true, true]);
    }
  });
});

const hand = { x: 1, y: 0.5, frames: { hero: { 1: { x: 0, y: 0 } } } };
const project = projectOf({
  assets: { hero: { kind: 'image', data: 'data:,' } },
  types: {
    Hero: {
      width: 40,
      height: 20,
      image: 'hero',
      behaviors: { namedPoints: { points: { hand } } },
      children: [{ x: 5, flipWithParent: true, behaviors: { pin: { point: 'hand' } } }],
    },
  },
  nodes: [
    {
      type: 'Hero',
      x: 100,
      y: 100,
      angle: 90,
      scale: 2,
      flipX: true,
      children: [{ x: 9, pivotY: 1, angle: 20, flipWithParent: true }, { y: 4 }],
    },
  ],
  events: [onStart("Hero.moveTo(Hero.point('hand'))")],
});
const figureIn = (each) => layOut(each, 'Main').nodes[0].figure;

function dragged(from, name, share, options) {
  const figure = figureIn(from);
  const grip = gripsOf({ project: from, place: '/types/Hero', figure }, options).find((each) => each.name === name);
  return grip.movedTo(pointOn(figure, share), false);
}

test("dragging over a turned, flipped and scaled node changes its type's hitbox as the game has it", () => {
  const boxed = dragged(project, 'Hitbox left', { x: 0.74, y: 0.1 }, { mode: 'Hitbox' });
  expect(boxed.types.Hero.behaviors.hitbox).toEqual({ x: 0.875, width: 0.25 });
  const game = createGame(boxed);
  expect(game.get('[Hero.contains(vec(100, 70)), Hero.contains(vec(100, 130))]')).toEqual([true, false]);

  const polygon = { ...boxed, types: { Hero: withHitboxShape(boxed, boxed.types.Hero, 'polygon') } };
  expect(dragged(polygon, 'Corner 1', { x: 2, y: 0.5 }, { mode: 'Hitbox' })).toBeUndefined();
  const notched = dragged(polygon, 'Add a corner after corner 1', { x: 0.9, y: 0.5 }, { mode: 'Hitbox' });
  expect(notched.types.Hero.behaviors.hitbox.corners[1]).toEqual({ x: 0.9, y: 0.5 });
  expect(checkProject(notched)).toEqual([]);
});

test('a point moves in one frame or in all, and a frame can go back to the usual place', () => {
  const pointAfter = (options) =>
    dragged(project, 'Point hand', { x: 0.25, y: 1 }, { mode: 'Points', ...options }).types.Hero.behaviors.namedPoints
      .points.hand;
  expect(pointAfter({})).toEqual({ ...hand, x: 0.25, y: 1 });
  expect(pointAfter({ frame: 2, isPerFrame: true }).frames.hero).toEqual({ ...hand.frames.hero, 2: { x: 0.25, y: 1 } });
  const reset = withoutNamedPoint(project, project.types.Hero, 'hand', { image: 'hero', frame: 1 });
  expect(reset.behaviors.namedPoints.points).toEqual({ hand: { x: 1, y: 0.5 } });
});

test("moving a type's pivot moves nothing in the scene", () => {
  const cornersIn = (each) => layOut(each, 'Main').parts.flatMap(({ figure }) => outlineOf(figure));
  const moved = withPivot(project, '/types/Hero', { x: 0, y: 1 });
  expect(moved.types.Hero).toMatchObject({ pivotX: 0, pivotY: 1 });
  expect(cornersIn(moved)).toEqual(cornersIn(project).map(near));
});

test('a child of such a node goes where it is dragged, and a path point where it is clicked', () => {
  const child = layOut(project, 'Main').nodes[1];
  const moved = layOut(moveNodes(project, [child], { x: 10, y: 4 }), 'Main').nodes[1];
  expect(moved.figure).toMatchObject({
    ...near({ x: child.figure.x + 10, y: child.figure.y + 4 }),
    angle: child.figure.angle,
  });
  const road = projectOf({ nodes: [{ name: 'Road', x: 9, angle: 90, scale: 2, behaviors: { path: {} } }] });
  const drawn = withPathPoint(road, layOut(road, 'Main').nodes[0], { x: 29, y: 40 });
  expect(createGame(drawn).get('Road.pointAlong(1)')).toEqual({ x: 29, y: 40 });
});

test.each([
  ['/types/Hero/behaviors/namedPoints/points/hand', 'hand', 3],
  ['/assets/hero', 'hero', 3],
])('rename follows %s', (path, name, uses) => {
  const checked = createChecker().check(project);
  const text = JSON.stringify(rename(checked, mentionAt(checked, { path }), 'fresh').project);
  expect([text.includes(name), text.split('fresh').length - 1]).toEqual([false, uses]);
});

test('rename follows a path to its followers', () => {
  const nodes = [{ name: 'Road', behaviors: { path: {} } }, { behaviors: { pathFollower: { path: 'Road' } } }];
  const checked = createChecker().check(projectOf({ nodes }));
  const renamed = rename(checked, mentionAt(checked, { path: '/scenes/Main/nodes/0/name' }), 'Lane').project;
  expect(renamed.scenes.Main.nodes[1].behaviors.pathFollower.path).toBe('Lane');
});
