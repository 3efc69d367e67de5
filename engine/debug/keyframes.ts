import type { CheckedProject } from '../check/checked-project.ts';

/** The logic under which a stretch of history ran. Projects that differ only in their tests are one version. */
export interface Version {
  checked: CheckedProject;
}

export interface Keyframe {
  /** Its place in the history, which unlike the game's tick never goes back. */
  readonly at: number;
  readonly json: string;
  readonly version: Version;
  /** What it holds that playing from the one before would lose, if anything: new logic, or another change from outside. */
  readonly holds: 'edit' | 'change' | undefined;
}

const FEWEST_TICKS_APART = 30;
/** A snapshot of fewer characters costs less than the ticks that a scrub would play again, so it is taken more often. */
const SMALL_SNAPSHOT = 30_000;
const TIMES_AS_OFTEN_IF_SMALL = 3;

/** The snapshots of a history, in order, kept within a memory and a reach. */
export class Keyframes {
  all: readonly Keyframe[] = [];
  private readonly memory: number;
  private readonly reach: number;
  private ticksApart = FEWEST_TICKS_APART;

  constructor(memory: number, reach: number) {
    this.memory = memory;
    this.reach = reach;
  }

  get size(): number {
    return this.all.reduce((total, { json }) => total + json.length, 0);
  }

  upTo(at: number): Keyframe | undefined {
    return this.all.findLast((keyframe) => keyframe.at <= at);
  }

  isDue(at: number): boolean {
    const last = this.all.at(-1);
    if (!last) return true;
    return at - last.at >= this.ticksApart / (last.json.length < SMALL_SNAPSHOT ? TIMES_AS_OFTEN_IF_SMALL : 1);
  }

  dropAfter(at: number): void {
    this.all = this.all.filter((keyframe) => keyframe.at <= at);
  }

  /** Later ones were of another course of events, and are dropped. */
  add(keyframe: Keyframe): void {
    const { at, holds } = keyframe;
    const kept = this.all.filter((each) => each.at < at);
    // Dragging a number edits the game at every tick, and each version keeps a whole checked project alive.
    const [first, second] = [kept.at(-2), kept.at(-1)];
    const isInDrag = [first?.holds, second?.holds, holds].every((each) => each === 'edit');
    if (isInDrag && first && at - first.at <= FEWEST_TICKS_APART) kept.pop();
    kept.push(keyframe);
    while ((kept[1]?.at ?? Infinity) <= at - this.reach) kept.shift();
    this.all = kept;
    while (this.all.length > 2 && this.size > this.memory) this.thinOut();
  }

  /** Fewer snapshots make a scrub slower, and keep its reach. Those that hold a change go last. */
  private thinOut(): void {
    const isKept = (_: Keyframe, place: number): boolean => place % 2 === 0 || place === this.all.length - 1;
    const withChanges = this.all.filter((keyframe, place) => keyframe.holds !== undefined || isKept(keyframe, place));
    this.all = withChanges.length < this.all.length ? withChanges : this.all.filter(isKept);
    this.ticksApart = Math.min(this.ticksApart * 2, Math.max(this.reach, FEWEST_TICKS_APART));
  }
}
