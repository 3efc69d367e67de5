import {
  action,
  defineBehavior,
  defineProvider,
  entriesOf,
  entryOf,
  fromPlain,
  input,
  MOVE_ORDER,
  namesOf,
  property,
  type GameContext,
  type GameNode,
  type Setting,
} from '../../engine/index.ts';
import { dtOf } from '../layers/service.ts';
import { age, clouds, emit } from './cloud.ts';
import { drawCloud } from './draw.ts';
import { PRESETS } from './presets.ts';
import { hasStarted, made, MAX_PARTICLES, owed, settings } from './settings.ts';

const emitter = defineBehavior({
  id: 'particles',
  title: 'Particles',
  help: 'The node is not drawn, but sends out sparks, smoke or rain in its colour or image. They touch nothing, and go when it does.',
  settings: Object.values(settings),
  state: [owed, made, hasStarted],
  drawsOutsideBox: true,
  starter: { shape: 'none', color: '#fbbf24' },
  presets: PRESETS,
  draw: drawCloud,
});

function applyPreset(node: GameNode, name: string): void {
  const preset = entryOf(PRESETS, name);
  if (!preset) return;
  for (const [key, value] of entriesOf({ ...preset.properties })) node.set(key, fromPlain(value));
  for (const each of Object.values<Setting>(settings)) each.set(node, each.from(entryOf(preset.settings, each.name)));
}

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
    const due = owed.get(node) + settings.rate.get(node) * dtOf(game, node);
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
    action({
      id: 'setParticlePreset',
      title: 'Use a preset for particles',
      help: "Sets the node's colour and all its particle settings, to make fire, smoke, sparks or the like.",
      sentence: 'Make the particles of {target} look like {preset}',
      icon: 'wand-sparkles',
      inputs: [input.target(emitter), input.text('preset', { choices: namesOf(PRESETS), example: "'fire'" })],
      run: (_, node, name) => applyPreset(node, name),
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
