/** Keeps the joints that are nodes in step with those nodes. */
import { backToFront, layerNameOf, type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import { colliderSourceOf, isSolid, shapeContains } from '../../collision/service.ts';
import { isDynamic } from '../behavior.ts';
import { ORIGIN, toScene } from '../geometry.ts';
import { massPropertiesOf } from '../mass.ts';
import { bodyNodeOf } from '../shapes.ts';
import { addJoint, physicsState } from '../state.ts';
import { jointKindOf, JOINTS } from '../joint-nodes/behaviors.ts';
import { anchorsOf, endsOf } from '../joint-nodes/ends.ts';
import { JOINT_KINDS, type Joint, type JointKind } from '../joint.ts';

const rootOf = (node: GameNode): GameNode => (node.parent ? rootOf(node.parent) : node);

/** The bodies and solids at a point: those of the joint's own family first, then those that can move, then from the front. */
function bodiesAt(game: GameContext, joint: GameNode, { x, y }: Point): GameNode[] {
  const { index } = game.world.all;
  const count = index.search(x, y, x, y);
  const bodies = index.found.slice(0, count).flatMap((node) => {
    const body = bodyNodeOf(node) ?? (isSolid(node) ? node : undefined);
    return body && node !== joint && !colliderSourceOf(node) && shapeContains(node, { x, y }) ? [body] : [];
  });
  const rank = (node: GameNode) => (rootOf(node) === rootOf(joint) ? 2 : 0) + (isDynamic(node) ? 1 : 0);
  const depthOf = (node: GameNode) => ({ layer: layerNameOf(node), z: Number(node.get('z')), footing: 0 });
  const compare = backToFront(game.project.layers);
  return [...new Set(bodies)].toSorted(
    (one, other) => rank(other) - rank(one) || compare(depthOf(other), depthOf(one)) || other.id - one.id,
  );
}

/** Of two bodies on one pin, the lighter is the one that turns: the wheel, and not the car. */
function pinnedAt(game: GameContext, node: GameNode): (GameNode | undefined)[] {
  const [first, second] = bodiesAt(game, node, node);
  if (!first || !second) return [undefined, first];
  const massOf = (body: GameNode) => (isDynamic(body) ? massPropertiesOf(game, body).mass : Infinity);
  return massOf(second) < massOf(first) ? [first, second] : [second, first];
}

function linkedAt(game: GameContext, node: GameNode, end: Point): (GameNode | undefined)[] {
  const [here, there] = [bodiesAt(game, node, node), bodiesAt(game, node, end)];
  // A body that lies under both ends, as a car does under its springs, takes the end that has no other.
  const mover = there.find((body) => !here.includes(body)) ?? there[0];
  return [here.find((body) => body !== mover), mover];
}

function join(game: GameContext, node: GameNode, kind: JointKind, to: Point | undefined): Joint {
  const end = to ? toScene(node, { x: to.x * node.scale, y: to.y * node.scale }) : node;
  const [base, mover] = to ? linkedAt(game, node, end) : pinnedAt(game, node);
  if (!base && !mover) game.print(`${node.label} joins nothing, since no body lies under it.`, 'warning');
  const anchors = anchorsOf({ node: base, at: node }, { node: mover, at: end }, node.angle);
  return addJoint(game, kind, { ...anchors, node: node.id, toX: to?.x ?? 0, toY: to?.y ?? 0 });
}

/** Whether the node goes along with a body anyway, as its child. */
function isCarried({ parent }: GameNode): boolean {
  return parent !== undefined && (isDynamic(parent) || isCarried(parent));
}

function follow(joint: Joint, node: GameNode): void {
  const tuning = Object.entries(JOINTS[joint.kind].tuning).map(([name, field]) => [name, Number(field.get(node))]);
  Object.assign(joint, Object.fromEntries(tuning));
  // A sheet that moves such a node moves its hold on the scene, as a crane does.
  if (joint.base === 0 && !isCarried(node)) [joint.baseX, joint.baseY, joint.baseAngle] = [node.x, node.y, node.angle];
}

/** Makes a joint for each joint node that has none, and drops the joints whose node or bodies are gone. */
export function updateJoints(game: GameContext): void {
  const { world } = game;
  const state = physicsState.of(game);
  const byNode = new Map(state.joints.map((joint) => [joint.node, joint]));
  const kept = new Set<Joint>();
  for (const kind of JOINT_KINDS) {
    const { behavior, enabled, to: otherEnd } = JOINTS[kind];
    for (const node of world.withBehavior(behavior.id)) {
      if (jointKindOf(node) !== kind || !enabled.get(node)) continue;
      const to = otherEnd?.get(node);
      const { x, y } = to ?? ORIGIN;
      const known = byNode.get(node.id);
      const joint = known?.kind === kind && known.toX === x && known.toY === y ? known : join(game, node, kind, to);
      follow(joint, node);
      if (endsOf(game, joint)) kept.add(joint);
      else game.destroy(node);
    }
  }
  state.joints = state.joints.filter((joint) => (joint.node === 0 ? endsOf(game, joint) : kept.has(joint)));
}

/** Puts each joint's node where its joint is now. */
export function moveJointNodes(game: GameContext): void {
  for (const joint of physicsState.of(game).joints) {
    const node = game.world.find(joint.node);
    const ends = node && (joint.base !== 0 || isCarried(node)) ? endsOf(game, joint) : undefined;
    if (!node || !ends) continue;
    node.moveTo(ends.base.x, ends.base.y);
    node.turnTo(ends.base.angle);
  }
}
