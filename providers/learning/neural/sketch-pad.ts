import { action, condition, defineBehavior, defineState, input, setting, trigger } from '../../../engine/index.ts';
import type { GameContext, GameNode, Point, PointerId } from '../../../engine/index.ts';
import { blockerAt, placeOn } from '../../widgets/service.ts';

const MOST_POINTS = 10_000;

export interface Sketch {
  /** Places count from the node's centre. */
  readonly strokes: { readonly points: Point[]; readonly color: string; readonly thickness: number }[];
  /** The pointer that is drawing the last stroke. */
  pointer: PointerId | null;
}

export const sketches = defineState('sketches', 'scene', () => ({ byNode: new Map<GameNode, Sketch>() }));

const enabled = setting.boolean('enabled', { default: true });
const penColor = setting.text('penColor', { default: '#1e293b', control: 'color', title: 'Pen colour' });
const thickness = setting.number('thickness', { default: 10, unit: 'px', min: 1 });

export const sketchPad = defineBehavior({
  id: 'sketchPad',
  title: 'Sketch pad',
  help: 'The player draws on it with the mouse or a finger. A neural network can tell what the drawing shows.',
  settings: [enabled, penColor, thickness],
  starter: { width: 280, height: 280, color: '#f8fafc' },
  blocksClicks: true,
  draw(brush, { live }) {
    brush.node();
    for (const { points, color, thickness: width } of (live && sketches.of(live.game).byNode.get(live.node)?.strokes) ??
      []) {
      const [first] = points;
      if (points.length > 1) brush.stroke(points, width, color);
      else if (first) brush.disc(first.x, first.y, width / 2, color);
    }
  },
});

const target = input.target(sketchPad);

const strokeEnded = trigger({
  id: 'strokeEnded',
  title: 'On stroke drawn',
  help: 'When the player lifts the pen from a sketch pad.',
  sentence: 'When a stroke has been drawn on {target}',
  icon: 'pencil',
  inputs: [target],
});

export const sketchLines = [
  strokeEnded,
  action({
    id: 'clearSketch',
    title: 'Clear a sketch pad',
    help: 'Takes away all that the player has drawn on it.',
    sentence: 'Clear the sketch on {target}',
    icon: 'eraser',
    inputs: [target],
    run: (game, node) => void sketches.of(game).byNode.delete(node),
  }),
  condition({
    id: 'hasSketch',
    title: 'Has a sketch',
    help: 'Whether the player has drawn anything on the pad.',
    sentence: '{target} has a sketch on it',
    icon: 'pencil',
    inputs: [target],
    run: (game, node) => sketches.of(game).byNode.has(node),
  }),
];

const pointsOf = ({ strokes }: Sketch): number => strokes.reduce((sum, { points }) => sum + points.length, 0);

function extend(game: GameContext, node: GameNode, sketch: Sketch, at: Point): void {
  const place = placeOn(game, node, at);
  function within(along: number, side: number): number {
    const most = Math.max(0, (Math.abs(side) - thickness.get(node)) / 2);
    return Math.max(-most, Math.min(most, along));
  }
  const [x, y] = [within(place.x, node.width), within(place.y, node.height)];
  const points = sketch.strokes.at(-1)?.points;
  const last = points?.at(-1);
  if (!last || (Math.abs(x - last.x) + Math.abs(y - last.y) >= 1 && pointsOf(sketch) < MOST_POINTS))
    points?.push({ x, y });
}

function lift(game: GameContext, node: GameNode, sketch: Sketch): void {
  sketch.pointer = null;
  game.fire(strokeEnded, node);
}

export function followPens(game: GameContext): void {
  const { byNode } = sketches.of(game);
  const { pointers } = game.input;
  for (const [node, sketch] of byNode) {
    if (!node.alive) byNode.delete(node);
    else if (sketch.pointer !== null && !pointers.wasDown(sketch.pointer)) lift(game, node, sketch);
  }
  for (const { id, phase, at } of pointers.changes) {
    for (const [node, sketch] of byNode) {
      if (sketch.pointer !== id) continue;
      if (phase === 'up') extend(game, node, sketch, at);
      lift(game, node, sketch);
    }
    const pads = phase === 'down' ? game.world.withBehavior(sketchPad.id).nodes() : [];
    const node = pads.length > 0 ? blockerAt(game, at) : undefined;
    if (!node || !pads.includes(node) || !enabled.get(node)) continue;
    const sketch = byNode.get(node) ?? { strokes: [], pointer: null };
    if (sketch.pointer !== null || pointsOf(sketch) >= MOST_POINTS) continue;
    byNode.set(node, sketch);
    sketch.pointer = id;
    sketch.strokes.push({ points: [], color: penColor.get(node), thickness: thickness.get(node) });
    extend(game, node, sketch, at);
  }
  for (const [node, sketch] of byNode) {
    const at = sketch.pointer === null ? undefined : pointers.placeOf(sketch.pointer);
    if (at) extend(game, node, sketch, at);
  }
}
