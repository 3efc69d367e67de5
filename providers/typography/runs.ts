/** Turns a line into the runs that a painter draws, in their order from left to right. */
import { entryOf, type TextImage, type TextRun } from '../../engine/index.ts';
import { bidi } from './characters.ts';
import type { Cluster } from './clusters.ts';
import { widthOfClusters, type Line } from './lines.ts';

/** An image stands this far below the baseline, as a share of its height, so that it is centred on capitals. */
const IMAGE_DROP = 0.15;

export interface Run {
  readonly clusters: readonly Cluster[];
  readonly drawn: TextRun;
}

function isRightToLeft({ level }: Cluster): boolean {
  return level % 2 === 1;
}

function glyphOf(cluster: Cluster): readonly number[] | undefined {
  const { text, typeface } = cluster;
  const glyphs = typeface.bitmap?.glyphs;
  return glyphs && entryOf(glyphs, (isRightToLeft(cluster) && bidi.getMirroredCharacter(text)) || text);
}

function goTogether(a: Cluster, b: Cluster): boolean {
  return a.span === b.span && a.level === b.level && !glyphOf(a) === !glyphOf(b);
}

/** The images of the clusters that come before the one at `shown`. */
function imagesOf(clusters: readonly Cluster[], size: number, shown: number): TextImage[] | undefined {
  const [first] = clusters;
  if (!first) return undefined;
  const { image, scale } = first.span;
  const height = size * scale;
  if (image !== undefined)
    return first.index < shown
      ? [{ asset: image, left: 0, top: (IMAGE_DROP - 1) * height, width: first.width * size, height }]
      : [];
  const { bitmap } = first.typeface;
  if (!bitmap || !glyphOf(first)) return undefined;
  const zoom = height / bitmap.size;
  const images: TextImage[] = [];
  let x = 0;
  for (const cluster of isRightToLeft(first) ? clusters.toReversed() : clusters) {
    const [left = 0, top = 0, across = 0, down = 0, offsetX = 0, offsetY = 0, , page = 0] = glyphOf(cluster) ?? [];
    if (cluster !== first) x += cluster.kerning * size;
    if (cluster.index < shown && across > 0 && down > 0) {
      images.push({
        asset: bitmap.pages[page] ?? '',
        source: { left, top, width: across, height: down },
        left: x + offsetX * zoom,
        top: (offsetY - bitmap.base) * zoom,
        width: across * zoom,
        height: down * zoom,
      });
    }
    x += cluster.width * size;
  }
  return images;
}

function textOf(clusters: readonly Cluster[]): string {
  return clusters.map(({ text }) => text).join('');
}

type Group = [Cluster, ...Cluster[]];

/** Rule L2 of Unicode's bidirectional algorithm: from the highest level down, each stretch at or above it is reversed. */
function inVisualOrder(groups: readonly Group[], level = 0): Group[] {
  const parts: Group[][] = [];
  for (const group of groups) {
    const last = parts.at(-1);
    if (group[0].level > level && last?.[0] && last[0][0].level > level) last.push(group);
    else parts.push([group]);
  }
  const ordered = parts.map((part) => (part[0] && part[0][0].level > level ? inVisualOrder(part, level + 1) : part));
  return (level % 2 === 1 ? ordered.toReversed() : ordered).flat();
}

export function runsOf(line: Line, size: number): Run[] {
  const groups: Group[] = [];
  for (const cluster of line.clusters) {
    const last = groups.at(-1);
    if (last && goTogether(last[0], cluster)) last.push(cluster);
    else groups.push([cluster]);
  }
  return inVisualOrder(groups).map((clusters) => {
    const [first] = clusters;
    const { bold, italic, files } = first.typeface;
    const drawn: TextRun = {
      text: textOf(clusters),
      width: widthOfClusters(clusters) * size,
      size: size * first.span.scale,
      color: first.span.color,
      bold,
      italic,
      isRightToLeft: isRightToLeft(first),
      files,
      images: imagesOf(clusters, size, Infinity),
    };
    return { clusters, drawn };
  });
}

/** A run as it is drawn while only the first `shown` characters of the text are revealed. */
export function revealed({ clusters, drawn }: Run, size: number, shown: number): TextRun {
  if ((clusters.at(-1)?.index ?? 0) < shown) return drawn;
  return {
    ...drawn,
    shown: textOf(clusters.filter(({ index }) => index < shown)),
    images: imagesOf(clusters, size, shown),
  };
}
