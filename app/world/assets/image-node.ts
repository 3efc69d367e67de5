import type { Size } from '../../../engine/internal.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { NODE_DEFAULTS, screenOf, type Project, type SceneNode } from '../../../sheets/project.ts';

/** A node that shows an image, or one of its frames, at its own size, or smaller if that would not fit on the screen. */
export function imageNode(project: Project, image: string, natural: Size): SceneNode {
  const screen = screenOf(project);
  const { frameWidth = natural.width, frameHeight = natural.height } = entryOf(project.assets, image) ?? {};
  const [width, height] = [frameWidth || NODE_DEFAULTS.width, frameHeight || NODE_DEFAULTS.height];
  const scale = Math.min(1, screen.width / width, screen.height / height);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale), image };
}
