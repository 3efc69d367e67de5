/** Drawing from a sheet. What is drawn is kept as a list of marks, so snapshots hold it and it is sharp at any zoom. */
import {
  action,
  asPoint,
  asText,
  defineBehavior,
  defineState,
  Fault,
  input,
  property,
  setting,
  type Context2D,
  type GameContext,
  type GameNode,
  type Point,
} from '../../engine/index.ts';
import { cornersOfBox, traceArc, tracePolygon } from './paths.ts';

const MOST_MARKS = 10_000;
const MOST_CORNERS = 1000;

type Outline =
  | { readonly kind: 'line'; readonly points: readonly Point[] }
  | { readonly kind: 'polygon'; readonly points: readonly Point[]; readonly radius: number }
  | {
      readonly kind: 'arc';
      readonly center: Point;
      readonly radius: number;
      readonly start: number;
      readonly sweep: number;
    };

/** A mark of thickness 0 is filled. */
export type Mark = Outline & { readonly color: string; readonly thickness: number };

export const drawings = defineState('drawings', 'scene', () => ({
  byNode: new Map<GameNode, { tick: number; marks: Mark[] }>(),
}));

const keeps = setting.boolean('keeps', {
  default: false,
  title: 'Keeps everything',
  help: 'Marks pile up until it is cleared, as paint does. Otherwise what is drawn in a tick replaces what was there.',
});
const relative = setting.boolean('relative', {
  default: false,
  title: 'Moves with node',
  help: "Places count from the node's centre, and turn with it. Otherwise they are those of the scene.",
});

function drawMark(context: Context2D, mark: Mark): void {
  context.beginPath();
  if (mark.kind === 'line') for (const { x, y } of mark.points) context.lineTo(x, y);
  else if (mark.kind === 'polygon') tracePolygon(context, mark.points, mark.radius);
  else {
    const { center, radius, start, sweep, thickness } = mark;
    context.save();
    context.translate(center.x, center.y);
    traceArc(context, 2 * radius, 2 * radius, start, sweep, thickness === 0 ? 0 : undefined);
    context.restore();
  }
  if (mark.thickness === 0) return context.fill();
  context.lineWidth = mark.thickness;
  context.stroke();
}

export const drawing = defineBehavior({
  id: 'drawing',
  title: 'Drawing',
  help: 'Events draw lines, boxes, circles, arcs and polygons on this node, as for an aiming line or a chart.',
  settings: [keeps, relative],
  starter: { shape: 'none' },
  drawsOutsideBox: true,
  draw(brush, look) {
    brush.node();
    const marks = look.live && drawings.of(look.live.game).byNode.get(look.live.node)?.marks;
    if (!marks) return;
    (look.get(relative) ? brush : brush.inLayer()).direct?.((context, ink) => {
      context.lineCap = context.lineJoin = 'round';
      for (const mark of marks) {
        context.fillStyle = context.strokeStyle = ink(mark.color);
        drawMark(context, mark);
      }
    });
  },
});

function add(game: GameContext, node: GameNode, outline: Outline, color: string | undefined, thickness: number): void {
  const { byNode } = drawings.of(game);
  const { tick } = game.clock;
  const before = byNode.get(node);
  const marks = before && (before.tick === tick || keeps.get(node)) ? before.marks : [];
  if (marks.length === MOST_MARKS)
    throw new Fault(`The drawing of ${node.label} is full: it can hold 10,000 marks. Clear it with clearDrawing().`);
  marks.push({ ...outline, color: color || asText(node.get('color')), thickness });
  byNode.set(node, { tick, marks });
}

/** A place may be a node, which would move on. */
const fixed = ({ x, y }: Point): Point => ({ x, y });

const target = input.target(drawing);
const center = input.point('center', { title: 'Centre' });
const length = (name: string) => input.number(name, { unit: 'px', min: 0, example: '40' });
const color = input.optional(
  input.text('color', { control: 'color', title: 'Colour', help: "By default the node's." }),
);
const thickness = input.number('thickness', {
  default: 0,
  unit: 'px',
  min: 0,
  help: 'Of its outline. With 0 it is filled.',
});
const cornerRadius = input.number('cornerRadius', { default: 0, unit: 'px', min: 0 });
const STYLE = ' on {target}[ in {color}][, {thickness} thick]';

export const drawingInstructions = [
  action({
    id: 'drawLine',
    title: 'Draw a line',
    help: 'A straight line between two places.',
    sentence: `Draw a line from {from} to {to}${STYLE}`,
    icon: 'minus',
    inputs: [
      target,
      input.point('from'),
      input.point('to'),
      color,
      input.number('thickness', { default: 2, unit: 'px', min: 0 }),
    ],
    run: (game, node, from, to, ...style) =>
      add(game, node, { kind: 'line', points: [fixed(from), fixed(to)] }, ...style),
  }),
  action({
    id: 'drawBox',
    title: 'Draw a box',
    help: 'A box round a centre, filled or as an outline.',
    sentence: `Draw a box at {center} of {width} by {height}${STYLE}[, rounded by {cornerRadius}]`,
    icon: 'square',
    inputs: [target, center, length('width'), length('height'), color, thickness, cornerRadius],
    run(game, node, at, width, height, ink, thick, radius) {
      const points = cornersOfBox(width, height).map(({ x, y }) => ({ x: at.x + x, y: at.y + y }));
      add(game, node, { kind: 'polygon', points, radius }, ink, thick);
    },
  }),
  action({
    id: 'drawCircle',
    title: 'Draw a circle',
    help: 'A circle round a centre, filled or as an outline.',
    sentence: `Draw a circle at {center} of radius {radius}${STYLE}`,
    icon: 'circle',
    inputs: [target, center, length('radius'), color, thickness],
    run: (game, node, at, radius, ...style) =>
      add(game, node, { kind: 'arc', center: fixed(at), radius, start: 0, sweep: 360 }, ...style),
  }),
  action({
    id: 'drawArc',
    title: 'Draw an arc',
    help: 'Part of a circle, clockwise from an angle at which 0 is to the right. Filled, it is a slice.',
    sentence: `Draw an arc at {center} of radius {radius} from {startAngle} through {sweep}${STYLE}`,
    icon: 'chart-pie',
    inputs: [
      target,
      center,
      length('radius'),
      input.number('startAngle', { unit: '°', example: '-90' }),
      input.number('sweep', { unit: '°', example: '180' }),
      color,
      thickness,
    ],
    run: (game, node, at, radius, start, sweep, ...style) =>
      add(game, node, { kind: 'arc', center: fixed(at), radius, start, sweep }, ...style),
  }),
  action({
    id: 'drawPolygon',
    title: 'Draw a polygon',
    help: 'Through a list of points or nodes, filled or as an outline.',
    sentence: `Draw a polygon through {corners}${STYLE}[, rounded by {cornerRadius}]`,
    icon: 'pentagon',
    inputs: [
      target,
      input.list('corners', { example: '[vec(0, 0), vec(80, 0), vec(40, 60)]' }),
      color,
      thickness,
      cornerRadius,
    ],
    run(game, node, corners, ink, thick, radius) {
      if (corners.length > MOST_CORNERS)
        throw new Fault(`A polygon can have at most 1,000 corners, not ${corners.length}.`);
      game.visit(corners.length);
      add(game, node, { kind: 'polygon', points: corners.map((corner) => fixed(asPoint(corner))), radius }, ink, thick);
    },
  }),
  action({
    id: 'clearDrawing',
    title: 'Clear a drawing',
    help: 'Takes away all that events have drawn on the node.',
    sentence: 'Clear the drawing of {target}',
    icon: 'eraser',
    inputs: [target],
    run: (game, node) => void drawings.of(game).byNode.delete(node),
  }),
  property({
    id: 'markCount',
    title: 'Number of marks',
    help: 'How many lines and shapes the drawing holds.',
    sentence: 'the number of marks on {target}',
    inputs: [target],
    returns: 'number',
    run: (game, node) => drawings.of(game).byNode.get(node)?.marks.length ?? 0,
  }),
];
