export interface Plot {
  /** An SVG path. */
  readonly path: string;
  readonly least: number;
  readonly most: number;
}

/** A column for each pixel, from the least to the most of its ticks, so that a spike of one tick shows. Unknown ticks are gaps. */
export function plotOf(numbers: readonly (number | null)[], width: number, height: number): Plot {
  const known = numbers.filter((number) => number !== null);
  const [least, most] = [Math.min(...known), Math.max(...known)];
  // Halves, since the whole difference of two huge numbers is not finite.
  const yOf = (number: number): string =>
    (least === most ? height / 2 : 1 + ((most / 2 - number / 2) / (most / 2 - least / 2)) * (height - 2)).toFixed(1);
  let path = '';
  let isDrawing = false;
  for (let x = 0; x < width; x++) {
    const [start, end] = [x, x + 1].map((edge) => Math.floor((edge * numbers.length) / width));
    const column = numbers.slice(start, end).filter((number) => number !== null);
    const last = column.at(-1);
    if (last !== undefined) {
      const reach = [...new Set([Math.min(...column), Math.max(...column)].filter((each) => each !== last)), last];
      if (!isDrawing) path += `M${x} ${yOf(column[0] ?? last)}`;
      path += reach.map((number) => `L${x + 1} ${yOf(number)}`).join('');
    }
    isDrawing = last !== undefined;
  }
  return { path, least, most };
}
