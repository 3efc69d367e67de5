import { defineProvider, type DrawNodes, type Stage, type StagedNode } from '../../engine/index.ts';
import { layerRuns } from '../compositing/service.ts';
import { EFFECTS } from './behaviors.ts';
import { drawMember } from './draw.ts';
import { effectsOf, Group, groupsOf } from './groups.ts';
import { stillsOf } from './stills.ts';

function drawLayer(stage: Stage, name: string, nodes: readonly StagedNode[], next: DrawNodes): void {
  const layer = groupsOf(stage, name, nodes);
  stage.lookThrough(name);
  if (layer.effects.length + layer.masks.length > 0) return drawMember(stage, layer);
  let plain: StagedNode[] = [];
  for (const member of layer.members) {
    if (!(member instanceof Group)) {
      plain.push(member);
      continue;
    }
    if (plain.length > 0) {
      next(plain);
      plain = [];
      stage.lookThrough(name);
    }
    drawMember(stage, member);
  }
  next(plain);
}

function hasEffects(stage: Stage): boolean {
  const world = stage.live?.game.world;
  if (world) return EFFECTS.some(({ behavior }) => world.withBehavior(behavior.id).count > 0);
  return stage.nodes.some((node) => effectsOf(stage, node).length > 0);
}

export const effects = defineProvider({
  id: 'effects',
  title: 'Effects',
  help: 'Outlines, glows, shadows, blurs, colours, blend modes and masks, for a node or a layer.',
  icon: 'wand-sparkles',
  behaviors: EFFECTS.map(({ behavior }) => behavior),
  compose(stage, nodes, next) {
    if (!hasEffects(stage)) return next(nodes);
    stillsOf(stage.surface).beginFrame(stage);
    for (const [name, run] of layerRuns(nodes, (layer) => layer)) drawLayer(stage, name, run, next);
  },
});
