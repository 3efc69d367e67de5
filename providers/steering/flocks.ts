import type { GameNode, Point } from '../../engine/index.ts';
import { createAgent, NeighborGrid, type Neighborhood } from './algorithm/index.ts';
import type { Columns } from './columns.ts';

interface Flock {
  readonly grid: NeighborGrid;
  sumOfRanges: number;
}

/** How far an agent must search for the flocking parts that it has. */
function rangeOf(columns: Columns, slot: number): number {
  const personalSpace = columns.separation[slot] ? (columns.separationDistance[slot] ?? 0) : 0;
  const isSociable = columns.cohesion[slot] || columns.alignment[slot];
  return isSociable ? Math.max(personalSpace, columns.neighborRadius[slot] ?? 0) : personalSpace;
}

/** A grid for each flock. Agents are known by their place in creation order. */
export class Flocks {
  private readonly byName = new Map<string, Flock>();
  private readonly grids: NeighborGrid[] = [];
  private readonly indexes: number[] = [];
  private readonly body = createAgent();

  gather(nodes: readonly GameNode[], columns: Columns): void {
    const { byName, grids, indexes, body } = this;
    for (const flock of byName.values()) {
      flock.grid.clear();
      flock.sumOfRanges = 0;
    }
    let lastName = '';
    let flock: Flock | undefined;
    let place = 0;
    for (const node of nodes) {
      const { slot, parent } = node;
      const given = columns.flock[slot];
      const name = typeof given === 'string' && given !== '' ? given : (node.kind.type ?? '');
      if (!flock || name !== lastName) flock = this.named((lastName = name));
      body.x = parent ? node.x : (columns.x[slot] ?? 0);
      body.y = parent ? node.y : (columns.y[slot] ?? 0);
      body.velocityX = columns.velocityX[slot] ?? 0;
      body.velocityY = columns.velocityY[slot] ?? 0;
      flock.sumOfRanges += rangeOf(columns, slot);
      grids[place] = flock.grid;
      indexes[place++] = flock.grid.add(body);
    }
    for (const [name, { grid, sumOfRanges }] of byName) {
      if (grid.count === 0) byName.delete(name);
      else if (sumOfRanges > 0) grid.sort(sumOfRanges / grid.count);
    }
  }

  /** None for an agent whose range is 0. */
  survey(place: number, at: Point, columns: Columns, slot: number): Neighborhood | undefined {
    const range = rangeOf(columns, slot);
    if (range === 0) return undefined;
    return this.grids[place]?.survey(at, this.indexes[place] ?? 0, range, columns.separationDistance[slot] ?? 0);
  }

  private named(name: string): Flock {
    let flock = this.byName.get(name);
    if (!flock) this.byName.set(name, (flock = { grid: new NeighborGrid(), sumOfRanges: 0 }));
    return flock;
  }
}
