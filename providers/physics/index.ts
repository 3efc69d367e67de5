/** `playsheet/physics`: rigid bodies and joints, on Rapier's deterministic build. */
import { defineProvider, MOVE_ORDER, type GameContext } from '../../engine/index.ts';
import { catchUpWithBodies, movement } from '../movement/service.ts';
import { hasPhysics, physicsBehavior } from './behavior.ts';
import { forgetPushes } from './characters.ts';
import { senseDrags } from './dragging.ts';
import { forceInstructions } from './forces.ts';
import { JOINTS } from './joint-nodes/behaviors.ts';
import { breakOverloaded, jointInstructions } from './joints/instructions.ts';
import { moveJointNodes, updateJoints } from './joints/placed.ts';
import { contactInstructions, shareBodies } from './one-world.ts';
import { drawOverlay } from './overlay.ts';
import { guarded } from './rapier/world.ts';
import { Simulation } from './simulation.ts';
import { physicsState } from './state.ts';
import { stepSimulation } from './step.ts';

/** In seconds. Rapier divides by the length of a step. */
const SHORTEST_TICK = 1e-6;

function move(game: GameContext): void {
  if (game.clock.dt < SHORTEST_TICK) return;
  const state = physicsState.of(game);
  if (!state.simulation && !game.world.withBehavior(physicsBehavior.id).nodes().some(hasPhysics)) return;
  updateJoints(game);
  const simulation = (state.simulation ??= new Simulation());
  try {
    guarded(() => stepSimulation(game, simulation, state.joints));
  } catch (error) {
    // A world that failed half-way through a step cannot be trusted. The next tick builds one from the nodes.
    state.simulation = undefined;
    simulation.rapier.free();
    throw error;
  }
  catchUpWithBodies(game);
  moveJointNodes(game);
  breakOverloaded(game);
}

/**
 * Rigid bodies and joints. It is not among the standard providers, since it brings 1.5 MB of WebAssembly.
 *
 * @example
 * const game = createGame(project, { providers: [physics] });
 */
export const physics = defineProvider({
  id: 'physics',
  title: 'Physics',
  help: 'Bodies that topple, roll and swing, with forces and joints.',
  icon: 'boxes',
  needs: [movement],
  behaviors: [shareBodies(physicsBehavior), ...Object.values(JOINTS).map(({ behavior }) => behavior)],
  instructions: [...forceInstructions, ...contactInstructions, ...jointInstructions],
  state: [physicsState],
  sense(game) {
    const { simulation } = physicsState.of(game);
    if (!simulation) return;
    senseDrags(game, simulation);
    forgetPushes(game, simulation);
  },
  // After tweens, which may move solids.
  moveOrder: MOVE_ORDER.tweens + 5,
  move,
  overlay: drawOverlay,
});
