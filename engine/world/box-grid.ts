/** A box that covers more cells than this is kept out of the grid, since testing it in every search is cheaper. */
const MOST_CELLS_PER_BOX = 64;
/** The share of a cell by which a box may move without being filed anew, in a grid that allows for that. */
const LEEWAY = 1 / 8;
const LARGEST_SIDE = 1024;
/** Cell numbers beyond this do not fit the integer arithmetic. */
const FARTHEST_CELL = 0x3fff_ffff;

/**
 * A spatial hash that finds which of many boxes touch a given one. The grid wraps round at its edges, so the world has
 * no bounds, and a few distant boxes cost nothing.
 */
export class BoxGrid {
  /** Left, top, right and bottom of each box. Fill it after `reserve`, then call `build`. */
  boxes = new Float64Array(0);
  /** The numbers of the boxes that the last `search` found. */
  found = new Int32Array(0);
  cellSize = 1;
  private count = 0;
  private leeway = 0;
  /** The first column and row of the cells that each box is filed in, and how many columns and rows those are. */
  private spans = new Int32Array(0);
  private perUnit = 1;
  private side = 1;
  private cellStarts = new Int32Array(0);
  private filed = new Int32Array(0);
  private readonly unfiled: number[] = [];
  private seenAt = new Int32Array(0);
  private searches = 0;

  reserve(count: number): void {
    this.count = count;
    if (this.found.length >= count) return;
    this.boxes = new Float64Array(count * 8);
    this.spans = new Int32Array(count * 8);
    this.found = new Int32Array(count * 2);
    this.seenAt = new Int32Array(count * 2);
  }

  /** `searchSize` is how wide the searches will be, roughly. */
  build(searchSize: number, hasLeeway = false): void {
    this.cellSize = Math.max(this.typicalSize() * 2, searchSize, 1);
    this.perUnit = 1 / this.cellSize;
    this.leeway = hasLeeway ? LEEWAY : 0;
    this.side = 4;
    while (this.side * this.side < this.count * 4 && this.side < LARGEST_SIDE) this.side *= 2;
    const cellCount = this.side * this.side;
    if (this.cellStarts.length <= cellCount) this.cellStarts = new Int32Array(cellCount + 1);
    const starts = this.cellStarts.fill(0, 0, cellCount + 1);

    // A counting sort: count each cell's boxes, turn the counts into ends, then file from the ends backwards.
    this.measure();
    this.file(false);
    for (let cell = 1; cell <= cellCount; cell++) starts[cell] = (starts[cell] ?? 0) + (starts[cell - 1] ?? 0);
    const total = starts[cellCount] ?? 0;
    if (this.filed.length < total) this.filed = new Int32Array(total * 2);
    this.file(true);
    this.forgetSearches();
  }

  /** Call it after changing a box. Says whether searches still find it; if not, they never do until the next `build`. */
  keeps(box: number): boolean {
    const { boxes, spans, perUnit } = this;
    const at = box * 4;
    const firstColumn = spans[at] ?? 0;
    const firstRow = spans[at + 1] ?? 0;
    const isKept =
      spans[at + 2] === 0 ||
      ((boxes[at] ?? 0) * perUnit >= firstColumn &&
        (boxes[at + 1] ?? 0) * perUnit >= firstRow &&
        (boxes[at + 2] ?? 0) * perUnit < firstColumn + (spans[at + 2] ?? 0) &&
        (boxes[at + 3] ?? 0) * perUnit < firstRow + (spans[at + 3] ?? 0));
    if (!isKept) boxes[at] = Number.NaN;
    return isKept;
  }

  /** Fills `found` with the boxes that touch this one, in no fixed order, and says how many there are. */
  search(left: number, top: number, right: number, bottom: number): number {
    const { perUnit, side, cellStarts, filed, seenAt, found, boxes } = this;
    const firstColumn = Math.floor(left * perUnit);
    const firstRow = Math.floor(top * perUnit);
    const columns = Math.floor(right * perUnit) - firstColumn + 1;
    const rows = Math.floor(bottom * perUnit) - firstRow + 1;
    let hits = 0;
    if (!isFileable(firstColumn, firstRow, columns * rows, this.count + 4)) {
      for (let box = 0; box < this.count; box++) if (touches(boxes, box, left, top, right, bottom)) found[hits++] = box;
      return hits;
    }

    if (this.searches === FARTHEST_CELL) this.forgetSearches();
    const search = ++this.searches;
    const mask = side - 1;
    for (let row = 0; row < rows; row++) {
      const rowStart = ((firstRow + row) & mask) * side;
      for (let column = 0; column < columns; column++) {
        const cell = rowStart + ((firstColumn + column) & mask);
        for (let at = cellStarts[cell] ?? 0, end = cellStarts[cell + 1] ?? 0; at < end; at++) {
          const box = filed[at] ?? 0;
          if (!touches(boxes, box, left, top, right, bottom) || seenAt[box] === search) continue;
          seenAt[box] = search;
          found[hits++] = box;
        }
      }
    }
    for (let at = 0; at < this.unfiled.length; at++) {
      const box = this.unfiled[at] ?? 0;
      if (touches(boxes, box, left, top, right, bottom)) found[hits++] = box;
    }
    return hits;
  }

  private forgetSearches(): void {
    this.seenAt.fill(0);
    this.searches = 0;
  }

  /** Returns the median size of a sample, which one huge box among many small ones does not distort. */
  private typicalSize(): number {
    const { boxes, count } = this;
    const sizes: number[] = [];
    for (let box = 0; box < count; box += Math.ceil(count / 15)) {
      const at = box * 4;
      sizes.push(((boxes[at + 2] ?? 0) - (boxes[at] ?? 0) + (boxes[at + 3] ?? 0) - (boxes[at + 1] ?? 0)) / 2);
    }
    const median = sizes.toSorted((first, second) => first - second)[sizes.length >> 1] ?? 0;
    return Number.isFinite(median) ? median : 0;
  }

  private measure(): void {
    const { boxes, spans, perUnit, leeway } = this;
    this.unfiled.length = 0;
    for (let at = 0; at < this.count * 4; at += 4) {
      const firstColumn = Math.floor((boxes[at] ?? 0) * perUnit - leeway);
      const firstRow = Math.floor((boxes[at + 1] ?? 0) * perUnit - leeway);
      const columns = Math.floor((boxes[at + 2] ?? 0) * perUnit + leeway) - firstColumn + 1;
      const rows = Math.floor((boxes[at + 3] ?? 0) * perUnit + leeway) - firstRow + 1;
      const isFiled = isFileable(firstColumn, firstRow, columns * rows, MOST_CELLS_PER_BOX);
      if (!isFiled) this.unfiled.push(at / 4);
      spans[at] = firstColumn;
      spans[at + 1] = firstRow;
      spans[at + 2] = isFiled ? columns : 0;
      spans[at + 3] = isFiled ? rows : 0;
    }
  }

  private file(isPlacing: boolean): void {
    const { spans, side, cellStarts, filed } = this;
    const mask = side - 1;
    for (let box = 0; box < this.count; box++) {
      const firstColumn = spans[box * 4] ?? 0;
      const firstRow = spans[box * 4 + 1] ?? 0;
      const columns = spans[box * 4 + 2] ?? 0;
      const rows = spans[box * 4 + 3] ?? 0;
      for (let row = 0; row < rows; row++) {
        const rowStart = ((firstRow + row) & mask) * side;
        for (let column = 0; column < columns; column++) {
          const cell = rowStart + ((firstColumn + column) & mask);
          const place = (cellStarts[cell] ?? 0) + (isPlacing ? -1 : 1);
          cellStarts[cell] = place;
          if (isPlacing) filed[place] = box;
        }
      }
    }
  }
}

function isFileable(firstColumn: number, firstRow: number, cells: number, mostCells: number): boolean {
  return cells <= mostCells && Math.abs(firstColumn) < FARTHEST_CELL && Math.abs(firstRow) < FARTHEST_CELL;
}

export function touches(
  boxes: Float64Array,
  box: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): boolean {
  const at = box * 4;
  return (
    (boxes[at] ?? 0) <= right &&
    (boxes[at + 2] ?? 0) >= left &&
    (boxes[at + 1] ?? 0) <= bottom &&
    (boxes[at + 3] ?? 0) >= top
  );
}
