import { expect, test } from 'vitest';
import conformance from '../engine/conformance/sheets.json';
import { parseProject } from '../providers/read-project.ts';
import { formatProject } from '../providers/sections.ts';
import { formatSheet } from './write.ts';

test('writes keys in a fixed order, without defaults, one instruction on a line', () => {
  const project = {
    sheets: { Main: { events: [{ do: ['a = 1', { comment: 'Why' }], once: false, if: [], on: 'start()' }] } },
    scenes: { Main: { nodes: [{ y: 5, x: 0, variables: { hp: 2 }, type: 'Enemy' }], variables: {} } },
    types: { Enemy: { variables: { hp: 3 }, height: 32, width: 8 } },
    variables: {},
    playsheet: 1,
  };
  expect(formatProject(project)).toBe(`{
  "playsheet": 1,
  "types": {
    "Enemy": {
      "width": 8,
      "variables": {
        "hp": 3
      }
    }
  },
  "scenes": {
    "Main": {
      "nodes": [
        { "type": "Enemy", "y": 5, "variables": { "hp": 2 } }
      ]
    }
  },
  "sheets": {
    "Main": {
      "events": [
        {
          "on": "start()",
          "do": [
            "a = 1",
            { "comment": "Why" }
          ]
        }
      ]
    }
  }
}
`);
});

test("keeps a node's built-in default where its type says otherwise", () => {
  const project = {
    playsheet: 1,
    types: { Big: { width: 64 } },
    scenes: { Main: { nodes: [{ type: 'Big', width: 32 }] } },
  };
  expect(parseProject(formatProject(project))).toEqual(project);
});

test('unknown fields, odd names and lines that do not parse survive loading and saving', () => {
  const text = `{ "playsheet": 1, "later": { "a": [1, null] }, "variables": { "__proto__": 1, "toString": "\\n" },
    "types": { "constructor": { "glow": 2, "constructor": 3 } }, "scenes": { "S": { "music": "m", "nodes": [{ "sheen": 1 }] } },
    "sheets": { "S": { "owner": "x", "events": [{ "if": ["((("], "else": [], "colour": "red" }, { "later": true }] } } }`;
  expect(JSON.stringify(parseProject(formatProject(parseProject(text))).variables)).toBe(
    '{"__proto__":1,"toString":"\\n"}',
  );
  expect(parseProject(formatProject(parseProject(text)))).toEqual(JSON.parse(text));
});

test('writing what was read from a written file changes nothing', () => {
  for (const { project } of conformance) {
    const text = formatProject(project);
    expect(formatProject(parseProject(text))).toBe(text);
  }
});

test('moving a node or changing a line is a one-line difference', () => {
  const { project } = conformance[0];
  const before = formatProject(project).split('\n');
  const changedLines = (change) => {
    const copy = structuredClone(project);
    change(copy);
    return formatProject(copy)
      .split('\n')
      .filter((line, index) => line !== before[index]);
  };
  expect(changedLines((copy) => Object.assign(copy.scenes.Main.nodes[0], { x: 7, y: 9 }))).toHaveLength(1);
  expect(changedLines((copy) => (copy.sheets.Main.events[0].do[1] = 'score += 20'))).toEqual([
    '            "score += 20"',
  ]);
});

test('a sheet of its own carries the format version', () => {
  expect(formatSheet({})).toBe('{\n  "playsheet": 1,\n  "events": []\n}\n');
});

test("a file's own fields survive, although this release has a use for their names", () => {
  const own = { version: 3, saveId: 7, sheets: { Main: { events: [{ function: 'f()', console: true }] } } };
  expect(JSON.parse(formatProject(parseProject(JSON.stringify({ playsheet: 1, ...own }))))).toMatchObject(own);
});
