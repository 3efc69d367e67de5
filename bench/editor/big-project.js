import { seededRandom } from '../support/measure.js';

const TYPES = ['Player', 'Enemy', 'Bullet', 'Coin', 'Wall', 'Door'];
const EVENTS_IN_A_GROUP = 100;

/**
 * One sheet of so many numbered events, in groups, a fifth of them sub-events. The first event paints the node `Lamp`,
 * which fills the screen, so that an edit to it shows on the canvas.
 */
export function bigProject({ events, variables }) {
  const random = seededRandom(4);
  const below = (limit) => Math.floor(random() * limit);
  const variable = () => `value${below(variables)}`;
  const type = () => TYPES[below(TYPES.length)];
  const four = () => [
    { if: [`${variable()} > ${1000 + below(900)}`], do: [`${variable()} += ${1 + below(9)}`, `${variable()} = 0`] },
    {
      on: 'Bullet.collides(Enemy)',
      do: ['Bullet.destroy()', 'Enemy.hp -= 1', { if: ['Enemy.hp <= 0'], do: [`${variable()} += 10`] }],
    },
    { on: `every(${1 + below(20)})`, do: [`${variable()} = (${variable()} + ${variable()} * 2) % 100`] },
    { if: [`${type()}.hp < 0`, `${variable()} != 3`], do: [`${variable()} -= 1`] },
  ];
  const groups = Array.from({ length: events / EVENTS_IN_A_GROUP }, (_, index) => ({
    group: `Part ${index + 1}`,
    events: Array.from({ length: EVENTS_IN_A_GROUP / 5 }, four).flat(),
  }));
  groups[0].events[0] = { do: ['Lamp.color = rgb(10, 0, 0)'] };
  const nodes = TYPES.flatMap((name, row) =>
    Array.from({ length: 3 }, (_, column) => ({ type: name, x: 60 + column * 60, y: 60 + row * 60 })),
  );
  return {
    playsheet: 1,
    name: 'Big',
    variables: Object.fromEntries(Array.from({ length: variables }, (_, index) => [`value${index}`, 0])),
    types: Object.fromEntries(TYPES.map((name) => [name, { variables: { hp: 3 } }])),
    scenes: { Main: { nodes: [{ name: 'Lamp', x: 400, y: 300, width: 800, height: 600 }, ...nodes] } },
    sheets: { Main: { events: groups } },
  };
}
