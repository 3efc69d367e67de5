import { expect, test } from 'vitest';
import { createGame } from '../../../../index.ts';
import { extractFunction, runOfSteps } from '../../../../sheets/edits/gather.ts';
import { signatureOf } from '../forms/function-form.tsx';
import { checkedWith } from '../testing/sheets.ts';
import { extractionOf } from './extraction.ts';
import { withHead } from './function-head.ts';
import { installFeatures } from '../../../core/shell/feature.ts';
import { searchFeature } from '../../search/feature.ts';

installFeatures([searchFeature]);

const nodes = [{ type: 'Player' }, { type: 'Enemy' }, { type: 'Enemy', x: 200 }, { type: 'Bullet' }];

function extract(events, selection) {
  const checked = checkedWith(events, { nodes });
  const sheet = checked.project.sheets.Main;
  const run = runOfSteps(sheet, selection);
  const extraction = extractionOf(checked, 'Main', sheet, run);
  if ('refusal' in extraction) return extraction;
  const { inputs, steps } = extraction;
  const made = { function: signatureOf({ name: 'part', inputs }), do: steps };
  const after = extractFunction(sheet, run, `part(${inputs.map(({ given }) => given).join(', ')})`, made).sheet;
  return { made, before: checked.project, after: { ...checked.project, sheets: { Main: after } } };
}

function resultOf(project) {
  const game = createGame(project);
  game.step(5);
  return [game.get('[score, sum(Enemy, Enemy.hp * (Enemy.x + 1)), count(Bullet)]'), game.faults];
}

test.each([
  [
    'bound names, but not unbound ones',
    [{ on: 'Bullet.collides(Enemy)', do: ['Enemy.hp -= Player.hp', 'Bullet.destroy()'] }],
    ['/events/0'],
    'part(Bullet: Bullet, Enemy: Enemy)',
  ],
  [
    'only the locals that the steps use',
    [
      {
        repeat: '3',
        as: 'i',
        do: ['let unused = 1', 'let twice = i * 2', { if: ['twice > 0'], do: ['score += twice'] }],
      },
    ],
    ['/events/0/do/2'],
    'part(twice: number)',
  ],
  [
    'what a firing gives',
    [
      { on: 'start()', do: ["emit('paid', 7)"] },
      { on: "signal('paid')", do: ['let value = 2', 'score += event.value * value + event.value'] },
    ],
    ['/events/1/do/1'],
    'part(value: number, value2: any)',
  ],
  [
    'the nodes by which "once" tells matches apart',
    [{ each: 'Enemy', do: [{ once: true, do: ['score += 1'] }] }],
    ['/events/0/do/0'],
    'part(Enemy: Enemy)',
  ],
  [
    'a node whose values the steps read after destroying it',
    [{ if: ['Enemy.x > 100'], do: ['Enemy.destroy()', 'score += Enemy.hp'] }],
    ['/events/0/do/1'],
    'part(Enemy: Enemy)',
  ],
])('an extracted function takes %s, and the game plays as before', (_, events, selection, signature) => {
  const { made, before, after } = extract(events, selection);
  expect(made.function).toBe(signature);
  expect(resultOf(after)).toEqual(resultOf(before));
});

test.each([
  [['let n = 1', 'score = n'], 0, /Later steps use “n”/],
  [['create(Bullet, 0, 0)', 'Bullet.x = 5'], 0, /Later steps use “Bullet”/],
  [['let n = 1', 'n += 1'], 1, /change “n”/],
  [['let list = [1]', 'insert(list, 0, 2)'], 1, /change “list”/],
  [[{ if: ['alive'], do: ['return'] }, 'score = 1'], 0, /return/],
])('steps that would mean something else in a function are refused: %j', (steps, index, reason) => {
  expect(extract([{ do: steps }], [`/events/0/do/${index}`]).refusal).toMatch(reason);
});

test('a function’s new name and new input names reach every use', () => {
  const checked = checkedWith([{ function: 'pay(sum: number)', do: ['score += sum'] }, { do: ['pay(sum: 1)'] }]);
  const input = { name: 'sum', type: 'number', was: 0 };
  const after = { name: 'earn', inputs: [{ ...input, name: 'coins' }] };
  const { project } = withHead(checked, '/sheets/Main/events/0/function', { name: 'pay', inputs: [input] }, after);
  expect(project.sheets.Main.events).toEqual([
    { function: 'earn(coins: number)', do: ['score += coins'] },
    { do: ['earn(coins: 1)'] },
  ]);
});
