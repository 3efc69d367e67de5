/** `playsheet/targets`: finding and making nodes by names that are texts, as a behavior's settings are. */
import {
  action,
  atan2,
  condition,
  defineProvider,
  expression,
  hypot,
  input,
  wrapAngle,
  type GameContext,
  type GameNode,
} from '../../engine/index.ts';

const target = input.target();

function nearestOther(game: GameContext, node: GameNode, name: string): GameNode | null {
  if (name === '') return null;
  const set = game.world.named(name);
  if (!node.is(name)) {
    // An estimate, since what a search really takes depends on the state of the index, which snapshots leave out.
    game.visit(4 * Math.floor(Math.sqrt(set.count)));
    return set.index.nearest(node) ?? null;
  }
  // The index would find the node itself.
  game.visit(set.count);
  let [nearest, least]: [GameNode | null, number] = [null, Infinity];
  for (const other of set.nodes()) {
    const distance = hypot(other.x - node.x, other.y - node.y);
    if (other !== node && distance < least) [nearest, least] = [other, distance];
  }
  return nearest;
}

/**
 * Lets a behavior aim at and shoot whatever its settings name.
 *
 * @example
 * const game = createGame(project, { providers: [targets] });
 */
export const targets = defineProvider({
  id: 'targets',
  title: 'Targets',
  help: 'Finding and making nodes by a name that is a text, such as a setting of a behavior.',
  icon: 'crosshair',
  instructions: [
    condition({
      id: 'isFacing',
      title: 'Is facing',
      help: 'Whether the node points at another node or a point, give or take some degrees.',
      sentence: '{target} is facing {goal}[ within {tolerance}]',
      inputs: [target, input.point('goal'), input.number('tolerance', { default: 5, unit: '°', min: 0 })],
      run: (_, node, goal, tolerance) =>
        Math.abs(wrapAngle(atan2(goal.y - node.y, goal.x - node.x) - node.angle)) <= tolerance,
    }),
    action({
      id: 'launch',
      title: 'Launch a node',
      help: "Makes a node of the type that a text names, at this node's centre and facing its way. Empty text makes none.",
      sentence: '{target} launches a {type}',
      inputs: [target, input.text('type', { refers: 'types' })],
      run(game, { x, y, angle }, type) {
        if (type !== '') game.createWith(type, x, y, new Map([['angle', angle]]));
      },
    }),
    expression({
      id: 'nearestNamed',
      title: 'Nearest by name',
      help: 'The nearest other node of the type, group or node name that a text holds, or nothing.',
      sentence: 'the nearest {name} to {target}',
      inputs: [target, input.text('name')],
      returns: 'node',
      run: nearestOther,
    }),
  ],
});
