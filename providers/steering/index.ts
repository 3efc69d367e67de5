/** `playsheet/steering`: the provider, and the plain behaviors that it is made of. */
import { defineProvider, MOVE_ORDER } from '../../engine/index.ts';
import { steeringBehavior } from './behavior.ts';
import { crowdInstructions } from './crowd-instructions.ts';
import { goalInstructions } from './goal-instructions.ts';
import { mixInstructions } from './mix-instructions.ts';
import { moveAgents, mover } from './move.ts';
import { drawAgents } from './overlay.ts';
import { trackedBodies } from './tracking.ts';

export * from './algorithm/index.ts';
export * from './service.ts';

export const steering = defineProvider({
  id: 'steering',
  title: 'Steering',
  help: 'Smooth, lifelike movement: chase, flee, wander, flock, follow a path and avoid things.',
  icon: 'ship-wheel',
  behaviors: [steeringBehavior],
  instructions: [...goalInstructions, ...crowdInstructions, ...mixInstructions],
  state: [trackedBodies, mover],
  moveOrder: MOVE_ORDER.steering,
  move: moveAgents,
  overlay: drawAgents,
});
