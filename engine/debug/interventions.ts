import { sizeOfCommands, type ReplayCommands } from './replay-commands.ts';

const NONE: ReplayCommands = [];

/**
 * What was done to the game just before one of its snapshots, by its place in the history. A replay that takes another
 * course cannot use that snapshot, and does these again instead.
 */
export class Interventions {
  /** Roughly, in bytes. */
  size = 0;
  private readonly byPlace = new Map<number, ReplayCommands>();

  get places(): number[] {
    return [...this.byPlace.keys()];
  }

  at(place: number): ReplayCommands {
    return this.byPlace.get(place) ?? NONE;
  }

  add(place: number, commands: ReplayCommands): void {
    if (commands.length === 0) return;
    this.byPlace.set(place, [...this.at(place), ...commands]);
    this.size += sizeOfCommands(commands);
  }

  keepBetween(first: number, last: number): void {
    for (const [place, commands] of this.byPlace) {
      if (place >= first && place <= last) continue;
      this.byPlace.delete(place);
      this.size -= sizeOfCommands(commands);
    }
  }
}
