import { expect, it } from 'vitest';
import { pressing } from './gestures.ts';
import { layOut } from './layout.ts';
import { chosenIn, named, projectWith } from './testing/scenes.ts';

const project = projectWith([
  { name: 'Floor', width: 800, height: 600 },
  { name: 'Under' },
  { name: 'Over' },
  { name: 'Fog', width: 300, height: 300, opacity: 0.5 },
  { name: 'Title', width: 160, shape: 'none', text: 'Hi' },
]);

function draggedWith(...selectedNames) {
  const situation = {
    project,
    scene: 'Main',
    layout: layOut(project, 'Main'),
    selected: named(project, ...selectedNames),
  };
  const from = { x: 0, y: 0 };
  const draft = pressing(situation, from, 0, {}).drag({ from, to: { x: 50, y: 0 }, step: 1 });
  return chosenIn(draft).map(({ node }) => node.name);
}

it('drags the topmost node, through a large one that can be seen through', () => {
  expect(draggedWith()).toEqual(['Over']);
});

it('drags a selected node from beneath another', () => {
  expect(draggedWith('Under')).toEqual(['Under']);
});

it('does not drag a selected floor by what stands on it', () => {
  expect(draggedWith('Floor')).toEqual(['Over']);
  expect(draggedWith('Floor', 'Over')).toEqual(['Floor', 'Over']);
});

it('drags a selected label that was put down on a smaller node', () => {
  expect(draggedWith('Title')).toEqual(['Title']);
});
