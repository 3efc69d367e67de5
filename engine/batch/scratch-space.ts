import type { NumberColumn } from '../world/columns.ts';
import type { World } from '../world/world.ts';
import type { Lanes } from './kernels.ts';

/** Room for a selection, however many nodes there are. */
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
 * Hands out scratch space. No batch runs within another, so all events share the same few buffers, which stay in the
 * processor's cache. What one workspace has handed out, those `within` it leave alone.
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
