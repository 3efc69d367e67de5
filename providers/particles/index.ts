import {
  action,
  defineBehavior,
  defineProvider,
  input,
  MOVE_ORDER,
  property,
  type GameContext,
} from '../../engine/index.ts';
import { age, clouds, drawCloud, emit } from './cloud.ts';
import { hasStarted, made, MAX_PARTICLES, owed, settings } from './settings.ts';

const emitter = defineBehavior({
  id: 'particles',
  title: 'Particles',
  help: 'The node is not drawn, but sends out sparks, smoke or rain in its colour or image. They touch nothing, and go when it does.',
  settings: Object.values(settings),
  state: [owed, made, hasStarted],
  drawsOutsideBox: true,
  starter: { shape: 'none', color: '#fbbf24' },
  draw: drawCloud,
});

function runEmitters(game: GameContext): void {
  age(game);
  const emitters = game.world.withBehavior(emitter.id);
  if (emitters.count === 0) return;
  for (const node of emitters) {
    // The first burst waits until now, so that the event that created the emitter can still move and configure it.
    if (!hasStarted.get(node)) emit(game, node, settings.burst.get(node));
    hasStarted.set(node, true);
    if (settings.oneShot.get(node)) {
      if (!clouds.of(game).byNode.has(node)) game.destroy(node);
      continue;
    }
    const due = owed.get(node) + settings.rate.get(node) * game.clock.dt;
    owed.set(node, due % 1);
    emit(game, node, due);
  }
}

export const particles = defineProvider({
  id: 'particles',
  title: 'Particles',
  help: 'Sparks, smoke and rain.',
  icon: 'sparkles',
  behaviors: [emitter],
  state: [clouds],
  haloButtons: [{ title: 'Burst of particles', behavior: emitter, run: (game, node) => emit(game, node, 20) }],
  instructions: [
    action({
      id: 'burst',
      title: 'Burst of particles',
      help: 'Sends out many at once.',
      sentence: 'Burst {count} particles from {target}',
      inputs: [input.target(emitter), input.number('count', { min: 0, max: MAX_PARTICLES, example: '20' })],
      run: emit,
    }),
    property({
      id: 'particleCount',
      title: 'Number of particles',
      help: "How many of the node's particles are alive.",
      sentence: "the number of {target}'s particles",
      inputs: [input.target(emitter)],
      returns: 'number',
      run: (game, node) => clouds.of(game).byNode.get(node)?.length ?? 0,
    }),
  ],
  moveOrder: MOVE_ORDER.camera,
  move: runEmitters,
  nodeDestroyed: (game, node) => void clouds.of(game).byNode.delete(node),
});
