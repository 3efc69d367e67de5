/** One of the three bands into which a nine-patch's margins cut an axis. */
export interface Band {
  /** Where it lies in the frame, in the image's pixels. */
  readonly from: number;
  readonly length: number;
  /** Where it is drawn, from the start of the box. */
  readonly start: number;
  readonly size: number;
}

/**
 * Cuts one axis of a frame at its margins, and lays the bands over `room`. The margins are drawn at `zoom`, or smaller if
 * they would not fit. Inner edges fall on whole pixels, and empty bands are left out.
 */
export function bandsOf(frame: number, before: number, after: number, room: number, zoom: number): Band[] {
  // At least one pixel is kept for the middle, or margins that meet would leave a hole.
  const first = Math.min(before, frame - 1);
  const last = Math.min(after, frame - 1 - first);
  const fitted = Math.min(zoom, room / (first + last));
  const head = Math.min(room, Math.round(first * fitted));
  const tail = Math.min(room - head, Math.round(last * fitted));
  return [
    { from: 0, length: first, start: 0, size: head },
    { from: first, length: frame - first - last, start: head, size: room - head - tail },
    { from: frame - last, length: last, start: room - tail, size: tail },
  ].filter(({ size }) => size > 0);
}
