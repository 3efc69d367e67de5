/** Lays text out by the measures in the project alone, so that the result is the same in every host, with or without a screen. */
import type { Project, Sketch, TextBlock, TextLine } from '../../engine/index.ts';
import { clustersIn, type Cluster, type TextContent } from './clusters.ts';
import { breakLines, shortened, type Line } from './lines.ts';
import { revealed, runsOf, type Run } from './runs.ts';
import { typefaceOf } from './typeface.ts';

export const LINE_SPACING = 1.25;
/** Layouts are kept until they hold this many characters in all, since most texts are the same from frame to frame. */
const MOST_KEPT = 200_000;
/** A layout of no text takes the memory of about this many characters. */
const OVERHEAD = 10;
/** A shrunken size is a multiple of this. */
const SIZE_STEP = 0.25;

export interface TextSpec extends TextContent {
  readonly size: number;
  readonly lineSpacing?: number;
  /** The box. It limits the text only as `wrap`, `shrinkTo` and `ellipsis` say. */
  readonly width?: number;
  readonly height?: number;
  readonly wrap?: boolean;
  /** The smallest size to which the text may shrink so as to fit the box. */
  readonly shrinkTo?: number;
  /** Whether a line that is still too wide is cut off. */
  readonly ellipsis?: boolean;
}

export interface LaidLine {
  readonly width: number;
  /** From the top of the text. */
  readonly baseline: number;
  readonly isRightToLeft: boolean;
  readonly runs: readonly Run[];
}

export interface TextLayout {
  /** After shrinking. */
  readonly size: number;
  readonly width: number;
  readonly height: number;
  /** The width within which lines must stay, if they must. */
  readonly room: number;
  readonly clusters: readonly Cluster[];
  readonly lines: readonly LaidLine[];
}

function linesAt(clusters: readonly Cluster[], { wrap, width = Infinity }: TextSpec, size: number): Line[] {
  return breakLines(clusters, wrap && size > 0 ? width / size : Infinity);
}

/** The largest size at which the text fits its box with no word split. */
function fittingSize(clusters: readonly Cluster[], spec: TextSpec): number {
  const { size, shrinkTo = size, lineSpacing = LINE_SPACING, width = Infinity, height = Infinity } = spec;
  function fits(tried: number): boolean {
    const lines = linesAt(clusters, spec, tried);
    const ems = lines.reduce((sum, { scale }) => sum + scale * lineSpacing, 0);
    return ems * tried <= height && lines.every((line) => !line.splitsWord && line.width * tried <= width + 1e-6);
  }
  if (shrinkTo >= size || fits(size)) return size;
  let [low, high] = [Math.floor(shrinkTo / SIZE_STEP), Math.ceil(Math.min(size, 1e6) / SIZE_STEP)];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (fits(middle * SIZE_STEP)) low = middle;
    else high = middle;
  }
  return Math.max(shrinkTo, low * SIZE_STEP);
}

function layOutAfresh(project: Project, spec: TextSpec): TextLayout {
  const { lineSpacing = LINE_SPACING, width = Infinity, wrap, shrinkTo, ellipsis } = spec;
  const clusters = clustersIn(project, spec);
  const size = fittingSize(clusters, spec);
  const { ascent, descent } = typefaceOf(project, spec.font ?? '', false, false);
  let [height, widest] = [0, 0];
  const lines = (clusters.length > 0 && size > 0 ? linesAt(clusters, spec, size) : []).map((whole): LaidLine => {
    const line = ellipsis ? shortened(whole, width / size) : whole;
    const baseline = height + ((lineSpacing + ascent - descent) / 2) * line.scale * size;
    height += lineSpacing * line.scale * size;
    widest = Math.max(widest, line.width * size);
    const isRightToLeft = line.clusters[0]?.baseLevel === 1;
    return { width: line.width * size, baseline, isRightToLeft, runs: runsOf(line, size) };
  });
  const room = wrap || ellipsis || shrinkTo !== undefined ? Math.max(width, widest) : Infinity;
  return { size, width: widest, height, room, clusters, lines };
}

const kept = new WeakMap<Project, { characters: number; layouts: Map<string, TextLayout> }>();

export function layOut(project: Project, spec: TextSpec): TextLayout {
  const key = JSON.stringify(spec);
  let cache = kept.get(project);
  const known = cache?.layouts.get(key);
  if (known) return known;
  if (!cache || cache.characters > MOST_KEPT) kept.set(project, (cache = { characters: 0, layouts: new Map() }));
  const layout = layOutAfresh(project, spec);
  cache.layouts.set(key, layout);
  cache.characters += OVERHEAD + spec.text.length;
  return layout;
}

export interface Placing {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly align: TextLine['align'];
  /** Whether left and right change places in a paragraph that runs from right to left. */
  readonly mirrors?: boolean;
  /** How many characters are revealed. By default all are. */
  readonly shown?: number;
}

const MIRRORED = { left: 'right', center: 'center', right: 'left' } as const;
const SHARES = { left: 0, center: 0.5, right: 1 };

export function placeLines({ lines, room, size }: TextLayout, placing: Placing): TextLine[] {
  const { left, top, width, mirrors, shown = Infinity } = placing;
  return lines.map(({ baseline, isRightToLeft, runs }) => {
    const align = mirrors && isRightToLeft ? MIRRORED[placing.align] : placing.align;
    const drawn = runs.map((run) => revealed(run, size, Math.floor(shown)));
    return { x: left + width * SHARES[align], align, baseline: top + baseline, room, runs: drawn };
  });
}

/** A middle line of text stands this far above its baseline, as a share of its size. */
const MIDDLE = 0.35;

/** A host's own sketch may lack `write`. It then gets each line as plain text. */
export function writeOn(sketch: Sketch, block: TextBlock): void {
  if (sketch.write) return sketch.write(block);
  for (const { x, align, baseline, runs } of block.lines) {
    const inOrder = runs.every(({ isRightToLeft }) => isRightToLeft) ? runs.toReversed() : runs;
    const text = inOrder.map((run) => run.shown ?? run.text).join('');
    const size = runs[0]?.size ?? 0;
    if (text !== '') sketch.text(text, { x, y: baseline - MIDDLE * size }, block.color, size, align);
  }
}
