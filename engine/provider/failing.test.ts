import { expect, test } from 'vitest';
import * as playsheet from '../../index.ts';
import { debug } from '../debug/index.ts';
import { projectOf } from '../testing/games.ts';

const { action, condition, expression, input, property, trigger, wait } = playsheet;
const { checkProject, createGame, defineBehavior, defineProvider, defineState, setting, watchRules } = playsheet;

function fail() {
  throw new Error('Boom.');
}

const failLater = async () => fail();
const saying = (instruction, event) => [{ instructions: [instruction] }, { events: [event] }];
const withBehavior = (behavior, given = {}) => [
  { behaviors: [defineBehavior({ id: 'mine', settings: [], ...behavior })] },
  { nodes: [{ behaviors: { mine: given } }] },
];
const withRule = (provider, rule, settings) => [
  provider,
  {
    nodes: [{ behaviors: { rules: { list: 'List', update: 'everyTick', ...settings } } }],
    rules: { List: { Rules: [{ if: ['Expression', 'true'], then: [], ...rule }] } },
  },
];
const withGraph = (kind) => [
  {
    graphKinds: [
      {
        id: 'mine',
        self: 'given',
        blockTypes: [{ id: 'step', fields: [{ kind: 'steps', name: 'do' }] }],
        events: () => [],
        ...kind,
      },
    ],
    decide: (game) => game.graph('Plan').run('/nodes/Start/blocks/0', game.world.all.first()),
  },
  { graphs: { Plan: { kind: 'mine', nodes: { Start: { blocks: [{ type: 'step', do: ['n += 0'] }] } } } } },
];
const normalized = action({ id: 'mine', inputs: [input.text('key', { normalize: fail })], run() {} });
const HOOKS =
  'claimsTouch sense decide move settle betweenTicks nodeCreated nodeDestroyed signalled draw overlay effects';

const IN_PLAY = {
  ...Object.fromEntries(HOOKS.split(' ').map((hook) => [hook, [{ [hook]: fail }]])),
  action: saying(action({ id: 'mine', run: fail }), { do: ['mine()'] }),
  condition: saying(condition({ id: 'mine', run: fail }), { if: ['mine()'] }),
  'batched expression': saying(
    expression({ id: 'mine', inputs: [input.number('x')], returns: 'number', reads: 'inputs', run: fail }),
    { do: ['Box.x = mine(Box.y)'] },
  ),
  setter: saying(property({ id: 'mine', returns: 'number', run: () => 0, set: fail }), { do: ['mine = 1'] }),
  poll: saying(trigger({ id: 'mine', poll: fail }), { on: 'mine()' }),
  'start of a wait': saying(wait({ id: 'mine', start: fail, advance: () => 0 }), { do: ['mine()'] }),
  'advance of a wait': saying(wait({ id: 'mine', start: () => 1, advance: fail }), { do: ['mine()'] }),
  'end of a wait': saying(wait({ id: 'mine', until: fail }), { do: ['mine()'] }),
  normalize: saying(normalized, { do: ["mine('a' + tick)"] }),
  attach: withBehavior({ attach: fail }),
  state: [{ state: [defineState('mine', 'game', fail)] }],
  choose: withRule({ arbiters: [{ id: 'mine', choose: fail }] }, {}, { arbiter: 'mine' }),
  remember: withRule({ arbiters: [{ id: 'mine', choose: () => 0, remember: fail }] }, {}, { arbiter: 'mine' }),
  holds: withRule({ ruleMatches: [{ id: 'Mine', members: [], holds: fail }] }, { if: ['Mine', '.'] }),
  finish: withGraph({ events: () => [{ at: '/nodes/Start/blocks/0', when: 'called', finish: fail }] }),
};

function partsOf([provider, { events = [], nodes = [], ...rest } = {}]) {
  const bystander = { do: ['create(Box as New, 0, 0)', "emit('made')", 'New.destroy()', 'n += 1'] };
  const project = projectOf({
    variables: { n: 0 },
    types: { Box: {} },
    nodes: [...nodes, ...Array.from({ length: 20 }, () => ({ type: 'Box' }))],
    events: [...events, bystander],
    ...rest,
  });
  return [project, { providers: [defineProvider({ id: 'mine', ...provider })] }];
}

test.each(Object.keys(IN_PLAY))('a provider that throws in %s is a fault, and harms nothing else', (place) => {
  for (const isWatched of [false, true]) {
    const [project, options] = partsOf(IN_PLAY[place]);
    const game = createGame(project, options);
    let heard = 0;
    game.on('made', () => heard++);
    if (isWatched) debug(game);
    watchRules(game, 1).current();
    game.input.report({ touch: 1, at: [0, 0] });
    game.emit('poke');
    game.step(2);
    for (const layer of ['draw', 'overlay']) game.sketch(layer, {});
    game.effects();
    game.restore(game.snapshot());
    game.reload(project);
    game.step();
    expect(game.faults.map(({ message }) => message)).toEqual([expect.stringContaining('Boom.')]);
    expect([heard, game.get('[n, count(Box)]')]).toEqual([3, [3, 20]]);
  }
});

test('an async action that fails is a fault, and its event does not wait for it', async () => {
  const late = action({ id: 'mine', run: failLater });
  const game = createGame(...partsOf(saying(late, { do: ['mine()', 'n += 10'] })));
  const heard = new Promise((resolve) => game.subscribe('fault', resolve));
  game.step();
  expect(game.get('n')).toBe(11);
  await expect.poll(() => game.faults.length).toBe(1);
  game.step();
  expect(await heard).toEqual({ message: 'The action "mine" failed: Boom.', path: '' });
});

test.each([
  [condition({ id: 'mine', run: async () => false }), 'cannot be async'],
  [wait({ id: 'mine', until: async () => false }), 'cannot be async'],
  [action({ id: 'mine', inputs: ['amount'], run() {} }), "as in input.number('amount')"],
])('a declaration that cannot work is refused (%#)', (instruction, cause) => {
  expect(() => defineProvider({ id: 'mine', instructions: [instruction] })).toThrow(cause);
});

test.each(['claimsTouch', 'effects', 'check'])('an async %s is refused', (hook) => {
  expect(() => defineProvider({ id: 'mine', [hook]: failLater })).toThrow(
    `"${hook}" of the provider "mine" cannot be async`,
  );
});

const LATER = {
  ...Object.fromEntries(
    HOOKS.split(' ')
      .filter((hook) => !['claimsTouch', 'effects'].includes(hook))
      .map((hook) => [hook, [{ [hook]: failLater }]]),
  ),
  // oxlint-disable-next-line no-misused-promises -- as a provider in JavaScript may have it
  set: saying(property({ id: 'mine', returns: 'number', run: () => 0, set: failLater }), { do: ['mine = 1'] }),
  // oxlint-disable-next-line no-misused-promises -- likewise
  attach: withBehavior({ attach: failLater }),
};

test.each(Object.keys(LATER))('a rejection in an async %s is a fault', async (place) => {
  const game = createGame(...partsOf(LATER[place]));
  game.step(2);
  for (const layer of ['draw', 'overlay']) game.sketch(layer, {});
  await expect
    .poll(() => game.faults)
    .toEqual([{ message: expect.stringMatching(/"mine".* failed: Boom\.$/), path: '' }]);
  expect(game.get('n')).toBe(2);
});

test.each([
  ['record', { a: 1 }, 'Expected a record, but got a JavaScript object; convert it with fromPlain.'],
  ['number', undefined, 'Expected a number, but got undefined.'],
])('a %s that is no value of a game is named as what it is', (returns, result, message) => {
  const mine = expression({ id: 'mine', returns, run: () => result });
  const game = createGame(...partsOf(saying(mine, { do: ['let given = mine()'] })));
  game.step();
  expect(game.faults).toMatchObject([{ message }]);
});

const IN_CHECKING = {
  check: [{ check: fail }],
  'the check of a setting': withBehavior(
    { settings: [setting.list('items', { default: [], check: fail })] },
    { items: [] },
  ),
  normalize: saying(normalized, { do: ["mine('a')"] }),
  'the lines of a rule action': withRule(
    { ruleActions: [{ id: 'Mine', members: [], lines: fail }] },
    { then: [['Mine', '.']] },
  ),
  'the events of a graph': withGraph({ events: fail }),
  deadEnd: withGraph({ deadEnd: fail }),
};

test.each(Object.keys(IN_CHECKING))('a provider that throws in %s is a diagnostic', (place) => {
  const messages = checkProject(...partsOf(IN_CHECKING[place])).map(({ message }) => message);
  expect(messages).toContainEqual(expect.stringContaining('Boom.'));
});

test('a state that cannot be made does not leave a restore half done', () => {
  let isBroken = false;
  const state = defineState('mine', 'game', () => (isBroken ? fail() : {}));
  const game = createGame(...partsOf([{ state: [state] }]));
  const saved = game.snapshot();
  game.step(5);
  isBroken = true;
  game.restore(saved);
  game.step();
  expect([game.get('n'), game.faults]).toEqual([1, [{ message: 'The provider "mine" failed: Boom.', path: '' }]]);
});
