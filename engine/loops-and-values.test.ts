import { describe, expect, test } from 'vitest';
import { createChecker, createGame, parseProject } from '../index.ts';
import creating from './conformance/creating.playsheet.json?raw';
import loops from './conformance/loops.playsheet.json?raw';
import { runTest } from './debug/index.ts';
import { diagnosticsOf, onStart, play, projectOf } from './testing/games.ts';

const messagesOf = (parts) => diagnosticsOf(parts).map(({ message }) => message);
const faultsOf = (game) => game.faults.map(({ message }) => message);
const dots = (...hps) => hps.map((hp) => ({ type: 'Dot', variables: { hp } }));
const types = { Dot: { groups: ['Thing'], variables: { hp: 0, foe: null } }, Rock: { groups: ['Thing'] }, Tree: {} };
const logOf = (events, ticks = 1) =>
  play({ variables: { log: '', bag: [1, 2, 3] }, types, nodes: dots(3, 1, 2), events }, ticks).get('log');

test.each([loops, creating])('a project passes its own tests', (text) => {
  const checked = createChecker().check(parseProject(text));
  expect(checked.diagnostics).toEqual([]);
  for (const each of Object.values(checked.project.tests))
    expect(runTest(checked, each)).toMatchObject({ failures: [], faults: [] });
});

describe('for', () => {
  test('goes through the list as it was, also across waits', () => {
    const loop = {
      for: 'n',
      in: 'bag',
      as: 'i',
      do: ['bag += 9', 'bag[2] = 0', 'waitFrames(1)', "log += i + ':' + n + ' '"],
    };
    expect(logOf([onStart('bag += 4', loop, "log += 'end'")], 6)).toBe('0:1 1:2 2:3 3:4 end');
  });

  test('acts on the nodes of a list', () => {
    const loop = {
      for: 'dot',
      in: "sortedBy(collect(Dot, Dot), 'hp')",
      do: ['dot.hp += 1', 'log += dot.hp', 'dot.destroy()'],
    };
    expect(logOf([onStart(loop, 'log += count(Dot)')])).toBe('2340');
  });

  test('keeps its place in a function that calls itself', () => {
    const walk = { for: 'part', in: 'tree', do: ['walk(part)', 'log += length(part)'] };
    expect(logOf([{ function: 'walk(tree: list)', do: [walk] }, onStart('walk([[[], []], []])')])).toBe('0020');
  });

  test('says what it cannot go through', () => {
    expect(messagesOf({ events: [{ for: 'n', in: '3' }] })).toEqual([
      'This loop goes through a list or a record, but this is a number.',
    ]);
    expect(faultsOf(play({ events: [{ for: 'n', in: '[3][0]' }] }))).toEqual([
      'This loop goes through a list or a record, but got a number.',
    ]);
  });

  test('leaves an event with fields of those names an event', () => {
    expect(logOf([{ ...onStart("log += 'a'"), for: 'the boss', in: 'level 2' }], 2)).toBe('a');
  });
});

describe('breakLoop and continueLoop', () => {
  const when = (condition, ...steps) => ({ if: [condition], do: steps });

  test.each([
    [{ each: 'Dot' }, 'Dot.hp', '3', '32'],
    [{ each: 'Dot', orderBy: '-Dot.hp' }, 'Dot.hp', '32', '32'],
    [{ for: 'n', in: '[2, 1, 3]' }, 'n', '2', '23'],
    [{ repeat: 3, as: 'n' }, 'n', '0', '02'],
  ])('in %j', (head, value, broken, continued) => {
    for (const [jump, log] of [
      ['breakLoop()', broken],
      ['continueLoop()', continued],
    ]) {
      const steps = [when(`${value} == 1`, jump), `log += ${value}`];
      expect(logOf([{ ...head, do: steps }])).toBe(log);
      expect(logOf([onStart({ ...head, do: ['waitFrames(1)', ...steps] }, "log += '.'")], 5)).toBe(`${log}.`);
    }
  });

  test('end only the innermost loop, through the matches of an event and its else', () => {
    const inner = { while: 'true', do: [{ if: ['Dot.hp > 1'], do: ['log += Dot.hp'], else: ['breakLoop()'] }] };
    expect(logOf([onStart({ repeat: 2, do: [inner, "log += ','"] })])).toBe('3,3,');
  });

  test('need a loop, also in a function that a loop calls', () => {
    const events = [
      { function: 'stop()', do: ['breakLoop()'] },
      { repeat: 2, do: ['stop()'] },
    ];
    expect(messagesOf({ events })).toEqual(['"breakLoop" works only within a loop, and this line is in none.']);
  });

  test("give way to a project's own names", () => {
    const own = ['breakLoop', 'createOf', 'sortedBy'].map((name) => ({ function: `${name}()`, do: ["log += 'x'"] }));
    expect(logOf([...own, onStart({ repeat: 2, do: ['breakLoop()'] }, 'createOf()', 'sortedBy()')])).toBe('xxxx');
  });
});

describe('creating', () => {
  test('checks first values as assignments', () => {
    const events = [onStart("create(Dot, with: {hp: 'a', hpp: 1})", "createOf(Thing, 'Dott', 0, 0)")];
    expect(diagnosticsOf({ types, events }).map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
      expect.stringContaining('error: "hp" must be a number'),
      expect.stringContaining('error: "Dot" has no "hpp". Did you mean'),
      expect.stringContaining('warning: There is no "Dott" among the types'),
    ]);
  });

  test('makes nothing if a value or the type does not suit', () => {
    const steps = ['create(Dot, with: odd)', "createOf(Thing, 'Tree', 0, 0)", "createOf(Thing, 'Rock', with: {hp: 1})"];
    const game = play({ variables: { odd: { x: 1, hp: 'a' } }, types, events: [onStart(...steps)] });
    expect(game.nodeCount).toBe(0);
    expect(faultsOf(game)).toEqual([
      'Expected a number, but got text.',
      expect.stringContaining('There is no type "Tree" in "Thing".'),
      expect.stringContaining('Rock has no "hp".'),
    ]);
  });
});

describe('a variable that holds a node', () => {
  const parts = { variables: { held: null, log: '' }, types, nodes: dots(3, 1) };

  test('is none as soon as its node is destroyed', () => {
    const steps = ['held = first(Dot)', 'Dot.foe = held', 'log += held.hp', 'held.destroy()', 'log += text(held)'];
    const game = play(
      { ...parts, events: [onStart(...steps, "log += text(first(Dot).foe) + text(first(Dot)['foe'])", 'held.hp = 9')] },
      2,
    );
    expect([game.get('log'), game.faults]).toEqual(['3nonenonenone', []]);
  });

  test('lasts through restores and edits, and takes none', () => {
    const game = play({ ...parts, events: [onStart('held = lowest(Dot, Dot.hp)', 'Dot.foe = first(Dot)')] }, 2);
    game.reload(projectOf({ ...parts, variables: { held: null } }), { followEdits: true });
    expect(game.get('[held.hp, held.foe.hp]')).toEqual([1, 3]);
    game.run('held.foe = none');
    game.run('held = [held.foe][0]');
    expect(game.get('held')).toBeNull();
  });

  test('takes nothing else', () => {
    expect(messagesOf({ ...parts, events: [onStart('held = 3')] })).toEqual([
      '"held" must be a node, but this is a number.',
    ]);
    expect(faultsOf(play({ ...parts, events: [onStart('held = [3][0]')] }))).toEqual([
      'Expected a node, but got a number.',
    ]);
  });
});

test('sortedBy keeps equals in their order', () => {
  const game = createGame(projectOf());
  const sorted = game.get("sortedBy([{n: 2, id: 'a'}, none, {n: 1, id: 'b'}, {n: 2, id: 'c'}], 'n')");
  expect(sorted.map((item) => item?.id)).toEqual(['b', 'a', 'c', undefined]);
});
