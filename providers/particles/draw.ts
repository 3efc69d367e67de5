import { atan2, Random, type Brush, type Context2D, type Look } from '../../engine/index.ts';
import { blendColors, channelsOf } from '../tweens/service.ts';
import { clouds, launch, placeOf, type Particle } from './cloud.ts';
import { settings } from './settings.ts';

const PREVIEW_COUNTS = { least: 24, most: 200 };
/** A life's colours come in this many steps, since each needs a tinted image or a gradient of its own. */
const COLOR_STEPS = 16;

/** Makes a still frame of an emitter's particles, for the editor to show. */
function preview(look: Look): Particle[] {
  const random = new Random(0);
  const lifetime = look.get(settings.lifetime);
  const length = Math.max(
    PREVIEW_COUNTS.least,
    Math.min(PREVIEW_COUNTS.most, Math.round(look.get(settings.rate) * lifetime)),
  );
  return Array.from({ length }, (_, place) => launch(look, random, (lifetime * (place + 1 - length)) / length));
}

/** The colours of a particle's life, which passes evenly through the stops. */
export function paletteOf(stops: readonly string[]): string[] {
  const last = stops.length - 1;
  if (last === 0) return [...stops];
  return Array.from({ length: COLOR_STEPS }, (_, step) => {
    const place = (step / (COLOR_STEPS - 1)) * last;
    const before = Math.min(last - 1, Math.floor(place));
    const [from = '', to = ''] = stops.slice(before);
    return channelsOf(from) && channelsOf(to)
      ? blendColors(from, to, place - before)
      : place - before < 0.5
        ? from
        : to;
  });
}

/** Has the canvas turn a name such as "red" into digits, which can be blended. */
function inDigits(context: Context2D | undefined, color: string): string {
  if (!context || channelsOf(color)) return color;
  context.fillStyle = '#ffffff';
  context.fillStyle = color;
  return context.fillStyle;
}

interface Speck {
  readonly x: number;
  readonly y: number;
  readonly size: number;
  /** It is stretched back by this much from where it is, as a streak. */
  readonly length: number;
  readonly angle: number;
  readonly opacity: number;
  readonly color: string;
}

function eachSpeck(look: Look, context: Context2D | undefined, first: string, draw: (speck: Speck) => void): void {
  const { live } = look;
  const state = live && clouds.of(live.game);
  const now = state?.now ?? 0;
  const later = [look.get(settings.middleColor), look.get(settings.endColor)].filter((color) => color !== '');
  const palette = paletteOf(
    [first, ...later].map((color) => (later.length > 0 ? inDigits(context, color || '#ffffff') : color)),
  );
  const [gravity, drag, fades] = [look.get(settings.gravity), look.get(settings.drag), look.get(settings.fades)];
  const [firstSize, lastSize] = [look.get(settings.size), look.get(settings.endSize)];
  const [spin, trail] = [look.get(settings.spin), look.get(settings.trail)];
  for (const particle of (live ? state?.byNode.get(live.node) : preview(look)) ?? []) {
    const seconds = now - particle.bornAt;
    if (seconds >= particle.lifetime) continue;
    const share = seconds / particle.lifetime;
    const { x, y } = placeOf(particle, seconds, gravity, drag);
    const tail = trail > 0 ? placeOf(particle, Math.max(0, seconds - trail), gravity, drag) : undefined;
    draw({
      x,
      y,
      size: firstSize + (lastSize - firstSize) * share,
      length: tail ? Math.sqrt((x - tail.x) * (x - tail.x) + (y - tail.y) * (y - tail.y)) : 0,
      // Half of them spin each way.
      angle: tail ? atan2(y - tail.y, x - tail.x) : spin * seconds * (particle.right < 0 ? -1 : 1),
      opacity: fades ? 1 - share * share : 1,
      color: palette[Math.floor(share * palette.length)] ?? first,
    });
  }
}

function drawPlainly(brush: Brush, look: Look, context?: Context2D): void {
  const { image, frame, shape } = look;
  eachSpeck(look, context, image === '' ? look.color : look.tint, ({ x, y, size, length, angle, opacity, color }) => {
    const [left, top] = [x - size / 2, y - size / 2];
    if (image !== '')
      brush.image(image, left - length / 2, top, size + length, size, { frame, opacity, angle, tint: color });
    else if (shape === 'box') brush.box(left, top, size, size, color, opacity);
    else brush.disc(x, y, size / 2, color, opacity);
  });
}

/** For what a brush has no word for: soft edges, and shapes that turn or stretch. */
function drawShapes(context: Context2D, ink: (color: string) => string, look: Look): void {
  const [alpha, isSoft] = [context.globalAlpha, look.get(settings.soft)];
  const fills = new Map<string, Context2D['fillStyle']>();
  function fillOf(color: string): Context2D['fillStyle'] {
    if (!isSoft) return ink(color);
    context.fillStyle = '#ffffff';
    context.fillStyle = ink(color);
    const solid = context.fillStyle;
    const gradient = context.createRadialGradient(0, 0, 0, 0, 0, 0.5);
    gradient.addColorStop(0, solid);
    // A canvas gives a colour back as "#rrggbb" or "rgba(…)". Fading to plain transparent would pass through grey.
    gradient.addColorStop(1, solid.startsWith('#') ? `${solid}00` : solid.replace(/^(rgba.*,).*/, '$1 0)'));
    return gradient;
  }
  const layer = context.getTransform();
  eachSpeck(look, context, look.color, ({ x, y, size, length, angle, opacity, color }) => {
    const fill = fills.get(color) ?? fillOf(color);
    fills.set(color, fill);
    context.fillStyle = fill;
    context.globalAlpha = alpha * opacity;
    context.setTransform(layer);
    context.translate(x, y);
    context.rotate((angle * Math.PI) / 180);
    context.transform(size + length, 0, 0, size, -length / 2, 0);
    if (isSoft || look.shape === 'box') return context.fillRect(-0.5, -0.5, 1, 1);
    context.beginPath();
    context.arc(0, 0, 0.5, 0, 2 * Math.PI);
    context.fill();
  });
}

export function drawCloud(nodeBrush: Brush, look: Look): void {
  const brush = nodeBrush.inLayer();
  if (!nodeBrush.direct) return drawPlainly(brush, look);
  nodeBrush.direct((context) => {
    if (look.get(settings.glows)) context.globalCompositeOperation = 'lighter';
    // The brush places and fades what it draws by itself.
    context.resetTransform();
    context.globalAlpha = 1;
    const isPlain =
      look.image !== '' || !(look.get(settings.soft) || look.get(settings.spin) !== 0 || look.get(settings.trail) > 0);
    if (isPlain) drawPlainly(brush, look, context);
    else brush.direct?.((placed, ink) => drawShapes(placed, ink, look));
  });
}
