import type { CheckedProject } from '../check/checked-project.ts';

/** The logic under which a stretch of history ran. Projects that differ only in their tests are one version. */
export interface Version {
  checked: CheckedProject;
}

/** A keyframe is a snapshot in the history, from which the ticks after it can be replayed. */
export interface Keyframe {
  /** Its place in the history, which unlike the game's tick never goes back. */
  readonly at: number;
  readonly json: string;
  readonly version: Version;
  /** Set if replaying from the keyframe before would not reach this state, because of an edit or a change by the host. */
  readonly holds: 'edit' | 'change' | undefined;
}

const FEWEST_TICKS_APART = 30;
/** A snapshot smaller than this costs less than the ticks that scrubbing would replay, so it is taken more often. */
const SMALL_SNAPSHOT = 30_000;
const TIMES_AS_OFTEN_IF_SMALL = 3;

/** The keyframes of a history in order, kept within a limit on memory and a limit on age. */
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

  /** Adds a keyframe, and drops any later ones, which belong to another course of events. */
  add(keyframe: Keyframe): void {
    const { at, holds } = keyframe;
    const kept = this.all.filter((each) => each.at < at);
    // Dragging a number edits the game at every tick, and each version keeps a whole checked project in memory, so a
    // run of edits keeps only a few.
    const [first, second] = [kept.at(-2), kept.at(-1)];
    const isInDrag = [first?.holds, second?.holds, holds].every((each) => each === 'edit');
    if (isInDrag && first && at - first.at <= FEWEST_TICKS_APART) kept.pop();
    kept.push(keyframe);
    while ((kept[1]?.at ?? Infinity) <= at - this.reach) kept.shift();
    this.all = kept;
    while (this.all.length > 2 && this.size > this.memory) this.thinOut();
  }

  /**
   * Drops every second keyframe, which makes scrubbing slower but keeps its reach. Those that hold a change are dropped
   * last.
   */
  private thinOut(): void {
    const isKept = (_: Keyframe, place: number): boolean => place % 2 === 0 || place === this.all.length - 1;
    const withChanges = this.all.filter((keyframe, place) => keyframe.holds !== undefined || isKept(keyframe, place));
    this.all = withChanges.length < this.all.length ? withChanges : this.all.filter(isKept);
    this.ticksApart = Math.min(this.ticksApart * 2, Math.max(this.reach, FEWEST_TICKS_APART));
  }
}
