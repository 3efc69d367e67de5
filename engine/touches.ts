import type { DeviceChange } from '../sheets/devices.ts';
import type { Point } from './values/value.ts';

export type TouchChange = Extract<DeviceChange, { touch: number }>;

export interface Touch {
  readonly id: number;
  /** `start` and `at` are in the coordinates of the game's screen. */
  readonly start: Point;
  readonly at: Point;
  /** Whether it began on a provider's control, such as an on-screen stick. Any other finger is a pointer. */
  readonly isClaimed: boolean;
  /** A tap that begins and ends between two ticks is kept for one tick, marked as lifted, so that it is not missed. */
  readonly isLifted: boolean;
}

export function validTouchChange({ touch, at, cancelled }: TouchChange): TouchChange {
  if (![touch, ...(at ?? [])].every(Number.isFinite)) throw new RangeError('A touch needs a number and a place.');
  return { touch, at: at && [at[0] + 0, at[1] + 0], ...(!at && cancelled && { cancelled }) };
}

/** The fingers on the screen, as this tick sees them. */
export class Touches {
  /** The touches, in the order in which they began. */
  all: readonly Touch[] = [];
  /** The ids of the touches that began since the last tick. */
  readonly begun = new Set<number>();

  get holdsPointer(): boolean {
    return this.all.some(({ isClaimed, isLifted }) => !isClaimed && !isLifted);
  }

  beginTick(): void {
    if (this.all.length + this.begun.size === 0) return;
    this.all = this.all.filter(({ isLifted }) => !isLifted);
    this.begun.clear();
  }

  /** Applies a change, and returns the touch that it affects. */
  apply({ touch: id, at, cancelled }: TouchChange, claims: (place: Point) => boolean): Touch | undefined {
    const known = this.all.find((touch) => touch.id === id && !touch.isLifted);
    const place = at && { x: at[0], y: at[1] };
    if (known) {
      const changed = { ...known, at: place ?? known.at, isLifted: !place };
      const stays = place !== null || (this.begun.has(id) && !cancelled);
      this.all = this.all.flatMap((touch) => (touch !== known ? [touch] : stays ? [changed] : []));
      return changed;
    }
    if (!place) return undefined;
    const touch = { id, start: place, at: place, isClaimed: claims(place), isLifted: false };
    this.all = [...this.all, touch];
    this.begun.add(id);
    return touch;
  }

  save(): Touch[] {
    return this.all.map(copyOf);
  }

  load(saved: readonly Touch[]): void {
    this.all = saved.map(copyOf);
    this.begun.clear();
  }
}

function copyOf({ id, start, at, isClaimed, isLifted }: Touch): Touch {
  return { id, start: { ...start }, at: { ...at }, isClaimed, isLifted };
}
