import type { CheckedProject } from '../check/checked-project.ts';
import type { Runtime } from '../runtime.ts';
import { takeSnapshot } from '../snapshot/take.ts';

/** The logic under which a stretch of history ran. Projects that differ only in their tests are one version. */
export interface Version {
  checked: CheckedProject;
}

/** A keyframe is a snapshot in the history, from which the ticks after it can be replayed. */
export interface Keyframe {
  /** Its place in the history, which unlike the game's tick never goes back. */
  readonly at: number;
  readonly json: string;
  /** The typed arrays of resources, which Base64 would make slow to save and restore. Keyframes share equal ones. */
  readonly bytes: readonly Uint8Array[];
  readonly version: Version;
  /** Set if replaying from the keyframe before would not reach this state, because of an edit or a change by the host. */
  readonly holds: 'edit' | 'change' | undefined;
}

const FEWEST_TICKS_APART = 30;
/** A snapshot smaller than this costs less than the ticks that scrubbing would replay, so it is taken more often. */
const SMALL_SNAPSHOT = 30_000;
const TIMES_AS_OFTEN_IF_SMALL = 3;
/** A resource this large, such as a physics world, takes milliseconds a tick while it changes. So it is saved more often. */
const LARGE_RESOURCE = 300_000;
const TIMES_AS_OFTEN_IF_BUSY = 5;
const BYTES_PER_CHARACTER_OF_MEMORY = 4;

function areEqual(one: Uint8Array, other: Uint8Array): boolean {
  if (one.length !== other.length) return false;
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return true;
}

/** A game's state for a keyframe that follows `before`. */
export function stateOf(runtime: Runtime, before: Keyframe | undefined): Pick<Keyframe, 'json' | 'bytes'> {
  const bytes: Uint8Array[] = [];
  const snapshot = takeSnapshot(runtime, undefined, (array) => {
    const earlier = before?.bytes[bytes.length];
    return bytes.push(earlier && areEqual(earlier, array) ? earlier : array.slice()) - 1;
  });
  return { json: JSON.stringify(snapshot), bytes };
}

export function holdSameState(before: Keyframe | undefined, after: Keyframe | undefined): boolean {
  return before?.json === after?.json && newBytesIn(after, before) === 0;
}

/** How many of a keyframe's bytes it does not share with the one before. */
function newBytesIn(keyframe: Keyframe | undefined, before: Keyframe | undefined): number {
  const own = keyframe?.bytes.filter((array, place) => array !== before?.bytes[place]) ?? [];
  return own.reduce((total, { length }) => total + length, 0);
}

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

  private get isTooLarge(): boolean {
    const bytes = this.all.reduce((total, keyframe, place) => total + newBytesIn(keyframe, this.all[place - 1]), 0);
    return this.size > this.memory || bytes > this.memory * BYTES_PER_CHARACTER_OF_MEMORY;
  }

  upTo(at: number): Keyframe | undefined {
    return this.all.findLast((keyframe) => keyframe.at <= at);
  }

  isDue(at: number): boolean {
    const last = this.all.at(-1);
    if (!last) return true;
    if (newBytesIn(last, this.all.at(-2)) > LARGE_RESOURCE)
      return at - last.at >= this.ticksApart / TIMES_AS_OFTEN_IF_BUSY;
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
    while (this.all.length > 2 && this.isTooLarge) this.thinOut();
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
