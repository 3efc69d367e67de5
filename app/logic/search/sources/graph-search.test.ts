import { expect, it } from 'vitest';
import { toPointer } from '../../../../sheets/pointer.ts';
import { strandedBy } from '../names/uses.ts';
import { check, tryRename } from '../testing/projects.ts';
import { graphPassages } from './graph-passages.ts';

const machine = (line) => ({
  kind: 'stateMachine',
  start: 'Idle',
  nodes: {
    Idle: { blocks: [{ type: 'transition', if: ['gold > 1'], to: 'Busy' }] },
    Busy: {
      blocks: [
        { type: 'enter', do: [{ if: ['self.hp > 0'], do: [line] }] },
        { type: 'transition', to: 'Idle' },
      ],
    },
  },
  positions: { Idle: [1, 2], Busy: [300, 2] },
});

/** Three graphs each have a node called Idle. */
const TOWN = {
  playsheet: 1,
  variables: { gold: 0, note: '' },
  types: {
    Boss: { variables: { hp: 3 }, behaviors: { stateMachine: { graph: 'Fight', start: 'Idle' } } },
    Cat: { variables: { hp: 1 }, behaviors: { stateMachine: { graph: 'Nap', start: 'Idle' } } },
  },
  graphs: {
    Fight: machine("self.setState('Idle')"),
    Nap: machine("self.setState('Idle')"),
    Shop: {
      kind: 'dialogue',
      nodes: {
        Idle: { blocks: [{ type: 'say', text: "gold: {gold}, {{gold}}, {gold + fee} {Boss.state == 'Idle'}" }] },
        Bye: { blocks: [{ type: 'end' }] },
      },
    },
  },
  scenes: { Main: { variables: { fee: 1 }, nodes: [{ type: 'Boss' }, { type: 'Cat' }] } },
  sheets: {
    Main: {
      events: [
        {
          on: "Boss.enteredState('Idle')",
          if: ["Boss.state == 'Idle'", "Cat.state == 'Idle'"],
          do: ["Cat.setState('Idle')", "startDialogue('Shop', 'Idle')", "note = 'Idle'"],
        },
      ],
    },
  },
};

const said = ({ graphs }) => graphs.Shop.nodes.Idle.blocks[0].text;

it('renames a state wherever it is meant, and none of its namesakes', () => {
  expect(check(TOWN).ok).toBe(true);
  const { project } = tryRename(TOWN, '/graphs/Fight/nodes/Idle', 'Calm');
  expect(JSON.stringify(project.graphs.Fight)).toBe(JSON.stringify(TOWN.graphs.Fight).replaceAll('Idle', 'Calm'));
  expect(project.graphs.Nap).toBe(TOWN.graphs.Nap);
  expect(said(project)).toContain("{Boss.state == 'Calm'}");
  expect([project.types.Boss, project.types.Cat].map(({ behaviors }) => behaviors.stateMachine.start)).toEqual([
    'Calm',
    'Idle',
  ]);
  expect(project.sheets.Main.events[0]).toEqual({
    ...TOWN.sheets.Main.events[0],
    on: "Boss.enteredState('Calm')",
    if: ["Boss.state == 'Calm'", "Cat.state == 'Idle'"],
  });
});

it('renames a passage from a line that starts it', () => {
  const { project } = tryRename(TOWN, ['/sheets/Main/events/0/do/1', "'Idle'"], 'Hello');
  expect(Object.keys(project.graphs.Shop.nodes)).toEqual(['Hello', 'Bye']);
  expect(project.sheets.Main.events[0].do).toEqual([
    "Cat.setState('Idle')",
    "startDialogue('Shop', 'Hello')",
    "note = 'Idle'",
  ]);
});

it('keeps the start when a new name moves a node to the front', () => {
  expect(tryRename(TOWN, '/graphs/Shop/nodes/Bye', '1').project.graphs.Shop.start).toBe('Idle');
});

it('refuses a name that is taken in the graph, or stands for any node', () => {
  expect(tryRename(TOWN, '/graphs/Fight/nodes/Idle', 'Busy').refusal).toContain('already a state called “Busy”');
  expect(tryRename(TOWN, '/graphs/Fight/nodes/Idle', '*').refusal).toContain('every node');
  expect(tryRename(TOWN, '/graphs/Fight/nodes/Idle', 'Bye').refusal).toBeUndefined();
});

it('renames variables in lines, nested steps and the braces of a text', () => {
  const { project } = tryRename(TOWN, '/variables/gold', 'coins');
  expect(said(project)).toBe("gold: {coins}, {{gold}}, {coins + fee} {Boss.state == 'Idle'}");
  expect(project.graphs.Nap.nodes.Idle.blocks[0].if).toEqual(['coins > 1']);
  expect(said(tryRename(TOWN, '/scenes/Main/variables/fee', 'toll').project)).toContain('{gold + toll}');
  const { graphs } = tryRename(TOWN, '/types/Boss/variables/hp', 'life').project;
  expect([graphs.Fight, graphs.Nap].map(({ nodes }) => nodes.Busy.blocks[0].do[0].if[0])).toEqual([
    'self.life > 0',
    'self.hp > 0',
  ]);
});

it('renames a graph in settings and lines', () => {
  expect(tryRename(TOWN, '/graphs/Fight', 'War').project.types.Boss.behaviors.stateMachine.graph).toBe('War');
  expect(tryRename(TOWN, '/graphs/Shop', 'Inn').project.sheets.Main.events[0].do[1]).toBe(
    "startDialogue('Inn', 'Idle')",
  );
});

it('warns of the lines that a deleted node would strand, but not of slots', () => {
  const checked = check(TOWN);
  expect(strandedBy(checked, '/graphs/Fight/nodes/Busy')).toBeUndefined();
  expect(strandedBy(checked, '/graphs/Shop/nodes/Idle').uses.map(({ path }) => toPointer(path))).toEqual([
    '/sheets/Main/events/0/do/1',
  ]);
});

it('offers names, texts and sentences to be found', () => {
  const found = new Map(Array.from(graphPassages(check(TOWN)), (passage) => [toPointer(passage.path), passage]));
  expect(found.get('/graphs/Shop/nodes/Bye')).toMatchObject({ isName: true, note: 'passage' });
  expect(found.get('/graphs/Shop/nodes/Idle/blocks/0/text').text).toBe(said(TOWN));
  const { parts } = found.get('/graphs/Fight/nodes/Busy/blocks/0/do/0/do/0');
  expect(parts.map(({ text }) => text).join('')).toMatch(/^Put self into .?Idle/);
});
