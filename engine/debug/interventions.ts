import { sizeOfCommands, type ReplayCommands } from './replay-commands.ts';

const NONE: ReplayCommands = [];

/**
 * The replay commands whose effects a snapshot of the history includes, by that snapshot's place. A replay under edited
 * logic cannot use the snapshot, and runs these commands again.
 */
export class Interventions {
  /** The memory that the commands take, roughly, in bytes. */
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
