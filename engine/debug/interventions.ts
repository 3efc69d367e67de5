import { sizeOfDeeds, type Deeds } from './deeds.ts';

const NONE: Deeds = [];

/**
 * What was done to the game just before one of its snapshots, by its place in the history. A replay that takes another
 * course cannot use that snapshot, and does these again instead.
 */
export class Interventions {
  /** Roughly, in bytes. */
  size = 0;
  private readonly byPlace = new Map<number, Deeds>();

  get places(): number[] {
    return [...this.byPlace.keys()];
  }

  at(place: number): Deeds {
    return this.byPlace.get(place) ?? NONE;
  }

  add(place: number, deeds: Deeds): void {
    if (deeds.length === 0) return;
    this.byPlace.set(place, [...this.at(place), ...deeds]);
    this.size += sizeOfDeeds(deeds);
  }

  keepBetween(first: number, last: number): void {
    for (const [place, deeds] of this.byPlace) {
      if (place >= first && place <= last) continue;
      this.byPlace.delete(place);
      this.size -= sizeOfDeeds(deeds);
    }
  }
}
