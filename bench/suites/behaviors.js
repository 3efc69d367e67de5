// The same events on 10,000 nodes, as a behavior and in a sheet.
import { createGame } from '../../dist/lib/index.js';
import { figure, median, printTable, verdict } from '../support/measure.js';

const NODES = 10000;
const ROUNDS = 15;
const TICKS_A_ROUND = 20;

/** `who` is the node, and `own` what stands before the name of one of its values. */
const WORKLOADS = {
  'One line': (who, own) => [{ do: [`${who}.x += ${own}.step`] }],
  'Patrol, with a function': (who, own) => [
    { do: [`${who}.x += ${own}.step`] },
    { if: [`abs(${who}.x - ${own}.home) >= 40`], do: [`${who}.turnAround()`] },
    {
      function: who === 'self' ? 'turnAround()' : 'turnAround(self: Unit)',
      do: [who === 'self' ? `${own}.step *= -1` : 'self.step *= -1'],
    },
  ],
  'Near a moving node': (who, own) => [
    { if: [`${who}.within(Hero, 60)`], do: [`${own}.home += 1`] },
    { if: ["keyDown('A')"], do: [`${who}.y += 1`] },
  ],
};

function gamesOf(events) {
  const values = (place) => ({ step: 1 + (place % 7) / 4, home: (place % 100) * 20 });
  const projectOf = (place, rest, sheet) => ({
    playsheet: 1,
    ...rest,
    scenes: {
      Main: {
        nodes: [
          { name: 'Hero', y: 500 },
          ...Array.from({ length: NODES }, (_, at) => ({
            type: 'Unit',
            x: values(at).home,
            y: Math.floor(at / 100) * 20,
            ...place(values(at)),
          })),
        ],
      },
    },
    sheets: { Main: { events: [{ do: ['Hero.x += 1'] }, ...sheet] } },
  });
  const behaviors = { Logic: { settings: values(0), events: events('self', 'self.Logic') } };
  return [
    projectOf(
      (own) => ({ behaviors: { Logic: own } }),
      { behaviors, types: { Unit: { behaviors: { Logic: {} } } } },
      [],
    ),
    projectOf((variables) => ({ variables }), { types: { Unit: { variables: values(0) } } }, events('Unit', 'Unit')),
  ].map((project) => createGame(project));
}

const rows = Object.entries(WORKLOADS).map(([name, events]) => {
  const games = gamesOf(events);
  const times = games.map(() => []);
  for (const game of games) game.step(200);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [place, game] of games.entries()) {
      const start = performance.now();
      game.step(TICKS_A_ROUND);
      times[place].push((performance.now() - start) / TICKS_A_ROUND);
    }
  }
  const ends = ['Unit.Logic.home', 'Unit.home'].map((home, place) => games[place].get(`sum(Unit, Unit.x + ${home})`));
  if (ends[0] !== ends[1]) throw new Error(`The behavior and the sheet ended differently in "${name}".`);
  const [behavior, sheet] = times.map(median);
  return {
    Workload: name,
    Behavior: `${figure(behavior)} ms`,
    Sheet: `${figure(sheet)} ms`,
    Ratio: `${figure(behavior / sheet)}×`,
    Target: `at most 1.2×: ${verdict(behavior <= 1.2 * sheet)}`,
  };
});
printTable(rows);
