import { hypot, type GameContext, type GameNode } from '../../engine/index.ts';
import { hasPhysics, motion, physicsBehavior, settings } from './behavior.ts';
import { updateBodies } from './bodies.ts';
import { receiveCharacter, sendCharacter } from './characters.ts';
import { ageContacts, mayTouch, noteContacts } from './contacts.ts';
import { pullToPointer } from './dragging.ts';
import { RADIANS_PER_DEGREE } from './geometry.ts';
import type { Joint } from './joint.ts';
import { JointLoads } from './joints/loads.ts';
import { updateRapierJoints } from './joints/rapier-joints.ts';
import { motionColumnsOf, receiveMotion, sendMotion, sendSceneryMotion, sweepScenery } from './motion.ts';
import type { Body, Simulation } from './simulation.ts';

/** The solver's rounds in a tick at normal speed. */
const ROUNDS = 4;
/** Moving scenery goes at most this many pixels in a step, so that it cannot skip over a ball. */
const LONGEST_STRIDE = 8;
/** Rapier lets a body turn by 45° in a step at most. */
const WIDEST_TURN = 40;
const MOST_STEPS = 16;
/** Chains stretch and brakes creep unless each round goes over them several times, which a small scene can afford. */
const PASSES_FOR_JOINTS = { passes: 8, mostBodies: 300 };

/**
 * Into how many steps a tick at normal speed is divided. Up to `ROUNDS` steps share the solver's rounds, which then keep
 * their length. Rounds of another length would start from wrong guesses, and jolt a stack.
 */
function stepsFor(wanted: number): number {
  let steps = 1;
  while (steps < wanted && steps < MOST_STEPS) steps *= 2;
  return steps;
}

const depthOf = ({ parent }: GameNode): number => (parent ? depthOf(parent) + 1 : 0);

/** An anchored body has no inertia, but turns by its `spin` as any node moves by its `velocity`. */
function turnAnchored({ world, clock }: GameContext): void {
  const anchored = settings.anchored.numbers(world);
  for (const node of world.withBehavior(physicsBehavior.id).nodes()) {
    const spin = anchored[node.slot] === 1 && hasPhysics(node) ? motion.spin.get(node) : 0;
    if (spin !== 0) node.turnTo(node.angle + spin * clock.dt);
  }
}

function receiveAll(game: GameContext, simulation: Simulation): void {
  const children: Body[] = [];
  const columns = motionColumnsOf(game);
  for (const body of simulation.bodies.values()) {
    const { node, role } = body;
    if (role === 'character') receiveCharacter(game, simulation, body);
    else if (role === 'dynamic' && node.parent) children.push(body);
    else if (role === 'dynamic') receiveMotion(game, simulation, body, columns);
  }
  // Moving a parent takes its children along, so they are put in their own places afterwards.
  for (const body of children.toSorted((one, other) => depthOf(one.node) - depthOf(other.node)))
    receiveMotion(game, simulation, body, columns);
}

/** Moves all bodies by one tick, and leaves in each breakable joint the load that it bore. */
export function stepSimulation(game: GameContext, simulation: Simulation, joints: readonly Joint[]): void {
  const { dt, pace } = game.clock;
  const { rapier } = simulation;
  turnAnchored(game);
  ageContacts(simulation);
  updateBodies(game, simulation);

  const swept: Body[] = [];
  const columns = motionColumnsOf(game);
  let [sweepSpeed, spin] = [0, 0];
  for (const body of simulation.bodies.values()) {
    if (body.role === 'dynamic') {
      pullToPointer(game, body);
      sendMotion(game, simulation, body, columns);
      spin = Math.max(spin, Math.abs(body.spin));
    } else if (body.role === 'character') {
      sendCharacter(game, simulation, body);
    } else if (sendSceneryMotion(game, simulation, body)) {
      swept.push(body);
      const rim = Math.abs(body.spin) * RADIANS_PER_DEGREE * body.reach;
      sweepSpeed = Math.max(sweepSpeed, hypot(body.velocityX, body.velocityY) + rim);
    }
  }
  const motorSpeed = updateRapierJoints(simulation, joints);
  if (!simulation.needsStep) return;

  const loads = new JointLoads(simulation, joints);
  const ticks = Math.min(MOST_STEPS, Math.ceil(pace));
  const forBodies = Math.min(ROUNDS, (Math.max(motorSpeed / LONGEST_STRIDE, spin / WIDEST_TURN) * dt) / ticks);
  // Rapier keeps the impulses of its last round only, and a jerk on a joint is over within a round.
  const steps = stepsFor(Math.max(forBodies, (sweepSpeed * dt) / ticks / LONGEST_STRIDE, loads.isNeeded ? ROUNDS : 1));
  const [allSteps, rounds] = [ticks * steps, Math.max(1, ROUNDS / steps)];
  const lastingShare = rounds / (rounds + 1);
  rapier.parameters.dt = dt / allSteps;
  rapier.parameters.numSolverIterations = rounds;
  const isJointed = simulation.joints.size > 0 && simulation.bodies.size <= PASSES_FOR_JOINTS.mostBodies;
  rapier.parameters.numInternalPgsIterations = isJointed ? PASSES_FOR_JOINTS.passes : 1;
  simulation.forcePerImpulse = (lastingShare * allSteps) / dt;
  simulation.bytes = undefined;
  const filter = (one: number, other: number) => mayTouch(game, simulation, one, other);
  for (let step = 1; step <= allSteps; step++) {
    for (const body of swept) sweepScenery(simulation, body, step / allSteps);
    noteContacts(game, simulation, rapier.step(filter), lastingShare);
    loads.measure();
  }
  simulation.needsStep = false;
  for (const body of swept) [body.x, body.y, body.angle] = [body.node.x + 0, body.node.y + 0, body.node.angle + 0];
  loads.finish(dt);
  receiveAll(game, simulation);
}
