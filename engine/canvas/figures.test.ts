import { describe, expect, it } from 'vitest';
import { createGame } from '../../index.ts';
import { projectOf } from '../testing/games.ts';
import { Figures } from './figures.ts';
import { LayerViews } from './layer-views.ts';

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

describe('with layers', () => {
  const layers = { HUD: { order: 1, fixed: true }, Actors: { sortByY: true }, Far: { order: -1, parallax: 0.5 } };

  function namesShown(nodes, camera) {
    const game = createGame(projectOf({ layers, nodes }));
    const views = camera && new LayerViews(game.project, camera, { x: 0, y: 0, scale: 1 });
    return new Figures(game.context).visibleAt(1, views).map(({ node }) => node.label);
  }

  it('the layer counts before z, and a child is in that of its parent', () => {
    const nodes = [
      { name: 'Panel', layer: 'HUD', z: -9, children: [{ name: 'Score' }] },
      { name: 'Hero', layer: 'Actors', z: -5 },
      { name: 'Floor' },
      { name: 'Sky', layer: 'Far', z: 9 },
    ];
    expect(namesShown(nodes)).toEqual(['Sky', 'Floor', 'Hero', 'Panel', 'Score']);
  });

  it('a family sorts by the bottom edge of its parent', () => {
    const nodes = [
      { name: 'Tree', layer: 'Actors', y: 0, height: 200, children: [{ name: 'Nest', y: -90 }] },
      { name: 'Hero', layer: 'Actors', y: 50 },
    ];
    expect(namesShown(nodes)).toEqual(['Hero', 'Tree', 'Nest']);
  });

  it('what is off the screen is left out', () => {
    const nodes = [
      { name: 'Behind', x: 400 },
      { name: 'Wide', x: 400, width: 4000 },
      { name: 'Here', x: 2400 },
      { name: 'Hill', x: 1400, layer: 'Far' },
      { name: 'Score', layer: 'HUD' },
    ];
    expect(namesShown(nodes, { x: 2400, y: 300, zoom: 1 })).toEqual(['Hill', 'Wide', 'Here', 'Score']);
  });
});

describe('a node that sorts as one', () => {
  const card = (name, z, more) => ({ name, z, children: [{ name: `${name}Face` }], ...more });
  const order = (...nodes) =>
    afterOneTick([], nodes)
      .halfway()
      .map(({ node }) => node.label)
      .join(' ');
  const asOne = { sortsAsOne: true };

  it('takes its children along, which by default it does not', () => {
    expect(order(card('A', 2), card('B', 1))).toBe('AFace BFace B A');
    expect(order(card('A', 2, asOne), card('B', 1, asOne))).toBe('B BFace A AFace');
  });

  it('keeps the z of its children among them, at any depth', () => {
    const children = [card('Top', 99, asOne), { name: 'Shade', z: -1 }, { name: 'Mid', z: 3 }];
    expect(order({ name: 'Floor' }, { name: 'A', children, ...asOne }, { name: 'B' })).toBe(
      'Floor Shade A Mid Top TopFace B',
    );
  });

  it('is clicked where it is drawn', () => {
    const button = (name, z) => ({
      name,
      z,
      x: 50,
      y: 50,
      ...asOne,
      children: [{ name: `${name}Face`, behaviors: { button: {} } }],
    });
    const events = [{ on: 'AFace.clicked()', do: ['A.x = 0'] }];
    const game = createGame(projectOf({ nodes: [button('A', 2), button('B', 1)], events }));
    game.input.movePointer(50, 50);
    for (const act of ['press', 'release']) {
      game.input[act]('MouseLeft');
      game.step();
    }
    expect(game.get('A.x')).toBe(0);
  });
});
