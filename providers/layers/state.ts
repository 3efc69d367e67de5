import {
  defineState,
  entryOf,
  layerNameOf,
  type GameContext,
  type GameNode,
  type Project,
} from '../../engine/index.ts';

export const FASTEST = 100;

/** A number on its way from one value to another, in ticks. */
export interface Ramp {
  readonly from: number;
  readonly to: number;
  readonly ticks: number;
  elapsed: number;
}

/** What sheets have changed of a layer. The rest is as the project has it. */
interface LayerChanges {
  visible?: boolean;
  opacity?: Ramp;
  timeScale?: Ramp;
}

export const changes = defineState('layers', 'scene', () => ({ byName: new Map<string, LayerChanges>() }));

export type Amount = 'opacity' | 'timeScale';

/** Without a game it is the value that the layer starts with. */
export function amountOf(project: Project, game: GameContext | undefined, layer: string, amount: Amount): number {
  const ramp = game && changes.of(game).byName.get(layer)?.[amount];
  if (ramp)
    return ramp.elapsed >= ramp.ticks ? ramp.to : ramp.from + ((ramp.to - ramp.from) * ramp.elapsed) / ramp.ticks;
  const given = entryOf(project.layers, layer)?.[amount];
  return typeof given === 'number' ? Math.max(0, Math.min(amount === 'opacity' ? 1 : FASTEST, given)) : 1;
}

export function isVisible(project: Project, game: GameContext | undefined, layer: string): boolean {
  return (game && changes.of(game).byName.get(layer)?.visible) ?? entryOf(project.layers, layer)?.visible !== false;
}

/** Whether a node's layer can be seen at all. What cannot be seen should not be clicked. */
export function isLayerShown(game: GameContext, node: GameNode): boolean {
  const layer = layerNameOf(node);
  return isVisible(game.project, game, layer) && amountOf(game.project, game, layer, 'opacity') > 0;
}

/** How fast time runs in a node's layer, as a multiple of the game's. */
export function timeScaleOf(game: GameContext, node: GameNode): number {
  const { project } = game;
  return project.layers ? amountOf(project, game, layerNameOf(node), 'timeScale') : 1;
}

/** The seconds that pass for a node in a tick. */
export function dtOf(game: GameContext, node: GameNode): number {
  return game.clock.dt * timeScaleOf(game, node);
}

/** Does work for a node while the clock's `dt` and `pace` are those of its layer. If time stands still there, it does nothing. */
export function inTimeOf(game: GameContext, node: GameNode, work: (game: GameContext, node: GameNode) => void): void {
  const { clock } = game;
  const scale = timeScaleOf(game, node);
  if (scale === 0) return;
  const before = clock.layerScale;
  clock.layerScale = scale;
  try {
    work(game, node);
  } finally {
    clock.layerScale = before;
  }
}
