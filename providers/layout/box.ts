import type { Behavior, Point, Setting, Value } from '../../engine/index.ts';

/** A node's own values, with `x` and `y` placing its pivot from its parent's. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface Source extends Placement {
  readonly pivotX: number;
  readonly pivotY: number;
  readonly visible: boolean;
}

/**
 * A node as layouts see it, in a game or in the scene editor. `x` and `y` are its centre, from its parent's centre. Its
 * scale and angle do not count, so that one which pulses or tilts leaves its neighbours alone.
 */
export abstract class LayoutBox {
  x: number;
  y: number;
  width: number;
  height: number;
  readonly visible: boolean;
  /** Tells one parent from another. It is above 0. */
  abstract readonly id: number;
  abstract readonly children: readonly LayoutBox[];
  private readonly source: Source;
  private readonly parent: LayoutBox | undefined;
  private readonly first: Placement;

  constructor(source: Source, parent: LayoutBox | undefined) {
    this.source = source;
    this.parent = parent;
    this.visible = source.visible;
    this.width = Math.abs(source.width);
    this.height = Math.abs(source.height);
    this.x = source.x + this.lead.x;
    this.y = source.y + this.lead.y;
    this.first = { x: this.x, y: this.y, width: this.width, height: this.height };
  }

  abstract has(behavior: Behavior): boolean;
  abstract get<Held extends Value>(setting: Setting<Held>): Held;
  abstract set<Held extends Value>(setting: Setting<Held>, value: Held): void;

  /** The values that put the node where its box now is, unless it is there already. */
  get placement(): Placement | undefined {
    const { x, y, width, height, first, source, parent, lead } = this;
    if (x === first.x && y === first.y && !this.isResized && !parent?.isResized) return undefined;
    const signed = (size: number, old: number): number => (old < 0 ? -size : size);
    return { x: x - lead.x, y: y - lead.y, width: signed(width, source.width), height: signed(height, source.height) };
  }

  /** Where its pivot lies along a direction, from 0 to 1. */
  pivotAlong({ at }: Axis): number {
    return at === 'x' ? this.source.pivotX : this.source.pivotY;
  }

  private get isResized(): boolean {
    return this.width !== this.first.width || this.height !== this.first.height;
  }

  private get pivotToCenter(): Point {
    return { x: (0.5 - this.source.pivotX) * this.width, y: (0.5 - this.source.pivotY) * this.height };
  }

  /** What going by centres and not by pivots adds to its position. */
  private get lead(): Point {
    const [own, above] = [this.pivotToCenter, this.parent?.pivotToCenter];
    return { x: own.x - (above?.x ?? 0), y: own.y - (above?.y ?? 0) };
  }
}

/** The names of a box's place and size along one direction. */
export interface Axis {
  readonly at: 'x' | 'y';
  readonly size: 'width' | 'height';
}

export const ACROSS: Axis = { at: 'x', size: 'width' };
export const DOWN: Axis = { at: 'y', size: 'height' };
export const AXES = [ACROSS, DOWN];
