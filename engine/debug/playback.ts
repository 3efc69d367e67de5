import type { TestStep } from '../../sheets/tests.ts';
import { TICKS_PER_SECOND } from '../clock.ts';
import type { GameInput } from '../game.ts';
import { Input } from '../input.ts';
import type { Runtime } from '../runtime.ts';
import type { TickInput } from './history.ts';

const LONGEST = 60 * 60 * TICKS_PER_SECOND;

export function ticksOf(steps: readonly TestStep[] = []): number {
  return steps.reduce((total, { ticks = 0 }) => total + ticks, 0);
}

/** Applies a test step's keys, pointer, devices and notices to a game's input. */
export function feed(
  input: GameInput,
  { pointer, press = [], release = [], devices = [], notices = [] }: TestStep,
): void {
  if (pointer) input.movePointer(...pointer);
  for (const key of press) input.press(key);
  for (const key of release) input.release(key);
  for (const change of devices) input.report(change);
  for (const { topic, value } of notices) input.notify(topic, value);
}

/** Works out the input of each tick, if these steps are played from the game's input as it is now. */
export function tickInputsOf(runtime: Runtime, steps: readonly TestStep[]): TickInput[] {
  if (ticksOf(steps) > LONGEST) throw new RangeError('It lasts more than an hour, which is too long to play back.');
  const input = new Input();
  input.load(runtime.input.save());
  const tickInputs: TickInput[] = [];
  let lines: string[] = [];
  const tick = (): void => {
    tickInputs.push({ input: input.save(), lines });
    lines = [];
    input.latch(runtime.claimsTouch);
  };
  for (const step of steps) {
    lines.push(...(step.run ?? []));
    feed(input, step);
    for (let left = step.ticks ?? 0; left > 0; left--) tick();
  }
  // Actions are stored with the tick that follows them, so trailing ones need one more tick.
  if (lines.length > 0) tick();
  return tickInputs;
}
