import { describe, expect, test } from 'vitest';
import { Random } from '../../../engine/index.ts';
import { Learner, LearningError } from '../index.ts';

const METHODS = ['ppo', 'dqn', 'evolution', 'qLearning', 'sarsa'];
const SMALL = { hidden: [8] };

/** `step` gives a reward, and the next inputs unless the episode has ended. */
function teach(options, { start, step, limit = Infinity }) {
  const learner = new Learner(options);
  const agent = learner.agent();
  while (learner.steps < options.steps) {
    let inputs = start();
    for (let length = 0; inputs && length < limit; length++) {
      const [reward, next] = step(inputs, agent.decide(inputs));
      agent.reward(reward);
      inputs = next;
    }
    if (inputs) agent.cutOff(inputs);
    else agent.endEpisode();
  }
  return learner;
}

describe.each(METHODS)('%s', (method) => {
  test('learns two choices from inputs in pixels and rewards in thousands, and saves that', () => {
    const random = new Random(1);
    const options = { method, inputs: 2, choices: [2, 2], steps: method === 'evolution' ? 4000 : 2000 };
    const right = ([x, y]) => [Number(x > 5400), Number(y < 300)];
    const learner = teach(options, {
      start: () => [random.between(5000, 5800), random.between(0, 600)],
      step: (inputs, chosen) => [1000 * chosen.filter((each, at) => each === right(inputs)[at]).length],
    });
    const again = new Learner({ ...options, learned: JSON.parse(JSON.stringify(learner.save())) });
    for (const inputs of [5100, 5700].flatMap((x) => [80, 520].map((y) => [x, y])))
      expect([learner.best(inputs), again.best(inputs)]).toEqual([right(inputs), right(inputs)]);
  });
});

test.each(['ppo', 'dqn', 'qLearning', 'sarsa'])('%s does not take a cut-off for the end', (method) => {
  // Staying earns 1 for ever, and leaving earns 3 once. Were the cut-off an end, leaving would be better.
  const learner = teach(
    {
      ...SMALL,
      method,
      inputs: 1,
      choices: [2],
      steps: 3000,
      discount: 0.95,
      rollout: 16,
      targetEvery: 16,
      rate: method.length === 3 ? 0.01 : 0.3,
      explore: method === 'ppo' ? 0.3 : 0.1,
    },
    { limit: 1, start: () => [0], step: (inputs, [leaves]) => (leaves ? [3] : [1, inputs]) },
  );
  expect(learner.best([0])).toEqual([0]);
});

test.each(['ppo', 'evolution'])('%s finds the best number in a range', (method) => {
  const random = new Random(2);
  const learner = teach(
    { method, inputs: 1, choices: ['range'], steps: 6000 },
    { start: () => [random.below(2) * 300], step: ([x], [aim]) => [-Math.abs(aim - (x ? 0.6 : -0.3))] },
  );
  expect(
    [learner.best([0]), learner.best([300])].flat().map((aim, at) => Math.abs(aim - [-0.3, 0.6][at]) < 0.15),
  ).toEqual([true, true]);
});

test('Q-learning walks along the cliff, and SARSA keeps away from it', () => {
  const step = ([x, y], [way]) => {
    const next = [Math.min(6, Math.max(0, x + [1, -1, 0, 0][way])), Math.min(3, Math.max(0, y + [0, 0, 1, -1][way]))];
    return next[1] > 0 || next[0] === 0 ? [-1, next] : next[0] === 6 ? [-1] : [-100, [0, 0]];
  };
  const heightOf = (method) => {
    const learner = teach(
      { method, inputs: 2, choices: [4], steps: 20_000, explore: 0.1 },
      { start: () => [0, 0], step, limit: 100 },
    );
    const path = [[0, 0]];
    while (path.at(-1) && path.length < 30) path.push(step(path.at(-1), learner.best(path.at(-1)))[1]);
    expect(path.pop()).toBeUndefined();
    return Math.max(...path.map(([, y]) => y));
  };
  expect([heightOf('qLearning'), heightOf('sarsa') > 1]).toEqual([1, true]);
});

test.each([
  [{ method: 'dqn', choices: ['range'] }, /Use "ppo"/],
  [{ inputs: 0 }, /"inputs"/],
  [{ choices: [] }, /"choices"/],
  [{ discount: 2 }, /"discount" takes numbers from 0 to 1/],
  [{ learned: new Learner({ method: 'ppo', inputs: 3, choices: [2] }).save() }, /other inputs/],
])('refuses options %#', (options, message) => {
  expect(() => new Learner({ method: 'ppo', inputs: 1, choices: [2], ...options })).toThrow(message);
});

test('damage to what was saved is a LearningError, or does no harm', () => {
  const random = new Random(3);
  for (const method of ['ppo', 'qLearning']) {
    const options = { ...SMALL, method, inputs: 1, choices: [2], steps: 200 };
    const saved = teach(options, { start: () => [random.next()], step: () => [1] }).save();
    for (let round = 0; round < 100; round++) {
      const key = saved.keys && round % 2 ? 'keys' : 'data';
      const at = random.below(saved[key].length);
      const text = saved[key].slice(0, at) + ['', '/', '////', '*'][round % 4] + saved[key].slice(at + random.below(9));
      try {
        expect([[0], [1]]).toContainEqual(new Learner({ ...options, learned: { ...saved, [key]: text } }).best([0.5]));
      } catch (error) {
        expect(error).toBeInstanceOf(LearningError);
      }
    }
  }
});
