import { describe, expect, it } from 'vitest';
import { createGame } from '../../index.ts';
import { play, projectOf, restored } from '../../engine/testing/games.ts';

const boxOf = (game, name) => game.get(`[${name}.x, ${name}.y, ${name}.width, ${name}.height]`);
const anchored = (horizontal, vertical, more) => ({ anchor: { horizontal, vertical, ...more } });

function resized(game, window) {
  game.input.notify('window', window);
  game.step();
  return restored(game);
}

describe('an anchor', () => {
  const hud = () =>
    play({
      screen: { grows: true },
      types: { Badge: { behaviors: anchored('right', 'top') } },
      nodes: [
        { name: 'Score', x: 40, y: 20, behaviors: anchored('left', 'top') },
        {
          name: 'Bar',
          x: 400,
          y: 580,
          width: 800,
          height: 40,
          behaviors: anchored('stretch', 'bottom', { safeArea: false }),
          children: [{ name: 'Close', x: 380, behaviors: anchored('right', 'center') }],
        },
      ],
    });

  it('follows the safe area, the screen and a parent, there and back', () => {
    let game = resized(hud(), '1200 600 0 50 0 50');
    expect(['Score', 'Bar', 'Close'].map((name) => boxOf(game, name))).toEqual([
      [-110, 20, 32, 32],
      [400, 580, 1200, 40],
      [580, 0, 32, 32],
    ]);
    game.run('Score.x += 5');
    game = resized(resized(game, '400 800'), '800 600');
    expect(game.get('[Score.x, Score.y, Bar.y, Bar.width, Close.x]')).toEqual([45, 20, 580, 800, 380]);
  });

  it("takes a created node's place as one on the project's own screen", () => {
    const game = resized(hud(), '1200 600');
    game.run('create(Badge, 780, 20)');
    expect(game.get('Badge.x')).toBe(980);
  });

  it('grows back to its size after its parent was too small for it', () => {
    const children = [{ name: 'Fill', width: 80, behaviors: anchored('stretch', 'center') }];
    const game = play({ nodes: [{ name: 'Frame', width: 100, pivotX: 0, children }] });
    for (const [outer, inner] of [
      [5, 0],
      [200, 180],
    ]) {
      game.run(`Frame.width = ${outer}`);
      game.step();
      expect(game.get('Fill.width')).toBe(inner);
    }
  });
});

describe('a container', () => {
  const children = [
    { name: 'A', width: 20, height: 10 },
    { name: 'Hidden', visible: false },
    { name: 'B', width: 40, height: 30 },
  ];
  const holding = (behaviors, more) =>
    createGame(projectOf({ nodes: [{ name: 'Box', width: 100, height: 50, behaviors, children, ...more }] }));

  it.each([
    [{ rowLayout: {} }, [-40, 0, 20, 10], [-2, 0, 40, 30]],
    [{ rowLayout: { justify: 'end', align: 'start', padding: 5 } }, [-13, -15, 20, 10], [25, -5, 40, 30]],
    [{ rowLayout: { justify: 'spread', align: 'stretch' } }, [-40, 0, 20, 50], [30, 0, 40, 50]],
    [{ rowLayout: { justify: 'stretch', gap: 10 } }, [-27.5, 0, 45, 10], [27.5, 0, 45, 30]],
    [{ columnLayout: { justify: 'center', gap: 0, align: 'end' } }, [40, -15, 20, 10], [30, 5, 40, 30]],
    [{ gridLayout: { gap: 10 } }, [-25, -10, 20, 10], [25, -10, 40, 30]],
    [{ gridLayout: { columns: 1, justify: 'stretch', gap: 0, fit: true } }, [0, -15, 100, 10], [0, 15, 100, 30]],
  ])('with %j lays its children out before the first tick', (behaviors, first, second) => {
    const game = holding(behaviors);
    expect([boxOf(game, 'A'), boxOf(game, 'B')]).toEqual([first, second]);
    game.step(2);
    expect([boxOf(game, 'A'), boxOf(game, 'B')]).toEqual([first, second]);
  });

  it('fits itself to its children, and grows away from the edge that it is anchored to', () => {
    const game = holding({ columnLayout: { fit: true, gap: 0 }, ...anchored('left', 'top') });
    expect(game.get('[Box.y, Box.height]')).toEqual([0, 40]);
    game.run('Hidden.visible = true');
    game.step();
    expect(game.get('[Box.y, Box.height, B.y]')).toEqual([16, 72, 21]);
  });

  it('fits itself about its pivot', () => {
    expect(holding({ columnLayout: { fit: true } }, { pivotY: 0 }).get('[Box.y, Box.height, A.y]')).toEqual([0, 48, 5]);
  });

  it('goes by boxes, wherever the pivots are', () => {
    const game = holding({ rowLayout: {} }, { pivotX: 0, children: [{ name: 'A', width: 20, pivotX: 1 }] });
    expect(game.get('A.x')).toBe(20);
  });
});
