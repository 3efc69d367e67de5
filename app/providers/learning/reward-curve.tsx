import type { CurvePoint } from './sessions.ts';

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM, RIGHT] = [400, 190, 44, 10, 22, 10];

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });
export const figure = (value: number): string => COMPACT.format(value);

interface RewardCurveProps {
  rewards: readonly CurvePoint[];
  trials: readonly CurvePoint[];
  /** Where the axis of decisions ends. */
  steps: number;
}

export function RewardCurve({ rewards, trials, steps }: RewardCurveProps) {
  const values = [...rewards, ...trials].map(([, reward]) => reward).filter(Number.isFinite);
  const low = Math.min(0, ...values);
  const high = Math.max(0, ...values) || (low < 0 ? 0 : 1);
  const xOf = (at: number): number => LEFT + (Math.min(at, steps) / steps) * (WIDTH - LEFT - RIGHT);
  const yOf = (reward: number): number => TOP + ((high - reward) / (high - low)) * (HEIGHT - TOP - BOTTOM);
  const lineOf = (points: readonly CurvePoint[]): string =>
    points.flatMap(([at, reward]) => (Number.isFinite(reward) ? `${xOf(at)},${yOf(reward)}` : [])).join(' ');
  const [first, last] = [rewards[0], rewards.at(-1)];
  const told = first && last ? `from ${figure(first[1])} to ${figure(last[1])}` : 'nothing yet';
  return (
    <figure className="reward-curve">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`Reward curve: ${told}`}>
        {[low, (low + high) / 2, high].map((reward) => (
          <g key={reward}>
            <line x1={LEFT} x2={WIDTH - RIGHT} y1={yOf(reward)} y2={yOf(reward)} />
            {values.length > 0 && (
              <text x={LEFT - 6} y={yOf(reward) + 4} textAnchor="end">
                {figure(reward)}
              </text>
            )}
          </g>
        ))}
        <text x={LEFT} y={HEIGHT - 5}>
          0
        </text>
        <text x={WIDTH - RIGHT} y={HEIGHT - 5} textAnchor="end">
          {figure(steps)} decisions
        </text>
        <polyline className="reward-curve-trying" points={lineOf(rewards)} />
        <polyline className="reward-curve-best" points={lineOf(trials)} />
        {trials.map(([at, reward]) => (
          <circle key={at} cx={xOf(at)} cy={yOf(reward)} r={2.5} />
        ))}
      </svg>
      <figcaption className="inspector-note">
        Reward in an episode: <span className="reward-curve-best">doing its best</span>
        <span className="reward-curve-trying">trying things out</span>
      </figcaption>
    </figure>
  );
}
