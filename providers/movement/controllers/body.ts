import { defineBehavior, setting, type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import { leaveFloor, standOnFloor } from '../bodies/moving-solids.ts';
import { slide } from '../bodies/sliding.ts';
import { approached, deflected, dot, plus, scaled, ZERO } from '../geometry/vectors.ts';
import { setVelocity, velocityOf } from './velocity.ts';
import { enabledSetting, gravitySetting } from './settings.ts';

export const body = {
  enabled: enabledSetting(),
  gravity: gravitySetting(0),
  friction: setting.number('friction', {
    title: 'Friction',
    help: 'Slows it: on a floor if it has gravity, and else always.',
    default: 0,
    unit: 'px/s²',
    min: 0,
  }),
  bounce: setting.number('bounce', {
    title: 'Bounce',
    help: 'The share of its speed with which it comes back off a solid. At 0 it slides along.',
    default: 0,
    min: 0,
    max: 1,
  }),
};

export const bodyBehavior = defineBehavior({
  id: 'body',
  title: 'Body',
  help: 'Moves by its velocity and cannot go through solids, like a crate or a ball.',
  settings: Object.values(body),
});

/** A bounce that gravity would undo within this many ticks is left out, so that a ball comes to rest. */
const SHORTEST_BOUNCE = 3;

export function moveBody(game: GameContext, node: GameNode): void {
  const { dt } = game.clock;
  const pull = { x: 0, y: body.gravity.get(node) * dt };
  let velocity = plus(velocityOf(game, node), pull);
  const bounceAt = (normal: Point) =>
    -dot(velocity, normal) > SHORTEST_BOUNCE * Math.abs(dot(pull, normal)) ? body.bounce.get(node) : 0;
  const normals = slide(game, node, scaled(velocity, dt), (rest, normal) => {
    const bounce = bounceAt(normal);
    velocity = deflected(velocity, normal, bounce);
    return deflected(rest, normal, bounce);
  });
  leaveFloor(game, node);
  if (pull.y > 0) standOnFloor(game, node);
  const rubs = pull.y === 0 || normals.some((normal) => dot(normal, pull) < 0);
  setVelocity(game, node, rubs ? approached(velocity, ZERO, body.friction.get(node) * dt) : velocity);
}
