import { expect, it } from 'vitest';
import { createChecker } from '../../../../index.ts';
import { textOf } from '../../events/sentences/sentence.ts';
import { draftOfRow, membersOf } from '../forms/item-draft.ts';
import { MEND, REST, SHOOT, withRules } from '../testing/towers.ts';
import { readRule } from './read-rule.ts';

function read(...rules) {
  const project = withRules(...rules);
  return readRule(createChecker().check(project), 'Defend', project.rules.Defend, rules.length - 1);
}

const MATCHES = [
  [['Numeric', 1, 5, '^.', 'x'], 'self x is from 1 to 5'],
  [['Numeric', '?v', '-inf', 'inf', '^Flag', 'x'], 'its Flag x is any number, kept as ?v'],
  [['Numeric', 2, 'inf', '?a', [], 'childCount', []], 'some child ?a childCount() is at least 2'],
  [['Hierarchy', '^.', 1, '?a', ['Bat', 'Tower']], 'self is sibling of some Bat or Tower ?a'],
];

it.each([
  ...MATCHES,
  [['NOT', ['String', 'a', '.', 'text']], 'self text is not “a”'],
  [['NOT', ['AreaDetection', '^../Gate', '?a', ['Bat']]], 'no Bat ?a overlaps Gate'],
  [['NOT', ['OR', [REST.if]]], 'None of these'],
  [['Numeric', 1], '["Numeric", 1]'],
])('reads %j', (match, sentence) => {
  expect(textOf(read({ if: match }).condition.sentence)).toBe(sentence);
});

it.each([
  [['CallMethod', '^.', 'stopNavigating', []], 'self.stopNavigating()'],
  [['CallMethod', '^.', 'flee', ['?foe']], 'self.flee(foe)'],
  [['CallMethod', '?foe', 'move_forward', [5]], 'foe.moveForward(5)'],
  [['CallMethod', '?foe', 'emit', ['alarm']], "foe.emit('alarm')"],
  [['CallMethod', '^.', 'mend', [2]], 'self.mend(2)'],
])('reads %j as a sheet reads %s', (action, line) => {
  const project = structuredClone(withRules({ if: SHOOT.if, then: [action, ['Do', line]] }));
  Object.assign(project.types.Tower.behaviors, { steering: {}, navigator: {} });
  const checked = createChecker().check(project);
  const [called, written] = readRule(checked, 'Defend', project.rules.Defend, 0).actions.map(
    ({ sentence }) => sentence,
  );
  expect(checked.diagnostics).toEqual([]);
  expect([textOf(called), called.icon]).toEqual([textOf(written), written.icon]);
});

it('gives a wildcard one tint in matches, actions, lines and other rules', () => {
  const tintsOf = ({ rows }, text) =>
    rows.flatMap((row) => row.sentence.parts.flatMap((part) => (part.text === text ? part.tint : [])));
  const first = { if: ['AreaDetection', '^.', '?other', []] };
  expect(tintsOf(read(first, SHOOT), '?foe')).toEqual([1, 1, 1, 1]);
  expect(tintsOf(read(first, SHOOT), '?d')).toEqual([2, 2]);
  expect(tintsOf(read(first, SHOOT, { if: SHOOT.if[1][1] }), '?foe')).toEqual([1]);
});

it('gets from an untouched form what it put in', () => {
  const matches = [SHOOT.if[1][0], SHOOT.if[1][1], ...MATCHES.map(([match]) => match)];
  const actions = [SHOOT.then[0], ...MEND.then, ['CallMethod', ['Bat'], 'destroy', []]];
  const rows = read({ if: ['AND', matches], then: actions }).rows.slice(1);
  expect(rows.map((row) => membersOf(draftOfRow(row), []).map(({ json }) => json))).toEqual([...matches, ...actions]);
});
