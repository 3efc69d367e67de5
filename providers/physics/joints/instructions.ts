import { action, condition, expression, Fault, GameNode, input, trigger } from '../../../engine/index.ts';
import type { GameContext, Point } from '../../../engine/index.ts';
import { isInTheWay } from '../../collision/service.ts';
import { physicsBehavior } from '../behavior.ts';
import { bodyNodeOf } from '../shapes.ts';
import { addJoint, physicsState } from '../state.ts';
import { DEFAULTS, JOINTS } from '../joint-nodes/behaviors.ts';
import { anchorsOf, positionOf } from '../joint-nodes/ends.ts';
import type { Joint, JointKind, Tuning } from '../joint.ts';
import { updateJoints } from './placed.ts';

const MOST_JOINTS = 20_000;
const icon = 'link';

const jointBroke = trigger({
  id: 'jointBroke',
  title: 'On joint broken',
  help: "When a joint breaks under its load. It fires for the joint's node, which is destroyed, and for each of its bodies.",
  sentence: 'When a joint of {target} breaks',
  icon: 'unlink',
  inputs: [input.target()],
  gives: [input.number('force')],
  outlivesNodes: true,
});

function removeJoints(game: GameContext, joints: readonly Joint[]): void {
  const state = physicsState.of(game);
  state.joints = state.joints.filter((joint) => !joints.includes(joint));
  for (const node of joints.flatMap((joint) => game.world.find(joint.node) ?? [])) game.destroy(node);
}

export function breakOverloaded(game: GameContext): void {
  const passes = (load: number, limit: number) => limit > 0 && load > limit;
  const broken = physicsState
    .of(game)
    .joints.filter((joint) => passes(joint.force, joint.breakForce) || passes(joint.torque, joint.breakTorque));
  for (const { node, base, mover, force } of broken)
    for (const each of [node, base, mover].flatMap((id) => game.world.find(id) ?? []))
      game.fire(jointBroke, each, force);
  if (broken.length > 0) removeJoints(game, broken);
}

/** The joint that a node is, or those that hold it: to anything, or to one other node. */
function jointsOf(game: GameContext, node: GameNode, other?: GameNode): Joint[] {
  const { joints } = physicsState.of(game);
  game.visit(joints.length);
  const holds = ({ base, mover }: Joint, end: GameNode) => [base, mover].includes((bodyNodeOf(end) ?? end).id);
  const isOwn = (joint: Joint) => joint.node === node.id;
  const own = joints.filter(isOwn);
  return (own.length > 0 ? own : joints.filter((joint) => holds(joint, node))).filter(
    (joint) => !other || (other !== node && holds(joint, other)),
  );
}

/** As `jointsOf`, for an action. A joint that was placed or created in this very tick counts already. */
function currentJointsOf(game: GameContext, node: GameNode, other?: GameNode): Joint[] {
  const found = jointsOf(game, node, other);
  if (found.length > 0 && game.clock.sceneTick > 1) return found;
  updateJoints(game);
  return jointsOf(game, node, other);
}

interface NewJoint extends Partial<Tuning> {
  /** Where both ends are. Without it, each is at its own node. */
  readonly at?: Point;
  readonly angle?: number;
}

function join(
  game: GameContext,
  kind: JointKind,
  node: GameNode,
  other: Point,
  { at, angle = 0, ...tuning }: NewJoint,
) {
  const mover = bodyNodeOf(node) ?? node;
  const base = other instanceof GameNode ? (bodyNodeOf(other) ?? (isInTheWay(other) ? other : undefined)) : undefined;
  if (base === mover) throw new Fault('A body cannot be joined to itself.');
  if (physicsState.of(game).joints.length >= MOST_JOINTS) throw new Fault('A scene can have at most 20,000 joints.');
  // An event that holds for many ticks must not pile up joints, so one between the same ends is replaced.
  const anchors = anchorsOf({ node: base, at: at ?? other }, { node: mover, at: at ?? node }, angle);
  const isAlike = (joint: Joint) =>
    joint.node === 0 &&
    joint.kind === kind &&
    joint.mover === mover.id &&
    joint.base === anchors.base &&
    (base !== undefined || kind === 'weld' || (joint.baseX === anchors.baseX && joint.baseY === anchors.baseY));
  removeJoints(game, jointsOf(game, mover).filter(isAlike));
  addJoint(game, kind, { ...anchors, ...tuning });
}

function tune(game: GameContext, node: GameNode, other: GameNode | undefined, changes: Partial<Tuning>): void {
  const joints = currentJointsOf(game, node, other).filter(({ kind }) => kind === 'hinge' || kind === 'slider');
  // A body that carries wheels is their base. Its own hinge is the one on which it turns.
  const own = joints.filter(({ mover }) => mover === node.id);
  if (joints.length === 0) throw new Fault(`${node.label} has no hinge and no slider.`);
  for (const joint of own.length > 0 ? own : joints) {
    const placed = game.world.find(joint.node);
    if (!placed) Object.assign(joint, changes);
    const values = new Map(Object.entries(changes));
    for (const [name, field] of Object.entries(JOINTS[joint.kind].tuning)) {
      const value = values.get(name);
      if (placed && value !== undefined) field.set(placed, field.type === 'boolean' ? value !== 0 : value);
    }
  }
}

const body = input.target(physicsBehavior);
const other = input.point('other', { help: 'Another body or a solid. Any other point is a place in the scene.' });
const breakForce = input.number('breakForce', { default: 0, min: 0, help: 'At 0 it never breaks.' });
const length = input.number('length', { default: 0, min: 0, unit: 'px', help: '0 is as far apart as they are now.' });
const partner = input.optional(input.node('other', { help: 'Only its joints with this node.' }));

export const jointInstructions = [
  jointBroke,
  action({
    id: 'hingeTo',
    title: 'Join with a hinge',
    help: "Lets a body turn about a point on another. By default that is the body's own pivot, as for a wheel, or else the place in the scene that it is joined to.",
    sentence: 'Hinge {target} to {other}[ at {at}][, breaking at {breakForce}]',
    icon,
    inputs: [body, other, input.optional(input.point('at')), breakForce],
    run(game, node, base, at = base instanceof GameNode ? node : base, strength) {
      join(game, 'hinge', node, base, { at, breakForce: strength, motorPower: DEFAULTS.motorTorque });
    },
  }),
  action({
    id: 'sliderTo',
    title: 'Join with a slider',
    help: 'Lets a body move only along one line on another. The direction 0 is to the right, and 90 is down.',
    sentence: 'Let {target} slide on {other} in the direction {direction}[, breaking at {breakForce}]',
    icon,
    inputs: [body, other, input.number('direction', { unit: '°', example: '0' }), breakForce],
    run: (game, node, base, angle, strength) =>
      join(game, 'slider', node, base, { at: node, angle, breakForce: strength, motorPower: DEFAULTS.motorForce }),
  }),
  action({
    id: 'springTo',
    title: 'Join with a spring',
    help: 'Pulls and pushes a body toward a distance from another. Its stiffness is its force for each pixel.',
    sentence:
      'Join {target} to {other} with a spring[ of the length {length}][, stiffness {stiffness}][, damping {damping}][, breaking at {breakForce}]',
    icon,
    inputs: [
      body,
      other,
      length,
      input.number('stiffness', { default: DEFAULTS.stiffness, min: 0 }),
      input.number('damping', { default: DEFAULTS.damping, min: 0 }),
      breakForce,
    ],
    run: (game, node, base, rest, stiffness, damping, strength) =>
      join(game, 'spring', node, base, { length: rest, stiffness, damping, breakForce: strength, collides: 1 }),
  }),
  action({
    id: 'ropeTo',
    title: 'Join with a rope',
    help: 'Keeps a body within a distance of another.',
    sentence: 'Tie {target} to {other} with a rope[ of the length {length}][, breaking at {breakForce}]',
    icon,
    inputs: [body, other, length, breakForce],
    run: (game, node, base, most, strength) =>
      join(game, 'rope', node, base, { length: most, breakForce: strength, collides: 1 }),
  }),
  action({
    id: 'weldTo',
    title: 'Join with a weld',
    help: 'Fixes a body to another as they stand now, as an arrow sticks in a target.',
    sentence: 'Weld {target} to {other}[, breaking at {breakForce}]',
    icon,
    inputs: [body, other, breakForce],
    run: (game, node, base, strength) => join(game, 'weld', node, base, { at: node, breakForce: strength }),
  }),
  action({
    id: 'unjoin',
    title: 'Remove joints',
    help: 'Frees a body from its joints. Those that are nodes are destroyed.',
    sentence: 'Remove the joints of {target}[ with {other}]',
    icon: 'unlink',
    inputs: [input.target(), partner],
    run: (game, node, end) => removeJoints(game, currentJointsOf(game, node, end)),
  }),
  action({
    id: 'setMotor',
    title: 'Run a motor',
    help: "Drives a hinge in degrees a second, or a slider in pixels a second. Name the joint's node, or the body that it moves. The power is its most torque or force: at 0 it runs freely.",
    sentence: 'Run the motor of {target} at {speed}[ with the power {power}][ against {other}]',
    icon: 'cog',
    inputs: [
      input.target(),
      input.number('speed', { example: '360' }),
      input.optional(input.number('power', { min: 0 })),
      partner,
    ],
    run: (game, node, motorSpeed, motorPower, end) =>
      tune(game, node, end, { motor: 1, motorSpeed, ...(motorPower !== undefined && { motorPower }) }),
  }),
  action({
    id: 'setJointLimits',
    title: 'Limit a joint',
    help: 'Keeps a hinge between two angles, or a slider between two distances, from where it began.',
    sentence: 'Keep the joint of {target} between {min} and {max}[ against {other}]',
    icon: 'cog',
    inputs: [input.target(), input.number('min', { example: '-45' }), input.number('max', { example: '45' }), partner],
    run: (game, node, min, max, end) => tune(game, node, end, { limited: 1, min, max }),
  }),
  condition({
    id: 'isJoined',
    title: 'Is joined',
    help: 'Whether a joint holds this body.',
    sentence: '{target} is joined[ to {other}]',
    icon,
    inputs: [input.target(), partner],
    run: (game, node, end) => jointsOf(game, node, end).some(({ base, mover }) => base + mover > 0),
  }),
  expression({
    id: 'jointPosition',
    title: 'Position of a joint',
    help: 'The degrees that a hinge has turned, the pixels that a slider has slid, or the present length of a rope or a spring. With no joint, 0.',
    sentence: 'the position of the joint of {target}[ with {other}]',
    icon,
    inputs: [input.target(), partner],
    returns: 'number',
    run(game, node, end) {
      const [joint] = jointsOf(game, node, end);
      return joint ? positionOf(game, joint) + 0 : 0;
    },
  }),
  expression({
    id: 'jointForce',
    title: 'Load on a joint',
    help: 'The force on a breakable joint in the last tick, to hold against its break force. Other joints are not measured, and give 0.',
    sentence: 'the load on the joint of {target}[ with {other}]',
    icon,
    inputs: [input.target(), partner],
    returns: 'number',
    run: (game, node, end) => jointsOf(game, node, end).reduce((most, { force }) => Math.max(most, force), 0),
  }),
];
