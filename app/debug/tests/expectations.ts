/** A test's expectations by their times, which are counted in ticks from its start. */
import { entriesOf, withEntry } from '../../../sheets/dictionary.ts';
import { valueAt } from '../../../sheets/pointer.ts';
import type { Json } from '../../../sheets/project.ts';
import type { GameTest, TestStep } from '../../../sheets/tests.ts';

export interface Expectation {
  readonly after: number;
  readonly expression: string;
  readonly value: Json;
}

/** The game's tick when the test begins. */
export function firstTickOf({ moment }: GameTest): number {
  const tick = valueAt(moment, ['clock', 'tick']);
  return typeof tick === 'number' ? tick : 0;
}

/** For each step, how many ticks have run when it ends. */
function endsOf(steps: readonly TestStep[] = []): number[] {
  let total = 0;
  return steps.map(({ ticks = 0 }) => (total += ticks));
}

export function expectationsOf({ steps = [] }: GameTest): (Expectation & { step: number })[] {
  return endsOf(steps).flatMap((after, step) =>
    entriesOf(steps[step]?.expect).map(([expression, value]) => ({ step, after, expression, value })),
  );
}

/**
 * Makes sure that a step ends after so many ticks, by splitting or adding one. It returns the steps and that step's
 * index.
 */
function endingAt(steps: readonly TestStep[], after: number): [TestStep[], number] {
  const ends = endsOf(steps);
  const place = ends.findIndex((end) => end >= after);
  const [step, end = 0] = [steps[place], ends[place]];
  if (!step) {
    const ticks = after - (ends.at(-1) ?? 0);
    return [[...steps, ticks > 0 ? { ticks } : {}], steps.length];
  }
  if (end === after) return [[...steps], place];
  if (after === 0) return [[{}, ...steps], 0];
  const { expect, ticks = 0, ...input } = step;
  const parts = [
    { ...input, ticks: ticks - (end - after) },
    { ticks: end - after, ...(expect && { expect }) },
  ];
  return [steps.toSpliced(place, 1, ...parts), place];
}

export function withExpectation(test: GameTest, { after, expression, value }: Expectation): GameTest {
  const [steps, place] = endingAt(test.steps ?? [], after);
  const step = steps[place];
  return { ...test, steps: steps.with(place, { ...step, expect: withEntry(step?.expect, expression, value) }) };
}
