import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkProject, createGame } from '../../index.ts';
import { fromPointer, valueAt, withValueAt } from '../../sheets/pointer.ts';
import { diagnosticsOf, projectOf } from '../testing/games.ts';

function fixedLine(project, { path, span, fix }) {
  const line = valueAt(project, fromPointer(path));
  return line.slice(0, span.start) + fix.text + line.slice(span.end);
}

function fixedCase(name) {
  const project = JSON.parse(readFileSync(`${import.meta.dirname}/testing/${name}.playsheet.json`, 'utf8'));
  const [warning, ...others] = checkProject(project);
  expect([warning.severity, others]).toEqual(['warning', []]);
  const fixed = withValueAt(project, fromPointer(warning.path), fixedLine(project, warning));
  expect(checkProject(fixed)).toEqual([]);
  return [project, fixed].map((each) => createGame(each));
}

test('a click builds a tower for each road that is not under the pointer, and once it is fixed, one', () => {
  const towers = fixedCase('not-runs-for-each-road').map((game) => {
    game.input.press('MouseLeft');
    game.step();
    return game.get('count(Tower)');
  });
  expect(towers).toEqual([2, 1]);
});

test('crates on two goals win only once it is fixed', () => {
  expect(fixedCase('all-on-one-goal').map((game) => (game.step(), game.get('won')))).toEqual([false, true]);
});

const world = {
  variables: { n: 0, flag: false, items: [] },
  types: { Crate: { variables: { hp: 1 } }, Goal: {}, Player: {} },
  nodes: [{ type: 'Player' }, ...['Crate', 'Crate', 'Goal', 'Goal'].map((type) => ({ type }))],
};
const when = (...conditions) => ({ if: conditions, do: ['n += 1'] });
const act = (line) => ({ do: [line] });

function expectFix(event, line) {
  const project = projectOf({ ...world, events: [event] });
  const found = checkProject(project);
  expect(found.map((each) => fixedLine(project, each))).toEqual([line]);
  expect(checkProject(withValueAt(project, fromPointer(found[0].path), line))).toEqual([]);
}

describe('a name that a line brings in by the way', () => {
  test.each([
    [when('not (Crate.x > 0 and Crate.y > 0)'), 'not (any(Crate, Crate.x > 0 and Crate.y > 0))'],
    [when('flag and not Crate.visible'), 'flag and not any(Crate, Crate.visible)'],
    [when('not Crate.visible or flag'), 'not any(Crate, Crate.visible) or flag'],
    [when('not Crate.overlaps(Goal)'), 'not any(Crate, any(Goal, Crate.overlaps(Goal)))'],
    [when('not Crate.overlaps(Crate as Other)'), 'not any(Crate, any(Crate as Other, Crate.overlaps(Crate as Other)))'],
    [{ if: ['not Crate.visible'], do: ['n = count(Crate)', '// Crate.destroy()'] }, 'not any(Crate, Crate.visible)'],
    [{ on: 'Goal.created()', do: [when('not Crate.overlaps(Goal)')] }, 'not any(Crate, Crate.overlaps(Goal))'],
    [when('count(Crate, Crate.overlaps(Goal)) == 2'), 'count(Crate, any(Goal, Crate.overlaps(Goal))) == 2'],
    [when('any(Crate, not Crate.overlaps(Goal))'), 'any(Crate, not any(Goal, Crate.overlaps(Goal)))'],
    [when('not any(Crate, Crate.overlaps(Goal))'), 'not any(Crate, any(Goal, Crate.overlaps(Goal)))'],
    [
      when('Player.visible or all(Crate, Crate.x == Goal.x)'),
      'Player.visible or all(Crate, any(Goal, Crate.x == Goal.x))',
    ],
    [
      when('all(Crate, Crate.x == Goal.x and Crate.y == Goal.y)'),
      'all(Crate, any(Goal, Crate.x == Goal.x and Crate.y == Goal.y))',
    ],
    [act('n = count(Crate, Crate.overlaps(Goal))'), 'n = count(Crate, any(Goal, Crate.overlaps(Goal)))'],
    [act('let all = all(Crate, Crate.overlaps(Goal))'), 'let all = all(Crate, any(Goal, Crate.overlaps(Goal)))'],
    [act('n = sum(Crate, Crate.distanceTo(Goal))'), 'n = sum(Crate, Crate.distanceTo(nearest(Goal, Crate)))'],
    [{ while: 'any(Crate, Crate.overlaps(Goal))', do: [] }, 'any(Crate, any(Goal, Crate.overlaps(Goal)))'],
  ])('is warned of in %j', expectFix);

  test.each([
    { if: ['not Crate.visible'], do: ['Crate.destroy()'] },
    { if: ['not Crate.visible'], do: [{ repeat: '2', do: ['n += Crate.hp'] }] },
    { if: ['not Crate.visible'], do: ['n += 1'], else: ['Crate.hp = 0'] },
    { if: ['not Crate.visible'] },
    when('not Crate.visible', 'Crate.hp > 0'),
    when('Crate.hp > 0', 'not Crate.overlaps(Goal)'),
    when('not Player.overlaps(Goal)'),
    when('all(Crate, Crate.overlaps(Player))'),
    when('Goal.visible', 'all(Crate, Crate.overlaps(Goal))'),
    { if: ['any(Crate, Crate.overlaps(Goal))'], do: ['Goal.opacity = 0.5'] },
    act('Goal.z = count(Crate, Crate.overlaps(Goal))'),
  ])('is left alone in %j', (event) => expect(diagnosticsOf({ ...world, events: [event] })).toEqual([]));
});

describe('a habit from another tool', () => {
  test.each([
    ['n = Mouse.X', 'n = pointer.x'],
    ['n = MouseY() + 1', 'n = pointer.y + 1'],
    ['n = delta', 'n = dt'],
    ['n = randi_range(1, 6)', 'n = randomInt(1, 6)'],
    ['Crate.queue_free()', 'Crate.destroy()'],
    ["items = sortedBy(Player, 'x')", "items = sortedBy(collect(Player, Player), 'x')"],
    ['n = length(Player)', 'n = length(collect(Player, Player))'],
    ['n = Player[0].x', 'n = collect(Player, Player)[0].x'],
  ])('%s is led to %s', (line, fixed) => expectFix(act(line), fixed));

  test.each([
    ['print("a" & n)', 'Write "+" to join texts'],
    ['flag = flag && flag', 'Write "and"'],
    ['n = Player.Count', 'write count(Player)'],
  ])('%s is told %s', (line, advice) =>
    expect(diagnosticsOf({ ...world, events: [act(line)] })[0].message).toContain(advice),
  );

  test('is not suspected of a project’s own names', () => {
    const own = { variables: { delta: 0 }, nodes: [{ name: 'Mouse', variables: { X: 1 } }] };
    expect(diagnosticsOf({ ...own, events: [act('delta = Mouse.X')] })).toEqual([]);
  });
});

test('a node’s field that means nothing is warned of, with where it may belong', () => {
  const nodes = [{ hp: 3, solid: {}, events: [], widht: 1, comment: 'A note.' }];
  expect(diagnosticsOf({ nodes }).map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
    'warning: "hp" means nothing here. A value that the node keeps goes under "variables".',
    'warning: "solid" means nothing here. A behavior goes under "behaviors".',
    'warning: "events" means nothing here. Only a type can have it.',
    'warning: "widht" means nothing here. Did you mean "width"?',
  ]);
});
