import { describe, expect, it } from 'vitest';
import { createGame } from '../../index.ts';
import { projectOf } from '../testing/games.ts';
import { Figures } from './figures.ts';

function afterOneTick(steps, nodes = [{ name: 'A', x: 100 }]) {
  const game = createGame(projectOf({ types: { Dot: {} }, nodes, events: [{ do: steps }] }));
  const figures = new Figures(game.context);
  figures.remember();
  game.step();
  return { game, figures, halfway: () => figures.visibleAt(0.5) };
}

describe('between two ticks', () => {
  it('a moving node is on its way', () => {
    expect(afterOneTick(['A.x += 10', 'A.angle += 20']).halfway()).toMatchObject([{ x: 105, angle: 10 }]);
  });

  it('a node turns the short way round', () => {
    expect(afterOneTick(['A.angle = 350']).halfway()).toMatchObject([{ angle: 355 }]);
  });

  it('a node that jumped has arrived', () => {
    expect(afterOneTick(['A.x = 400']).halfway()).toMatchObject([{ x: 400 }]);
  });

  it('a new node does not come from the one whose slot it took', () => {
    const { game, figures, halfway } = afterOneTick(['Dot.destroy()', 'create(Dot, tick * 10, 0)'], []);
    for (const x of [20, 30, 40]) {
      figures.remember();
      game.step();
      expect(halfway()).toMatchObject([{ x }]);
    }
  });

  it('a new scene does not come from the last one', () => {
    const { game, figures, halfway } = afterOneTick(['A.x += 10', { if: ['tick == 2'], do: ['restartScene()'] }]);
    figures.remember();
    game.step();
    expect(halfway()).toMatchObject([{ x: 100 }]);
  });

  it('a restored game stands where it was saved', () => {
    const { game, halfway } = afterOneTick(['A.x += 10']);
    game.restore(game.snapshot());
    expect(halfway()).toMatchObject([{ x: 110 }]);
  });
});

it('turns, fades and hides children with their parents', () => {
  const nodes = [
    { x: 100, angle: 90, opacity: 0.5, children: [{ x: 10, opacity: 0.5 }] },
    { visible: false, children: [{}] },
  ];
  const [, child, ...rest] = afterOneTick([], nodes).halfway();
  expect(child).toMatchObject({ x: 100, y: 10, angle: 90, opacity: 0.25 });
  expect(rest).toEqual([]);
});

it('orders by z, and then by creation', () => {
  const shown = afterOneTick([], [{ z: 1 }, {}, { z: -1 }, {}]).halfway();
  expect(shown.map(({ id }) => id)).toEqual([3, 2, 4, 1]);
});
