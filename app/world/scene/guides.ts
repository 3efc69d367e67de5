import type { Behavior, Point } from '../../../engine/index.ts';
import { into, outOf, type Figure, type Pose, type Size } from '../../../engine/internal.ts';
import { isArray, isObject } from '../../../sheets/dictionary.ts';
import type { Json, Project } from '../../../sheets/project.ts';
import { settingSlot } from '../fields/slots.ts';
import type { Slot } from '../fields/subject.ts';
import { effectiveValue, namesIn } from '../nodes/values.ts';
import { clamp } from '../../ui/clamp.ts';
import { ORIGIN, type Placed } from './layout.ts';
import { snapped, snappedPoint } from './transform.ts';

/** Something to drag on the canvas that changes a behavior's setting. */
export interface Knob {
  readonly slot: Slot;
  readonly name: string;
  readonly caption?: string;
  readonly at: Point;
  /** It adds a point to a path, even by a click. */
  readonly adds?: boolean;
  /** The setting, when the knob is at a point. */
  readonly valueAt: (point: Point, step: number) => Json;
  /** The setting without this knob's point. */
  readonly valueWithout?: Json;
}

/** How one setting shows in the scene. */
export interface Guide {
  readonly radius?: number;
  readonly line?: readonly Point[];
  readonly knobs: readonly Knob[];
}

/** In CSS pixels: a knob nearer than this to its node's centre would be in the way of dragging the node. */
const NEAREST_KNOB = 14;
const APPEND_GAP = 30;
/** The knobs of several distances fan out, so that equal distances do not hide each other. */
const FAN = { first: 25, step: 37 };

const isPoint = (value: unknown): value is Point =>
  isObject(value) && typeof value.x === 'number' && typeof value.y === 'number';

function plain({ x, y }: Point): Json {
  return { x, y };
}

function distanceGuide(slot: Slot, center: Point, radius: number, angle: number): Guide {
  const { min = 0, max = Infinity } = slot.spec;
  const knob: Knob = {
    slot,
    name: slot.label,
    caption: `${slot.label} ${radius}`,
    at: outOf({ x: center.x, y: center.y, angle }, { x: radius, y: 0 }),
    valueAt: ({ x, y }) => clamp(snapped(Math.hypot(x - center.x, y - center.y), 1), min, max),
  };
  return { radius, knobs: [knob] };
}

function pointGuide(slot: Slot, center: Point, at: Point): Guide {
  const valueAt = (point: Point, step: number) => plain(snappedPoint(point, step));
  return { line: [center, at], knobs: [{ slot, name: slot.label, caption: slot.label, at, valueAt }] };
}

function pathGuide(slot: Slot, points: readonly Point[], appendAt: Point): Guide {
  const splicing = (index: number, replaced: number) => (point: Point, step: number) =>
    points.toSpliced(index, replaced, snappedPoint(point, step)).map(plain);
  const knobs = points.flatMap((at, index): Knob[] => {
    const valueWithout = points.toSpliced(index, 1).map(plain);
    const knob = {
      slot,
      name: `${slot.label} ${index + 1}`,
      caption: `${index + 1}`,
      at,
      valueAt: splicing(index, 1),
      valueWithout,
    };
    const next = points[index + 1];
    if (!next) return [knob];
    const between = { x: (at.x + next.x) / 2, y: (at.y + next.y) / 2 };
    const name = `Insert a point after ${knob.name}`;
    return [knob, { slot, name, at: between, adds: true, valueAt: splicing(index + 1, 0) }];
  });
  const caption = points.length === 0 ? slot.label : undefined;
  const append = {
    slot,
    name: `Add a point to ${slot.label}`,
    caption,
    at: appendAt,
    adds: true,
    valueAt: splicing(points.length, 0),
  };
  return { line: points, knobs: [append, ...knobs] };
}

/** Takes a guide that was made round the origin to where its node is. */
function placedGuide({ line, knobs }: Guide, figure: Figure): Guide {
  const { scale = 1 } = figure;
  const times = ({ x, y }: Point, factor: number): Point => ({ x: x * factor, y: y * factor });
  return {
    line: line?.map((point) => outOf(figure, times(point, scale))),
    knobs: knobs.map((knob) => ({
      ...knob,
      at: outOf(figure, times(knob.at, scale)),
      valueAt: (point, step) => knob.valueAt(times(into(figure, point), 1 / (scale || 1)), step),
    })),
  };
}

/** For each setting of a node that its behavior declares to be a distance, a point or a path. */
export function guidesOf(
  project: Project,
  behaviors: ReadonlyMap<string, Behavior>,
  { node, figure: own }: Placed,
  scale: number,
): Guide[] {
  const slots = namesIn(project, node, 'behaviors').flatMap((id) => {
    const behavior = behaviors.get(id);
    return behavior?.settings.map((setting) => settingSlot(behavior, setting)) ?? [];
  });
  const gap = APPEND_GAP / scale;
  let distances = 0;
  function guidesRound(figure: Pose & Size, slot: Slot): Guide[] {
    const value = effectiveValue(project, node, slot.path, slot.initial);
    if (slot.spec.type === 'point' && isPoint(value))
      return slot.spec.relative && value.x === 0 && value.y === 0 ? [] : [pointGuide(slot, figure, value)];
    if (slot.spec.control === 'distance' && typeof value === 'number') {
      const angle = FAN.first + FAN.step * distances++;
      return value * scale < NEAREST_KNOB ? [] : [distanceGuide(slot, figure, value, angle)];
    }
    if (slot.spec.control !== 'path' || !isArray(value) || !value.every(isPoint)) return [];
    const last = value.at(-1) ?? { x: figure.x + figure.width / 2, y: figure.y - figure.height / 2 };
    return [pathGuide(slot, value, { x: last.x + gap, y: last.y - gap / 2 })];
  }
  return slots.flatMap((slot) =>
    slot.spec.relative
      ? guidesRound({ ...own, ...ORIGIN }, slot).map((guide) => placedGuide(guide, own))
      : guidesRound(own, slot),
  );
}
