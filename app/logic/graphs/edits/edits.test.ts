import { describe, expect, it } from 'vitest';
import { moveItems, nudgeItems } from '../../../../sheets/edits/move.ts';
import { withValue } from '../../../../sheets/edits/outcome.ts';
import { laidOut } from '../canvas/layout.ts';
import { sheetOf, toGraphPointer, toSheetPointer, whyNotIn, withSheet } from './as-sheet.ts';
import { graphPartIn } from './clipboard-text.ts';
import { linkingTypeIn } from './kinds.ts';
import { disconnected, partOf, placeForNew, withoutNodes, withPart, withPositions } from './operations.ts';
import { withAllPlaced } from './positions.ts';

/** A kind that the editor has never heard of, with two slots in a block and a field named as a sheet's group is. */
const QUEST = {
  id: 'quest',
  title: 'Quest',
  nodeTitle: 'Stage',
  anyNode: { title: 'At any stage', blockTypes: ['trial'] },
  blockTypes: [
    {
      id: 'reward',
      title: 'Reward',
      fields: [
        { kind: 'template', name: 'group' },
        { kind: 'steps', name: 'do' },
      ],
    },
    {
      id: 'trial',
      title: 'Trial',
      fields: [
        { kind: 'conditions', name: 'if' },
        { kind: 'slot', name: 'won' },
        { kind: 'slot', name: 'lost', optional: true },
      ],
    },
  ],
};

const reward = { type: 'reward', group: 'Heroes', do: ['gold += 1'] };
const trial = { type: 'trial', if: ['gold > 0'], won: 'constructor', lost: 'a/b' };
const quest = {
  kind: 'quest',
  start: 'a/b',
  nodes: { 'a/b': { blocks: [reward, trial] }, constructor: { blocks: [{ type: 'trial', won: 'a/b' }] }, '*': {} },
  positions: { 'a/b': [0, 0], constructor: [400, 0], '*': [0, 300] },
};

describe('a graph of a new kind', () => {
  it('links with its first block that has a slot, and keeps those last', () => {
    expect(linkingTypeIn(QUEST, 'a/b').id).toBe('trial');
    expect(QUEST.blockTypes.map((type) => placeForNew(quest, QUEST, 'a/b', type).place)).toEqual([1, 2]);
  });

  it('keeps its nodes when they move, and itself when they do not', () => {
    const moved = withPositions(quest, new Map([['constructor', { x: 10.4, y: 20 }]]));
    expect(moved.nodes).toBe(quest.nodes);
    expect(moved.positions).toEqual({ ...quest.positions, constructor: [10, 20] });
    expect(withPositions(quest, new Map([['a/b', { x: -0.2, y: 0 }]]))).toBe(quest);
  });

  it('loses a block with its link only if the block holds nothing else', () => {
    const first = disconnected(quest, QUEST, { node: 'a/b', place: 1, field: 'won' });
    expect(first.nodes['a/b'].blocks[1]).toEqual({ type: 'trial', if: ['gold > 0'], lost: 'a/b' });
    const second = disconnected(quest, QUEST, { node: 'constructor', place: 0, field: 'won' });
    expect(second.nodes.constructor).toEqual({ blocks: [] });
  });

  it('leaves no trace of a deleted node', () => {
    expect(withoutNodes(quest, QUEST, ['a/b'])).toEqual({
      kind: 'quest',
      nodes: { constructor: { blocks: [] }, '*': {} },
      positions: { constructor: [400, 0], '*': [0, 300] },
    });
  });

  it('pastes copies whose slots follow the copies, or keep to what is there', () => {
    const copied = graphPartIn(JSON.stringify(partOf(quest, ['a/b', '*']))).graph;
    const { graph, names } = withPart(quest, QUEST, copied, { x: 0, y: 600 });
    expect(names).toEqual(['a/b2', '*']);
    expect(graph.nodes['a/b2'].blocks).toEqual([reward, { ...trial, lost: 'a/b2' }]);
    expect(graph.positions).toEqual({ ...quest.positions, 'a/b2': [0, 600] });
    const elsewhere = withPart({ kind: 'quest' }, QUEST, copied, { x: 0, y: 0 }).graph;
    expect(elsewhere.nodes['a/b'].blocks[1]).toEqual({ type: 'trial', if: ['gold > 0'], lost: 'a/b' });
  });

  it('tells blocks on the clipboard from lines and rubbish', () => {
    expect(graphPartIn(JSON.stringify([trial]))).toEqual({ blocks: [trial] });
    for (const text of ['["gold += 1"]', '{"if": []}', '[{"type": 3}]', '{', ''])
      expect(graphPartIn(text)).toBeUndefined();
  });

  it('places the nodes that have no position below the others', () => {
    const { positions } = withAllPlaced({ ...quest, positions: { '*': [5, 300] } }, QUEST);
    expect(positions['*']).toEqual([5, 300]);
    expect(positions['a/b'][1]).toBeGreaterThan(340);
    expect(positions.constructor[0]).toBeGreaterThan(positions['a/b'][0] + 260);
  });
});

describe('a graph as a sheet', () => {
  const sheet = sheetOf(quest);
  const refusalOf = (outcome) => whyNotIn(QUEST, sheet, outcome.sheet);

  it('takes back an edit of a line, and shares all else', () => {
    const edited = withValue(sheet, '/events/0/events/0/do/0', 'gold += 2');
    const { nodes } = withSheet(quest, edited);
    expect(nodes['a/b'].blocks[0]).toEqual({ ...reward, do: ['gold += 2'] });
    expect(nodes['a/b'].blocks[1]).toBe(trial);
    expect(nodes.constructor).toBe(quest.nodes.constructor);
    expect(sheetOf({ ...quest, nodes })).toBe(edited);
  });

  it('reorders blocks', () => {
    const outcome = nudgeItems(sheet, ['/events/0/events/1'], 'up');
    expect(refusalOf(outcome)).toBeUndefined();
    expect(withSheet(quest, outcome.sheet).nodes['a/b'].blocks).toEqual([trial, reward]);
  });

  it.each([
    ['/events/0/events/0/do/0', '/events/0/events/1/do', '“Trial” cannot have steps.'],
    ['/events/0/events/1/if/0', '/events/0/events/0/if', '“Reward” cannot have conditions.'],
    ['/events/0/events/0', '/events/2/events', '“At any stage” cannot hold “Reward”.'],
    ['/events/0/events/1', '/events/0/events/0/do', 'A block cannot go inside another.'],
    ['/events/0/events/1', '/events', 'Blocks go into a stage.'],
  ])('refuses to move %s to %s', (item, list, refusal) => {
    expect(refusalOf(moveItems(sheet, [item], { list, index: 0 }))).toBe(refusal);
  });

  it('translates pointers both ways', () => {
    expect(toSheetPointer(quest, '/nodes/a~1b/blocks/1/if/0')).toBe('/events/0/events/1/if/0');
    expect(toGraphPointer(quest, '/events/0/events/1/if/0')).toBe('/nodes/a~1b/blocks/1/if/0');
    expect(toSheetPointer(quest, '/nodes/toString')).toBeUndefined();
  });
});

it('lays out a cycle from left to right, whatever its names', () => {
  const ids = ['__proto__', 'constructor', '1'];
  const links = ids.map((source, place) => ({ source, target: ids[(place + 1) % 3] }));
  const points = laidOut(
    ids.map((id) => ({ id, width: 100, height: 50 })),
    links,
  );
  const [first, second, third] = ids.map((id) => points.get(id).x);
  expect(Math.min(second - first, third - second)).toBeGreaterThan(100);
});
