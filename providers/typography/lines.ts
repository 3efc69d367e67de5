/** Breaks clusters into lines. Measures are in multiples of the text size. */
import { SOFT_HYPHEN, type Cluster } from './clusters.ts';

/** So that a text fits a box of just its own width, whatever the rounding. */
const TOLERANCE = 1e-9;

export interface Line {
  /** Without the line break and the spaces at its end. */
  readonly clusters: readonly Cluster[];
  readonly width: number;
  /** That of its largest letter. */
  readonly scale: number;
  /** Whether it ends within a word that is wider than a whole line. */
  readonly splitsWord: boolean;
}

function isSpace({ text }: Cluster): boolean {
  return text === ' ' || text === '\u3000';
}

export function widthOfClusters(clusters: readonly Cluster[]): number {
  return clusters.reduce((sum, { width, kerning }, place) => sum + width + (place > 0 ? kerning : 0), 0);
}

/** A soft hyphen shows only where a line breaks at it. */
function hyphenWidthOf({ text, typeface, span }: Cluster): number {
  return text === SOFT_HYPHEN ? typeface.widthOf('-') * span.scale : 0;
}

function lineOf(all: readonly Cluster[], isWrapped: boolean, splitsWord = false): Line {
  const clusters = all.slice(0, all.findLastIndex((cluster) => !isSpace(cluster)) + 1);
  const last = clusters.at(-1);
  if (isWrapped && last?.text === SOFT_HYPHEN)
    clusters.splice(-1, 1, { ...last, text: '-', width: hyphenWidthOf(last) });
  const scale = clusters.reduce((most, { span }) => Math.max(most, span.scale), 0) || 1;
  return { clusters, width: widthOfClusters(clusters), scale, splitsWord };
}

/** Fills each line as far as it goes. Spaces at its end take no room. */
export function breakLines(clusters: readonly Cluster[], room: number): Line[] {
  const lines: Line[] = [];
  let [start, chance, used] = [0, 0, 0];
  for (let at = 0, cluster = clusters[0]; cluster; cluster = clusters[++at]) {
    used += cluster.width + (at > start ? cluster.kerning : 0);
    if (cluster.text === '\n') {
      lines.push(lineOf(clusters.slice(start, at), false));
      [start, used] = [at + 1, 0];
    } else if (used > room + TOLERANCE && at > start && !isSpace(cluster)) {
      const end = chance > start ? chance : at;
      lines.push(lineOf(clusters.slice(start, end), true, chance <= start));
      [start, at, used] = [end, end - 1, 0];
    } else if (cluster.mayBreakAfter && (isSpace(cluster) || used + hyphenWidthOf(cluster) <= room + TOLERANCE)) {
      chance = at + 1;
    }
  }
  return [...lines, lineOf(clusters.slice(start), false)];
}

/** Cuts a line off with an ellipsis. */
export function shortened(line: Line, room: number): Line {
  const last = line.clusters.at(-1);
  if (!last || line.width <= room + TOLERANCE) return line;
  const span = { ...last.span, image: undefined };
  const ellipsis = { ...last, text: '…', span, kerning: 0, width: last.typeface.widthOf('…') * span.scale };
  let used = ellipsis.width;
  const count = line.clusters.findIndex(({ width, kerning }) => (used += width + kerning) > room);
  return lineOf([...line.clusters.slice(0, count), ellipsis], false);
}
