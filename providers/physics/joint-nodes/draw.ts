/** How joints look, in the scene editor and in a game. They take the node's colour and size. */
import { hypot, type Brush, type Look, type Point } from '../../../engine/index.ts';
import { ORIGIN, toLocal } from '../geometry.ts';
import { physicsState } from '../state.ts';
import { endsOf } from './ends.ts';

const DARK = '#1e293b';
const COILS = 8;
const ROPE_SEGMENTS = 12;

const radiusOf = ({ width, height }: Look): number => Math.min(Math.abs(width), Math.abs(height)) / 2;

export function drawHinge(brush: Brush, look: Look): void {
  brush.disc(0, 0, radiusOf(look), look.color);
  brush.disc(0, 0, radiusOf(look) * 0.4, DARK);
}

export function drawWeld(brush: Brush, look: Look): void {
  const radius = radiusOf(look);
  const arm = radius / 2;
  brush.box(-radius, -radius, radius * 2, radius * 2, look.color);
  // prettier-ignore
  for (const y of [-arm, arm]) brush.stroke([{ x: -arm, y }, { x: arm, y: -y }], radius / 3, DARK);
}

export function drawSlider(brush: Brush, look: Look, min: number, max: number): void {
  const radius = radiusOf(look);
  // prettier-ignore
  brush.stroke([{ x: min, y: 0 }, { x: max, y: 0 }], radius / 2, look.color);
  for (const x of [min, max]) brush.box(x - radius / 4, -radius, radius / 2, radius * 2, look.color);
  drawHinge(brush, look);
}

/** In a game the ends are wherever the bodies have gone. There are none while the joint is off. */
function spanOf({ live }: Look, to: Point): { from: Point; to: Point; length: number } | undefined {
  const placed = { from: ORIGIN, to, length: hypot(to.x, to.y) };
  if (!live) return placed;
  const joint = physicsState.of(live.game).joints.find(({ node }) => node === live.node.id);
  const ends = joint && endsOf(live.game, joint);
  if (!joint || !ends) return live.game.clock.sceneTick === 0 ? placed : undefined;
  // The brush is magnified by the node's scale.
  const scale = live.node.scale || 1;
  const shrunk = ({ x, y }: Point): Point => ({ x: x / scale, y: y / scale });
  const length = (joint.length || joint.madeLength) / scale;
  return { from: shrunk(toLocal(live.node, ends.base)), to: shrunk(toLocal(live.node, ends.mover)), length };
}

function drawLink(brush: Brush, look: Look, points: readonly Point[]): void {
  const radius = radiusOf(look);
  brush.stroke(points, radius / 2.5, look.color);
  for (const end of [points[0], points.at(-1)]) if (end) brush.disc(end.x, end.y, radius * 0.6, look.color);
}

export function drawSpring(brush: Brush, look: Look, otherEnd: Point): void {
  const span = spanOf(look, otherEnd);
  if (!span) return;
  const { from, to } = span;
  const [across, down] = [to.x - from.x, to.y - from.y];
  const width = radiusOf(look) / (hypot(across, down) || 1);
  const bends = COILS * 2;
  const coils = Array.from({ length: bends + 1 }, (_, bend) => {
    const share = 0.1 + (0.8 * bend) / bends;
    const side = bend % bends === 0 ? 0 : bend % 2 === 0 ? width : -width;
    return { x: from.x + across * share - down * side, y: from.y + down * share + across * side };
  });
  drawLink(brush, look, [from, ...coils, to]);
}

export function drawRope(brush: Brush, look: Look, otherEnd: Point, length: number): void {
  const span = spanOf(look, otherEnd);
  if (!span) return;
  const { from, to } = span;
  const distance = hypot(to.x - from.x, to.y - from.y);
  const whole = look.live ? span.length : length || span.length;
  // A slack rope hangs in a parabola of about its length.
  const sag = toLocal(
    { ...ORIGIN, angle: look.angle },
    { x: 0, y: Math.sqrt(Math.max(0, whole * whole - distance * distance)) * 0.45 },
  );
  const points = Array.from({ length: ROPE_SEGMENTS + 1 }, (_, index) => {
    const share = index / ROPE_SEGMENTS;
    const hang = 4 * share * (1 - share);
    return { x: from.x + (to.x - from.x) * share + sag.x * hang, y: from.y + (to.y - from.y) * share + sag.y * hang };
  });
  drawLink(brush, look, points);
}
