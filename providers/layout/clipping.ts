/** Draws what is within a scroll panel: cut off at its edges, and under its bars. */
import { cos, sin, type DrawNodes, type Stage, type StagedNode } from '../../engine/index.ts';
import { barsOf, barColor, scrollPanel } from './scroll-panel.ts';

/** The scene editor shows what is cut off faintly, so that it can be found. */
const CUT_OFF_OPACITY = 0.25;

/** Sets the context to a panel's own coordinates, for as long as `work` runs. */
function within(stage: Stage, panel: StagedNode, work: () => void): void {
  const { surface } = stage;
  stage.lookThrough(panel.layer);
  const [along, across] = [cos(panel.angle) * surface.scale, sin(panel.angle) * surface.scale];
  surface.context.setTransform(along, across, -across, along, surface.deviceX(panel.x), surface.deviceY(panel.y));
  work();
  surface.context.resetTransform();
}

function drawBars(stage: Stage, panel: StagedNode): void {
  const { context } = stage.surface;
  within(stage, panel, () => {
    context.fillStyle = stage.get(panel, barColor);
    context.globalAlpha = panel.opacity;
    context.beginPath();
    for (const { left, top, width, height } of barsOf(panel, (setting) => stage.get(panel, setting)))
      context.roundRect(left, top, width, height, Math.min(width, height) / 2);
    context.fill();
  });
}

export function clipToPanels(stage: Stage, nodes: readonly StagedNode[], next: DrawNodes): void {
  if (stage.live?.game.world.withBehavior(scrollPanel.id).count === 0) return next(nodes);
  const { surface } = stage;
  const panelAbove = ({ parent }: StagedNode): StagedNode | undefined =>
    parent && (stage.behaviorsOf(parent).some(({ id }) => id === scrollPanel.id) ? parent : panelAbove(parent));
  const panels = nodes.map(panelAbove);
  for (let start = 0, end = 0; start < nodes.length; start = end) {
    const panel = panels[start];
    while (end < nodes.length && panels[end] === panel) end++;
    const run = nodes.slice(start, end);
    if (!panel) {
      next(run);
      continue;
    }
    for (const node of stage.live ? [] : run) {
      stage.lookThrough(node.layer);
      stage.draw(node, { opacity: CUT_OFF_OPACITY });
    }
    const { context } = surface;
    surface.drawOn(context, 0, 0, () => {
      for (let each: StagedNode | undefined = panel; each; each = panelAbove(each)) {
        const { width, height } = each;
        context.beginPath();
        within(stage, each, () => context.rect(-width / 2, -height / 2, width, height));
        context.clip();
      }
      next(run);
      if (!panels.includes(panel, end)) surface.drawOn(context, 0, 0, () => drawBars(stage, panel));
    });
  }
}
