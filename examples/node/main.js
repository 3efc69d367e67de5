// Run it with: node examples/node/main.js
import { readFileSync } from 'node:fs';
import { createGame, parseProject } from 'playsheet';
import { link } from 'playsheet/link';
import { depot, office } from './depot.js';

// The host's own world: lorries that drive and burn fuel. When they refuel, or give up, is the designer's to say.
const lorries = [
  { driver: 'Red', km: 0, speed: 90, tank: { litres: 40 }, money: 150 },
  { driver: 'Blue', km: 0, speed: 70, tank: { litres: 25 }, money: 60 },
];

const project = parseProject(readFileSync(new URL('haulage.playsheet.json', import.meta.url)));
const game = createGame(project, { providers: [depot] });
const fleet = link(game, 'Lorry', {
  in: { x: 'km' },
  both: ['money', { fuel: 'tank.litres' }],
  destroy: ({ driver, money }) => console.log(`${driver} leaves the road with ${money} coins.`),
});
office.fleet = fleet;
for (const lorry of lorries) fleet.add(lorry);

// Here a tick stands for an hour.
while (fleet.size > 0) {
  for (const lorry of fleet) {
    lorry.km += lorry.speed;
    lorry.tank.litres -= lorry.speed / 10;
  }
  game.step();
}
