// Cart-pole by PPO and DQN over seeds, the time for 100,000 decisions, and 1,000 agents deciding.
// PLAYSHEET_SEEDS sets the number of seeds, and PLAYSHEET_TASKS=1 adds every method on nine other tasks, which takes minutes.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkProject, createGame } from '../../dist/lib/index.js';
import { Learner, learning } from '../../dist/lib/providers/learning.js';
import { TASKS, withBrain } from '../../providers/learning/testing/tasks.js';
import { figure, median, millisecondsOf, printTable, timePerCall, verdict } from '../support/measure.js';

const CLI = join(import.meta.dirname, '../../dist/lib/cli.js');
const SEEDS = Number(process.env.PLAYSHEET_SEEDS ?? 10);
const STEPS = 100_000;
const MOST_SECONDS = 8;
const MOST_MILLISECONDS = 5;
const EPISODES = 20;
const options = { providers: [learning] };

const scratch = mkdtempSync(join(tmpdir(), 'playsheet-bench-'));
const file = join(scratch, 'task.playsheet.json');

/** In one thread, with the start of the command and the trials. */
function train(project, seed) {
  writeFileSync(file, JSON.stringify(project));
  const command = [CLI, 'train', file, '--steps', STEPS, '--seed', seed, '--threads', 1, '-o', file].map(String);
  const seconds = millisecondsOf(() => spawnSync(process.execPath, command)) / 1000;
  return { seconds, trained: JSON.parse(readFileSync(file, 'utf8')) };
}

/** In ordinary play, with a seed that no training has used. */
function meanLengthOf(project) {
  const game = createGame(project, { ...options, seed: 'unseen' });
  while (game.get('episodes') <= EPISODES) game.step(10);
  return Math.min(500, game.get('lasted') / EPISODES);
}

const { good, project: cartPole } = TASKS['Cart-pole'];
const rows = ['ppo', 'dqn'].map((method) => {
  const runs = Array.from({ length: SEEDS }, (_, seed) => train(withBrain(cartPole, { method }), seed + 1));
  const lengths = runs.map(({ trained }) => meanLengthOf(trained));
  const solved = lengths.filter((length) => length >= good).length;
  const seconds = median(runs.map((run) => run.seconds));
  return {
    Method: method,
    [`Seeds at ${good} or more`]: `${solved} of ${SEEDS}: ${verdict(method === 'ppo' ? solved >= SEEDS * 0.9 : solved > SEEDS / 2)}`,
    Worst: figure(Math.min(...lengths)),
    'Seconds for 100,000 decisions':
      figure(seconds) + (method === 'ppo' ? ` (under ${MOST_SECONDS}: ${verdict(seconds < MOST_SECONDS)})` : ''),
  };
});
printTable(rows);

const inputs = Array.from({ length: 16 }, (_, at) => `v${at}`);
const crowd = createGame(
  {
    playsheet: 1,
    types: {
      Ant: {
        variables: Object.fromEntries(inputs.map((name, at) => [name, at])),
        behaviors: { agent: { brain: 'Mind' } },
      },
    },
    scenes: { Main: { nodes: Array.from({ length: 1000 }, () => ({ type: 'Ant' })) } },
    sheets: { Main: { events: [{ on: 'Ant.decided()', do: ["Ant.v0 += Ant.choice('way')"] }] } },
    brains: {
      Mind: {
        observe: inputs.map((name) => `self.${name}`),
        choose: { way: [-2, -1, 1, 2] },
        learned: new Learner({ method: 'ppo', inputs: 16, choices: [4] }).save(),
      },
    },
  },
  options,
);
const tick = timePerCall(() => crowd.step(), { warmUp: 100, calls: 200 });
if (crowd.faults.length > 0 || crowd.get('first(Ant).v0') === 0) throw new Error('The agents did not decide.');
console.log(
  `\nA whole tick in which 1,000 agents observe 16 inputs and decide by a 16-64-64-4 network: ${figure(tick)} ms (under ${MOST_MILLISECONDS}: ${verdict(tick < MOST_MILLISECONDS)})\n`,
);

if (process.env.PLAYSHEET_TASKS) {
  const rewardOf = (project) =>
    checkProject(project, options).length > 0 ? '' : figure(train(project, 1).trained.brains.Mind.learned?.reward ?? 0);
  const methods = ['ppo', 'dqn', 'evolution', 'qLearning', 'sarsa'];
  printTable(
    Object.entries(TASKS).map(([name, task]) => ({
      Task: name,
      Good: task.good,
      ...Object.fromEntries(methods.map((method) => [method, rewardOf(withBrain(task.project, { method }))])),
    })),
  );
}
rmSync(scratch, { recursive: true });
