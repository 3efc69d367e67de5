import type { Trail } from '../../../engine/debug/index.ts';
import { RADIANS_PER_DEGREE } from '../../../engine/internal.ts';
import { valueAt } from '../../../sheets/pointer.ts';
import { Swatch } from '../../ui/color-field.tsx';
import './probes.css';
import { plotOf } from './sparkline.ts';

const SPARKLINE_HEIGHT = 14;
/** Words such as "tan" or "snow" are more often meant as text, so only a colour's notations count. */
const COLOR = /^(?:#|(?:rgb|hsl|hwb|oklch|oklab|lab|lch|color)a?\()/i;

function shortNumber(number: number): string {
  return String(
    Math.abs(number) < 1 ? Number(number.toPrecision(2)) : Number(number.toFixed(Math.abs(number) < 100 ? 2 : 1)),
  );
}

function Sparkline({ numbers, width }: { numbers: Trail['numbers']; width: number }) {
  const { path, least, most } = plotOf(numbers, width, SPARKLINE_HEIGHT);
  const label = `Lately from ${shortNumber(least)} to ${shortNumber(most)}`;
  return (
    <svg className="probe-figure" width={width} height={SPARKLINE_HEIGHT} role="img" aria-label={label}>
      <path d={path} />
    </svg>
  );
}

function Arrow({ x, y }: { x: number; y: number }) {
  const degrees = Math.round(Math.atan2(y, x) / RADIANS_PER_DEGREE);
  const length = Math.hypot(x, y);
  const label = length === 0 ? 'No direction' : `Arrow at ${degrees}°, ${shortNumber(length)} long`;
  return (
    <svg className="probe-figure" width={16} height={16} viewBox="-8 -8 16 16" role="img" aria-label={label}>
      {length === 0 ? <circle r={1.5} /> : <path d="M-6 0H6M2 -4L6 0L2 4" transform={`rotate(${degrees})`} />}
    </svg>
  );
}

/** A sparkline for a number, an arrow for a point, a swatch for a colour, and the value as text. `width` is a sparkline's. */
export function TrailView({ trail: { reading, numbers }, width }: { trail: Trail; width: number }) {
  if ('problem' in reading) return <span className="probe-problem truncated">{reading.problem}</span>;
  const { type, value, text } = reading;
  const [x, y] = ['x', 'y'].map((axis) => valueAt(value, [axis]));
  const isPoint = type === 'point' && typeof x === 'number' && typeof y === 'number';
  const isColor = typeof value === 'string' && COLOR.test(value) && CSS.supports('color', value);
  return (
    <span className="probe-trail">
      {typeof value === 'number' && <Sparkline numbers={numbers} width={width} />}
      {isPoint && <Arrow x={x} y={y} />}
      {isColor && <Swatch color={value} />}
      <span className="probe-value truncated">
        {typeof value === 'number' ? shortNumber(value) : isPoint ? `${shortNumber(x)}, ${shortNumber(y)}` : text}
      </span>
    </span>
  );
}
