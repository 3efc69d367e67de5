import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { action, checkProject, command, createGame, defineProvider, formatProject, input } from '../../../index.ts';
import { projectOf } from '../../testing/games.ts';
import { createConsole, debug } from '../index.ts';

const parts = {
  variables: { score: 0, list: [1], said: '' },
  items: { key: {}, 'gold coin': { stack: 99 } },
  types: {
    Player: { behaviors: { inventory: { slots: 2 } }, children: [{ name: 'Hat', y: -10 }] },
    Enemy: { variables: { hp: 3 } },
    'Big rat': {},
  },
  nodes: [
    { type: 'Player', x: 5, y: 6 },
    { type: 'Enemy', x: 50 },
    { type: 'Enemy', name: 'Boss', x: 90, variables: { hp: 9 } },
  ],
  scenes: { 'Boss room': {} },
  events: [
    {
      function: 'heal(who: Enemy, amount: number)',
      console: 'listed',
      do: [{ comment: 'Mends them.' }, 'who.hp += amount'],
    },
    { function: 'say(words: text)', console: 'listed', comment: 'Speaks.', do: ['said = words'] },
    { function: 'xyzzy()', console: 'hidden', do: ['score = 999'] },
    { function: 'twice(n: number)', console: 'listed', do: ['return n * 2'] },
    { function: 'trip()', do: ['score = list[7]'] },
  ],
};

function open({ providers, ...options } = {}, more = {}) {
  const game = createGame(projectOf({ ...parts, ...more }), { providers });
  const terminal = createConsole(game, options);
  const labels = (text) => terminal.complete(text).offers.map(({ label }) => label);
  return { game, terminal, labels, say: (text) => terminal.run(text).text };
}

describe('lines', () => {
  test.each([
    ['1 + 2', '3'],
    ["'a' + 'b'", "'ab'"],
    ['count(Enemy)', '2'],
    ['Player.x', '5'],
    ['Enemy.hp', 'Enemy #3: 3\nBoss: 9'],
    ['Enemy', 'Enemy #3\nBoss'],
    ['nodeWithId(4).hp', '9'],
    ['`Big rat`.x', 'none: there is no such node now.'],
    ['twice(4)', '8'],
    ['score += 5', '5'],
    ['Enemy.hp -= 1', 'Enemy #3: 2\nBoss: 8'],
    ['Boss.destroy()', 'Done.'],
    ['`Big rat`.destroy()', 'That changed nothing: there is no Big rat now.'],
    ['print(1)', ''],
    ['  ', ''],
  ])('%s is answered with %j', (line, text) => {
    expect(open().terminal.run(line)).toEqual({ ok: true, text });
  });

  test('an expression changes nothing, not even the random numbers', () => {
    const { game, say } = open();
    const before = game.hash();
    say('random()');
    say('tree');
    expect(game.hash()).toBe(before);
  });

  test("a line's fault is told each time, and is not the game's unless a sheet's line made it", () => {
    const { game, terminal } = open();
    for (const line of ['score = list[5]', 'score = list[5]', 'list[5]'])
      expect(terminal.run(line)).toEqual({ ok: false, text: expect.stringContaining('5') });
    expect(game.faults).toEqual([]);
    expect([terminal.run('trip()').ok, terminal.run('trip()').ok]).toEqual([false, false]);
    expect(game.faults.map(({ path }) => path)).toEqual(['/sheets/Main/events/4/do/0']);
  });
});

describe('commands', () => {
  test.each([
    ['teleport Player 100 -20', '[Player.x, Player.y]', [100, -20]],
    ['teleport Player 100, 20', '[Player.x, Player.y]', [100, 20]],
    ['teleport Player Boss', 'Player.x', 90],
    ['teleport Enemy 7 0', 'sum(Enemy, Enemy.x)', 14],
    ['teleport #3 7 (1 + 1)', '[Enemy.x, Enemy.y, Boss.x]', [7, 2, 90]],
    ['spawn Enemy 1 2', 'count(Enemy, Enemy.y == 2)', 1],
    ["spawn 'Big rat' Player", '`Big rat`.x', 5],
    ['spawn `Big rat`', 'count(`Big rat`)', 1],
    ['give Player key', "Player.itemCount('key')", 1],
    ["give #1 'gold coin' 30", "Player.itemCount('gold coin')", 30],
    ['timescale 0.5', 'timeScale', 0.5],
    ['timeScale 2', 'timeScale', 2],
    ['load Boss room', 'scene', 'Boss room'],
    ['heal Enemy 2', 'sum(Enemy, Enemy.hp)', 16],
    ['heal #4 2', 'sum(Enemy, Enemy.hp)', 14],
    ["say don't  panic", 'said', "don't  panic"],
    ["say ('a' + 'b')", 'said', 'ab'],
    ['xyzzy', 'score', 999],
  ])('%s', (line, expression, value) => {
    const { game, terminal } = open();
    expect(terminal.run(line)).toMatchObject({ ok: true });
    game.step();
    expect(game.get(expression)).toEqual(value);
  });

  test('replies say what was run, made and asked for', () => {
    const { game, say } = open({ framesPerSecond: () => 59.6 });
    expect(say('spawn Enemy 1 2')).toBe('Ran create(Enemy, vec(1, 2)). Made Enemy #5.');
    expect(say('twice 21')).toBe('42');
    expect(say('give Player key 100000')).toBe('That changed nothing.');
    expect(say('scenes')).toBe('Main (running)\nBoss room');
    expect(say('tree Player')).toBe('Player #1 at 5, 6\n  Hat #2 at 5, -4');
    expect(say('tree').split('\n')).toContain('Boss (Enemy) #4 at 90, 0');
    expect(say('fps')).toBe('60 fps. Nodes: 5. Tick: 0. Time scale: 1.');
    expect(say('reload')).toContain('The scene "Main" begins when the next tick ends.');
    game.step();
    expect(game.get('count(Enemy)')).toBe(2);
  });

  test('a large tree is cut short', () => {
    const rows = open({}, { nodes: Array.from({ length: 250 }, () => ({})) })
      .say('tree')
      .split('\n');
    expect([rows.length, rows.at(-1)]).toEqual([201, expect.stringContaining('and 50 more')]);
  });

  test.each([
    ['give Player kye', 'kye', 'Did you mean "key"?'],
    ['give Boss key', 'Boss', 'inventory'],
    ['give Player', '', 'This lacks <item>. Write: give <node> <item> [count = 1]'],
    ['give Player key 1 2', '2', 'one word too many'],
    ['teleport Player 4', '4', 'second number'],
    ['teleport Plyer 4 4', 'Plyer', 'Did you mean "Player"?'],
    ['timescale -1', '-1', '0'],
    ['load Nowhere', 'Nowhere', 'There is no "Nowhere"'],
    ['tree Enemi', 'Enemi', 'Did you mean "Enemy"?'],
    ['telport Player 1 2', 'telport', 'Did you mean "teleport"?'],
    ['xyzy now', 'xyzy', '"help" lists them'],
    ['/score', '/score', 'There is no command'],
    ['scoer + 1', 'scoer', 'Did you mean "score"?'],
    ['Player.destroi()', 'destroi', 'Did you mean "destroy"?'],
    ['let a = 1', 'let a = 1', 'stands alone'],
  ])('%s is refused at %s', (line, word, cause) => {
    const { game, terminal } = open();
    const before = game.hash();
    const [{ span, message }] = terminal.check(line);
    expect([line.slice(span.start, span.end), message]).toEqual([word, expect.stringContaining(cause)]);
    expect(terminal.run(line)).toEqual({ ok: false, text: message });
    expect(game.hash()).toBe(before);
  });

  test("a project's name hides a command, unless arguments follow or a slash comes first", () => {
    const { say } = open({}, { variables: { ...parts.variables, fps: 7, timescale: 3 } });
    expect(['fps', 'fps * 2', 'timescale = 4'].map(say)).toEqual(['7', '14', '4']);
    expect(say('/fps')).toContain('Nodes: 4');
    expect(say('timescale 2')).toBe('Ran setTimeScale(2).');
  });

  test('help lists all but the hidden, and explains any', () => {
    const { terminal, say } = open({ clear() {} });
    expect(terminal.commands.map(({ name }) => name).join(' ')).toBe(
      'clear fps give heal help load reload say scenes spawn take teleport timescale tree twice',
    );
    expect(say('help')).toContain('heal <who> <amount> – Mends them.');
    expect(say('help')).not.toContain('xyzzy');
    expect(say('help say')).toBe('say <words>\nSpeaks.');
    expect(say('help give')).toContain('[count = 1]: A whole number.');
    expect(say('help gvie')).toContain('Did you mean "give"?');
  });

  test('names and arguments are completed', () => {
    const { terminal, labels } = open();
    expect(labels('te')).toContain('teleport');
    expect(labels('x')).not.toContain('xyzzy');
    expect(labels('give ')).toEqual(['Player']);
    expect(labels('give #')).toEqual(['#1']);
    expect(labels('heal ')).toEqual(['Enemy', 'Boss']);
    expect(labels('spawn ')).toEqual(['Player', 'Enemy', 'Big rat']);
    expect(labels('load ')).toEqual(['Main', 'Boss room']);
    expect(labels('help ')).toContain('give');
    expect(labels('teleport Player 4 ')).toEqual([]);
    expect(terminal.complete('give Player go 3', 14)).toMatchObject({
      span: { start: 12, end: 14 },
      offers: [{ insert: 'key' }, { insert: "'gold coin'" }],
      command: { name: 'give' },
    });
  });

  test('providers and hosts add their own', () => {
    const weather = command({
      name: 'weather',
      help: 'Sets it.',
      inputs: [input.text('kind', { choices: ['rain', 'sun'] }), input.number('days', { default: 1, max: 9 })],
      run: (game, kind, days) => (game.print('changing'), `${kind} × ${days}`),
    });
    const shove = action({
      id: 'shove',
      title: 'Shove',
      help: '',
      sentence: 'Shove {target}',
      command: { name: 'boo', hidden: true },
      inputs: [input.target()],
      run: (_, node) => node.moveTo(0, 77),
    });
    const mine = defineProvider({ id: 'mine', title: '', help: '', instructions: [shove], commands: [weather] });
    const skip = command({
      name: 'skip',
      help: '',
      inputs: [input.rest(input.number('ticks'))],
      run: (_, ticks) => ticks.forEach((each) => game.step(each)),
    });
    const crash = command({ name: 'constructor', help: '', hidden: true, inputs: [], run: () => JSON.parse('{') });
    const { game, terminal, say, labels } = open({ providers: [mine], commands: [skip, crash] });
    const printed = [];
    game.subscribe('print', (text) => printed.push(text));

    expect([say('weather rain'), printed]).toEqual(['rain × 1', ['changing']]);
    expect(['weather snow', 'weather sun 10', 'constructor'].map((line) => terminal.run(line).ok)).toEqual([
      false,
      false,
      false,
    ]);
    expect(labels('weather ')).toEqual(['rain', 'sun']);
    say('boo Boss');
    say('skip 2 3');
    expect([game.get('Boss.y'), game.tick, game.faults]).toEqual([77, 5, []]);
    expect(labels('')).not.toContain('boo');
  });

  test("a function's offer is kept in the file", () => {
    expect(checkProject(projectOf(parts)).filter(({ path }) => path.endsWith('/console'))).toEqual([]);
    expect(formatProject(projectOf(parts))).toContain('"console": "hidden"');
  });

  test('no text makes it throw', () => {
    const { terminal } = open();
    const pieces = [
      'give',
      'heal',
      'teleport',
      'spawn',
      'tree',
      'help',
      'Player',
      '#1',
      '#99',
      '1',
      '-',
      '/',
      '//',
      '=',
      'score',
      '(',
      ')',
      "'",
      '`',
      '.',
      ' ',
      ' ',
      ' ',
      '__proto__',
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 8 }), (words) => {
        const text = words.join('');
        const { span } = terminal.complete(text);
        expect(span.end).toBeLessThanOrEqual(text.length);
        if (!terminal.run(text).ok) return;
        expect(terminal.check(text)).toEqual([]);
      }),
      { seed: 9, numRuns: 500 },
    );
  });
});

describe('with a debugger', () => {
  const lift = command({ name: 'lift', help: '', inputs: [input.node('node')], run: (_, node) => node.moveTo(0, -40) });
  const lines = ['score = 5', 'teleport Player 1 2', 'give Player key', 'spawn Enemy', 'lift Boss'];

  test.each(lines)('%s survives scrubbing', (line) => {
    const { game, terminal } = open({ commands: [lift] });
    const watcher = debug(game);
    game.step(10);
    terminal.run(line);
    game.step(10);
    const hash = game.hash();
    watcher.seek(3);
    watcher.seek(20);
    expect(game.hash()).toBe(hash);
  });

  test.each(lines)('%s survives it with no tick after it, and when it was run in the past', (line) => {
    for (const tick of [20, 10]) {
      const { game, terminal } = open({ commands: [lift] });
      const watcher = debug(game);
      game.step(20);
      watcher.seek(tick);
      terminal.run(line);
      game.step(20 - tick);
      const hash = game.hash();
      watcher.seek(3);
      watcher.seek(20);
      expect({ tick, hash: game.hash() }).toEqual({ tick, hash });
      watcher.seek(3);
      game.step(17);
      expect({ tick, played: game.hash() }).toEqual({ tick, played: hash });
    }
  });

  test('a line that failed is no fault when it is played again', () => {
    const { game, terminal } = open();
    const watcher = debug(game);
    game.step(5);
    terminal.run('score = list[5]');
    game.step(5);
    watcher.seek(2);
    game.step(8);
    expect(game.faults).toEqual([]);
  });

  test('at a breakpoint it reads, and refuses to change', () => {
    const { game, terminal } = open({ commands: [lift] }, { events: [{ do: ['score += 1'] }] });
    debug(game).setBreakpoints([{ path: '/sheets/Main/events/0' }]);
    game.step();
    expect(['score', 'tree', 'score = 3', 'lift Boss'].map((line) => terminal.run(line).ok)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });
});

test('an action with its node in the wrong place is told how it is written', () => {
  const { say } = open();
  expect(say('destroy(Enemy)')).toContain('"destroy" needs a node before it');
  expect(say("Enemy.print('a')")).toContain('"print" takes no node before it');
});
