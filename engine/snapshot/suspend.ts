/** Puts the running scene aside as text and brings it back, while the rest of the game goes on. */
import { isObject } from '../../sheets/dictionary.ts';
import { PlayableGame } from '../playable-game.ts';
import type { GameContext } from '../provider/context.ts';
import { Resource } from '../provider/resource.ts';
import { variableValues } from '../reconcile.ts';
import { runtimeOf } from '../runtime.ts';
import { checkpointsOf } from './checkpoints.ts';
import { parseSnapshot } from './format.ts';
import { prepareRestore } from './restore.ts';
import { decode, encode } from './codec.ts';

/**
 * Leaves the running scene for another at once, as `changeScene` does at the end of a tick. Only for `betweenTicks`.
 * @example const suspended = checkpoints.take(); enterSceneNow(game, 'Pause');
 */
export function enterSceneNow(context: GameContext, scene: string): void {
  const runtime = runtimeOf({ context });
  runtime.changeScene(scene);
  runtime.scene = scene;
  runtime.enterScene();
}

/**
 * Goes back to the scene of a checkpoint at once: its nodes, variables, waits and time. The project's variables, the
 * random numbers, the tick and all `game` state stay as they are now. Only for `betweenTicks`. Throws, and changes
 * nothing, if the checkpoint does not fit the project.
 * @example resumeScene(game, suspended);
 */
export function resumeScene(context: GameContext, checkpoint: string): void {
  const runtime = runtimeOf({ context });
  const then = parseSnapshot(JSON.parse(checkpoint));
  const lasting = [...variableValues(runtime)].filter(([name]) => runtime.checked.symbols.variables.has(name));
  const merged = {
    ...then,
    clock: { ...then.clock, tick: runtime.clock.tick },
    random: runtime.random.save(),
    nextId: Math.max(then.nextId, runtime.world.nextId),
    variables: [...then.variables, ...lasting.map(([name, value]) => [name, encode(value)])],
  };
  prepareRestore(runtime, merged, { keepsSession: true, keepsGame: true })();
}

function copyOf(state: object, { world }: GameContext): object | undefined {
  const copy = decode(encode(state), () => world.nothing);
  return isObject(copy) ? copy : undefined;
}

/**
 * Makes a game that stands at a checkpoint, to be drawn and never stepped. It has no resources, so it needs no disposing.
 * @example const effect = { kind: 'backdrop', game: stillOf(game, suspended) };
 */
export function stillOf(context: GameContext, checkpoint: string): PlayableGame {
  const { checked } = runtimeOf({ context });
  const then = parseSnapshot(JSON.parse(checkpoint));
  const still = new PlayableGame(checked, { seed: 1, scene: then.scene, fastPaths: false, checkpointsOf });
  const runtime = runtimeOf(still);
  prepareRestore(runtime, then)();
  const states = checked.vocabulary.providers.flatMap(({ state = [] }) => state);
  // It shares the player's window and settings, and settles in them as a paused game would.
  for (const each of states)
    if (each.lifetime === 'session' && !(each instanceof Resource))
      each.reset(runtime, copyOf(each.of(context), runtime));
  runtime.clock.paused = true;
  for (const provider of runtime.providersWith('settle')) runtime.runHook(provider, () => provider.settle?.(runtime));
  for (const each of states) if (each instanceof Resource) each.reset(runtime);
  return still;
}
