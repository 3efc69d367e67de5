import { cos, sin, Vec, type GameNode, type Random } from '../../engine/index.ts';

export const AREAS = ['inside', 'edge', 'center'] as const;

function offsetIn({ width, height, shape }: GameNode, area: string, random: Random): [x: number, y: number] {
  if (area === 'center') return [0, 0];
  if (shape === 'circle') {
    // The square root spreads points evenly over the disc. Without it they would crowd the centre.
    const distance = (Math.min(width, height) / 2) * (area === 'edge' ? 1 : Math.sqrt(random.next()));
    const angle = random.next() * 360;
    return [cos(angle) * distance, sin(angle) * distance];
  }
  if (area === 'inside') return [(random.next() - 0.5) * width, (random.next() - 0.5) * height];
  const along = random.next() * (width + height);
  const side = random.next() < 0.5 ? -0.5 : 0.5;
  return along < width ? [along - width / 2, side * height] : [side * width, along - width - height / 2];
}

/** A point of the scene, spread evenly over a node's shape or its edge. */
export function randomPointOf(node: GameNode, area: string, random: Random): Vec {
  const [x, y] = offsetIn(node, area, random);
  const [cosine, sine] = [cos(node.angle), sin(node.angle)];
  return new Vec(node.x + x * cosine - y * sine, node.y + x * sine + y * cosine);
}
