import { expect, it } from 'vitest';
import { onStart, play } from '../../engine/testing/games.ts';
import { cornersRound, fittedRadius } from './paths.ts';

const pad = (drawing) => [{ name: 'Pad', behaviors: { drawing } }];
const ALL = [
  'Pad.drawLine(Pad, vec(9, 9))',
  "Pad.drawBox(Pad, 9, 9, 'red', 2, 3)",
  'Pad.drawCircle(Pad, 9)',
  'Pad.drawArc(Pad, 9, 0, 90)',
  'Pad.drawPolygon([Pad, vec(9, 0), {x: 0, y: 9}])',
];
const marksAfter = (ticks, drawing, events) => play({ nodes: pad(drawing), events }, ticks).get('Pad.markCount');

it('a drawing stays until the next one replaces it, unless it keeps everything', () => {
  expect(marksAfter(3, {}, [onStart(...ALL)])).toBe(5);
  expect(marksAfter(3, {}, [{ do: ALL }])).toBe(5);
  expect(marksAfter(3, { keeps: true }, [{ do: ALL }])).toBe(15);
  expect(marksAfter(1, {}, [onStart(...ALL, 'Pad.clearDrawing()')])).toBe(0);
});

it('a full drawing, or a corner that is no point, is a fault', () => {
  const faultOf = (step) => play({ nodes: pad({}), events: [onStart(step)] }).faults[0].message;
  expect(faultOf({ repeat: 10_001, do: [ALL[2]] })).toContain('is full');
  expect(faultOf("Pad.drawPolygon(['a'])")).toContain('point');
});

it('a corner is rounded no more than its sides allow', () => {
  expect(fittedRadius({ x: 20, y: 0 }, { x: 0, y: 0 }, { x: 0, y: 100 }, 99)).toBe(10);
  expect(fittedRadius({ x: 0, y: 0 }, { x: 0, y: 0 }, { x: 0, y: 100 }, 99)).toBe(0);
});

it('a star has a tip at the top, and a dent after each', () => {
  const corners = cornersRound(100, 100, 2, 0.2).map(({ x, y }) => [x + 0, y + 0]);
  expect(corners).toEqual([
    [0, -50],
    [10, 0],
    [0, 50],
    [-10, 0],
  ]);
});
