import { describe, expect, test } from 'vitest';
import { createChecker, createGame } from '../../index.ts';
import { projectOf } from '../testing/games.ts';
import { blocksThatNeverRan, checkTest, checkTests, runTest } from './index.ts';
import { at } from './testing/arena.ts';

const check = (parts) => createChecker().check(projectOf({ variables: { n: 0 }, ...parts }));

function neverRan(parts, played = { steps: [{ ticks: 2 }] }) {
  const checked = check(parts);
  return blocksThatNeverRan(checked.project, runTest(checked, played).ran);
}

describe('what never ran', () => {
  test('an event and its else count apart, and nothing within what never ran is listed', () => {
    const inner = { if: ['n == 9'], do: ['n = 1'] };
    const events = [
      { if: ['n == 0'], do: [inner], else: ['n = 2'] },
      { if: ['n == 1'], do: [inner], else: ['n = 0', inner] },
      { on: "signal('never')", do: [inner], else: ['n = 2'] },
    ];
    expect(neverRan({ events })).toEqual([at('0/do/0'), at('0/else'), at(1), at('1/else/1'), at(2)]);
  });

  test('what is switched off by hand is not missed', () => {
    const events = [
      { disabled: true, do: ['n = 1'] },
      { on: '// start()', do: ['n = 1'] },
      { comment: 'A note' },
      { group: 'Asleep', active: false, events: [{ do: ['n = 1'] }] },
    ];
    expect(neverRan({ events })).toEqual([at('3/events/0')]);
  });

  test('a function that only an expectation calls has not run', () => {
    const events = [{ function: 'one()', do: ['return 1'] }];
    expect(neverRan({ events }, { steps: [{ ticks: 1, expect: { 'one()': 1 } }] })).toEqual([at(0)]);
  });

  test('rules count', () => {
    const rule = { if: ['Numeric', 0, 9, '^.', 'x'], then: [['SetProperty', '^.', { y: 1 }]] };
    const rules = { L: { Rules: [rule, rule, { ...rule, disabled: true }] } };
    const nodes = [{ behaviors: { rules: { list: 'L', update: 'everyTick' } } }];
    expect(neverRan({ rules, nodes })).toEqual(['/rules/L/Rules/1']);
  });

  test('steps that go on from a moment have run', () => {
    const events = [{ on: 'start()', do: ['wait(0.05)', { do: ['n = 1'] }] }, { do: ['n += 1'] }];
    const game = createGame(check({ events }));
    game.step();
    expect(neverRan({ events }, { moment: game.snapshot(), steps: [{ ticks: 9 }] })).toEqual([]);
  });
});

test('a run tells of what is printed as it goes, and of faults with their ticks', () => {
  const events = [{ if: ['tick == 2'], do: ["printError('Oh')", 'n = 1 / n'] }];
  const traces = [];
  const result = runTest(check({ events }), { steps: [{ ticks: 3 }] }, { onTrace: (trace) => traces.push(trace) });
  expect(traces).toEqual([{ level: 'error', message: 'Oh', path: at('0/do/0'), tick: 2 }]);
  expect(result).toMatchObject({ passed: false, faults: [{ path: at('0/do/1'), tick: 2 }] });
});

describe('checking a test', () => {
  const checked = check({ scenes: { Cave: { variables: { bats: 3 } } } });

  test('finds nothing in one that names another scene’s variable, or spells a key another way', () => {
    const steps = [{ comment: 'Fine', run: ['bats = 1'], press: ['KeyW', 'left', 'PadA'], expect: { 'bats + n': 1 } }];
    expect(checkTest(checked, { comment: 'Fine', steps })).toEqual([]);
  });

  test.each([
    [{ sed: 2 }, '/sed', 'Did you mean "seed"'],
    [{ scene: 'Cvae' }, '/scene', 'Did you mean "Cave"'],
    [{ moment: { tick: 3 } }, '/moment', 'snapshot'],
    [{ steps: [{}, { expcet: {} }] }, '/steps/1/expcet', 'Did you mean "expect"'],
    [{ steps: [{ release: ['W', 'Entre'] }] }, '/steps/0/release/1', 'Did you mean "Enter"'],
    [{ steps: [{ devices: [{ pad: 1, control: 'W', value: 1 }] }] }, '/steps/0/devices/0', 'no "W"'],
    [{ steps: [{ run: ['m = 1'] }] }, '/steps/0/run/0', '"m"'],
    [{ steps: [{ expect: { 'n / ': 1 } }] }, '/steps/0/expect/n ~1 ', 'Expected'],
  ])('warns of %j', (slip, path, cause) => {
    expect(checkTest(checked, slip)).toMatchObject([
      { severity: 'warning', path, message: expect.stringContaining(cause) },
    ]);
  });

  test('leaves the project able to run', () => {
    const withSlip = check({ tests: { 'a/b': { scene: 'Nowhere' } } });
    expect([withSlip.ok, checkTests(withSlip).map(({ path }) => path)]).toEqual([true, ['/tests/a~1b/scene']]);
  });
});
