import type { Behavior, GameContext, GameNode, Setting } from '../../engine/index.ts';
import { dtOf, inTimeOf } from '../layers/service.ts';
import { hasAnySolids, isInTheWay, touchesOf, rigidBodiesOf } from '../collision/service.ts';
import { bullet, bulletBehavior } from './bodies/bullet-behavior.ts';
import { withMover, type Mover } from './bodies/mover.ts';
import { followSolids, type Roster } from './bodies/moving-solids.ts';
import { pushOut } from './bodies/overlaps.ts';
import { notePose, poses } from './bodies/poses.ts';
import { Pushes } from './bodies/pushing.ts';
import { caughtUp, floorOf, lagOf, leaveFloor, standOnFloor } from './bodies/riding.ts';
import { slide } from './bodies/sliding.ts';
import { velocities, velocityOf } from './bodies/velocity.ts';
import { body, bodyBehavior, moveBody } from './controllers/body.ts';
import { moveBullet } from './controllers/bullet.ts';
import { isDragged } from './controllers/dragging.ts';
import { platformer, platformerBehavior, regainFooting } from './controllers/platformer-behavior.ts';
import { movePlatformer, seeLadders } from './controllers/platformer.ts';
import { moveTopDown, topDown, topDownBehavior } from './controllers/top-down.ts';
import { keepApart } from './crowd.ts';

interface Controller {
  readonly behavior: Behavior;
  readonly enabled: Setting<boolean>;
  move(mover: Mover, pushes: Pushes): void;
}

/** The movement behaviors in order of priority. A node is moved by the first one that it has enabled. */
const CONTROLLERS: readonly Controller[] = [
  { behavior: platformerBehavior, enabled: platformer.enabled, move: movePlatformer },
  { behavior: topDownBehavior, enabled: topDown.enabled, move: moveTopDown },
  { behavior: bodyBehavior, enabled: body.enabled, move: moveBody },
];

function has(node: GameNode, behavior: Behavior): boolean {
  return node.kind.behaviors.has(behavior.id);
}

function controllerOf(game: GameContext, node: GameNode): Controller | undefined {
  if (isDragged(game, node) || has(node, bulletBehavior)) return undefined;
  for (const controller of CONTROLLERS)
    if (has(node, controller.behavior) && controller.enabled.get(node)) return controller;
  return undefined;
}

function isFlying(game: GameContext, node: GameNode): boolean {
  return bullet.enabled.get(node) && !isDragged(game, node);
}

function rosterOf(game: GameContext): Roster {
  const [solid, others] = [new Set<GameNode>(), new Set<GameNode>()];
  const sets = CONTROLLERS.map(({ behavior }) => game.world.withBehavior(behavior.id));
  for (const [at, set] of sets.entries()) {
    for (const node of set.nodes()) {
      const active = controllerOf(game, node);
      if (active === CONTROLLERS[at]) (isInTheWay(node) ? solid : others).add(node);
      else if (!active) leaveFloor(game, node);
    }
  }
  const isStopped = (node: GameNode) => isFlying(game, node) && bullet.atSolid.get(node) !== 'pass';
  let bullets: Set<GameNode> | undefined;
  return {
    solid,
    others,
    sets,
    bullets: () => (bullets ??= new Set(game.world.withBehavior(bulletBehavior.id).nodes().filter(isStopped))),
  };
}

/** For a move that a sheet makes, outside the tick's own. */
export function pushesFor(game: GameContext): Pushes {
  let roster: Roster | undefined;
  return new Pushes(() => (roster ??= rosterOf(game)));
}

/** Whether any solid can move anything. If none can, their poses need not be watched. */
function canSolidsPush(game: GameContext, { solid, others }: Roster): boolean {
  if (solid.size + others.size + game.world.withBehavior(bulletBehavior.id).count > 0 && hasAnySolids(game))
    return true;
  const known = poses.of(game);
  if (known.byNode.size > 0) known.byNode.clear();
  return false;
}

/** Moves the nodes that have a velocity but no movement behavior. They pass through solids. Says whether there are any. */
function drift(game: GameContext): boolean {
  const bodies = rigidBodiesOf(game);
  let hasMoved = false;
  for (const [node, { x, y }] of velocities.of(game).byNode) {
    if (bodies?.moves(node)) continue;
    if (CONTROLLERS.some(({ behavior }) => has(node, behavior)) || isDragged(game, node)) continue;
    const dt = dtOf(game, node);
    node.moveTo(node.x + x * dt, node.y + y * dt);
    hasMoved = true;
  }
  return hasMoved;
}

/** Says whether any of them is a solid. */
function moveBullets(game: GameContext, pushes: Pushes): boolean {
  const hasSolids = hasAnySolids(game);
  let isAnySolid = false;
  const fly = (_: GameContext, node: GameNode): void => {
    const isSolid = hasSolids && isInTheWay(node);
    isAnySolid ||= isSolid;
    moveBullet(game, node, hasSolids, isSolid ? pushes : undefined);
  };
  for (const node of game.world.withBehavior(bulletBehavior.id)) if (isFlying(game, node)) inTimeOf(game, node, fly);
  return isAnySolid;
}

/** Takes a body along with its floor, and out of what has moved into it. */
function catchUp(mover: Mover, pushes: Pushes): void {
  const { game, node } = mover;
  const lag = lagOf(game, node);
  if (lag) {
    const floor = floorOf(game, node);
    mover.ignores = ({ owner }) => owner === floor;
    slide(mover, lag, { push: pushes.lifting });
    mover.ignores = undefined;
    caughtUp(game, node, lag);
  }
  pushOut(mover);
}

function moveOne(game: GameContext, node: GameNode, pushes: Pushes): void {
  const controller = node.alive ? controllerOf(game, node) : undefined;
  if (!controller) return;
  withMover(game, node, (mover) => {
    const { x, y } = velocityOf(game, node);
    // A platformer also looks for its floor, as far down as a slope can fall.
    const walks = controller.behavior === platformerBehavior;
    mover.margin = (walks ? Math.abs(x) * 2 + Math.abs(y) : Math.max(Math.abs(x), Math.abs(y))) * game.clock.dt + 1;
    catchUp(mover, pushes);
    controller.move(mover, pushes);
    // Rounding can leave it a hair inside what it slid along.
    pushOut(mover);
  });
}

/** Moves each before the one that it stands on, so that a whole stack can be carried at once afterwards. */
function moveSolidBodies(
  game: GameContext,
  bodies: ReadonlySet<GameNode>,
  move: (game: GameContext, node: GameNode) => void,
): void {
  const heights = new Map<GameNode, number>();
  const heightOf = (node: GameNode | undefined): number => {
    if (!node || !bodies.has(node)) return 0;
    if (!heights.has(node)) heights.set(node, 1).set(node, heightOf(floorOf(game, node)) + 1);
    return heights.get(node) ?? 0;
  };
  for (const node of [...bodies].sort((one, other) => heightOf(other) - heightOf(one))) inTimeOf(game, node, move);
}

/** Moves whatever is solid first, so that the rest collide with it where it will be drawn. */
export function moveAll(game: GameContext): void {
  if (game.clock.dt === 0) return;
  const roster = rosterOf(game);
  const pushes = new Pushes(() => roster);
  const follows = canSolidsPush(game, roster);
  if (follows) followSolids(game, roster, true);
  if (drift(game) && follows) followSolids(game, roster);
  if (moveBullets(game, pushes) && follows) followSolids(game, roster);
  const move = (_: GameContext, node: GameNode): void => moveOne(game, node, pushes);
  moveSolidBodies(game, roster.solid, move);
  if (roster.solid.size > 0) followSolids(game, roster);
  for (const node of roster.others) {
    inTimeOf(game, node, move);
    if (follows && node.alive) notePose(game, node);
  }
}

/** Lets bodies follow what tweens and crowds have moved. */
export function settleAll(game: GameContext): void {
  keepApart(game);
  const roster = rosterOf(game);
  if (!canSolidsPush(game, roster)) return;
  for (const node of followSolids(game, roster)) {
    if (!roster.solid.has(node) && !roster.others.has(node)) continue;
    withMover(game, node, pushOut);
    notePose(game, node);
  }
}

/** Puts a new body on the floor that it was placed on, before any event asks. */
export function standAtOnce(game: GameContext, node: GameNode): void {
  if (node.kind.behaviors.size === 0) return;
  const behavior = controllerOf(game, node)?.behavior;
  const walks = behavior === platformerBehavior;
  if (!walks && !(behavior === bodyBehavior && body.gravity.get(node) > 0)) return;
  const stands = withMover(game, node, (mover) => {
    if (walks) seeLadders(mover);
    return standOnFloor(mover);
  });
  if (!stands) return;
  if (walks) regainFooting(node);
  // It becomes a contact only if the node is still there when contacts are next taken.
  for (const touch of touchesOf(game, node)) touch.isNew = false;
}

/** Takes the first poses, so that what the first tick's events move counts as moved. */
export function beginScene(game: GameContext): void {
  if (game.clock.sceneTick !== 1) return;
  const roster = rosterOf(game);
  if (canSolidsPush(game, roster)) followSolids(game, roster, true);
}

/** Whether a platformer, top-down or body behavior moves the node. */
export function isCharacter(node: GameNode): boolean {
  return CONTROLLERS.some(({ behavior, enabled }) => has(node, behavior) && enabled.get(node));
}

/** Whether any movement behavior moves the node. */
export function hasController(node: GameNode): boolean {
  return isCharacter(node) || (has(node, bulletBehavior) && bullet.enabled.get(node));
}

export function charactersOf({ world }: GameContext): GameNode[] {
  return CONTROLLERS.flatMap(({ behavior }) => world.withBehavior(behavior.id).nodes()).filter(isCharacter);
}

/** What pulls a character down. */
export function gravityOf(node: GameNode): number {
  if (has(node, platformerBehavior) && platformer.enabled.get(node)) return platformer.gravity.get(node);
  return has(node, bodyBehavior) && body.enabled.get(node) ? body.gravity.get(node) : 0;
}

/** Lets characters follow the rigid bodies that a physics engine has just moved. */
export function catchUpWithBodies(game: GameContext): void {
  const pushes = pushesFor(game);
  const isBody = (solid: GameNode | undefined) => solid !== undefined && rigidBodiesOf(game)?.blocks(solid) === true;
  for (const node of charactersOf(game)) {
    // Other floors take their riders along by themselves.
    if (controllerOf(game, node) && isBody(floorOf(game, node)))
      withMover(game, node, (mover) => catchUp(mover, pushes));
  }
}
