import { expect, it } from 'vitest';
import { createGame } from '../../../index.ts';
import { transformNodes } from './edits.ts';
import { layOut } from './layout.ts';

const projectWith = (node, types) => ({ playsheet: 1, types, scenes: { Main: { nodes: [node] } } });

it('shows a menu where the game lays it out, with the children of its type', () => {
  const types = { Line: { behaviors: { rowLayout: { justify: 'spread' } }, children: [{ width: 10 }, { width: 50 }] } };
  const menu = {
    x: 300,
    y: 200,
    width: 240,
    pivotY: 0,
    behaviors: { columnLayout: { fit: true, align: 'stretch', padding: 6 } },
    children: [
      { type: 'Line', children: [{ width: 20 }] },
      { type: 'Line', height: 80 },
    ],
  };
  const project = projectWith(menu, types);
  const live = createGame(project).context.world.all.nodes();
  expect(layOut(project, 'Main').parts.map(({ figure: { x, y, width, height } }) => ({ x, y, width, height }))).toEqual(
    live.map(({ center, width, height }) => ({ ...center, width, height })),
  );
  expect(live[1].width).toBe(228);
});

it('takes anchored children along when their parent is resized', () => {
  const anchored = (horizontal) => ({ x: 30, behaviors: { anchor: { horizontal, vertical: 'center' } } });
  const project = projectWith({ width: 100, children: [anchored('right'), anchored('stretch'), { x: 30 }] });
  const resized = transformNodes(project, [layOut(project, 'Main').nodes[0]], (box) => ({ ...box, width: 140 }));
  expect(resized.scenes.Main.nodes[0].children.map(({ x, width }) => [x, width])).toEqual([
    [50, undefined],
    [30, 72],
    [30, undefined],
  ]);
});
