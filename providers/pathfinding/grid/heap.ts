/** A binary min-heap of integers, each with a priority. */
export class Heap {
  size = 0;
  private priorities = new Float64Array(256);
  private items = new Int32Array(256);

  push(item: number, priority: number): void {
    if (this.size === this.items.length) this.grow();
    const { priorities, items } = this;
    let place = this.size++;
    while (place > 0) {
      const above = (place - 1) >> 1;
      const abovePriority = priorities[above] ?? 0;
      if (abovePriority <= priority) break;
      priorities[place] = abovePriority;
      items[place] = items[above] ?? 0;
      place = above;
    }
    priorities[place] = priority;
    items[place] = item;
  }

  /** Removes and returns the item with the lowest priority. The heap must not be empty. */
  pop(): number {
    const { priorities, items } = this;
    const first = items[0] ?? 0;
    const size = --this.size;
    const priority = priorities[size] ?? 0;
    let place = 0;
    for (let below = 1; below < size; below = place * 2 + 1) {
      // Adding the comparison avoids an unpredictable branch. Reading one past the end is safe: the old last item is
      // there.
      below += Number((priorities[below + 1] ?? 0) < (priorities[below] ?? 0));
      const belowPriority = priorities[below] ?? 0;
      if (belowPriority >= priority) break;
      priorities[place] = belowPriority;
      items[place] = items[below] ?? 0;
      place = below;
    }
    priorities[place] = priority;
    items[place] = items[size] ?? 0;
    return first;
  }

  private grow(): void {
    const { priorities, items } = this;
    this.priorities = new Float64Array(items.length * 2);
    this.items = new Int32Array(items.length * 2);
    this.priorities.set(priorities);
    this.items.set(items);
  }
}
