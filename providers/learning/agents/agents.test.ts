import { describe, expect, test } from 'vitest';
import { play, projectOf, restored } from '../../../engine/testing/games.ts';
import { checkProject, createGame, formatProject } from '../../../index.ts';
import { Learner, learning } from '../index.ts';
import { TASKS, withBrain } from '../testing/tasks.js';

const options = { providers: [learning] };
const AGENT = { name: 'A', variables: { items: [1, 2] }, behaviors: { agent: { brain: 'B' } } };
const partsOf = (brain, events = [], rest = {}) => ({
  variables: { log: [] },
  nodes: [AGENT],
  events,
  brains: { B: { observe: ['self.x'], choose: { go: [1, 2] }, ...brain } },
  ...rest,
});
const gameOf = (...parts) => createGame(projectOf(partsOf(...parts)), options);
const problemsOf = (brain) =>
  checkProject(projectOf(partsOf(brain)), options).map(({ severity, message }) => `${severity}: ${message}`);
const note = (text) => `insert(log, length(log), '${text}' + tick)`;
const LOGGING = [
  { on: 'A.episodeStarted()', do: [note('start')] },
  { on: 'A.decided()', do: [note('decided')] },
];
const learnedFor = (inputs, rest = {}) => ({
  ...new Learner({ method: 'ppo', inputs, choices: [2], hidden: [2] }).save(),
  ...rest,
});

describe('episodes', () => {
  test.each([
    [{ limit: 2 }, [], 'start1 decided2 decided3 start4 decided5 decided6 start7'],
    [{ every: 3 }, [], 'start1 decided2 decided5'],
    [{ every: 2, limit: 2 }, [], 'start1 decided2 decided4 start6 decided7'],
    [{ every: 9 }, [{ if: ['tick == 3'], do: ['A.endEpisode()'] }], 'start1 decided2 start4 decided5'],
    [
      {},
      [
        { if: ['tick == 2'], do: ['pause()'] },
        { if: ['tick == 6'], do: ['resume()'] },
      ],
      'start1 decided2 decided7',
    ],
    [{}, [{ if: ['tick == 2'], do: ['A.agent.enabled = false'] }], 'start1 decided2'],
  ])('%j with %j', (brain, events, log) => {
    const game = play(partsOf(brain, [...LOGGING, ...events]), 7, options);
    expect([game.get("join(log, ' ')"), game.faults]).toEqual([log, []]);
  });

  test.each([
    [
      'is destroyed',
      [
        { on: 'A.destroyed()', do: ['A.reward(-5)'] },
        { if: ['tick == 3'], do: ['A.destroy()'] },
      ],
    ],
    ['loses its scene', [{ if: ['tick == 3'], do: ['A.reward(-5)', 'restartScene()'] }]],
  ])('an agent that %s is learned from, with its last reward', (_, events) => {
    const start = { on: 'start()', do: ["startLearning('B')"] };
    const game = play(
      partsOf({ method: 'sarsa' }, [start, { on: 'A.decided()', do: ['A.reward(1)'] }, ...events]),
      5,
      options,
    );
    expect(game.get("bestReward('B')")).toBe(-3);
  });

  test('the reward for coming closer counts the agent’s own steps', () => {
    const walk = (line) => {
      const events = [{ do: ['A.x = [0, 30, 10, 50][tick - 1]', line] }];
      return play(partsOf({}, events), 4, options).get('A.episodeReward()');
    };
    expect(walk('A.rewardApproach(vec(100 * tick, 0), 1)')).toBe(50);
    expect(walk('A.rewardApproach(vec(40, 0), 1, onlyClosest: true)')).toBe(30);
  });
});

describe('a person at the controls', () => {
  const choose = { steer: { from: -2, to: 2 }, gas: [-1, 0, 1], shoot: [false, true] };
  test.each([
    [{}, [], [0, 0, false]],
    [{}, ['ArrowLeft', 'ArrowUp', 'Space'], [-2, 1, true]],
    [{ keys: { shoot: [null, 'fire'] } }, ['D', 'S', 'X'], [2, -1, true]],
  ])('%j and %j', (brain, keys, chosen) => {
    const game = gameOf({ choose, ...brain }, [{ on: 'start()', do: ["A.agent.control = 'person'"] }]);
    for (const key of keys) game.input.press(key);
    game.step(2);
    expect(game.get("[A.choice('steer'), A.choice('gas'), A.choice('shoot')]")).toEqual(chosen);
  });
});

describe('senses', () => {
  const solid = { behaviors: { solid: {} } };
  const nodes = [
    { ...AGENT, angle: 90, groups: ['Coin'], behaviors: { ...AGENT.behaviors, solid: {} } },
    { name: 'Wall', x: 60, width: 20, height: 20, ...solid },
    { name: 'Pill', y: -50, width: 60, height: 20, behaviors: { solid: {}, hitbox: { shape: 'capsule' } } },
    { groups: ['Coin'], x: 90, shape: 'circle', width: 20, height: 20 },
    { groups: ['Coin'], y: 30, shape: 'circle', width: 20, height: 20 },
  ];
  const game = gameOf({}, [], { nodes });
  test.each([
    ['A.senseSolids(4, 360, 100, false)', [0, 0.6, 0.5, 0]],
    ['A.senseSolids(3, 180, 100)', [0.5, 0, 0]],
    ['A.senseRays(Coin, 3, 180, 100)', [0, 0.8, 0]],
    ['A.senseNearest(Coin, false)', [0, 1, 30]],
    ['A.senseNearest(Coin)', [1, 0, 30]],
    ['A.senseGrid(Coin, 3, 40, false)', [0, 0, 0, 0, 0, 0, 0, 1, 0]],
    ['A.senseGrid(Wall, 3, 40)', [0, 1, 0, 0, 0, 0, 0, 0, 0]],
  ])('%s', (line, seen) => expect(game.get(line)).toEqual(seen.map((each) => expect.closeTo(each, 2))));

  test('the overlay draws them and the choice, and changes nothing', () => {
    const watched = gameOf({ observe: ['self.senseSolids(5)', 'random()'] }, [], { nodes });
    watched.step(2);
    const [hash, drawn] = [watched.hash(), []];
    watched.sketch(
      'overlay',
      new Proxy({}, { get: (_, kind) => (first) => drawn.push(kind === 'text' ? first : kind) }),
    );
    expect(drawn.filter((each) => each === 'line')).toHaveLength(5);
    expect(drawn).toContainEqual(expect.stringMatching(/^go [12] · reward 0$/));
    expect(watched.hash()).toBe(hash);
  });
});

describe('learning in play', () => {
  const learningGame = (fields) => {
    const project = withBrain(TASKS['Birds that are destroyed and spawned'].project, fields);
    const game = createGame(project, options);
    game.run("startLearning('Mind')");
    return game;
  };

  test.each(['ppo', 'dqn', 'evolution', 'qLearning', 'sarsa'])('%s goes on the same from a snapshot', (method) => {
    const game = learningGame({ method, hidden: [4], rollout: 64, epochs: 1, population: 6 });
    game.step(130);
    const [copy, known] = [restored(game, options), game.get("brainAsText('Mind')")];
    for (const each of [game, copy]) each.step(130);
    expect([copy.hash(), game.faults]).toEqual([game.hash(), []]);
    expect(JSON.parse(game.get("brainAsText('Mind')")).data).not.toBe(JSON.parse(known).data);
  });

  test('a crowd is one generation, which ends with its last member', () => {
    const events = [
      { on: 'start()', do: ["startLearning('B')"] },
      { on: 'A.decided()', do: ['A.reward(A.x)', { if: ['A.x < 5'], do: ['A.endEpisode()'] }] },
      { on: "generationEnded('B')", do: ["insert(log, 0, [tick, event.reward, generationOf('B')])"] },
    ];
    const nodes = Array.from({ length: 10 }, (_, x) => ({ type: 'A', x }));
    const game = play(
      partsOf({ method: 'evolution', limit: 3 }, events, { nodes, types: { A: { behaviors: AGENT.behaviors } } }),
      10,
      options,
    );
    expect(game.get('log')).toEqual([
      [9, 27, 3],
      [5, 27, 2],
    ]);
    expect(game.get("count(A, A.memberOrigin() == 'kept')")).toBe(1);
  });

  test('it outlasts a rename, stops when told, and goes to text and back', () => {
    const game = learningGame({ method: 'qLearning' });
    game.step(100);
    game.run("stopLearning('Mind')");
    const known = game.get("brainAsText('Mind')") as string;
    game.reload(JSON.parse(JSON.stringify(game.project).replaceAll('Mind', 'Wits')), { followEdits: true });
    game.step(100);
    expect(game.get("brainAsText('Wits')")).toBe(known);
    game.run("resetBrain('Wits')");
    expect(game.get("brainAsText('Wits')")).toBe('');
    game.run(`loadBrain('Wits', '${known}')`);
    game.run(`loadBrain('Wits', '${known.slice(0, -9)}"}')`);
    expect([game.get("brainAsText('Wits')"), game.faults.length]).toEqual([known, 1]);
  });

  test('learning that diverges stops, and says so', () => {
    const game = learningGame({ rate: 1e4, rollout: 64, hidden: [4] });
    game.step(100);
    expect(game.faults.map(({ message }) => message)).toEqual([expect.stringMatching(/keeps what it had.*diverged/)]);
    expect(game.get("isLearning('Mind')")).toBe(false);
  });
});

describe('mistakes', () => {
  test.each([
    [{ method: 'dqn', choose: { a: { from: 0, to: 1 } } }, /^error: "dqn" can only choose from lists.*"ppo"/],
    [{ method: 'sarsa', observe: ['self.senseGrid(A)'] }, /^error: "sarsa".*25 inputs.*"dqn"/],
    [{ method: 'magic' }, /^error: Expected one of "ppo"/],
    [{ choose: { a: [] } }, /^error: A choice needs values/],
    [{ choose: { a: { from: 1 } } }, /^error: .*"to"/],
    [{ observe: ['self.nothing'] }, /^error: .*nothing/],
    [{ learned: learnedFor(1), choose: { go: [1, 2, 3] } }, /^warning: .*no longer fits.*list of 2.*list of 3/],
    [{ learned: learnedFor(7, { sees: [7] }), observe: ['self.senseSolids(9)'] }, /^warning: .*7 inputs.*now gives 9/],
    [{ learned: learnedFor(1, { data: 'AAAA' }) }, /^warning: What was learned is damaged/],
  ])('%#', (brain, problem) => expect(problemsOf(brain)).toEqual([expect.stringMatching(problem)]));

  test.each([
    [{ observe: ['self.items'] }, /changed in number: "self.items" gave 2 at first, and then more/],
    [{ observe: ['self.name'] }, /cannot observe text/],
    [{ learned: learnedFor(3) }, /no longer fits: it learned with 3 inputs, and now has 1/],
  ])('%# as the game runs, which goes on', (brain, message) => {
    const game = gameOf(brain, [
      ...LOGGING,
      { do: ['insert(A.items, 0, 1)', { if: ['tick == 1'], do: ['removeAt(A.items, 0)'] }] },
    ]);
    game.step(4);
    expect([game.faults.map((fault) => fault.message), game.get('length(log)')]).toEqual([
      [expect.stringMatching(message)],
      4,
    ]);
  });

  test('an older project keeps its own brains, functions and behaviors of the same names', () => {
    const project = projectOf({
      brains: { zombie: { eaten: 3 }, count: 2 },
      variables: { reward: 1 },
      behaviors: { agent: { events: [{ function: 'reward(amount: number)', do: ['reward += amount'] }] } },
      nodes: [{ name: 'A', behaviors: { agent: {} } }],
      events: [
        { function: 'inTraining()', do: ['return 4'] },
        { on: 'start()', do: ['A.reward(inTraining())'] },
      ],
    });
    const game = createGame(project, options);
    game.step();
    expect([game.get('reward'), JSON.parse(formatProject(project)).brains]).toEqual([5, project.brains]);
  });
});
