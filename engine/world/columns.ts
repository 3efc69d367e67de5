import { unlessDestroyed, type Value } from '../values/value.ts';

/**
 * A column stores one field for all nodes, indexed by each node's slot. `data` is replaced when the world grows, so
 * read it again after anything that can create a node.
 */
export class NumberColumn {
  data: Float64Array;

  constructor(capacity: number) {
    this.data = new Float64Array(capacity);
  }

  get(slot: number): Value {
    return this.data[slot] ?? 0;
  }

  set(slot: number, value: Value): void {
    this.data[slot] = Number(value);
  }

  grow(capacity: number): void {
    const larger = new Float64Array(capacity);
    larger.set(this.data);
    this.data = larger;
  }
}

/** Stores true and false as 1 and 0, so that code for columns of numbers works on flags too. */
export class FlagColumn extends NumberColumn {
  override get(slot: number): Value {
    return this.data[slot] === 1;
  }
}

export class ValueColumn {
  readonly data: Value[] = [];

  get(slot: number): Value {
    return this.data[slot] ?? null;
  }

  set(slot: number, value: Value): void {
    // An array with a large gap would turn into a slow dictionary.
    while (this.data.length < slot) this.data.push(null);
    this.data[slot] = value;
  }
}

export class NodeColumn extends ValueColumn {
  override get(slot: number): Value {
    return unlessDestroyed(super.get(slot));
  }
}

export type Column = NumberColumn | ValueColumn;
