import type { HostWrites } from '../run/observers.ts';
import { NumberColumn } from '../world/columns.ts';
import { isBounded } from '../world/fields.ts';
import type { GameNode } from '../values/node.ts';
import { Channel, type Pair } from './channel.ts';
import type { Read, Write } from './options.ts';

function numberOrNaN(data: unknown): number {
  return typeof data === 'number' ? data : NaN;
}

/**
 * A faster channel for numbers. JavaScript engines allocate for a fraction that passes through `object[key]`, so `x`
 * and `y`, which change in most objects at most ticks, are accessed by name.
 */
export class NumberChannel<Item> extends Channel<Item> {
  private readonly numbers = this.world.numbers(this.field.key);
  /** NaN marks a value that has not been copied yet, since it equals nothing. */
  private readonly sentNumbers = new NumberColumn(0);
  private readonly seenNumbers = new NumberColumn(0);

  override forget({ slot }: GameNode): void {
    const { sentNumbers: sent, seenNumbers: seen } = this;
    if (slot >= sent.data.length) for (const column of [sent, seen]) column.grow(this.world.capacity);
    sent.data[slot] = seen.data[slot] = NaN;
  }

  override copyIn(pairs: readonly Pair<Item>[], read: Read<Item>, writes: HostWrites | undefined): boolean {
    const { numbers, sentNumbers: sent, seenNumbers: seen, isTwoWay } = this;
    const known = isTwoWay ? seen : numbers;
    const { source } = this.route;
    const takesAny = !isBounded(this.field);
    let hasChanged = false;
    for (let at = 0; at < pairs.length; at++) {
      const pair = pairs[at];
      if (!pair?.node.alive) continue;
      const { slot, id } = pair.node;
      try {
        let value: number;
        if (source?.key === 'x') value = numberOrNaN(source.holderIn(pair.object).x);
        else if (source?.key === 'y') value = numberOrNaN(source.holderIn(pair.object).y);
        else value = numberOrNaN(read(pair.object));
        if (value === known.data[slot]) continue;
        // `convert` throws the error that says what is wrong with the value.
        if (!takesAny || !Number.isFinite(value)) value = Number(this.convert(read(pair.object)));
        numbers.data[slot] = sent.data[slot] = seen.data[slot] = value;
        hasChanged = true;
        writes?.ids.push(id);
        writes?.values.push(value);
      } catch (error) {
        this.fail('in', error);
      }
    }
    return hasChanged;
  }

  override copyOut(pairs: readonly Pair<Item>[], write: Write<Item>): void {
    const { numbers, sentNumbers: sent, seenNumbers: seen, alwaysWrites } = this;
    const { read, source, target } = this.route;
    for (let at = 0; at < pairs.length; at++) {
      const pair = pairs[at];
      if (!pair?.node.alive) continue;
      const { slot } = pair.node;
      // Adding 0 turns -0 into 0.
      const value = (numbers.data[slot] ?? 0) + 0;
      if (!alwaysWrites && value === sent.data[slot]) continue;
      sent.data[slot] = value;
      try {
        if (target?.key === 'x') target.holderIn(pair.object).x = value;
        else if (target?.key === 'y') target.holderIn(pair.object).y = value;
        else write(pair.object, value);
        if (source?.key === 'x') seen.data[slot] = numberOrNaN(source.holderIn(pair.object).x);
        else if (source?.key === 'y') seen.data[slot] = numberOrNaN(source.holderIn(pair.object).y);
        else if (read) seen.data[slot] = numberOrNaN(read(pair.object));
      } catch (error) {
        this.fail('out', error);
      }
    }
  }
}
