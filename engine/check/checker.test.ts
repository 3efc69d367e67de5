import { describe, expect, test } from 'vitest';
import { checkProject, createChecker } from '../../index.ts';
import { diagnosticsOf, onStart, projectOf } from '../testing/games.ts';

const symbols = {
  variables: { score: 0, title: '', items: [] },
  types: {
    Enemy: { groups: ['Hostile'], variables: { hp: 3 }, children: [{ type: 'Bar' }] },
    Turret: { groups: ['Hostile'] },
    Bar: {},
    Player: {},
    Wall: {},
  },
  nodes: [
    { type: 'Player' },
    { type: 'Enemy' },
    { type: 'Enemy' },
    ...Array.from({ length: 40 }, () => ({ type: 'Wall' })),
  ],
};
const check = (...events) => diagnosticsOf({ ...symbols, events });

describe('an error names its cause and the very characters', () => {
  test.each([
    ['scor += 1', 'scor', 'Unknown name "scor". Did you mean "score"?'],
    ['enemy.hp = 1', 'enemy', 'Did you mean "Enemy"?'],
    ['Enemy.hpp = 1', 'hpp', '"Enemy" has no "hpp". Did you mean "hp"?'],
    ['Enemy.destory()', 'destory', 'Unknown action "destory". Did you mean "destroy"?'],
    ['Enemy.yodelLoudly()', 'yodelLoudly', 'a provider that is not loaded'],
    ['destroy(Enemy)', 'destroy', 'needs a node before it'],
    ["score = 'many'", "'many'", '"score" must be a number, but this is text.'],
    ["score += 'x'", "'x'", 'must be a number'],
    ['title = score', 'score', 'Write text(…)'],
    ['score = title * 2', 'title * 2', 'Cannot multiply text and a number.'],
    ['score = score[0]', 'score', 'no items to pick'],
    ['score = items.length', 'length', 'Write "length(…)"'],
    ['score == 1', 'score == 1', 'write one "="'],
    ['tick = 1', 'tick', 'can be read, but not set'],
    ['Player = Player', 'Player', 'cannot be set'],
    ['return 1', 'return 1', 'Only a function can return a value'],
    ['wait()', 'wait()', 'wait(seconds) lacks its input "seconds"'],
    ['wait(1, 2)', '2', 'one input too many'],
    ['wait(second: 1)', 'second', 'Did you mean "seconds"?'],
    ['create(Hostile, 0, 0)', 'Hostile', 'Only a type can be created'],
    ["goToScene('Mian')", "'Mian'", 'Did you mean "Main"?'],
    ["activate('Play')", "'Play'", 'no "Play" among the groups of events'],
    ["waitForKey('Spcae')", "'Spcae'", 'Did you mean "Space"?'],
    ["Player.shape = 'cirle'", "'cirle'", 'Did you mean "circle"?'],
    ['setTimeScale(-1)', '-1', 'at least 0'],
    ['score = wait(1)', 'wait', 'is an action'],
    ['score = event.valeu', 'event', 'known only under a trigger'],
    ['score = (1', '', 'Expected ")"'],
  ])('%s', (line, culprit, message) => {
    const diagnostics = check(onStart(line)).filter(({ severity }) => severity === 'error');
    expect(diagnostics).toMatchObject([
      { path: '/sheets/Main/events/0/do/0', message: expect.stringContaining(message) },
    ]);
    expect(line.slice(diagnostics[0].span.start, diagnostics[0].span.end)).toBe(culprit);
  });

  test.each([
    [{ if: ['score'] }, '/if/0', 'Compare it with something'],
    [{ if: ["score == 'a'"] }, '/if/0', 'Cannot compare a number with text'],
    [{ if: ["keyPressed('A')"] }, '/if/0', 'is a trigger'],
    [{ on: "keyDown('A')" }, '/on', 'not a trigger'],
    [{ on: 'Enemy.collides(Enemy)' }, '/on', 'Enemy as Other'],
    [{ on: "signal('a')", do: ['score = event.valeu'] }, '/do/0', 'It gives event.name, event.value'],
    [{ do: [{ on: 'start()' }] }, '/do/0/on', 'Only a top-level event'],
    [{ do: [{ function: 'f()' }] }, '/do/0', 'only at the top'],
    [{ do: [{ do: ['let a = 1'] }, 'score = a'] }, '/do/1', 'Unknown name "a"'],
    [{ if: ['Player.overlaps(Wall as W)'], else: ['W.destroy()'] }, '/else/0', 'Unknown name "W"'],
    [{ each: 'Enemies' }, '/each', 'no type, group or node named "Enemies"'],
    [{ each: 'Enemy', orderBy: 'Enemy.visible' }, '/orderBy', 'a number or text'],
    [{ repeat: 'title' }, '/repeat', 'must be a number'],
    [{ function: 'f(a: nubmer)' }, '/function', 'Did you mean "number"?'],
    [{ include: 'Main' }, '/include', 'Main → Main'],
    [{ include: 'Other' }, '/include', 'no "Other" among the sheets'],
  ])('%j', (block, path, message) => {
    expect(check(block)).toMatchObject([
      { severity: 'error', path: `/sheets/Main/events/0${path}`, message: expect.stringContaining(message) },
    ]);
  });

  test.each([
    [{ nodes: [{ type: 'Enmy' }] }, '/scenes/Main/nodes/0/type', 'Did you mean "Enemy"?'],
    [
      { nodes: [{ type: 'Enemy', variables: { hp: 'x' } }] },
      '/scenes/Main/nodes/0/variables/hp',
      'is a number in the type',
    ],
    [{ nodes: [{ behaviors: { flying: {} } }] }, '/scenes/Main/nodes/0/behaviors/flying', 'No provider'],
    [
      { types: { A: { children: [{ type: 'A' }] } }, nodes: [] },
      '/types/A/children/0/type',
      'itself among its children',
    ],
    [{ variables: { Enemy: 1 } }, '/variables/Enemy', 'also the name of a type'],
    [{ start: 'Title' }, '/start', 'among the scenes'],
    [{ scenes: { 'a/b': { sheet: 'None' } } }, '/scenes/a~1b/sheet', 'among the sheets'],
    [{ sheets: { Unused: { events: [{ do: ['oops = 1'] }] } } }, '/sheets/Unused/events/0/do/0', 'Unknown name'],
    [{ types: [] }, '/types', 'found a list'],
  ])('%j', (parts, path, message) => {
    expect(diagnosticsOf({ ...symbols, ...parts })).toMatchObject([
      { severity: 'error', path, message: expect.stringContaining(message) },
    ]);
  });
});

describe('functions', () => {
  test('one that changes something, however indirectly, cannot give a value', () => {
    const functions = [
      { function: 'outer()', do: ['inner()', 'return 1'] },
      { function: 'inner()', do: ['score += 1'] },
    ];
    expect(check(...functions, { if: ['outer() > 0'] })).toMatchObject([
      { path: '/sheets/Main/events/2/if/0', message: expect.stringContaining('changes the game') },
    ]);
  });

  test('what one gives is typed, wherever it stands', () => {
    const functions = [
      { function: 'outer()', do: ['return inner()'] },
      { function: 'inner()', do: ["let a = 'x'", "a += 'y'", 'return a'] },
    ];
    expect(check(onStart('score = outer()'), ...functions)).toMatchObject([
      { message: expect.stringContaining('but this is text') },
    ]);
  });

  test('inputs take only the nodes that they name', () => {
    expect(check({ function: 'heal(who: Enemy)' }, onStart('heal(Wall)', 'heal(Hostile)'))).toMatchObject([
      { path: '/sheets/Main/events/1/do/0' },
    ]);
  });

  test('two of one name are refused, but not one that is included twice', () => {
    expect(check({ function: 'f()' }, { function: 'f(a: number)' })).toMatchObject([
      { path: '/sheets/Main/events/1/function' },
    ]);
    expect(
      diagnosticsOf({
        events: [{ include: 'Tools' }, { include: 'Tools' }],
        sheets: { Tools: { events: [{ function: 'f()' }] } },
      }),
    ).toEqual([]);
  });
});

describe('warnings', () => {
  test.each([
    [onStart('Player.x = Enemy.hp'), 'only the first Enemy'],
    [onStart('create(Turret)', { repeat: 'Hostile.x' }), 'only the first Hostile'],
    [{ if: ['not Player.overlaps(Wall)'], do: ['Wall.destroy()'] }, '"some Wall"'],
    [{ if: ['Enemy.hp < 0'], do: ['Hostile.destroy()'] }, 'write Enemy.'],
    [{ if: ['Enemy.hp < 0'], do: ['Bar.width = 1'] }, 'Enemy.child(Bar)'],
    [{ if: ['Wall.x > 0', '(Wall as Other).y > 0'] }, 'every combination of Wall × Other'],
    [{ if: ['score > 0'], do: ['wait(1)'] }, 'runs on every tick'],
    [{ if: ['Hostile.hp > 0'] }, 'the type "Turret" lacks it'],
    [{ iff: ['score > 0'] }, 'Did you mean "if"?'],
  ])('%j', (block, message) => {
    expect(check(block)).toMatchObject([{ severity: 'warning', message: expect.stringContaining(message) }]);
  });

  test.each([
    { if: ['not Enemy.overlaps(Player)'], do: ['Enemy.destroy()', 'Player.destroy()'] },
    onStart('Enemy.x = Player.x'),
    onStart('Player.x = first(Enemy).hp'),
    onStart('wait(1)'),
    { if: ['Wall.overlaps(Wall as Other)'] },
    { if: ['Wall.x > 0', 'Player.y > 0'] },
    { if: ['score > 0'], once: true, do: [{ do: ['wait(1)'] }] },
    { disabled: true, do: ['oops('] },
    { if: ['// oops('], do: ['// oops('], comment: 'A note on an event.' },
  ])('none for %j', (block) => {
    expect(check(block)).toEqual([]);
  });
});

describe('checking one version after another', () => {
  test('a new variable checks again only the blocks that it may concern', () => {
    const checker = createChecker();
    const events = [{ do: ['score += 1'] }, { do: ['score = time'] }, { do: ['score = tim'] }];
    const [before, after] = [{}, { time: '' }].map((more) =>
      checker.check(projectOf({ variables: { score: 0, ...more }, events })),
    );
    const routines = (checked) => checked.logicOf('Main').program.events.map(({ routine }) => routine);
    expect(routines(after).map((routine, place) => routine === routines(before)[place])).toEqual([true, false, false]);
    expect(after.diagnostics).toEqual(checkProject(after.project));
  });

  test('gives what checking from scratch gives', () => {
    const checker = createChecker();
    const shared = [onStart('Enemy.x = Player.x + bonus()', 'score += 1')];
    const bonus = (value) => ({ function: 'bonus()', do: [`return ${value}`] });
    const versions = [
      { ...symbols, events: [bonus(1), ...shared] },
      { ...symbols, events: [bonus('true'), ...shared] },
      { ...symbols, events: [onStart('create(Player)'), bonus(1), ...shared] },
      { ...symbols, variables: { score: true }, events: [bonus(1), ...shared] },
      { ...symbols, types: { ...symbols.types, Player: { variables: { x: '' } } }, events: [bonus(1), ...shared] },
    ].map(projectOf);
    expect(versions.map((project) => checker.check(project).diagnostics)).toEqual(
      versions.map((project) => checkProject(project)),
    );
    expect(versions.map((project) => checkProject(project).length)).toEqual([0, 1, 1, 1, 1]);
  });
});

test('the notes on a block say what each name stands for, in switched-off lines too', () => {
  const block = {
    on: 'Player.collides(Wall)',
    if: ['not Player.overlaps(Turret)'],
    do: ['Enemy.hp = Bar.x + count(Wall)', '// score = Wall.x'],
  };
  const { lines, runsFor } = createChecker().check(projectOf(symbols)).inspect('Main', block);
  const named = (path) => lines.get(path).references.map(({ name, kind, binding }) => `${binding ?? kind} ${name}`);
  expect(runsFor.get('')).toEqual(['Player', 'Wall']);
  expect(named('/if/0')).toEqual(['bound Player', 'some Turret']);
  expect(named('/do/0')).toEqual(['every Enemy', 'field hp', 'first Bar', 'field x', 'all Wall']);
  expect(lines.get('/do/1').references[0]).toEqual({ kind: 'variable', name: 'score', span: { start: 3, end: 8 } });
});
