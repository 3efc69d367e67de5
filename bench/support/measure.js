export function median(values) {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

export function millisecondsOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median time of one call, after some to warm up. */
export function timePerCall(work, { warmUp, calls }) {
  for (let call = 0; call < warmUp; call++) work();
  return median(Array.from({ length: calls }, () => millisecondsOf(work)));
}

/** Numbers from 0 up to 1 that are the same in every run. */
export function seededRandom(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Three significant digits, which is as far as these measurements repeat. */
export function figure(value) {
  return Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 });
}

export function verdict(isMet) {
  return isMet ? 'met' : 'MISSED';
}

/** Prints objects with the same keys as a Markdown table. */
export function printTable(rows) {
  const headings = Object.keys(rows[0]);
  const cells = [headings, ...rows.map((row) => headings.map((heading) => String(row[heading])))];
  const widths = headings.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const [top, ...rest] = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column])));
  for (const row of [top, widths.map((width) => '-'.repeat(width)), ...rest]) console.log(`| ${row.join(' | ')} |`);
}
