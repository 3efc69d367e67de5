import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { projectOf } from '../../../engine/testing/games.ts';
import { leanOf } from '../../../export/lean.ts';
import { createChecker, createGame, formatProject, parseProject } from '../../../index.ts';
import { brainFromOnnx, brainToOnnx, learning, trainBrain } from '../index.ts';

const makerOf = (project) => {
  const checked = leanOf(createChecker({ providers: [learning] }).check(project));
  return (options) => createGame(checked, options);
};
const train = (project, steps, options) => trainBrain(project, { steps, createGame: makerOf(project), ...options });

/** An agent is shown a side, and must name it. */
function sides(
  brain = {},
  after = ["A.reward(A.choice('side') == (A.x > 400 ? 'right' : 'left') ? 1 : 0)", 'A.endEpisode()'],
) {
  return projectOf({
    nodes: [{ name: 'A', variables: { items: [] }, behaviors: { agent: { brain: 'B' } } }],
    events: [
      { on: 'A.episodeStarted()', do: ['A.x = choose(100, 200, 600, 700)'] },
      { on: 'A.decided()', do: after },
    ],
    brains: { B: { observe: ['self.x'], choose: { side: ['left', 'right'] }, hidden: [8], copies: 2, ...brain } },
  });
}
const changed = (project, fields) => ({ ...project, brains: { B: { ...project.brains.B, ...fields } } });

function choicesOf(project) {
  const game = makerOf(project)();
  return Array.from({ length: 20 }, () => (game.step(2), game.get("(A.x > 400) == (A.choice('side') == 'right')")));
}

const trained = (await train(sides(), 1000)).project;

test.each(['dqn', 'evolution', 'qLearning'])('%s learns from a sheet, and plays so from its file', async (method) => {
  const { project, failure, progress } = await train(sides({ method, population: 8 }), 1000);
  expect([failure, progress.best]).toEqual([undefined, 1]);
  expect(choicesOf(parseProject(formatProject(project)))).not.toContain(false);
});

test('the seed decides the bytes', async () => {
  const dataOf = async (seed) => (await train(sides(), 200, { seed })).project.brains.B.learned.data;
  expect(await dataOf(5)).toBe(await dataOf(5));
  expect(await dataOf(5)).not.toBe(await dataOf(6));
});

test('a game whose only agent is destroyed starts again, and a title scene is passed over', async () => {
  const project = sides({ method: 'sarsa' }, ["A.reward(A.choice('side') == 'right' ? 1 : 0)", 'A.destroy()']);
  const { progress } = await train({ ...project, scenes: { Title: {}, ...project.scenes } }, 150);
  expect([progress.episodes > 140, progress.best]).toEqual([true, 1]);
});

describe('nothing learned is lost', () => {
  const { learned } = trained.brains.B;
  const retrain = (brain, after) => train(sides({ learned, ...brain }, after), 600);

  test('when no reward is given', async () => {
    const { project, failure } = await retrain({}, ['A.endEpisode()']);
    expect(failure).toMatch(/"B" has had no reward in 600 decisions/);
    expect(project.brains.B.learned).toEqual(learned);
  });

  test('when learning diverges', async () => {
    const { project, failure } = await retrain({ rate: 1e4 });
    expect(failure).toMatch(/diverged.*Lower "rate"/);
    expect(project.brains.B.learned.data).toBe(learned.data);
  });

  test('when inputs change in number', async () => {
    const { project, failure } = await retrain({ observe: ['self.x', 'self.items'], learned: undefined }, [
      'A.reward(1)',
      { if: ['tick == 100'], do: ['A.items = [1]'] },
      'A.endEpisode()',
    ]);
    expect(failure).toMatch(/changed in number: "self.items"/);
    expect(project.brains.B.learned.steps).toBeGreaterThan(0);
  });

  test('when the weights no longer fit', async () => {
    const { project, warnings } = await retrain({ observe: ['self.x', 'self.y'] });
    expect(warnings).toEqual([expect.stringMatching(/no longer fits: it learned with 1 input, and now has 2/)]);
    expect([project.brains.B.learned.inputs, project.brains.B.earlier]).toEqual([2, [learned]]);
    expect(choicesOf(changed(project, { observe: ['self.x'] }))).not.toContain(false);
  });

  test('when a new training does worse', async () => {
    const { project } = await train(changed(trained, { method: 'dqn' }), 20);
    expect(choicesOf(project)).not.toContain(false);
  });
});

describe('ONNX', () => {
  test('a brain plays the same by its own export', () => {
    expect(choicesOf(sides())).toContain(false);
    expect(choicesOf(parseProject(formatProject(brainFromOnnx(sides(), brainToOnnx(trained)))))).not.toContain(false);
  });

  test('a model that does not fit is refused', () => {
    const [wider, model] = [sides({ observe: ['self.position'] }), brainToOnnx(trained)];
    expect(() => brainFromOnnx(wider, model, { createGame: makerOf(wider) })).toThrow(
      'takes 1 inputs, but the brain observes 2',
    );
    expect(() => brainFromOnnx(sides({ choose: { side: [1, 2, 3] } }), model)).toThrow('gives 2 outputs');
  });

  test.skipIf(!process.env.PLAYSHEET_DATA)(
    'a policy from Stable-Baselines3 gives its ranges (needs PLAYSHEET_DATA)',
    async () => {
      const bytes = readFileSync(`${process.env.PLAYSHEET_DATA}/onnx/SimpleReachGoal.onnx`);
      const model = (await import('../index.ts')).readOnnx(bytes);
      const wanted = model.predict(Array.from({ length: model.inputSize }, () => 0.25));
      const choose = Object.fromEntries(wanted.map((_, at) => [`c${at}`, { from: -1, to: 1 }]));
      const game = makerOf(
        brainFromOnnx(sides({ observe: [`filled(${model.inputSize}, 0.25)`], choose }, []), bytes),
      )();
      game.step(2);
      for (const [at, value] of wanted.entries())
        expect(game.get(`A.choice('c${at}')`)).toBeCloseTo(Math.max(-1, Math.min(1, value)), 5);
    },
  );
});
