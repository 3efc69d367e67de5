import { input, trigger, type GameNode } from '../../engine/index.ts';
import { speedOf } from './algorithm/agent.ts';
import { settings, state, steeringBehavior } from './behavior.ts';
import { bitOf } from './part-names.ts';
import { distanceTo, goalOf } from './parts.ts';
import { pathOf } from './paths.ts';
import type { SteeringContext } from './context.ts';

export const arrived = trigger({
  id: 'arrived',
  title: 'On arrived',
  help: 'Once when a node reaches what it seeks, arrives at or pursues, or the end of its path.',
  sentence: 'When {target} arrives',
  icon: 'flag',
  inputs: [input.target(steeringBehavior)],
  gives: [input.text('part', { help: 'Which part got there: seek, arrive, pursue or followPath.' })],
});

function distanceToEndOfPath(context: SteeringContext): number {
  const path = pathOf(context.node);
  if (!path || path.isClosed) return Infinity;
  const progress = path.within(state.progress.get(context.node));
  return path.length - progress + distanceTo(context, path.pointAt(progress));
}

const ENDINGS = (
  [
    ['seek', (context: SteeringContext) => distanceTo(context, goalOf(context, 'seek'))],
    ['arrive', (context: SteeringContext) => distanceTo(context, goalOf(context, 'arrive'))],
    [
      'pursue',
      (context: SteeringContext) =>
        distanceTo(context, goalOf(context, 'pursue')) - state.pursueDistance.get(context.node),
    ],
    ['followPath', distanceToEndOfPath],
  ] as const
).map(([part, distanceOf]) => ({ part, bit: bitOf(part), distanceOf }));

/** The parts that can arrive, as bits. */
export const ARRIVING = ENDINGS.reduce((bits, { bit }) => bits | bit, 0);

/** A part arrives when it has brought the agent near its goal, and can do so again once the agent has clearly left. */
export function noteArrivals(context: SteeringContext): void {
  const { agent, game, node, ready, acting } = context;
  // A fast agent could otherwise step over its goal.
  const near = Math.max(settings.arrivalDistance.get(node), speedOf(agent) * agent.dt, 1e-6);
  const before = state.arrived.get(node);
  let now = 0;
  for (const { part, bit, distanceOf } of ENDINGS) {
    if (before & bit) {
      if (ready & bit && distanceOf(context) <= near * 2 + agent.radius) now |= bit;
    } else if (acting & bit && distanceOf(context) <= near) {
      now |= bit;
      game.fire<[GameNode, string]>(arrived, node, part);
    }
  }
  if (now !== before) state.arrived.set(node, now);
}
