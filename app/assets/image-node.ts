import type { Size } from '../../engine/canvas/geometry.ts';
import { NODE_DEFAULTS, screenOf, type Project, type SceneNode } from '../../sheets/project.ts';

/** A node that shows an image at its own size, or smaller if that would not fit on the screen. */
export function imageNode(project: Project, image: string, natural: Size): SceneNode {
  const screen = screenOf(project);
  const [width, height] = [natural.width || NODE_DEFAULTS.width, natural.height || NODE_DEFAULTS.height];
  const scale = Math.min(1, screen.width / width, screen.height / height);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale), image };
}
