/** Trying a network out: on a drawing, or on numbers. */
import { Eraser } from 'lucide-react';
import { useState, type PointerEvent } from 'react';
import type { Point } from '../../../engine/index.ts';
import type { Predictor } from '../../../providers/learning/neural/definition.ts';
import type { Stroke } from '../../../providers/learning/pictures/strokes.ts';
import { Button } from '../../ui/button.tsx';
import { FieldRow, TextField } from '../../ui/fields.tsx';

const SIDE = 176;
const MOST_GUESSES = 5;
const BLACK = '#000000';

interface PadProps {
  strokes: readonly Stroke[];
  hasColors: boolean;
  onChange: (change: (strokes: readonly Stroke[]) => readonly Stroke[]) => void;
}

function placeOf({ clientX, clientY, currentTarget }: PointerEvent): Point {
  const { left, top } = currentTarget.getBoundingClientRect();
  const within = (along: number) => Math.max(0, Math.min(SIDE, Math.round(along)));
  return { x: within(clientX - left), y: within(clientY - top) };
}

export function Pad({ strokes, hasColors, onChange }: PadProps) {
  const [chosen, choose] = useState(BLACK);
  const color = hasColors ? chosen : BLACK;
  function begin(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const place = placeOf(event);
    onChange((earlier) => [...earlier, { points: [place, place], color }]);
  }
  function extend(event: PointerEvent): void {
    if (!event.isPrimary || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const place = placeOf(event);
    onChange((earlier) => [...earlier.slice(0, -1), { points: [...(earlier.at(-1)?.points ?? []), place], color }]);
  }
  return (
    <>
      <svg
        className="network-pad"
        role="img"
        aria-label="Drawing pad"
        width={SIDE}
        height={SIDE}
        onPointerDown={begin}
        onPointerMove={extend}
      >
        {strokes.length === 0 && (
          <text x="50%" y="50%">
            Draw here
          </text>
        )}
        {strokes.map((stroke, place) => (
          <polyline key={place} stroke={stroke.color} points={stroke.points.map(({ x, y }) => `${x},${y}`).join(' ')} />
        ))}
      </svg>
      <div className="network-row">
        <Button variant="quiet" icon={Eraser} disabled={strokes.length === 0} onClick={() => onChange(() => [])}>
          Clear
        </Button>
        {hasColors && (
          <input type="color" aria-label="Pen colour" value={color} onChange={(event) => choose(event.target.value)} />
        )}
      </div>
    </>
  );
}

/** The likeliest labels, or all outputs if there are none. */
export function Guesses({ taught, inputs }: { taught: Predictor; inputs: ArrayLike<number> }) {
  const outputs = taught.predict(inputs);
  const { labels = [] } = taught.spec;
  if (labels.length === 0)
    return <output aria-label="Answer">{outputs.map((value) => Number(value.toPrecision(4))).join(', ')}</output>;
  const guesses = labels
    .map((label, place) => ({ label, chance: outputs[place] ?? 0 }))
    .sort((a, b) => b.chance - a.chance);
  const areChances = outputs.every((value) => value >= 0 && value <= 1);
  return (
    <ol className="network-guesses" aria-label="Guesses">
      {guesses.slice(0, MOST_GUESSES).map(({ label, chance }) => (
        <li key={label} style={{ backgroundSize: `${areChances ? 100 * chance : 0}% 100%` }}>
          <span className="truncated">{label}</span>{' '}
          <span>{areChances ? `${Math.round(100 * chance)}%` : chance.toPrecision(3)}</span>
        </li>
      ))}
    </ol>
  );
}

const numbersIn = (text: string): number[] =>
  text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);

export function NumberTrial({ taught }: { taught: Predictor }) {
  const [text, setText] = useState('');
  const fits = (typed: string) =>
    numbersIn(typed).length === taught.inputSize && numbersIn(typed).every(Number.isFinite);
  const validate = (typed: string) =>
    typed === '' || fits(typed) ? undefined : `Type ${taught.inputSize} numbers, with commas between them.`;
  return (
    <>
      <FieldRow label="Try it on">
        <TextField label="Inputs to try" placeholder="0, 1" value={text} validate={validate} onCommit={setText} />
      </FieldRow>
      {fits(text) && (
        <FieldRow label="It answers">
          <Guesses taught={taught} inputs={numbersIn(text)} />
        </FieldRow>
      )}
    </>
  );
}
