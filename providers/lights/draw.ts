import type { Context2D, Stage, StagedNode } from '../../engine/index.ts';
import { withScratch } from '../compositing/service.ts';
import { dark, lamp } from './settings.ts';
import { shadowsOf } from './shadows.ts';

/** Light is worked out at this fraction of the canvas's size. That is faster, and softens the edges of shadows. */
const COARSENESS = 2;
const FALLOFF_STOPS = 8;
const RADIANS_PER_DEGREE = Math.PI / 180;

function shine(stage: Stage, node: StagedNode, radius: number, beam: Context2D): void {
  const { x, y, angle } = node;
  const falloff = beam.createRadialGradient(x, y, 0, x, y, radius);
  for (let stop = 0; stop <= FALLOFF_STOPS; stop++) {
    const share = stop / FALLOFF_STOPS;
    falloff.addColorStop(share, `rgba(0, 0, 0, ${(1 - share * share) * (1 - share * share)})`);
  }
  const cone = stage.get(node, lamp.cone);
  beam.fillStyle = falloff;
  beam.beginPath();
  if (cone < 360) beam.moveTo(x, y);
  beam.arc(x, y, radius, (angle - cone / 2) * RADIANS_PER_DEGREE, (angle + cone / 2) * RADIANS_PER_DEGREE);
  beam.fill();
  beam.fillStyle = '#ffffff';
  beam.globalCompositeOperation = 'destination-out';
  beam.beginPath();
  for (const shadow of stage.get(node, lamp.castsShadows) ? shadowsOf(stage, node, radius) : []) {
    for (const [place, corner] of shadow.entries()) beam[place === 0 ? 'moveTo' : 'lineTo'](corner.x, corner.y);
  }
  beam.fill();
  beam.globalCompositeOperation = 'source-in';
  beam.fillStyle = stage.get(node, lamp.color);
  beam.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
}

/** Adds a light to a canvas, on which a pixel of the surface is `zoom` pixels wide. */
function addLight(stage: Stage, node: StagedNode, target: Context2D, zoom: number, share: number): void {
  const { surface } = stage;
  const radius = stage.get(node, lamp.radius) * (node.scale ?? 1);
  const strength = stage.get(node, lamp.intensity) * node.opacity * share;
  if (!node.visible || strength <= 0 || radius <= 0) return;
  stage.lookThrough(node.layer);
  const { canvas } = surface.context;
  const left = Math.floor(Math.max(0, surface.deviceX(node.x - radius)) / COARSENESS);
  const top = Math.floor(Math.max(0, surface.deviceY(node.y - radius)) / COARSENESS);
  const width = Math.min(canvas.width, surface.deviceX(node.x + radius)) / COARSENESS - left;
  const height = Math.min(canvas.height, surface.deviceY(node.y + radius)) / COARSENESS - top;
  if (width <= 0 || height <= 0) return;
  withScratch(surface, { width, height }, (beam) => {
    const scale = surface.scale / COARSENESS;
    beam.setTransform(
      scale,
      0,
      0,
      scale,
      surface.deviceX(0) / COARSENESS - left,
      surface.deviceY(0) / COARSENESS - top,
    );
    shine(stage, node, radius, beam);
    const size = zoom * COARSENESS;
    target.globalCompositeOperation = 'lighter';
    for (let rest = strength; rest > 0; rest--) {
      target.globalAlpha = Math.min(1, rest);
      target.drawImage(beam.canvas, left * size, top * size, beam.canvas.width * size, beam.canvas.height * size);
    }
  });
}

export function drawHaze(stage: Stage, lights: readonly StagedNode[]): void {
  const { context } = stage.surface;
  stage.surface.drawOn(context, 0, 0, () => {
    for (const node of lights) addLight(stage, node, context, 1, stage.get(node, lamp.haze));
  });
}

/** Multiplies what has been drawn by the darkness's colour, with the lights added to that. */
export function drawDarkness(stage: Stage, node: StagedNode, lights: readonly StagedNode[]): void {
  const { surface } = stage;
  const { context } = surface;
  const amount = stage.get(node, dark.amount) * Math.min(1, node.opacity);
  if (amount <= 0) return;
  withScratch(
    surface,
    { width: context.canvas.width / COARSENESS, height: context.canvas.height / COARSENESS },
    (map) => {
      const { width, height } = map.canvas;
      map.fillStyle = stage.get(node, dark.color);
      map.fillRect(0, 0, width, height);
      for (const each of lights) addLight(stage, each, map, 1 / COARSENESS, 1);
      surface.drawOn(context, 0, 0, () => {
        // The scene editor's canvas is clear round the screen, where multiplying would paint the lights themselves.
        if (!stage.live) {
          context.globalCompositeOperation = 'destination-over';
          context.fillStyle = stage.background;
          context.fillRect(0, 0, context.canvas.width, context.canvas.height);
        }
        context.globalCompositeOperation = 'multiply';
        context.globalAlpha = amount;
        context.drawImage(map.canvas, 0, 0, width * COARSENESS, height * COARSENESS);
      });
    },
  );
}
