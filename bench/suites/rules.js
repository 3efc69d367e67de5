// Rule lists beside two JSON rule engines, and how a Distance wildcard scales.
import { LogicEngine } from 'json-logic-engine';
import { Engine } from 'json-rules-engine';
import { createGame } from '../../dist/lib/index.js';
import { figure, median, printTable, seededRandom, timePerCall, verdict } from '../support/measure.js';

const MOODS = ['calm', 'alert', 'angry', 'afraid'];
const random = seededRandom(1);
const below = (count) => Math.floor(random() * count);
const agents = Array.from({ length: 1000 }, () => ({
  hp: below(100),
  ammo: below(30),
  mood: MOODS[below(4)],
  choice: -1,
}));
const tests = Array.from({ length: 20 }, () => {
  const [hp, ammo] = [below(70), below(15)];
  return { hp: [hp, hp + 30], ammo: [ammo, ammo + 15], mood: MOODS[below(4)] };
});
const runsRules = { rules: { list: 'List', update: 'everyTick' } };

function inPlaysheet() {
  const Rules = tests.map(({ hp, ammo, mood }, choice) => ({
    if: [
      'AND',
      [
        ['Numeric', ...hp, '^.', 'hp'],
        ['String', mood, '^.', 'mood'],
        ['Numeric', ...ammo, '^.', 'ammo'],
      ],
    ],
    then: [['SetProperty', '^.', { choice }]],
  }));
  const game = createGame({
    playsheet: 1,
    types: { Agent: { variables: agents[0], behaviors: runsRules } },
    scenes: { Main: { nodes: agents.map((variables) => ({ type: 'Agent', variables })) } },
    rules: { List: { Rules } },
  });
  return { tick: () => game.step(), choices: () => game.get('collect(Agent, Agent.choice)') };
}

/** All the rules as one compiled chain of "if", which is that engine's quickest form. */
function inJsonLogic() {
  const within = (name, [low, high]) => [{ '>=': [{ var: name }, low] }, { '<=': [{ var: name }, high] }];
  const chain = tests.flatMap(({ hp, ammo, mood }, choice) => [
    { and: [...within('hp', hp), { '===': [{ var: 'mood' }, mood] }, ...within('ammo', ammo)] },
    choice,
  ]);
  const decide = new LogicEngine().build({ if: [...chain, -1] });
  const own = structuredClone(agents);
  function tick() {
    for (let place = 0; place < own.length; place++) own[place].choice = decide(own[place]);
  }
  return { tick, choices: () => own.map((agent) => agent.choice) };
}

/** By priority, stopping at the first rule that holds. */
async function timeJsonRules() {
  const engine = new Engine();
  const within = (fact, [low, high]) => [
    { fact, operator: 'greaterThanInclusive', value: low },
    { fact, operator: 'lessThanInclusive', value: high },
  ];
  for (const [choice, { hp, ammo, mood }] of tests.entries()) {
    const all = [...within('hp', hp), { fact: 'mood', operator: 'equal', value: mood }, ...within('ammo', ammo)];
    engine.addRule({
      priority: tests.length - choice,
      conditions: { all },
      event: { type: 'chosen', params: { choice } },
    });
  }
  engine.on('success', () => engine.stop());
  const [times, choices] = [[], []];
  for (let tick = 0; tick < 5; tick++) {
    const start = performance.now();
    for (const [place, agent] of agents.entries())
      choices[place] = (await engine.run(agent)).events[0]?.params.choice ?? -1;
    times.push(performance.now() - start);
  }
  return { milliseconds: median(times), choices };
}

function timed({ tick, choices }) {
  return { milliseconds: timePerCall(tick, { warmUp: 1000, calls: 1000 }), choices: choices() };
}

/** The field grows with the crowd, so that each guard keeps about as many neighbours. Every node moves in every tick. */
function timeGuards(crowd, reach) {
  const side = Math.sqrt(crowd) * 50;
  const scatter = (type, count) =>
    Array.from({ length: count }, () => ({ type, x: random() * side, y: random() * side }));
  const game = createGame({
    playsheet: 1,
    types: { Guard: { behaviors: runsRules }, Foe: { width: 8, height: 8, variables: { seen: 0 } } },
    scenes: { Main: { nodes: [...scatter('Guard', 1000), ...scatter('Foe', crowd)] } },
    sheets: { Main: { events: [{ do: ['Foe.x += 0.001'] }] } },
    rules: {
      List: { Rules: [{ if: ['Distance', '^.', 0, reach, '?foe', ['Foe']], then: [['Do', 'foe.seen += 1']] }] },
    },
  });
  const milliseconds = timePerCall(() => game.step(), { warmUp: 60, calls: 100 });
  return {
    'Guards × nodes': `1,000 × ${crowd.toLocaleString('en-US')}`,
    'Neighbours of a guard': figure(game.get('sum(Foe, Foe.seen) / tick / 1000')),
    'ms a tick': figure(milliseconds),
  };
}

const [ours, logic, rules] = [timed(inPlaysheet()), timed(inJsonLogic()), await timeJsonRules()];
const row = (Engine, { milliseconds, choices }, floor) => {
  const lead = milliseconds / ours.milliseconds;
  const agrees = choices.join() === ours.choices.join();
  if (!agrees) process.exitCode = 1;
  return {
    Engine,
    'ms for 1,000 decisions': figure(milliseconds),
    'Playsheet is faster by': floor ? `${figure(lead)}× (floor ${floor}×: ${verdict(lead >= floor)})` : '',
    Decisions: agrees ? 'agree' : 'DIFFER',
  };
};
printTable([row('Playsheet', ours), row('json-logic-engine, compiled', logic, 1), row('json-rules-engine', rules, 50)]);
console.log();
printTable([
  timeGuards(1000, 90),
  timeGuards(10000, 90),
  timeGuards(40000, 90),
  timeGuards(10000, 45),
  timeGuards(10000, 180),
]);
