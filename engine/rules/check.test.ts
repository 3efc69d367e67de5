import { describe, expect, test } from 'vitest';
import { checkProject } from '../../engine.ts';
import { diagnosticsOf } from '../testing/games.ts';
import { ALWAYS, partsOf, rule } from './testing/brain.ts';

describe('a malformed rule gets a message that names the rule, the member and the shape', () => {
  const numeric = ['Numeric', 0, 1, '?e', ['Enemy'], 'hp'];
  test.each([
    [
      rule(['Numeric', 0, '.', 'x']),
      '/if/2',
      'member 3 should be a number, "inf" or "-inf" for "max", but it is the text ".". Its shape is ["Numeric", <?data>, min, max, (path | ?wild, [groups]), (property | method, [inputs])].',
    ],
    [rule(['Distance', '.', 0, 9, '?e']), '/if', 'member 6 should be the groups of ?e, in [ ], but it is missing'],
    [rule(['AreaDetection', '.', '.', 5]), '/if/3', 'member 4 is one too many'],
    [rule(['NOT', ['Numerc']]), '/if/1/0', 'There is no match "Numerc". Did you mean "Numeric"?'],
    [rule(['AND', numeric]), '/if/1', 'Its shape is ["AND", [matches]]'],
    [rule(['Hierarchy', '.', 3, '.']), '/if/2', 'one of "Parent of", "Sibling of", "Child of"'],
    [{ then: [] }, '/if', 'Expected a match'],
    [{ if: ALWAYS, then: ['Do', 'n = 1'] }, '/then', 'a list of actions, each a list itself'],
    [
      rule(ALWAYS, ['SetProperty', '^.', 'hp', 3]),
      '/then/0/2',
      'Its shape is ["SetProperty", (path | ?wild | [groups]), {properties}]',
    ],
    [
      rule(numeric, ['SetProperty', '?foe', { hp: 1 }]),
      '/then/0/1',
      '?foe is used here, but no match before it binds it',
    ],
    [rule(['NOT', numeric], ['CallMethod', '?e', 'destroy', []]), '/then/0/1', 'A match within NOT binds nothing'],
    [rule(numeric, ['SetProperty', '?e', { hp: '?d' }]), '/then/0/2', '?d is used here'],
    [rule(numeric, ['SetProperty', '?e', { hpp: 1 }]), '/then/0', 'Did you mean "hp"?'],
    [rule(numeric, ['CallMethod', '?e', 'explode', []]), '/then/0', 'Unknown action "explode"'],
    [rule(['AND', [numeric, ['DistinctVariables', ['e', 'f']]]]), '/if/1/1/1/1', 'No match has a wildcard ?f'],
    [
      rule(['Numeric', 0, 1, '^../Enmy', 'hp']),
      '/if/3',
      'The path "^../Enmy" leads nowhere: the scene has no top-level node "Enmy"; did you mean "Enemy"',
    ],
    [rule(ALWAYS, ['EmitSignal', '^Hand', 'wave']), '/then/0/1', '"Brain" has no child "Hand"'],
    [rule(ALWAYS, ['Do', 'wait(1)']), '/then/0', 'A rule cannot wait'],
    [rule(['Expression', 'foe.hp > 0']), '/if/1', 'Unknown name "foe"'],
  ])('%j', (malformed, path, message) => {
    const diagnostics = diagnosticsOf(partsOf([{ ...malformed, name: 'Chase' }]));
    expect(diagnostics).toMatchObject([
      { severity: 'error', path: `/rules/L/Rules/0${path}`, message: expect.stringContaining(message) },
    ]);
    expect(diagnostics[0].message).toMatch(/^Rule 1 \("Chase"\): /);
    expect(diagnosticsOf(partsOf([{ ...malformed, disabled: true }]))).toEqual([]);
  });

  test('so do an unknown list and an unknown arbiter', () => {
    const messages = diagnosticsOf(partsOf([], { settings: { list: 'l', arbiter: 'FirstApplicable' } })).map(
      ({ message }) => message,
    );
    expect(messages).toEqual([
      expect.stringContaining('among the rule lists'),
      expect.stringContaining('Did you mean "firstApplicable"?'),
    ]);
  });
});

describe('the checker', () => {
  const later = rule(['String', 'a', '.', 'said']);
  test.each([[ALWAYS], [['Numeric', '-inf', 'inf', '^.', 'x']], [['OR', [later.if, ['NOT', ['OR', []]]]]], [later.if]])(
    'warns of a rule after %j',
    (condition) => {
      expect(diagnosticsOf(partsOf([rule(condition), later]))).toMatchObject([
        { severity: 'warning', path: '/rules/L/Rules/1', message: expect.stringContaining('never be chosen: Rule 1') },
      ]);
      expect(diagnosticsOf(partsOf([rule(condition), later], { settings: { arbiter: 'random' } }))).toEqual([]);
    },
  );

  test('does not warn after a rule that may fail', () => {
    const chance = rule(['Expression', 'chance(0.5)']);
    expect(diagnosticsOf(partsOf([rule(['Numeric', '-inf', 'inf', '.', 'hp']), chance, chance, later]))).toEqual([]);
  });

  test('holds a list only against the scenes that run it', () => {
    const parts = partsOf([rule(ALWAYS, ['Do', 'heal()'])], {
      events: [{ function: 'heal()' }],
      scenes: { Title: {} },
    });
    expect(diagnosticsOf(parts)).toEqual([]);
    expect(diagnosticsOf({ ...parts, scenes: { Title: { nodes: parts.nodes } } })).toMatchObject([
      { path: '/rules/L/Rules/0/then/0/1' },
    ]);
  });
});

test('a project with a rule list says which provider it lacks', () => {
  const project = { playsheet: 1, rules: { Mind: { Rules: [] } } };
  expect(checkProject(project, { providers: [] })).toEqual([
    { severity: 'error', path: '/rules', message: 'Rule lists need the provider "rules".' },
  ]);
});
