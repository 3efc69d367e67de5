// 10,000 nodes go round five states, as a state machine and as the same logic in a sheet.
import { createGame } from '../../dist/lib/index.js';
import { figure, median, printTable, verdict } from '../support/measure.js';

const NODES = 10000;
const ROUNDS = 15;
const TICKS_A_ROUND = 60;

/** Each state moves the node and tires it, and ends when it is tired. Nodes tire at different rates. */
const STATES = ['x += 1', 'y += 1', 'x -= 1', 'y -= 1', 'angle += 1'].map((move, place, all) => ({
  name: `State${place}`,
  next: (place + 1) % all.length,
  during: (who) => [`${who}.${move}`, `${who}.tired += ${who}.rate`],
  ends: (who) => `${who}.tired >= 100`,
  entering: (who) => [`${who}.tired = 0`, `${who}.entries += 1`],
}));

function projectWith(behaviors, rest) {
  const nodes = Array.from({ length: NODES }, (_, place) => ({
    type: 'Unit',
    variables: { rate: 1 + (place % 97) / 32 },
  }));
  const variables = { tired: 0, rate: 1, entries: 0, phase: 0 };
  return { playsheet: 1, types: { Unit: { variables, behaviors } }, scenes: { Main: { nodes } }, ...rest };
}

const stateNodes = STATES.map(({ name, next, during, ends, entering }) => {
  const blocks = [
    { type: 'enter', do: entering('self') },
    { type: 'during', do: during('self') },
    { type: 'transition', if: [ends('self')], to: STATES[next].name },
  ];
  return [name, { blocks }];
});
const asMachine = projectWith(
  { stateMachine: { graph: 'Round' } },
  { graphs: { Round: { kind: 'stateMachine', nodes: Object.fromEntries(stateNodes) } } },
);

// The state is a number, which is the sheet's fastest form.
const events = [
  { on: 'start()', do: STATES[0].entering('Unit') },
  ...STATES.map(({ next, ends, entering }, place) => ({
    if: [`Unit.phase == ${place}`, ends('Unit')],
    do: [`Unit.phase = ${next}`, ...entering('Unit')],
  })),
  ...STATES.map(({ during }, place) => ({ if: [`Unit.phase == ${place}`], do: during('Unit') })),
];
const asSheet = projectWith({}, { sheets: { Main: { events } } });

const games = [createGame(asMachine), createGame(asSheet)];
const times = games.map(() => []);
for (const game of games) game.step(300);
for (let round = 0; round < ROUNDS; round++) {
  for (const [place, game] of games.entries()) {
    const start = performance.now();
    game.step(TICKS_A_ROUND);
    times[place].push((performance.now() - start) / TICKS_A_ROUND);
  }
}

const endOf = (game) =>
  JSON.stringify(game.nodes('Unit').map((unit) => [unit.x, unit.y, unit.angle, unit.get('entries')]));
if (endOf(games[0]) !== endOf(games[1])) throw new Error('The machine and the sheet ended differently.');
const [machine, sheet] = times.map(median);
printTable([
  {
    Workload: '10,000 nodes in five states',
    'State machine': `${figure(machine)} ms`,
    Sheet: `${figure(sheet)} ms`,
    Ratio: `${figure(machine / sheet)}×`,
    Target: `at most 2×: ${verdict(machine <= 2 * sheet)}`,
  },
]);
