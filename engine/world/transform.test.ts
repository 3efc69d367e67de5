import { describe, expect, test } from 'vitest';
import { checkProject, createGame, defineProvider, formatProject, input, parseProject, property } from '../../index.ts';
import { isLaterProperty, PROPERTY_DEFAULTS } from '../../sheets/project.ts';
import { Figures } from '../canvas/figures.ts';
import { pointOn } from '../canvas/geometry.ts';
import { Random } from '../math/random.ts';
import { onStart, play, projectOf } from '../testing/games.ts';

const familyOf = (parent, child) =>
  createGame(
    projectOf({ nodes: [{ name: 'A', x: 100, y: 100, ...parent, children: [{ name: 'B', x: 10, ...child }] }] }),
  );

describe('a child', () => {
  test.each([
    [{ scale: 2 }, {}, [120, 100, 0, 64, 1]],
    [{ scale: 2 }, { scale: 0.25 }, [120, 100, 0, 16, 1]],
    [{ angle: 90 }, { upright: true, angle: 5 }, [100, 110, 5, 32, 1]],
    [{ angle: 90 }, { upright: true, orbits: false }, [110, 100, 0, 32, 1]],
    [{ flipX: true }, { angle: 30 }, [110, 100, 30, 32, 1]],
    [{ flipX: true }, { angle: 30, flipWithParent: true }, [90, 100, -30, 32, -1]],
    [{ pivotX: 0, angle: 90 }, {}, [100, 110, 90, 32, 1]],
  ])('of %o with %o', (parent, child, expected) => {
    const { x, y, angle, width, mirrorX } = familyOf(parent, child).context.world.find(2);
    expect([x, y, angle, width, mirrorX]).toEqual(expected);
  });

  test('keeps its size when it is detached', () => {
    const game = familyOf({ scale: 2 }, { scale: 3 });
    game.run('B.detach()');
    expect(game.get('[B.scale, B.x]')).toEqual([6, 120]);
  });

  test('is drawn where the game has it, and goes where it is put, in any family', () => {
    const random = new Random('families');
    const [flag, around] = [() => random.below(2) === 0, (size) => random.below(size * 2) - size];
    const nodeOf = (depth) => ({
      ...Object.fromEntries(['flipX', 'flipY', 'upright', 'orbits', 'flipWithParent'].map((name) => [name, flag()])),
      x: around(50),
      y: around(50),
      angle: around(180),
      scale: 1.5 + around(10) / 10,
      pivotX: around(4) / 2,
      pivotY: around(4) / 2,
      children: depth > 0 ? [nodeOf(depth - 1)] : [],
    });
    const { context } = createGame(projectOf({ nodes: Array.from({ length: 60 }, () => nodeOf(3)) }));
    const figures = new Figures(context);
    const near = ({ x, y }) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });
    for (const node of context.world.all.nodes()) {
      expect(pointOn(figures.of(node, 1), { x: 0.9, y: 0.2 })).toEqual(near(node.pointAt(0.9, 0.2)));
      node.moveTo(7, 8);
      node.turnTo(9);
      expect({ x: node.x, y: node.y }).toEqual(near({ x: 7, y: 8 }));
      expect(node.angle).toBeCloseTo(9);
    }
  });
});

test('a node is placed by its pivot, and turns and flips about it', () => {
  const game = createGame(projectOf({ nodes: [{ name: 'Arm', width: 100, height: 10, pivotX: 0 }] }));
  const reaches = () => game.get('[Arm.contains(vec(90, 0)), Arm.contains(vec(0, 90)), Arm.contains(vec(-90, 0))]');
  expect(reaches()).toEqual([true, false, false]);
  game.run('Arm.flipX = true');
  expect(reaches()).toEqual([false, false, true]);
  game.run('Arm.angle = -90');
  expect(reaches()).toEqual([false, true, false]);
});

describe.each(Object.keys(PROPERTY_DEFAULTS).filter(isLaterProperty))("a project's own %s", (name) => {
  const parts = {
    variables: { seen: 0 },
    types: { Own: { groups: ['All'], variables: { [name]: 5 } }, Plain: { groups: ['All'] } },
    nodes: [{ type: 'Own' }, { type: 'Plain' }],
  };
  const builtInOf = (game) => game.nodes('All').map((node) => node.describe().properties[name]);
  const untouched = [PROPERTY_DEFAULTS[name], PROPERTY_DEFAULTS[name]];

  test('is what lines, tweens, handles and snapshots mean', () => {
    const game = play(
      { ...parts, events: [onStart(`Own.${name} += 1`, `Own.tween('${name}', Own.${name} * 2, 0.05)`)] },
      5,
    );
    expect([game.get(`Own['${name}']`), game.nodes('Own')[0][name]]).toEqual([12, 12]);
    expect(builtInOf(game)).toEqual(untouched);
  });

  test('hides the property from the other nodes of a group, and from rules', () => {
    const rule = { if: ['Numeric', -100, 100, '^.', name], then: [['SetProperty', '^.', { z: 7 }]] };
    const behaviors = { rules: { list: 'Mark', update: 'everyTick' } };
    const game = play(
      {
        ...parts,
        rules: { Mark: { Rules: [rule] } },
        nodes: parts.nodes.map((node) => ({ ...node, behaviors })),
        events: [onStart(`All.${name} = 9`)],
      },
      3,
    );
    expect(game.get(`[Own.${name}, Own.z, Plain.z]`)).toEqual([9, 7, 0]);
    expect(builtInOf(game)).toEqual(untouched);
  });

  test("is kept, and ignored, as a node's unknown field", () => {
    const project = projectOf({ nodes: [{ name: 'All', [name]: ['mine'] }] });
    expect(parseProject(formatProject(project)).scenes).toEqual(project.scenes);
    expect(builtInOf(createGame(project))).toEqual([PROPERTY_DEFAULTS[name]]);
  });

  test("wins as a provider's property", () => {
    const own = property({ id: name, inputs: [input.target()], returns: 'text', run: () => 'mine' });
    const game = createGame(projectOf(parts), { providers: [defineProvider({ id: 'own', instructions: [own] })] });
    expect(game.get(`Plain.${name}`)).toBe('mine');
  });
});

test('a node without the variable has the built-in property, in lines and in bindings', () => {
  const bound = { behaviors: { bind: { to: { scale: '3' } } } };
  const parts = {
    nodes: [
      { name: 'Own', variables: { scale: 1 }, ...bound },
      { name: 'Plain', ...bound },
    ],
  };
  const game = play(parts);
  expect([...checkProject(projectOf(parts)), ...game.faults]).toEqual([]);
  expect(game.get('[Own.scale, Plain.scale]')).toEqual([3, 3]);
  expect(game.context.world.all.nodes().map(({ width }) => width)).toEqual([32, 96]);
});
