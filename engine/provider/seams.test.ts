import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import * as bare from '../../engine.ts';
import { checkProject, createChecker, createGame, formatProject, parseProject } from '../../index.ts';
import { bank, bankProject, outside } from '../../providers/testing/bank.ts';
import { jsonSchemaOf } from '../../sheets/json-schema.ts';
import { checkTests, debug, runTest, stepsFromHistory } from '../debug/index.ts';
import { defineResource, defineSection, fromBase64, schema, toBase64 } from '../index.ts';

const providers = [bank];
const start = (parts = {}) => createGame({ ...bankProject, ...parts }, { providers });
const problemsOf = (teller) =>
  checkProject({ ...bankProject, jobs: { teller } }, { providers }).map(({ path, message }) => `${path}: ${message}`);
const requests = () => outside.log.filter((entry) => entry.startsWith('borrow'));

function tapB(game) {
  game.input.press('B');
  game.step();
  game.input.release('B');
}

beforeEach(() => {
  outside.instances.clear();
  outside.log.length = 0;
});

describe('a section', () => {
  test('is checked for its shape, its names and its expressions', () => {
    expect(problemsOf({ pay: 'self.skill' })).toEqual([]);
    expect(problemsOf({ days: 0, boss: 'Nobody' })).toEqual([
      '/jobs/teller/days: Expected a whole number of 1 or more, but found 0.',
    ]);
    expect(problemsOf({ boss: 'Clark' })).toEqual([
      '/jobs/teller/boss: There is no "Clark" among the types. Did you mean "Clerk"?',
    ]);
    expect(problemsOf({ pay: 'self.skil' })).toEqual([expect.stringMatching(/^\/jobs\/teller\/pay: .*"skill"\?/)]);
    expect(() => start({ jobs: [] })).toThrow('/jobs: Expected jobs by name');
  });

  test('has a canonical form with its provider, and loses nothing without it', () => {
    const project = { playsheet: 1, scenes: { Main: {} }, jobs: { cook: { hat: true, days: 5, pay: '1' } } };
    expect(formatProject(project, { providers })).toContain(
      '"jobs": {\n    "cook": { "pay": "1", "hat": true }\n  },\n  "scenes"',
    );
    expect(parseProject(formatProject(project))).toEqual(project);
    expect(checkProject(project)).toEqual([]);
    for (const jobs of [7, [{ days: 1 }], { cook: 'none' }])
      expect(parseProject(formatProject({ playsheet: 1, jobs }, { providers })).jobs).toEqual(jobs);
  });

  test('is part of the JSON Schema', () => {
    expect(JSON.stringify(jsonSchemaOf('project', bank.sections))).toContain('"days":{"type":"integer","minimum":1');
  });

  test('of a standard provider is known to playsheet/engine, which checks only its shape', () => {
    expect(() => bare.createGame({ playsheet: 1, items: { key: { stack: 0 } } })).toThrow('/items/key/stack');
    expect(bare.checkProject({ playsheet: 1, items: { key: { dropAs: 'Nobody' } } })).toEqual([]);
  });

  test('cannot take the place of a built-in field', () => {
    expect(() => defineSection({ key: 'scenes', schema: schema.json })).toThrow('a field of every project');
    expect(() => defineSection({ key: 'mine', schema: schema.json, before: 'sheet' })).toThrow('cannot stand before');
  });

  test('has expressions that run with their own self', () => {
    const nodes = [{ type: 'Clerk' }, { type: 'Clerk', variables: { skill: 10, extra: 1 } }];
    const game = start({ scenes: { Main: { nodes } } });
    game.step(2);
    expect([game.get('balance'), game.faults]).toEqual([52, []]);
    expect(game.context.expression('self.extra')(game.context.world.named('Clerk').nodes()[1])).toBe(1);
    expect(() => game.context.expression('1 +')()).toThrow('cannot be worked out');
  });
});

describe('a resource', () => {
  test('goes through a snapshot as Base64, into another game', () => {
    const [game, other] = [start(), start()];
    game.step(10);
    const text = JSON.stringify(game.snapshot());
    expect(JSON.stringify(game.snapshot().providers.bank).length).toBeLessThan(65536 * 1.34);
    other.restore(JSON.parse(text));
    for (const each of [game, other]) each.step(5);
    expect([other.get('balance'), other.hash()]).toEqual([90, game.hash()]);
  });

  test('is freed once by each restore, scene change, loss of its provider and end of a game', () => {
    const game = start();
    game.step();
    const snapshot = game.snapshot();
    for (let round = 0; round < 20; round++) game.restore(snapshot);
    expect(outside.instances.size).toBe(1);
    game.reload({ ...bankProject, name: 'Edited' });
    expect([game.get('balance'), outside.log]).toEqual([6, ['reload']]);
    game.run("goToScene('Other')");
    game.step();
    expect(outside.instances.size).toBe(0);
    expect(game.get('balance')).toBe(0);
    game.reload(createChecker().check({ playsheet: 1, scenes: { Other: {} } }));
    expect([outside.instances.size, game.faults]).toEqual([0, []]);

    const ended = start();
    ended.step();
    ended.dispose();
    ended.dispose();
    ended.effects();
    expect(outside.instances.size).toBe(0);
    expect(() => ended.step()).toThrow('disposed');
  });

  test('is freed by the games that run and check tests', () => {
    const game = start();
    const tests = { fine: { moment: game.snapshot(), steps: [{ ticks: 2, expect: { balance: 12 } }] } };
    game.dispose();
    const checked = createChecker({ providers }).check({ ...bankProject, tests });
    expect([runTest(checked, tests.fine).passed, checkTests(checked)]).toEqual([true, []]);
    expect(outside.instances.size).toBe(0);
  });

  test('that is damaged is refused or is a fault, and the game goes on', () => {
    const game = start();
    game.step();
    const withVault = ($Uint8Array) => ({
      ...game.snapshot(),
      providers: { bank: { vault: { saved: { $Uint8Array } } } },
    });
    expect(() => game.restore(withVault('AQ!D'))).toThrow('damaged near character 1');
    expect(game.get('balance')).toBe(6);
    game.restore(withVault('AQID'));
    game.step();
    expect(game.faults).toMatchObject([{ message: 'The provider "bank" failed: The vault is damaged.' }]);
    expect([game.get('balance'), outside.instances.size]).toEqual([6, 1]);
  });

  test('must say how it is saved', () => {
    expect(() => defineResource({ name: 'x', lifetime: 'game', create: () => ({}) })).toThrow('"save" and "restore"');
  });
});

describe('a channel', () => {
  test('sends nothing until a host connects, and closes with the last one', async () => {
    const game = start();
    tapB(game);
    const [first, second] = [game.connect({ lender: 10 }), game.connect()];
    game.step();
    tapB(game);
    await first.settled();
    first.close();
    game.step();
    expect(game.get('balance')).toBe(4 * 6 + 1000);
    second.close();
    expect(outside.log).toEqual(['open', 'borrow 100', 'rich', 'close']);
  });

  test('sends once, and its answer is replayed in time travel and in a saved test', async () => {
    const game = start();
    const watcher = debug(game);
    const connection = game.connect();
    game.step(3);
    tapB(game);
    await connection.settled();
    game.step(26);
    const hash = game.hash();
    for (const tick of [2, 17, 4, 0]) watcher.seek(tick);
    game.step(30);
    await connection.settled();
    expect([game.get('balance'), game.hash(), outside.instances.size]).toEqual([280, hash, 1]);

    const steps = [...stepsFromHistory(watcher.history, 0, 30), { expect: { balance: 280 } }];
    expect(runTest(createChecker({ providers }).check(bankProject), { steps }).passed).toBe(true);
    expect(outside.log).toEqual(['open', 'borrow 100']);
  });

  test('keeps an answer that comes during a scrub for the next live tick', async () => {
    const game = start();
    const watcher = debug(game);
    const connection = game.connect();
    game.step(5);
    tapB(game);
    watcher.seek(1);
    await connection.settled();
    game.step(2);
    expect(game.get('balance')).toBe(18);
    watcher.takeOver();
    game.step();
    expect([game.get('balance'), outside.log]).toEqual([124, ['open', 'borrow 100', 'resync']]);
  });

  test.each([0, 1])('sends once from a tick that stops at event %i', (event) => {
    const game = start();
    const watcher = debug(game);
    game.connect();
    watcher.setBreakpoints([{ path: `/sheets/Main/events/${event}` }]);
    tapB(game);
    expect(watcher.stop).toBeDefined();
    watcher.setBreakpoints([]);
    watcher.resume();
    game.step(2);
    expect(outside.log).toEqual(['open', 'borrow 100']);
  });

  test('makes faults of a failed request and of a recorded answer that is not JSON', async () => {
    const game = start();
    const heard = [];
    game.subscribe('fault', ({ message }) => heard.push(message));
    game.run('borrow(-1)');
    await game.connect().settled();
    expect([heard, requests()]).toEqual([['The channel "lender" failed: Refused.'], ['borrow -1']]);
    game.input.notify('channel:lender', '{');
    game.step();
    expect(heard[1]).toContain('An answer on the channel "lender" is not JSON.');
  });
});

test("Base64 agrees with Node's, and any other text is read or refused", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 7000, size: 'max' }), fc.string(), (bytes, text) => {
      expect(toBase64(bytes)).toBe(Buffer.from(bytes).toString('base64'));
      expect(Buffer.from(fromBase64(toBase64(bytes))).equals(bytes)).toBe(true);
      if (/^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/.test(text))
        expect([...fromBase64(text)]).toEqual([...Buffer.from(text, 'base64')]);
      else expect(() => fromBase64(text)).toThrow(TypeError);
    }),
    { seed: 1 },
  );
});
