/** The first step of layout, which holds at any size: a text's characters, their widths, and where a line may break. */
import { LineBreaker } from 'linebreak';
import { entryOf, fromBase64, type Asset, type Project } from '../../engine/index.ts';
import { areJoined, bidi, clustersOf, mayRunLeftward } from './characters.ts';
import { parseMarkup, PLAIN_SPAN, type Span } from './markup.ts';
import { typefaceOf, type Form, type Typeface } from './typeface.ts';

/** What lies beyond is left out. It is some ten pages, and more would stall a tick. */
export const MOST_CHARACTERS = 20_000;
export const DIRECTIONS = ['auto', 'ltr', 'rtl'] as const;
export const SOFT_HYPHEN = '\u00ad';

export interface TextContent {
  readonly text: string;
  readonly isMarkup?: boolean;
  /** The name of one of the project's fonts. */
  readonly font?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly direction?: (typeof DIRECTIONS)[number];
}

/** What a reader takes for one character. Measures are in multiples of the text size. */
export interface Cluster {
  readonly text: string;
  readonly span: Span;
  readonly typeface: Typeface;
  /** Its place in the text. */
  readonly index: number;
  width: number;
  /** What is added before it, unless it starts a line. */
  kerning: number;
  mayBreakAfter: boolean;
  /** Its level in Unicode's bidirectional algorithm, and its paragraph's. Odd ones run from right to left. */
  level: number;
  baseLevel: number;
}

/** An image is as high as the text size. Its shape is read from the project, so that it need not have loaded. */
function aspectOf(asset: Asset | undefined): number {
  const [, header] = /^data:image\/png;base64,([\w+/]{32})/.exec(asset?.data.slice(0, 64) ?? '') ?? [];
  const png = header === undefined || header.includes('_') ? undefined : new DataView(fromBase64(header).buffer);
  const [width, height] = [asset?.frameWidth ?? png?.getUint32(16), asset?.frameHeight ?? png?.getUint32(20)];
  return width && height ? width / height : 1;
}

function formOf(before: string, cluster: string, after: string): Form {
  if (areJoined(before, cluster)) return areJoined(cluster, after) ? 'medial' : 'final';
  return areJoined(cluster, after) ? 'initial' : 'widths';
}

function measure(project: Project, clusters: readonly Cluster[]): void {
  for (const cluster of clusters) {
    const { text, span, typeface, index } = cluster;
    const [before, after] = [clusters[index - 1], clusters[index + 1]];
    const [previous, next] = [before?.span === span ? before.text : '', after?.span === span ? after.text : ''];
    const ems =
      span.image === undefined
        ? typeface.widthOf(text, formOf(previous, text, next))
        : aspectOf(entryOf(project.assets, span.image));
    cluster.width = ems * span.scale;
    cluster.kerning = typeface.kerningOf(previous, text) * span.scale;
  }
}

function analyse(clusters: readonly Cluster[], direction: TextContent['direction']): void {
  const whole = clusters.map(({ text }) => text).join('');
  const breaks = new Set(Array.from(new LineBreaker(whole), ({ position }) => position));
  // The algorithm reads UTF-16 units, so a character of two is replaced by a stand-in of its kind.
  const units = direction === 'rtl' || mayRunLeftward(whole) ? clusters.map(({ text }) => unitFor(text)).join('') : '';
  const { levels, paragraphs } = bidi.getEmbeddingLevels(units, direction);
  let [end, paragraph] = [0, 0];
  for (const cluster of clusters) {
    end += cluster.text.length;
    if (cluster.index > (paragraphs[paragraph]?.end ?? Infinity)) paragraph++;
    cluster.mayBreakAfter = breaks.has(end);
    cluster.level = levels[cluster.index] ?? 0;
    cluster.baseLevel = paragraphs[paragraph]?.level ?? 0;
  }
}

function unitFor(cluster: string): string {
  const [first = ''] = cluster;
  if (first.length === 1) return first;
  const kind = bidi.getBidiCharTypeName(first);
  return kind === 'L' ? 'a' : kind === 'R' || kind === 'AL' ? '\u05d0' : '*';
}

export function clustersIn(project: Project, content: TextContent): Cluster[] {
  const { isMarkup, font = '', bold = false, italic = false, direction } = content;
  const source = content.text
    .slice(0, MOST_CHARACTERS)
    .replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n')
    .replaceAll('\t', '    ');
  const clusters: Cluster[] = [];
  for (const span of isMarkup ? parseMarkup(source) : [{ ...PLAIN_SPAN, text: source }]) {
    const typeface = typefaceOf(project, font, bold || span.bold, italic || span.italic);
    for (const text of clustersOf(span.text)) {
      const index = clusters.length;
      clusters.push({
        text,
        span,
        typeface,
        index,
        width: 0,
        kerning: 0,
        mayBreakAfter: false,
        level: 0,
        baseLevel: 0,
      });
    }
  }
  measure(project, clusters);
  analyse(clusters, direction);
  return clusters;
}
