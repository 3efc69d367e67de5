/** Draws through a camera that is turned, or that has only a part of the screen. */
import {
  areaSeenBy,
  entryOf,
  screenOf,
  type Look,
  type Area,
  type Context2D,
  type DrawNodes,
  type Point,
  type Stage,
  type StagedNode,
} from '../../engine/index.ts';
import { layerRuns, withScratch, type PixelArea } from '../compositing/service.ts';
import { isOverAnother } from '../scene-stack/service.ts';
import { screenArea } from '../screen/service.ts';
import { active, angle as cameraAngle, cameraBehavior, offset, sharesOf, turnsWithNode, zoom } from './settings.ts';

const FRAME_COLOR = '#38bdf8';

function inPixels(stage: Stage, area: Area): PixelArea {
  const { surface } = stage;
  stage.lookThrough();
  const [left, top] = [Math.round(surface.deviceX(area.left)), Math.round(surface.deviceY(area.top))];
  return {
    left,
    top,
    width: Math.round(surface.deviceX(area.right)) - left,
    height: Math.round(surface.deviceY(area.bottom)) - top,
  };
}

/** The nodes are drawn upright, and then turned as one picture. So tiles show no seams, and no image is turned by itself. */
function drawTurned(stage: Stage, pane: PixelArea, angle: number, isFirst: boolean, draw: () => void): void {
  const { surface } = stage;
  const { context } = surface;
  const [x, y] = [pane.left + pane.width / 2, pane.top + pane.height / 2];
  const seen = areaSeenBy({ x, y, zoom: 1, angle }, pane);
  const [left, top] = [Math.floor(seen.left) - 1, Math.floor(seen.top) - 1];
  const [corner, origin] = [
    { x: left, y: top },
    { x: 0, y: 0 },
  ];
  /** Turns about the pane's centre. `from` and `to` are where the two canvases have their top left corners. */
  function copyTurned(target: Context2D, source: Context2D, degrees: number, from: Point, to: Point): void {
    target.save();
    target.imageSmoothingEnabled = stage.project.screen?.crisp !== true;
    target.translate(x - to.x, y - to.y);
    target.rotate((degrees * Math.PI) / 180);
    target.drawImage(source.canvas, from.x - x, from.y - y);
    target.restore();
  }
  withScratch(surface, { width: seen.right - left + 1, height: seen.bottom - top + 1 }, (upright) => {
    // Blend modes and darkness need what lies behind, which is plain unless a fixed layer or another scene was drawn there.
    upright.fillStyle = stage.background;
    upright.fillRect(0, 0, upright.canvas.width, upright.canvas.height);
    if (!isFirst) copyTurned(upright, context, angle, origin, corner);
    surface.drawOn(upright, left, top, draw);
    surface.drawOn(context, 0, 0, () => copyTurned(context, upright, -angle, corner, origin));
  });
}

/** The scene editor stays upright and whole, so it shows a frame round what each turned or partial camera will see. */
function drawFrames(stage: Stage): void {
  const { surface, project } = stage;
  const { context } = surface;
  const screen = screenOf(project);
  for (const node of stage.nodes) {
    if (!stage.behaviorsOf(node).includes(cameraBehavior) || !stage.get(node, active)) continue;
    const get: Look['get'] = (setting) => stage.get(node, setting);
    const turn = get(cameraAngle) + (get(turnsWithNode) ? node.angle : 0);
    const shares = sharesOf(get);
    if (turn === 0 && !shares) continue;
    const [, , across = 1, down = 1] = shares ?? [];
    const scale = surface.scale / get(zoom);
    const [width, height] = [across * screen.width * scale, down * screen.height * scale];
    surface.drawOn(context, 0, 0, () => {
      context.translate(surface.deviceX(node.x + get(offset).x), surface.deviceY(node.y + get(offset).y));
      context.rotate((turn * Math.PI) / 180);
      context.strokeStyle = FRAME_COLOR;
      context.lineWidth = surface.density;
      context.setLineDash([6 * surface.density, 4 * surface.density]);
      context.strokeRect(-width / 2, -height / 2, width, height);
    });
  }
}

export function composeCamera(stage: Stage, nodes: readonly StagedNode[], next: DrawNodes): void {
  const { live, surface, project } = stage;
  const { angle = 0, viewport } = live?.camera ?? {};
  if (!live) {
    next(nodes);
    return drawFrames(stage);
  }
  if (angle === 0 && !viewport) return next(nodes);
  const pane = inPixels(stage, viewport ?? screenArea(live.game));
  const { context } = surface;
  surface.drawOn(context, 0, 0, () => {
    if (viewport) {
      context.beginPath();
      context.rect(pane.left, pane.top, pane.width, pane.height);
      context.clip();
      context.fillStyle = stage.background;
      context.fill();
    }
    const runs = layerRuns(nodes, (layer) => angle !== 0 && !entryOf(project.layers, layer)?.fixed);
    for (const [place, [turns, run]] of runs.entries()) {
      if (turns)
        drawTurned(stage, pane, angle, place === 0 && (!!viewport || !isOverAnother(live.game)), () => next(run));
      else next(run);
    }
  });
}
