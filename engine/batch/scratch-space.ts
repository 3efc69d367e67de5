import type { NumberColumn } from '../world/columns.ts';
import type { World } from '../world/world.ts';
import type { Lanes } from './kernels.ts';

/** A buffer for a list of lanes, which grows with the world. */
export class LaneBuffer {
  private readonly world: World;
  private buffer = new Int32Array(0);

  constructor(world: World) {
    this.world = world;
  }

  get lanes(): Lanes {
    if (this.buffer.length < this.world.capacity) this.buffer = new Int32Array(this.world.capacity);
    return this.buffer;
  }
}

const buffersByWorld = new WeakMap<World, LaneBuffer[]>();

/**
 * Hands out temporary columns and buffers. No batch runs inside another, so all events share the same few, which stay
 * in the processor's cache. A space made by `within` never hands out what its parent has.
 */
export class ScratchSpace {
  private readonly world: World;
  private columnsTaken: number;
  private buffersTaken: number;

  constructor(world: World, columnsTaken = 0, buffersTaken = 0) {
    this.world = world;
    this.columnsTaken = columnsTaken;
    this.buffersTaken = buffersTaken;
  }

  within(): ScratchSpace {
    return new ScratchSpace(this.world, this.columnsTaken, this.buffersTaken);
  }

  column(): NumberColumn {
    return this.world.numbers(`scratch ${this.columnsTaken++}`);
  }

  buffer(): LaneBuffer {
    let buffers = buffersByWorld.get(this.world);
    if (!buffers) buffersByWorld.set(this.world, (buffers = []));
    return (buffers[this.buffersTaken++] ??= new LaneBuffer(this.world));
  }
}
