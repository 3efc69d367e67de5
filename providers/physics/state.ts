import { defineResource, isArray, isObject, type GameContext } from '../../engine/index.ts';
import { makeJoint, readJoint, type Joint, type JointKind } from './joint.ts';
import { restoreSimulation, saveSimulation } from './saving.ts';
import type { Simulation } from './simulation.ts';

interface Physics {
  joints: Joint[];
  nextJointId: number;
  /** There is none until a scene has a body. Dropping it loses nothing but the solver's guesses and what was asleep. */
  simulation: Simulation | undefined;
}

function restore(saved: unknown, game: GameContext): Physics {
  const parts = isObject(saved) ? saved : {};
  const read = isArray(parts.joints) ? parts.joints.map(readJoint) : [undefined];
  const joints = read.filter((joint) => joint !== undefined);
  if (joints.length < read.length) game.report('Some joints in this snapshot are damaged, and were left out.');
  const firstFree = joints.reduce((most, { id }) => Math.max(most, id + 1), 1);
  const nextJointId = Math.max(firstFree, Number.isSafeInteger(parts.nextJointId) ? Number(parts.nextJointId) : 0);
  return { joints, nextJointId, simulation: restoreSimulation(game, parts.rapier) };
}

export const physicsState = defineResource<Physics>({
  name: 'world',
  lifetime: 'scene',
  create: () => ({ joints: [], nextJointId: 1, simulation: undefined }),
  save: ({ joints, nextJointId, simulation }) => ({
    joints,
    nextJointId,
    rapier: simulation ? saveSimulation(simulation) : null,
  }),
  restore,
  reload({ simulation }) {
    // An edit can change a shape without touching its node, as one of a tileset does.
    for (const body of simulation?.bodies.values() ?? []) body.isStale = true;
  },
  dispose: ({ simulation }) => simulation?.rapier.free(),
});

export function addJoint(game: GameContext, kind: JointKind, numbers: Parameters<typeof makeJoint>[1]): Joint {
  const state = physicsState.of(game);
  const joint = makeJoint(kind, { ...numbers, id: state.nextJointId++ });
  state.joints.push(joint);
  return joint;
}
