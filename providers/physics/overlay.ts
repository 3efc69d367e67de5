import type { GameContext, Sketch } from '../../engine/index.ts';
import { hullOf, outlineOfHull } from '../collision/service.ts';
import { meetingOf } from './contacts.ts';
import { toScene } from './geometry.ts';
import { endsOf } from './joint-nodes/ends.ts';
import type { Joint } from './joint.ts';
import { collidersOfBody } from './shapes.ts';
import type { Body } from './simulation.ts';
import { physicsState } from './state.ts';

const COLORS = {
  dynamic: '#4ade80',
  asleep: '#818cf8',
  scenery: '#94a3b8',
  character: '#22d3ee',
  contact: '#f87171',
  joint: '#facc15',
  strained: '#f97316',
};
/** In pixels. */
const MARK = 8;

function drawBody(game: GameContext, sketch: Sketch, { node, role, isAsleep }: Body): void {
  const sleeps = role === 'dynamic' && isAsleep;
  const color = sleeps ? COLORS.asleep : COLORS[role];
  for (const part of collidersOfBody(game, node)) {
    const outline = outlineOfHull(hullOf(part));
    sketch.path([...outline, ...outline.slice(0, 1)], color);
    // A spoke shows that a ball rolls.
    if (part.shape === 'circle')
      sketch.line(part, toScene(part, { x: Math.min(part.width, part.height) / 2, y: 0 }), color);
  }
  if (sleeps) sketch.text('z', node, color, 12);
}

function drawJoint(game: GameContext, sketch: Sketch, joint: Joint): void {
  const ends = endsOf(game, joint);
  if (!ends) return;
  const color = joint.breakForce > 0 && joint.force > joint.breakForce * 0.75 ? COLORS.strained : COLORS.joint;
  sketch.line(ends.base, ends.mover, color);
  sketch.circle(ends.base, MARK / 2, color);
  sketch.circle(ends.mover, MARK, color);
  for (const limit of joint.limited ? [joint.min, joint.max] : []) {
    const tip = joint.kind === 'hinge' ? { ...ends.base, angle: ends.base.angle + limit } : ends.base;
    sketch.line(ends.base, toScene(tip, { x: joint.kind === 'hinge' ? MARK * 4 : limit, y: 0 }), color);
  }
}

export function drawOverlay(game: GameContext, sketch: Sketch): void {
  const { simulation, joints } = physicsState.of(game);
  if (!simulation) return;
  for (const body of simulation.bodies.values()) if (body.node.alive) drawBody(game, sketch, body);
  for (const contact of simulation.contacts) {
    const { point, normal } = meetingOf(simulation, contact, contact.one);
    sketch.circle(point, 2, COLORS.contact);
    sketch.line(point, { x: point.x + normal.x * MARK, y: point.y + normal.y * MARK }, COLORS.contact);
  }
  for (const joint of joints) drawJoint(game, sketch, joint);
}
