import { defineProvider, type Behavior, type DrawNodes, type Stage, type StagedNode } from '../../engine/index.ts';
import { layerRuns } from '../compositing/service.ts';
import { drawDarkness, drawHaze } from './draw.ts';
import { darkness, light } from './settings.ts';

function drawLit(stage: Stage, nodes: readonly StagedNode[], next: DrawNodes): void {
  const world = stage.live?.game.world;
  if (world && world.withBehavior(light.id).count + world.withBehavior(darkness.id).count === 0) return next(nodes);
  const having = (behavior: Behavior) =>
    stage.nodes.filter((node) => node.visible && stage.behaviorsOf(node).includes(behavior));
  const [lamps, darknesses] = [having(light), having(darkness)];
  if (lamps.length + darknesses.length === 0) return next(nodes);
  for (const [name, run] of layerRuns(nodes, (layer) => layer)) {
    next(run);
    const isHere = ({ layer }: StagedNode): boolean => layer === name;
    for (const node of darknesses.filter(isHere)) drawDarkness(stage, node, lamps);
    drawHaze(stage, lamps.filter(isHere));
  }
}

export const lights = defineProvider({
  id: 'lights',
  title: 'Lights',
  help: 'Darkness, and lights with shadows from solids.',
  icon: 'lightbulb',
  behaviors: [light, darkness],
  compose: drawLit,
});
