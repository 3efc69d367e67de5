import { expect, it } from 'vitest';
import { addType, deleteType, extractType, groupsOf, joinGroup, leaveGroup, membersOf, removePart } from './edits.ts';

const project = {
  playsheet: 1,
  types: { Enemy: { groups: ['Hostile'], variables: { hp: 3 } }, Nest: { children: [{ type: 'Enemy' }] } },
  scenes: {
    Main: {
      nodes: [
        { type: 'Enemy', variables: { hp: 9 } },
        { name: 'Door', x: 5, width: 8, groups: ['Hostile'] },
      ],
    },
  },
};

it('gives each new type a colour of its own', () => {
  const { A, B } = addType(addType(project, 'A'), 'B').types;
  expect(A.color).not.toBe(B.color);
});

it('deletes a type with its nodes, wherever they are', () => {
  const { types, scenes } = deleteType(project, 'Enemy');
  expect(types).toEqual({ Nest: {} });
  expect(scenes.Main.nodes).toMatchObject([{ name: 'Door' }]);
});

it('takes a type’s variable from its nodes too', () => {
  const { types, scenes } = removePart(project, ['/types/Enemy'], ['variables', 'hp']);
  expect([types.Enemy, scenes.Main.nodes[0]]).toEqual([{ groups: ['Hostile'] }, { type: 'Enemy' }]);
});

it('makes a type from a node, which keeps its name and position', () => {
  const { types, scenes } = extractType(project, '/scenes/Main/nodes/1', 'Gate');
  expect(types.Gate).toEqual({ width: 8, groups: ['Hostile'] });
  expect(scenes.Main.nodes[1]).toEqual({ type: 'Gate', name: 'Door', x: 5 });
});

it('does not add a node to a group that its type is in', () => {
  expect(joinGroup(project, ['/scenes/Main/nodes/0'], 'Hostile')).toBe(project);
});

it('has a group for as long as it has a member', () => {
  expect(groupsOf(leaveGroup(project, ['/types/Enemy'], 'Hostile'))).toEqual(['Hostile']);
  expect(groupsOf(leaveGroup(project, membersOf(project, 'Hostile'), 'Hostile'))).toEqual([]);
});
