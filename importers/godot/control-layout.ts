/** Where Godot's anchors and containers put each Control on a screen of one size. */
import type { Rect, Size } from './geometry.ts';
import type { TreeNode } from './tree-node.ts';

const FILL = 1;
const EXPAND = 2;
const SHRINK_CENTER = 4;
const SHRINK_END = 8;
const SEPARATION = 4;
/** For each of Godot's grow directions, the fraction of a Control's extra size that is added before its start. */
const GROWTH = [1, 0, 0.5];

const ACROSS = { size: 'width', name: 'horizontal', before: 'left', after: 'right', gap: 'h_separation' } as const;
const DOWN = { size: 'height', name: 'vertical', before: 'top', after: 'bottom', gap: 'v_separation' } as const;
type Axis = typeof ACROSS | typeof DOWN;

interface Span {
  start: number;
  length: number;
}

/** One column or row of a container. Every container is laid out as a grid: a box has one row, a margin one cell. */
interface Track {
  least: number;
  /** The weight by which the track shares in any spare space. */
  stretch: number;
}

const constantOf = (node: TreeNode, name: string, fallback: number) =>
  node.number(`theme_override_constants/${name}`, fallback);
const total = (numbers: readonly number[]) => numbers.reduce((sum, each) => sum + each, 0);
const rectOf = (across: Span, down: Span): Rect => ({
  x: across.start,
  y: down.start,
  width: across.length,
  height: down.length,
});
const isContainer = (node: TreeNode) => node.godotType.endsWith('Container');

function flagsOf(node: TreeNode, axis: Axis): number {
  return node.number(`size_flags_${axis.name}`, axis === DOWN && node.godotType === 'Label' ? SHRINK_CENTER : FILL);
}

/** The axis along which a container lines its children up, if it does. */
function directionOf(node: TreeNode): Axis | undefined {
  if (!/(Box|Flow|Split)Container$/.test(node.godotType)) return undefined;
  return node.godotType.startsWith('V') || node.flag('vertical') ? DOWN : ACROSS;
}

function trackIndex(container: TreeNode, axis: Axis, place: number): number {
  if (container.godotType !== 'GridContainer') return directionOf(container) === axis ? place : 0;
  const columns = Math.max(1, Math.floor(container.number('columns', 1)));
  return axis === ACROSS ? place % columns : Math.floor(place / columns);
}

function spacingOf(container: TreeNode, axis: Axis) {
  const gap = constantOf(container, axis.gap, constantOf(container, 'separation', SEPARATION));
  return {
    gap,
    before: constantOf(container, `margin_${axis.before}`, 0),
    after: constantOf(container, `margin_${axis.after}`, 0),
  };
}

/** Stretching tracks share the room by their ratios, but none gets less than it needs. */
function lengthsOf(tracks: readonly Track[], room: number): number[] {
  let stretching = tracks.filter(({ stretch }) => stretch > 0);
  for (;;) {
    const sharing = new Set(stretching);
    const left = room - total(tracks.filter((track) => !sharing.has(track)).map(({ least }) => least));
    const share = left / total(stretching.map(({ stretch }) => stretch));
    stretching = stretching.filter(({ stretch, least }) => stretch * share >= least);
    if (stretching.length === sharing.size)
      return tracks.map((track) => (sharing.has(track) ? track.stretch * share : track.least));
  }
}

export class ControlLayout {
  readonly #screen: Size;
  readonly #contentOf: (node: TreeNode) => Size;
  readonly #leasts = new Map<TreeNode, Size>();
  readonly #rects = new Map<TreeNode, Rect>();

  /** `contentOf` gives the room that a node's own text or image needs. */
  constructor(screen: Size, contentOf: (node: TreeNode) => Size) {
    this.#screen = screen;
    this.#contentOf = contentOf;
  }

  /** Returns a Control's rectangle relative to its parent. Call it for a parent before its children. */
  rectOf(node: TreeNode): Rect {
    const rect = this.#rects.get(node) ?? rectOf(this.#anchored(node, ACROSS), this.#anchored(node, DOWN));
    this.#rects.set(node, rect);
    if (isContainer(node)) {
      const [across, down] = [this.#arranged(node, ACROSS, rect.width), this.#arranged(node, DOWN, rect.height)];
      for (const [child, span] of across) this.#rects.set(child, rectOf(span, down.get(child) ?? span));
    }
    return rect;
  }

  #anchored(node: TreeNode, axis: Axis): Span {
    const { parent } = node;
    const room = (parent?.isOnCanvas ? this.#rects.get(parent) : this.#screen)?.[axis.size] ?? 0;
    const edge = (side: string) => node.number(`anchor_${side}`, 0) * room + node.number(`offset_${side}`, 0);
    const [start, end] = [edge(axis.before), edge(axis.after)];
    const growth = Math.max(0, this.#leastOf(node)[axis.size] - (end - start));
    return { start: start - growth * (GROWTH[node.number(`grow_${axis.name}`, 1)] ?? 0), length: end - start + growth };
  }

  #laidOut(container: TreeNode): TreeNode[] {
    return container.children.filter((child) => child.isControl && child.flag('visible', true));
  }

  #tracksOf(container: TreeNode, axis: Axis): Track[] {
    const isOneCell = container.godotType !== 'GridContainer' && directionOf(container) !== axis;
    const tracks: Track[] = [];
    for (const [place, child] of this.#laidOut(container).entries()) {
      const track = (tracks[trackIndex(container, axis, place)] ??= { least: 0, stretch: isOneCell ? 1 : 0 });
      track.least = Math.max(track.least, this.#leastOf(child)[axis.size]);
      if (flagsOf(child, axis) & EXPAND) track.stretch = child.number('size_flags_stretch_ratio', 1);
    }
    return tracks;
  }

  #leastOf(node: TreeNode): Size {
    const known = this.#leasts.get(node);
    if (known) return known;
    const needed = (axis: Axis): number => {
      if (!isContainer(node) || node.godotType === 'ScrollContainer') return this.#contentOf(node)[axis.size];
      const { gap, before, after } = spacingOf(node, axis);
      const tracks = this.#tracksOf(node, axis);
      return total(tracks.map(({ least }) => least)) + gap * Math.max(0, tracks.length - 1) + before + after;
    };
    const custom = node.point('custom_minimum_size');
    const least = { width: Math.max(custom.x, needed(ACROSS)), height: Math.max(custom.y, needed(DOWN)) };
    this.#leasts.set(node, least);
    return least;
  }

  #arranged(container: TreeNode, axis: Axis, length: number): Map<TreeNode, Span> {
    const { gap, before, after } = spacingOf(container, axis);
    const tracks = this.#tracksOf(container, axis);
    const room = length - before - after - gap * (tracks.length - 1);
    const lengths = lengthsOf(tracks, room);
    // The alignments are 0, 1 and 2 for the start, the centre and the end.
    let start = before + (Math.max(0, room - total(lengths)) * container.number('alignment', 0)) / 2;
    const cells = lengths.map((each): Span => {
      start += each + gap;
      return { start: start - each - gap, length: each };
    });
    const fitted = (child: TreeNode, cell: Span = { start: 0, length }): Span => {
      const flags = container.godotType === 'CenterContainer' ? SHRINK_CENTER : flagsOf(child, axis);
      if (flags & FILL) return cell;
      const least = this.#leastOf(child)[axis.size];
      const share = flags & SHRINK_END ? 1 : flags & SHRINK_CENTER ? 0.5 : 0;
      return { start: cell.start + (cell.length - least) * share, length: least };
    };
    return new Map(
      this.#laidOut(container).map((child, place) => [child, fitted(child, cells[trackIndex(container, axis, place)])]),
    );
  }
}
