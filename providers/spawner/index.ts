/** `playsheet/spawner`: nodes that make others within their area. */
import {
  action,
  defineBehavior,
  defineProvider,
  defineState,
  expression,
  Fault,
  input,
  property,
  setting,
  TICKS_PER_SECOND,
  trigger,
  type GameContext,
  type GameNode,
} from '../../engine/index.ts';
import { timeScaleOf } from '../layers/service.ts';
import { AREAS, randomPointOf } from './area.ts';

/** The tolerance, in ticks, for rounding errors in an interval. */
const TOLERANCE = 1e-6;
const NO_LIMIT = 0;

const own = {
  type: setting.text('type', { default: '', refers: 'types', help: 'What it makes.' }),
  every: setting.number('every', {
    default: 1,
    min: 0,
    unit: 's',
    help: 'With 0 it spawns only when a sheet says so.',
  }),
  count: setting.number('count', { default: 1, min: 0, help: 'How many it makes each time.' }),
  limit: setting.number('limit', { default: NO_LIMIT, min: 0, help: 'The most of its own alive at once; 0 for any.' }),
  total: setting.number('total', { default: NO_LIMIT, min: 0, help: 'The most that it ever makes; 0 for no end.' }),
  area: setting.text('area', { default: 'inside', choices: AREAS, help: "Where in the node's shape they appear." }),
  active: setting.boolean('active', { default: true, help: 'While it is off, its clock stands still.' }),
};
const elapsed = setting.number('elapsed', { default: 0 });
const made = setting.number('made', { default: 0 });
const living = setting.number('living', { default: 0 });
/** Maps each living spawned node to its spawner. */
const origins = defineState('origins', 'scene', () => ({ byNode: new Map<GameNode, GameNode>() }));

const behavior = defineBehavior({
  id: 'spawner',
  title: 'Spawner',
  help: 'Makes nodes of a type at random places within its own shape.',
  settings: Object.values(own),
  state: [elapsed, made, living],
});
const target = input.target(behavior);

const spawned = trigger({
  id: 'spawned',
  title: 'On spawned',
  help: 'At once for each node that a spawner makes, after its "created" events.',
  sentence: 'When {target} spawns {node}',
  inputs: [target, input.node('node')],
  immediate: true,
});

function roomUnder(limit: number, used: number): number {
  return limit === NO_LIMIT ? Infinity : limit - used;
}

/** Spawns nodes. The settings are reread for each, because its `created()` events may change or call the spawner. */
function spawn(game: GameContext, spawner: GameNode, count: number): void {
  for (let left = count; left >= 1 && spawner.alive; left--) {
    const room = Math.min(
      roomUnder(own.limit.get(spawner), living.get(spawner)),
      roomUnder(own.total.get(spawner), made.get(spawner)),
    );
    if (room < 1) return;
    const { x, y } = randomPointOf(spawner, own.area.get(spawner), game.random);
    game.visit(1);
    made.set(spawner, made.get(spawner) + 1);
    const node = game.create(own.type.get(spawner), x, y);
    if (!node.alive || !spawner.alive) continue;
    origins.of(game).byNode.set(node, spawner);
    living.set(spawner, living.get(spawner) + 1);
    game.fire(spawned, spawner, node);
  }
}

function advance(game: GameContext, spawner: GameNode): void {
  const period = own.every.get(spawner) * TICKS_PER_SECOND;
  if (period === 0 || !own.active.get(spawner) || own.type.get(spawner) === '') return;
  const over = elapsed.get(spawner) + game.clock.pace * timeScaleOf(game, spawner) - period;
  const isDue = over >= -TOLERANCE;
  elapsed.set(spawner, !isDue ? over + period : over < period ? over : 0);
  if (isDue) spawn(game, spawner, own.count.get(spawner));
}

function spawnNow(game: GameContext, node: GameNode, count = own.count.get(node)): void {
  if (own.type.get(node) === '') throw new Fault(`${node.label} has no type to spawn.`);
  spawn(game, node, count);
}

export const spawner = defineProvider({
  id: 'spawner',
  title: 'Spawner',
  help: 'Makes nodes within an area, by the clock or on demand.',
  icon: 'egg',
  behaviors: [behavior],
  haloButtons: [{ title: 'Spawn now', behavior, run: spawnNow }],
  instructions: [
    spawned,
    action({
      id: 'spawn',
      title: 'Spawn',
      help: 'Makes nodes now, within its limits, whether it is active or not.',
      sentence: '{target} spawns[ {count} nodes]',
      inputs: [target, input.optional(input.number('count', { min: 0, help: "By default the spawner's own." }))],
      run: spawnNow,
    }),
    property({
      id: 'spawnedAlive',
      title: 'Spawned nodes alive',
      help: 'How many of the nodes that it made are still there.',
      sentence: 'the living nodes that {target} spawned',
      inputs: [target],
      returns: 'number',
      run: (_, node) => living.get(node),
    }),
    property({
      id: 'spawnedTotal',
      title: 'Nodes spawned in all',
      help: 'How many nodes it has made. Set it to 0 for a new wave.',
      sentence: 'all that {target} spawned',
      inputs: [target],
      returns: 'number',
      run: (_, node) => made.get(node),
      set: (_, count, node) => made.set(node, count),
    }),
    expression({
      id: 'randomPoint',
      title: 'Random point of a node',
      help: "A point within a node's shape, or on its edge. The node needs no spawner.",
      sentence: 'a random point of {target}[ ({area})]',
      inputs: [input.target(), input.text('area', { default: 'inside', choices: AREAS })],
      returns: 'point',
      random: true,
      run: (game, node, area) => randomPointOf(node, area, game.random),
    }),
  ],
  state: [origins],
  nodeDestroyed(game, node) {
    const { byNode } = origins.of(game);
    const origin = byNode.get(node);
    if (byNode.delete(node) && origin?.alive) living.set(origin, living.get(origin) - 1);
  },
  decide(game) {
    const spawners = game.world.withBehavior(behavior.id);
    if (spawners.count === 0 || game.clock.pace === 0) return;
    for (const node of spawners.nodes().slice()) if (node.alive) advance(game, node);
  },
});
