import { defineBehavior, setting, type GameContext } from '../../../engine/index.ts';
import { changeAttribute } from '../../attributes/service.ts';
import { isOrIsWithin, nodesOverlap } from '../../collision/service.ts';

const zone = {
  attribute: setting.text('attribute', {
    default: '',
    refers: 'nodeVariables',
    help: 'A number variable of the nodes that stand in it. Their Attributes behavior keeps it within bounds.',
  }),
  rate: setting.number('rate', { title: 'Change', default: -10, unit: '/s', help: 'Below 0 drains, above 0 fills.' }),
  affects: setting.text('affects', {
    title: 'Only affects',
    default: '',
    refers: 'types',
    help: 'Left empty, every node that has the variable.',
  }),
  enabled: setting.boolean('enabled', { title: 'Is active', default: true }),
};

export const zoneBehavior = defineBehavior({
  id: 'zone',
  title: 'Zone',
  help: 'Drains or fills an attribute of whatever overlaps it, like lava or a healing spring. Zones that overlap add up.',
  settings: Object.values(zone),
});

export function applyZones(game: GameContext): void {
  const { world, clock } = game;
  for (const area of world.withBehavior(zoneBehavior.id)) {
    const [attribute, amount, type] = [
      zone.attribute.get(area),
      zone.rate.get(area) * clock.dt,
      zone.affects.get(area),
    ];
    if (!zone.enabled.get(area) || amount === 0) continue;
    const { index } = type === '' ? world.all : world.named(type);
    const found = index.searchNear(area, 0);
    const inside = index.found
      .slice(0, found)
      .filter((node) => node.kind.variables.has(attribute) && !isOrIsWithin(area, node))
      .filter((node) => nodesOverlap(game, area, node));
    for (const node of inside.toSorted((first, second) => first.id - second.id))
      changeAttribute(game, node, attribute, amount);
  }
}
