import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkProject } from '../../../index.ts';
import { edit, getProject, openDocument, redo, undo, useDocument } from '../../core/document/store.ts';
import { removeNodes } from '../nodes/places.ts';
import { copyText, pasteText } from './clipboard.ts';
import { addNodes, duplicateNodes, moveInTree, moveNodes, targetOf, transformNodes } from './edits.ts';
import { layOut, nodesInside, nodesUnder, placesOf } from './layout.ts';
import { allOf, chosenIn, named, outline, projectWith } from './testing/scenes.ts';
import { carried, frameOf, resized, turned } from './transform.ts';

const family = projectWith([
  { name: 'A', x: 100, y: 100, angle: 90, children: [{ name: 'B', x: 50, children: [{ name: 'C', y: 10 }] }] },
  { name: 'D', type: 'Tank', x: 300, y: 200 },
  { name: 'E', x: 400, angle: 30 },
]);

describe('moving', () => {
  it('moves a child that is selected with its parent once', () => {
    const moved = moveNodes(family, named(family, 'A', 'B'), { x: 10, y: 0 });
    expect(named(moved, 'B')[0].figure).toMatchObject({ x: 110, y: 150 });
  });

  it('moves the child of a turned parent along the scene’s axes', () => {
    const moved = moveNodes(family, named(family, 'B'), { x: 10, y: 0 });
    expect(named(moved, 'B')[0].node).toMatchObject({ x: 50, y: -10 });
  });

  it('writes nothing but the position, and shares the other nodes', () => {
    const moved = moveNodes(family, named(family, 'D'), { x: 1, y: -200 });
    expect(moved.scenes.Main.nodes[1]).toEqual({ name: 'D', type: 'Tank', x: 301 });
    expect(moved.scenes.Main.nodes[0]).toBe(family.scenes.Main.nodes[0]);
  });

  it('is no edit when nothing moves', () => {
    expect(moveNodes(family, allOf(family), { x: 0, y: 0 })).toBe(family);
  });
});

describe('the tree', () => {
  const move = (names, anchor, relation) =>
    moveInTree(family, 'Main', named(family, ...names), named(family, anchor)[0], relation);

  it('keeps a node where it is in the scene when it gets a parent', () => {
    const outcome = move(['D'], 'A', 'inside');
    expect(outline(outcome.project)).toBe('A(B(C) D) E');
    expect(chosenIn(outcome)).toMatchObject([{ node: { x: 100, y: -200, angle: -90 }, figure: { angle: 0 } }]);
  });

  it('never puts a node into itself or its own children', () => {
    for (const anchor of ['A', 'B', 'C']) expect(move(['A'], anchor, 'inside').project).toBe(family);
  });

  it.each([
    ['D', 'earlier', 'D A(B(C)) E'],
    ['D', 'later', 'A(B(C)) E D'],
    ['E', 'first', 'E A(B(C)) D'],
    ['A', 'last', 'D E A(B(C))'],
    ['E', 'in', 'A(B(C)) D(E)'],
    ['C', 'out', 'A(B C) D E'],
  ])('moves %s %s', (name, way, expected) => {
    const nodes = named(family, name);
    expect(outline(moveInTree(family, 'Main', nodes, ...targetOf(allOf(family), nodes, way)).project)).toBe(expected);
  });

  it.each([
    ['A', 'earlier'],
    ['A', 'first'],
    ['A', 'in'],
    ['A', 'out'],
    ['E', 'later'],
    ['E', 'last'],
  ])('has nowhere to move %s %s', (name, way) => {
    expect(targetOf(allOf(family), named(family, name), way)).toBeUndefined();
  });
});

describe('copies', () => {
  it('duplicates a child that is selected with its parent once, under a new name', () => {
    const outcome = duplicateNodes(family, 'Main', named(family, 'A', 'B'), { x: 16, y: 16 });
    expect(outline(outcome.project)).toBe('A(B(C)) A2(B(C)) D E');
    expect(chosenIn(outcome)).toMatchObject([{ node: { name: 'A2', x: 116 } }]);
  });

  it('pastes a child where it stood in the scene', () => {
    const outcome = pasteText(family, 'Main', copyText(family, named(family, 'B')), (was) => was);
    expect(chosenIn(outcome)).toMatchObject([{ node: { name: 'B2', x: 100, y: 150, angle: 90 } }]);
  });

  it('brings types and images along to another project', () => {
    const assets = { hull: { kind: 'image', data: 'data:,' }, unused: { kind: 'image', data: 'data:,x' } };
    const types = { Gun: { image: 'hull' }, Tank: { children: [{ type: 'Gun' }] }, Other: {} };
    const source = { ...projectWith([{ type: 'Tank' }], types), assets };
    const { project } = pasteText(projectWith([], {}), 'Main', copyText(source, allOf(source)), (was) => was);
    expect(Object.keys(project.types)).toEqual(['Tank', 'Gun']);
    expect(Object.keys(project.assets)).toEqual(['hull']);
  });

  it.each(['', 'hello', '["score += 1"]', '{"playsheet": 1}', '{"playsheet": 1, "scenes": {"A": {"nodes": [5]}}}'])(
    'pastes nothing from %j',
    (text) => expect(pasteText(family, 'Main', text, (was) => was)).toBeUndefined(),
  );
});

describe('picking', () => {
  const names = (nodes) => nodes.map(({ node }) => node.name);

  it('finds a node by a child that it has from its type', () => {
    expect(names(nodesUnder(layOut(family, 'Main'), { x: 324, y: 200 }, 0))).toEqual(['D']);
  });

  it('goes by z, by turned shapes and by circles, and reaches through a wide text', () => {
    const project = projectWith([
      { name: 'Top', z: 1 },
      { name: 'Round', shape: 'circle' },
      { name: 'Bar', width: 200, height: 4, angle: 45 },
      { name: 'Title', width: 400, shape: 'none', text: 'Hi', z: 2 },
    ]);
    expect(names(nodesUnder(layOut(project, 'Main'), { x: 15, y: 15 }, 0))).toEqual(['Top', 'Title', 'Bar']);
  });

  it('boxes in only what lies wholly inside', () => {
    expect(names(nodesInside(layOut(family, 'Main'), { left: 0, top: 0, right: 300, bottom: 300 }))).toEqual([
      'A',
      'B',
      'C',
    ]);
  });

  it('lays out a type that holds itself', () => {
    const project = projectWith([{ type: 'Loop' }], { Loop: { children: [{ type: 'Loop' }, { type: 'Loop' }] } });
    expect(layOut(project, 'Main').parts).toHaveLength(201);
  });
});

const number = fc.integer({ min: -200, max: 200 });
const step = fc.record({
  kind: fc.constantFrom('add', 'move', 'resize', 'turn', 'duplicate', 'paste', 'delete', 'before', 'after', 'inside'),
  picks: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
  anchor: fc.nat(),
  by: fc.record({ x: number, y: number }),
});

function applied(project, { kind, picks, anchor, by }) {
  const all = allOf(project);
  if (kind === 'add' || all.length === 0)
    return addNodes(project, 'Main', [{ type: 'Tank', x: by.x, y: by.y }]).project;
  const nodes = all.filter((_, index) => picks.some((pick) => pick % all.length === index));
  const frame = frameOf(nodes);
  if (kind === 'move') return moveNodes(project, nodes, by);
  if (kind === 'resize')
    return transformNodes(project, nodes, carried(frame, resized(frame, { x: 1, y: -1 }, by, 16, false)));
  if (kind === 'turn') return transformNodes(project, nodes, carried(frame, turned(frame, by.x)));
  if (kind === 'duplicate') return duplicateNodes(project, 'Main', nodes, by).project;
  if (kind === 'paste') return pasteText(project, 'Main', copyText(project, nodes), () => by).project;
  if (kind === 'delete') return removeNodes(project, placesOf(nodes));

  const moved = moveInTree(project, 'Main', nodes, all[anchor % all.length], kind).project;
  expect(allOf(moved)).toHaveLength(all.length);
  for (const { figure } of all)
    expect(allOf(moved).some((other) => Math.hypot(other.figure.x - figure.x, other.figure.y - figure.y) < 0.5)).toBe(
      true,
    );
  return moved;
}

it('keeps any sequence of edits valid, and undoes and redoes it exactly', { timeout: 30_000 }, () => {
  const property = fc.property(fc.array(step, { minLength: 1, maxLength: 12 }), (steps) => {
    const text = JSON.stringify(family);
    openDocument(family);
    for (const each of steps) edit(each.kind, (project) => applied(project, each));
    const last = getProject();
    expect(checkProject(last)).toEqual([]);
    while (useDocument.getState().past.length > 0) undo();
    expect(JSON.stringify(getProject())).toBe(text);
    while (useDocument.getState().future.length > 0) redo();
    expect(getProject()).toBe(last);
  });
  fc.assert(property, { seed: 7, numRuns: 120 });
});
