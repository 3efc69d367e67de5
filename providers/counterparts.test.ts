import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { projectOf } from '../engine/testing/games.ts';
import { checkProject } from '../index.ts';

const page = readFileSync(`${import.meta.dirname}/../docs/from-godot.md`, 'utf8');
const spans = Array.from(page.matchAll(/(\w*)\W?`([^`]+)`/g), ([, role, line]) => ({ role, line }));

const sound = { kind: 'sound', seconds: 1, data: 'data:audio/wav;base64,' };
const cast = {
  variables: { score: 0 },
  types: { Enemy: { variables: { hp: 3 } }, Coin: {} },
  graphs: { Watch: { kind: 'stateMachine', nodes: { Idle: {} } } },
  scenes: { Level2: {} },
  assets: {
    jump: sound,
    theme: sound,
    hero: { kind: 'image', data: 'data:image/png;base64,', animations: { run: { frames: [0] } } },
  },
  nodes: [
    { name: 'Label' },
    {
      name: 'Player',
      image: 'hero',
      variables: { health: 5 },
      behaviors: { platformer: {}, animator: {}, attributes: { bounds: { health: { max: 5 } } } },
    },
    { name: 'Start', behaviors: { button: {} } },
    { name: 'Field', behaviors: { textField: {} } },
    { name: 'Card', behaviors: { draggable: {} } },
    { name: 'Sparks', behaviors: { particles: {} } },
    { name: 'Nest', behaviors: { spawner: { type: 'Enemy' } } },
    { name: 'Rope', behaviors: { line: {} } },
    { name: 'Guard', behaviors: { stateMachine: { graph: 'Watch' } } },
  ],
};

const USES = {
  on: (line) => ({ event: { on: line } }),
  if: (line) => ({ event: { if: [line] } }),
  do: (line) => ({ event: { on: 'start()', do: [line] } }),
  behavior: (id) => ({ node: { behaviors: { [id]: {} } } }),
};

function errorsOf({ role, line }) {
  const { event = {}, node = {} } = USES[role](line);
  const project = projectOf({ ...cast, nodes: [...cast.nodes, node], events: [{ group: 'Waves', events: [event] }] });
  return checkProject(project).filter(({ severity }) => severity === 'error');
}

test('the page of counterparts says of each piece of code what it is', () => {
  expect(spans).toHaveLength((page.split('`').length - 1) / 2);
  expect(spans.filter(({ role }) => !(role in USES))).toEqual([]);
});

test.each(spans)('$role $line passes the checker', (span) => expect(errorsOf(span)).toEqual([]));

test.each(Object.keys(USES))('a made-up "%s" does not', (role) => {
  expect(errorsOf({ role, line: 'madeUp()' })).not.toEqual([]);
});
