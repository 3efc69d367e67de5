import { screenOf, type Project } from '../../sheets/project.ts';
import { restingCamera, type Camera } from '../camera.ts';
import { wrapAngle } from '../math/trigonometry.ts';
import type { Effect } from '../provider/looks.ts';
import { LONGEST_GLIDE, WIDEST_TURN } from './figures.ts';

/** The cameras to draw through, in order. One that has the whole screen hides those before it. */
export function camerasIn(effects: readonly Effect[], project: Project): Camera[] {
  const all = effects.filter((effect) => effect.kind === 'camera');
  const shown = all.slice(
    Math.max(
      0,
      all.findLastIndex(({ viewport }) => !viewport),
    ),
  );
  return shown.length > 0 ? shown : [restingCamera(screenOf(project))];
}

/** A camera glides between two ticks as nodes do, or a node that it follows would tremble. */
export function cameraBetween(before: Camera | undefined, camera: Camera, blend: number): Camera {
  if (!before || Math.hypot(camera.x - before.x, camera.y - before.y) > LONGEST_GLIDE) return camera;
  const between = (key: 'x' | 'y' | 'zoom'): number => before[key] + (camera[key] - before[key]) * blend;
  const { angle = 0 } = camera;
  const turn = wrapAngle(angle - (before.angle ?? 0));
  const turnLeft = Math.abs(turn) <= WIDEST_TURN ? turn * (1 - blend) : 0;
  return { ...camera, x: between('x'), y: between('y'), zoom: between('zoom'), angle: angle - turnLeft };
}
