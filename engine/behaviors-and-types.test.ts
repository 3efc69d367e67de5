import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createChecker, createGame, formatProject, parseProject } from '../index.ts';
import { debug, runTest } from './debug/index.ts';
import { diagnosticsOf, onStart, play, projectOf, restored } from './testing/games.ts';

const messagesOf = (parts) =>
  diagnosticsOf(parts).map(({ severity, path, message }) => `${severity} ${path} ${message}`);
const having = (id, ...names) => names.map((name, place) => ({ name, x: place * 100, behaviors: { [id]: {} } }));

test.each(['behavior', 'extends'])('the case "%s" passes its tests, and survives being written', (name) => {
  const project = parseProject(readFileSync(new URL(`conformance/reuse/${name}.playsheet.json`, import.meta.url)));
  const checked = createChecker().check(project);
  expect(checked.diagnostics).toEqual([]);
  for (const each of Object.values(project.tests)) expect(runTest(checked, each).failures).toEqual([]);
  expect(parseProject(formatProject(project))).toEqual(project);
});

describe('a behavior', () => {
  const run = (behavior, parts = {}, ticks = 1) =>
    play({ variables: { log: [], n: 0 }, behaviors: { B: behavior }, nodes: having('B', 'P', 'Q'), ...parts }, ticks);

  test('binds self in every top-level block, mentioned or not', () => {
    const events = [
      { do: ['n += 1'] },
      { repeat: 2, do: ['n += 10'] },
      { on: 'start()', do: ['n += 100'] },
      { each: 'P', do: ['n += 1000'] },
      { each: 'self', orderBy: 'self.x', descending: true, do: ['log += self.name'] },
    ];
    expect(run({ events }).get('[n, log]')).toEqual([2242, ['Q', 'P']]);
  });

  test('has once, else, every and waits by node', () => {
    const events = [
      { if: ['tick > self.x / 100'], once: true, do: ["log += 'once ' + self.name"] },
      { if: ['tick == 1', 'P.x == self.x'], do: [], else: [{ if: ['tick == 1'], do: ["log += 'else ' + self.name"] }] },
      { on: 'every((self.x / 100 + 2) / 60)', do: ["log += 'every ' + self.name"] },
      { on: 'self.created()', do: ['waitFrames(2)', "log += 'waited ' + self.name"] },
    ];
    expect(run({ events }, {}, 3).get('log')).toEqual([
      'once P',
      'else Q',
      'once Q',
      'every P',
      'waited P',
      'waited Q',
      'every Q',
    ]);
  });

  test('makes a thread of each match of a top-level each', () => {
    const events = [{ each: 'Dot', do: [{ if: ['tick == 1'], do: ['waitFrames(1)', 'n += 1'] }] }];
    const nodes = [...having('B', 'P'), { type: 'Dot' }, { type: 'Dot' }];
    expect(run({ events }, { types: { Dot: {} }, nodes }, 2).get('n')).toBe(2);
  });

  test('leaves a node out of self while it is switched off', () => {
    const behavior = {
      state: { others: 0 },
      events: [
        { do: ['self.y += 1', 'self.B.others = count(self) - 1'] },
        { if: ['self.x > 1000'], else: ['log += self.name'] },
        { on: "self.signal('ping')", do: ['n += 1'] },
        { function: 'lift()', do: ['self.y += 100'] },
      ],
    };
    const events = [
      onStart("Q.emit('ping')", 'Q.B.enabled = false', 'Q.lift()'),
      { if: ['tick == 2'], do: ['toggle(Q.B.enabled)', 'P.B.enabled = false'] },
      { if: ['tick == 3'], do: ['P.B.enabled = true'] },
    ];
    const game = run(behavior, { events }, 3);
    expect(game.get('[log, n, P.y, Q.y, P.B.others]')).toEqual([['P', 'Q', 'P', 'Q'], 0, 2, 102, 1]);
  });

  test('runs after the sheet and before types, each event for all its nodes', () => {
    const say = (what) => ({ do: [`log += '${what}' + self.name`] });
    const game = play({
      variables: { log: [] },
      types: {
        Boss: { extends: 'Foe', events: [say('boss')] },
        Ally: { events: [say('ally')] },
        Foe: { events: [say('foe')] },
      },
      behaviors: { Z: { events: [say('z'), say('zz')] }, A: { events: [say('a')] } },
      nodes: [
        { type: 'Boss', name: '1', behaviors: { A: {}, Z: {} } },
        { type: 'Ally', name: '2', behaviors: { Z: {} } },
      ].map((node) => ({ ...node, name: `N${node.name}` })),
      events: [{ do: ["log += 'sheet'"] }],
    });
    expect(game.get('log')).toEqual('sheet zN1 zN2 zzN1 zzN2 aN1 allyN2 foeN1 bossN1'.split(' '));
  });

  test('says which nodes lack what it needs', () => {
    const behaviors = { B: { events: [{ do: ['self.hp += 1', 'self.solid.enabled = false'] }] } };
    const nodes = [{ name: 'R', variables: { hp: 1 }, behaviors: { B: {} } }, ...having('B', 'P', 'Q')];
    expect(messagesOf({ behaviors, nodes })).toEqual([
      'warning /behaviors/B/events/0/do/0 "B" needs the variable "hp", which "P" and "Q" lack.',
      'error /behaviors/B/events/0/do/1 "B" needs the behavior "solid", which "R", "P" and "Q" lack.',
    ]);
    expect(diagnosticsOf({ behaviors }).map(({ severity }) => severity)).toEqual(['warning']);
  });

  test.each([
    [{ settings: { a: 5 }, options: { a: { max: 3 } } }, 'error /behaviors/B/settings/a "a" must be at most 3, not 5.'],
    [{ settings: { a: 1 }, state: { a: 1 } }, 'error /behaviors/B/state/a "a" is also a setting'],
    [{ settings: { enabled: 1 } }, 'error /behaviors/B/settings/enabled Every behavior has'],
    [
      { settings: { a: 'Gone' }, options: { a: { refers: 'types' } } },
      'error /behaviors/B/settings/a There is no "Gone"',
    ],
    [{ events: [{ include: 'Main' }] }, 'error /behaviors/B/events/0/include Only a sheet can include'],
    [{ events: ['self.x += 1'] }, 'error /behaviors/B A behavior has'],
    [
      { events: [{ function: 'f()' }, { do: ['f()'] }] },
      'error /behaviors/B/events/1/do/0 "f" needs a node before it, as in "self.f(…)".',
    ],
  ])('is refused if it is %j', (B, message) => {
    expect(messagesOf({ behaviors: { B }, nodes: having('B', 'P') })).toEqual([expect.stringContaining(message)]);
  });

  test("may name a scene's variables where only that scene has its nodes, and faults if one turns up elsewhere", () => {
    const project = projectOf({
      behaviors: { B: { events: [{ do: ['wave += 1'] }] } },
      types: { Foe: { behaviors: { B: {} } } },
      scenes: { Level: { variables: { wave: 0 }, nodes: [{ type: 'Foe' }] } },
    });
    const game = createGame(project);
    game.step();
    expect(game.faults).toEqual([]);
    game.run('create(Foe, 0, 0)');
    game.step();
    expect(game.faults).toMatchObject([
      { path: '/behaviors/B/events/0', message: expect.stringContaining('Unknown name "wave"') },
    ]);
  });

  test('can keep a node in its state, until that is destroyed', () => {
    const behavior = {
      state: { goal: null },
      events: [onStart('self.B.goal = Q'), { do: ['log += self.B.goal == none'] }],
    };
    const events = [{ if: ['tick == 2'], do: ['Q.destroy()'] }];
    expect(run(behavior, { events }, 2).get('log')).toEqual([false, false, true]);
  });

  test("hides a provider's behavior of its name", () => {
    const behaviors = { bullet: { settings: { speed: 2 }, events: [{ do: ['self.y += self.bullet.speed'] }] } };
    expect(play({ behaviors, nodes: having('bullet', 'P') }, 3).get('[P.x, P.y]')).toEqual([0, 6]);
  });

  test('follows edits in a running game, and keeps its values in a snapshot when a default changes', () => {
    const version = (settings, line) =>
      projectOf({
        behaviors: { B: { settings, events: [{ do: [line] }] } },
        types: { Dot: {} },
        nodes: [
          { type: 'Dot', behaviors: { B: {} } },
          { name: 'P', behaviors: { B: { step: 5 } } },
        ],
      });
    const game = createGame(version({ step: 1, flag: 0 }, 'self.x += self.B.step'));
    game.step();
    const saved = game.snapshot();
    const edited = version({ step: 2, flag: true, more: 10 }, 'self.x += self.B.flag ? self.B.step + self.B.more : 0');
    game.reload(edited, { followEdits: true });
    game.step();
    expect(game.get('[Dot.x, P.x]')).toEqual([13, 20]);
    expect(restored(game).hash()).toBe(game.hash());
    game.restore(saved);
    expect(game.get('[Dot.B.step, Dot.B.more]')).toEqual([1, 10]);
    game.reload(projectOf({ types: { Dot: {} }, nodes: [{ type: 'Dot' }] }));
    game.step();
    expect(game.snapshot().kinds.flatMap((kind) => kind.behaviors)).toEqual([]);
  });

  test('tells why it did not run, and stops at a breakpoint', () => {
    const events = [{ if: ['self.x > 50'], do: ['self.y += 1'] }];
    const game = createGame(projectOf({ behaviors: { B: { events } }, nodes: having('B', 'P', 'Q') }));
    const watcher = debug(game);
    const path = '/behaviors/B/events/0';
    watcher.setBreakpoints([{ path, condition: 'self.y == 1' }]);
    game.step(3);
    expect(watcher.stop).toMatchObject({ path, tick: 2 });
    watcher.setBreakpoints([]);
    watcher.resume();
    game.step();
    game.run('P.B.enabled = false');
    game.run('Q.B.enabled = false');
    game.step();
    expect(watcher.why(path).message).toBe('Every node has B switched off.');
  });
});

describe('functions of behaviors and types', () => {
  const hit = (...steps) => ({ function: 'hit(by: number)', do: steps });
  const parts = {
    variables: { log: [] },
    types: {
      Foe: { groups: ['Thing'], events: [hit("log += 'foe ' + by"), { function: 'worth()', do: ['return 1'] }] },
      Boss: {
        extends: 'Foe',
        events: [hit('waitFrames(1)', 'self.Foe.hit(by * 2)'), { function: 'worth()', do: ['return 10'] }],
      },
      Rock: { groups: ['Thing'] },
    },
    nodes: [{ type: 'Boss' }, { type: 'Foe' }, { type: 'Rock' }],
  };

  test('are chosen by the node, across a wait and a restore', () => {
    const game = play({ ...parts, events: [onStart('Foe.hit(by: 3)')] }, 2);
    expect(game.get('[log, sum(Foe, Foe.worth())]')).toEqual([['foe 6', 'foe 3'], 11]);
  });

  test('are a warning and a fault for the nodes that lack them, and an error if all do', () => {
    const some = { ...parts, events: [onStart('Thing.hit(1)')] };
    expect(messagesOf(some)).toEqual([expect.stringContaining('the type "Rock" lacks it')]);
    expect(play(some, 2).faults).toMatchObject([{ message: expect.stringContaining('Rock #3') }]);
    expect(messagesOf({ ...parts, events: [onStart('Rock.hit(1)')] })).toEqual([
      expect.stringMatching(/^error .* "Rock" is not/),
    ]);
  });

  test('need their behavior named where two have one, except within it', () => {
    const behavior = (name) => ({
      events: [{ function: 'reset()', do: [`log += '${name}'`] }, onStart('self.reset()')],
    });
    const both = {
      variables: { log: [] },
      behaviors: { A: behavior('a'), B: behavior('b') },
      nodes: [{ name: 'P', behaviors: { A: {}, B: {} } }],
    };
    expect(messagesOf({ ...both, events: [onStart('P.reset()')] })).toEqual([expect.stringContaining('".A.reset()"')]);
    expect(play({ ...both, events: [onStart('P.B.reset()')] }).get('log')).toEqual(['b', 'a', 'b']);
  });

  test('hide a built-in action only for their own nodes', () => {
    const behaviors = { Tough: { events: [{ function: 'destroy()', do: ['self.y = 1'] }] } };
    const nodes = [...having('Tough', 'P'), { name: 'Q' }];
    expect(play({ behaviors, nodes, events: [onStart('P.destroy()', 'Q.destroy()')] }).get('[P.y, count(Q)]')).toEqual([
      1, 0,
    ]);
  });
});

describe('a type that extends another', () => {
  const types = {
    Foe: {
      width: 20,
      groups: ['Hostile'],
      variables: { hp: 3 },
      behaviors: { bullet: { speed: 0, range: 7 } },
      children: [{ name: 'Gun', x: 1 }, { name: 'Eye' }],
    },
    Boss: { extends: 'Foe', width: 32, behaviors: { bullet: { range: 9 } }, children: [{ name: 'Gun', x: 5 }] },
    King: { extends: 'Boss', variables: { hp: 99 } },
  };

  test('takes over all of it, and wins where it speaks, also once it is written and read', () => {
    const project = parseProject(formatProject(projectOf({ types, nodes: [{ type: 'King' }] })));
    const line = '[King.width, Foe.hp, count(Hostile), King.bullet.speed, King.bullet.range, King.childCount, Gun.x]';
    expect(restored(createGame(project)).get(line)).toEqual([32, 99, 1, 0, 9, 2, 5]);
  });

  test('starts to count as its base in a running game', () => {
    const game = createGame(projectOf({ types: { Foe: {}, Boss: {} }, nodes: [{ type: 'Boss' }] }));
    game.reload(projectOf({ types, nodes: [{ type: 'Boss' }] }));
    expect(game.get('[count(Foe), Foe.hp]')).toEqual([1, 3]);
  });

  test('cannot do so in a circle, or change the type of a variable', () => {
    expect(messagesOf({ types: { A: { extends: 'B' }, B: { extends: 'A' } } })).toEqual([
      'error /types/A/extends These types extend each other in a circle: A → B → A.',
      'error /types/B/extends These types extend each other in a circle: B → A → B.',
    ]);
    expect(messagesOf({ types: { ...types, Ghost: { extends: 'Foe', variables: { hp: 'x' } } } })).toEqual([
      expect.stringContaining('error /types/Ghost/variables/hp "hp" is a number in the type "Foe"'),
    ]);
    expect(messagesOf({ types: { ...types, Ghost: { extends: 'Bos' } } })).toEqual([
      expect.stringMatching(/^error .*"Boss"/),
    ]);
  });
});

test.each([[['walk']], ['notes'], [{ walk: 1, idle: { speed: 2 } }]])(
  'an older file that keeps %j under these keys opens whole and plays',
  (own) => {
    const project = projectOf({
      behaviors: own,
      types: { Dot: { extends: 'Sprite2D', events: own } },
      nodes: [{ type: 'Dot' }],
    });
    const read = parseProject(formatProject(parseProject(JSON.stringify(project))));
    expect([read.behaviors, read.types]).toEqual([own, project.types]);
    expect(createGame(read).get('count(Dot)')).toBe(1);
  },
);
