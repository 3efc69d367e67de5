import { expect, test } from 'vitest';
import { createGame, Random } from '../../index.ts';
import { shapesOverlap } from '../../providers/collision/index.ts';
import { projectOf } from '../testing/games.ts';

test.each([1, 2, 3, 4, 5, 6])(
  'finds all that a look at every node finds, while nodes come, move and go (seed %i)',
  (seed) => {
    const random = new Random(seed);
    const types = { Thing: {}, Carrier: { children: [{ type: 'Thing', x: 40 }] } };
    const game = createGame(projectOf({ types })).context;
    const things = game.world.named('Thing');
    const coordinate = () => (random.next() < 0.02 ? random.between(-1e15, 1e15) : random.between(-400, 400));
    const anyNode = () => game.world.all.nodes()[random.below(game.world.all.count)];
    const nudge = (node) => node.moveTo(node.x + random.between(-15, 15), node.y + random.between(-15, 15));
    const changes = [
      () => game.create(random.next() < 0.8 ? 'Thing' : 'Carrier', coordinate(), coordinate()),
      () => anyNode().moveTo(coordinate(), coordinate()),
      () => nudge(anyNode()),
      () => nudge(anyNode()),
      () => anyNode().set('angle', random.between(0, 360)),
      () => anyNode().set('width', random.next() < 0.1 ? 5000 : random.between(0, 80)),
      () => game.destroy(anyNode()),
    ];
    for (let count = 0; count < 150; count++) changes[0]();

    for (let round = 0; round < 400; round++) {
      changes[random.below(changes.length)]();
      const probe = anyNode();
      const hits = things.index.searchNear(probe, 0);
      const found = things.index.found.slice(0, hits);
      const overlapping = (nodes) => nodes.filter((node) => shapesOverlap(probe, node)).map((node) => node.id);
      expect(overlapping(found).toSorted((first, second) => first - second)).toEqual(overlapping(things.nodes()));

      const point = { x: coordinate(), y: coordinate() };
      const squared = ({ x, y }) => (x - point.x) ** 2 + (y - point.y) ** 2;
      expect(things.index.nearest(point).id).toBe(
        things.nodes().reduce((best, node) => (squared(node) < squared(best) ? node : best)).id,
      );
    }
  },
);
