import {
  asPoint,
  cos,
  defineBehavior,
  isArray,
  isObject,
  setting,
  sin,
  type Context2D,
  type Look,
  type Point,
} from '../../engine/index.ts';
import { cornersOfBox, cornersRound, traceArc, tracePolygon } from './paths.ts';

const color = (name: string, initial: string, title: string) =>
  setting.text(name, { default: initial, control: 'color', title });

const settings = {
  form: setting.text('form', {
    default: 'auto',
    choices: ['auto', 'box', 'ellipse', 'arc', 'polygon', 'star'],
    help: `"auto" is an ellipse if the node's shape is a circle, and else a box.`,
  }),
  cornerRadius: setting.number('cornerRadius', { default: 8, unit: 'px', min: 0 }),
  strokeWidth: setting.number('strokeWidth', {
    default: 0,
    unit: 'px',
    min: 0,
    help: 'The stroke is centred on the edge.',
  }),
  strokeColor: color('strokeColor', '#ffffff', 'Stroke colour'),
  gradient: setting.text('gradient', {
    default: 'none',
    choices: ['none', 'linear', 'radial'],
    help: "From the node's colour to the end colour.",
  }),
  endColor: color('endColor', '#1e293b', 'End colour'),
  gradientAngle: setting.number('gradientAngle', { default: 90, unit: '°', help: '90 runs from top to bottom.' }),
  filled: setting.boolean('filled', { default: true }),
  startAngle: setting.number('startAngle', { default: -90, unit: '°', help: 'Where an arc starts. -90 is the top.' }),
  sweep: setting.number('sweep', {
    default: 270,
    unit: '°',
    min: -360,
    max: 360,
    help: 'How far an arc goes, clockwise.',
  }),
  hole: setting.number('hole', {
    default: 0,
    min: 0,
    max: 1,
    help: 'The share of the radius that an arc or an ellipse leaves empty, which makes a ring.',
  }),
  sides: setting.number('sides', {
    default: 5,
    min: 3,
    max: 100,
    help: 'Of a polygon with no points of its own, or the tips of a star.',
  }),
  dent: setting.number('dent', { default: 0.5, min: 0, max: 1, help: 'How deep a star is cut between its tips.' }),
  points: setting.list('points', {
    default: [],
    control: 'path',
    relative: true,
    help: "The corners of a polygon, relative to the node's centre. Three or more count in place of the form.",
    check(given, report) {
      for (const [place, point] of isArray(given) ? given.entries() : []) {
        if (!isObject(point) || typeof point.x !== 'number' || typeof point.y !== 'number')
          report('Expected a point, such as { "x": 0, "y": 0 }.', [place]);
      }
    },
  }),
};

function ownPoints(look: Look): Point[] | undefined {
  const points = look.get(settings.points);
  return points.length < 3 ? undefined : points.map(asPoint);
}

function trace(context: Context2D, look: Look, width: number, height: number): void {
  const form = look.get(settings.form);
  const polygon = (corners: readonly Point[]) => tracePolygon(context, corners, look.get(settings.cornerRadius));
  const [points, sides, hole] = [ownPoints(look), look.get(settings.sides), look.get(settings.hole)];
  if (points) polygon(points);
  else if (form === 'polygon') polygon(cornersRound(width, height, sides));
  else if (form === 'star') polygon(cornersRound(width, height, sides, 1 - look.get(settings.dent)));
  else if (form === 'arc') {
    const inner = look.get(settings.filled) || hole > 0 ? hole : undefined;
    if (look.get(settings.sweep) !== 0)
      traceArc(context, width, height, look.get(settings.startAngle), look.get(settings.sweep), inner);
  } else if (form === 'ellipse' || (form === 'auto' && look.shape === 'circle'))
    traceArc(context, width, height, 0, 360, hole);
  else polygon(cornersOfBox(width, height));
}

function fill(context: Context2D, look: Look, ink: (color: string) => string, width: number, height: number): void {
  const kind = look.get(settings.gradient);
  // A gradient throws on a colour that it cannot read, and a fill ignores one, so colours go through the fill.
  function readable(given: string): string {
    context.fillStyle = '#94a3b8';
    context.fillStyle = ink(given);
    return context.fillStyle;
  }
  const start = readable(look.color);
  if (kind === 'none' || width * height === 0) return context.fill();
  const [across, down] = [cos(look.get(settings.gradientAngle)), sin(look.get(settings.gradientAngle))];
  const reach = (Math.abs(across) * width + Math.abs(down) * height) / 2;
  const gradient =
    kind === 'radial'
      ? context.createRadialGradient(0, 0, 0, 0, 0, 1)
      : context.createLinearGradient(-across * reach, -down * reach, across * reach, down * reach);
  gradient.addColorStop(0, start);
  gradient.addColorStop(1, readable(look.get(settings.endColor)));
  context.save();
  // The path is traced already, so this stretches only the gradient.
  if (kind === 'radial') context.scale(width / 2, height / 2);
  context.fillStyle = gradient;
  context.fill();
  context.restore();
}

export const shapeStyle = defineBehavior({
  id: 'shapeStyle',
  title: 'Styled shape',
  help: "Draws the node with rounded corners, a stroke or a gradient, or as an arc, a polygon or a star. What collides is still the node's shape.",
  settings: Object.values(settings),
  starter: { width: 120, height: 80 },
  drawsOutsideBox: true,
  drawsStill: true,
  overhang(look) {
    const beyond = ({ x, y }: Point) =>
      Math.max(Math.abs(x) - Math.abs(look.width) / 2, Math.abs(y) - Math.abs(look.height) / 2);
    return (
      (ownPoints(look) ?? []).reduce((most, point) => Math.max(most, beyond(point)), 0) +
      look.get(settings.strokeWidth) +
      1
    );
  },
  draw(brush, look) {
    if (!brush.direct) return brush.node();
    const [width, height] = [Math.abs(look.width), Math.abs(look.height)];
    brush.direct((context, ink) => {
      context.beginPath();
      trace(context, look, width, height);
      if (look.get(settings.filled)) fill(context, look, ink, width, height);
      if (look.get(settings.strokeWidth) === 0) return;
      context.lineWidth = look.get(settings.strokeWidth);
      context.strokeStyle = ink(look.get(settings.strokeColor));
      context.lineCap = 'round';
      context.lineJoin = 'miter';
      context.miterLimit = 2;
      context.stroke();
    });
    brush.node({ shape: 'none' });
  },
});
