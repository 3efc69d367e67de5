/** The direction of a contact. */
import { condition, expression, input, Vec, type GameContext, type GameNode, type Point } from '../../engine/index.ts';
import {
  boxAround,
  collidersOf,
  nodesOverlap,
  shapesOverlap,
  allTouchesOf,
  rigidBodiesOf,
} from '../collision/service.ts';
import { Convex } from './geometry/convex.ts';
import { separationsOf } from './geometry/separation.ts';
import { sweep } from './geometry/sweep.ts';
import { between, lengthOf, scaled, ZERO } from './geometry/vectors.ts';
import { withMover } from './bodies/mover.ts';
import { velocityOf } from './bodies/velocity.ts';
import { isCeiling, isFloor, isWall } from './bodies/shape-cast.ts';

/** The directions in which another node pushes on this one. */
function normalsOf(game: GameContext, node: GameNode, other: GameNode): Point[] {
  if (node === other) return [];
  const own = allTouchesOf(game, node).filter(({ solid }) => solid === other);
  const theirs = allTouchesOf(game, other).filter(({ solid }) => solid === node);
  if (own.length + theirs.length > 0) return [...own, ...theirs.map((touch) => scaled(touch, -1))];

  // A fast node may already be deep inside, so use the side that it entered by and not the shortest way out.
  const step = scaled(between(velocityOf(game, other), velocityOf(game, node)), game.clock.dt);
  return collidersOf(game, node, boxAround(other)).flatMap((one) =>
    collidersOf(game, other, boxAround(one)).flatMap((collider) => {
      if (!shapesOverlap(one, collider)) return [];
      const obstacle = new Convex().set(collider);
      const entry = sweep(new Convex().set(one).shift(-step.x, -step.y), step, obstacle);
      return [(entry ?? separationsOf(new Convex().set(one), obstacle)[0])?.normal ?? ZERO];
    }),
  );
}

function impactSpeed(game: GameContext, node: GameNode, other: GameNode): number {
  const touches = [
    ...allTouchesOf(game, node).filter(({ solid }) => solid === other),
    ...allTouchesOf(game, other).filter(({ solid }) => solid === node),
  ];
  // A body that runs along a tile map's floor and into its wall touches it twice, and the harder hit counts.
  if (touches.length > 0) return Math.max(...touches.map(({ speed = 0 }) => speed));
  if (node === other || !nodesOverlap(game, node, other)) return 0;
  return lengthOf(between(velocityOf(game, other), velocityOf(game, node)));
}

/** A body that is this many pixels into a solid could not be pushed out of it. */
const CRUSHING_DEPTH = 0.01;

function sideOf(normal: Point): string {
  if (isWall(normal)) return normal.x > 0 ? 'left' : 'right';
  return isFloor(normal) ? 'bottom' : 'top';
}

function restingCondition(id: string, what: string, help: string, faces: (normal: Point) => boolean) {
  return condition({
    id,
    title: `Is ${what}`,
    help,
    sentence: `{target} is ${what}`,
    inputs: [input.target()],
    run: (game, node) => allTouchesOf(game, node).some((touch) => touch.solid.alive && faces(touch)),
  });
}

const pair = [input.target(), input.node('other')] as const;

export const sideInstructions = [
  restingCondition('isOnFloor', 'on a floor', 'Whether it stands on a solid that slopes by 50° at most.', isFloor),
  restingCondition('isOnWall', 'against a wall', 'Whether a solid at its side has stopped it.', isWall),
  restingCondition('isOnCeiling', 'against a ceiling', 'Whether a solid above has stopped it.', isCeiling),
  condition({
    id: 'touchesOn',
    title: 'Touches on a side',
    help: "Whether two nodes are in contact at this side of the first, as seen on the screen. 'bottom' is a stomp.",
    sentence: '{target} touches {other} with its {side}',
    inputs: [...pair, input.text('side', { choices: ['bottom', 'top', 'left', 'right'], example: "'bottom'" })],
    run: (game, node, other, side) => normalsOf(game, node, other).some((normal) => sideOf(normal) === side),
    explain(game, node, other) {
      const [normal] = normalsOf(game, node, other);
      return normal ? `it touches with its ${sideOf(normal)}` : 'they do not touch';
    },
  }),
  condition({
    id: 'isCrushed',
    title: 'Is crushed',
    help: 'Whether a solid is inside it, as when one has pressed it against another and left it no way out.',
    sentence: '{target} is crushed by a solid',
    inputs: [input.target()],
    run: (game, node) =>
      withMover(game, node, (mover) =>
        mover.overlaps(CRUSHING_DEPTH, (_, __, { owner }) => !rigidBodiesOf(game)?.moves(owner)),
      ),
  }),
  expression({
    id: 'impactSpeed',
    title: 'Speed of an impact',
    help: 'How fast two nodes came together, in pixels a second. Against a solid, only the speed straight into it counts. Apart, 0.',
    sentence: 'the speed at which {target} hit {other}',
    inputs: pair,
    returns: 'number',
    run: impactSpeed,
  }),
  expression({
    id: 'contactNormal',
    title: 'Direction of a contact',
    help: 'The way that the other node pushes this one, with a length of 1: vec(0, -1) for a floor. Apart, vec(0, 0).',
    sentence: 'the way that {target} is pushed by {other}',
    inputs: pair,
    returns: 'point',
    run(game, node, other) {
      const { x, y } = normalsOf(game, node, other).at(-1) ?? ZERO;
      return new Vec(x + 0, y + 0);
    },
  }),
];
