/** Probes that are read in every tick, and remember what they read. */
import { ProjectError } from '../../sheets/diagnostic.ts';
import type { Local, Scope } from '../check/program.ts';
import { messageOf } from '../fault.ts';
import type { CallFrame } from '../run/frame.ts';
import type { Logic } from '../run/logic.ts';
import type { Runtime } from '../runtime.ts';
import type { GameNode } from '../values/node.ts';
import { bindNearestTo, type Side } from './near-pairs.ts';
import { compileLineProbe, compileProbe, type Probe, type Reading } from './probes.ts';

/** What a probe has read of one instance. */
export interface Trail {
  readonly reading: Reading;
  /** The tick in which the reading was taken. */
  readonly tick: number;
  /** For a number: its value in each tick up to the present, or null where that is not known. */
  readonly numbers: readonly (number | null)[];
}

export interface PinnedProbe {
  /** With the pointer of a condition or an action, it is read whenever that line is reached, and sees what the line sees. */
  line: string | undefined;
  /** Returns a trail for each instance, in creation order, or the reason why the probe cannot be read. */
  read(ticks?: number): { readonly trails: readonly Trail[] } | { readonly problem: string };
  unpin(): void;
}

/** The last reading of each instance, by its id. */
type Seen = ReadonlyMap<number, Omit<Trail, 'numbers'>>;

const MOST_INSTANCES = 20;
const TICKS_KEPT = 2 * 60 * 60;
const LONGEST_TEXT = 200;
const NOTHING_SEEN: Seen = new Map();

const idOf = ({ node }: Reading): number => node?.id ?? 0;

/** Lists, records and long texts are kept only as the start of their text. */
function slimmed(reading: Reading): Reading {
  if ('problem' in reading || reading.text.length <= LONGEST_TEXT) return reading;
  return { ...reading, value: null, text: `${reading.text.slice(0, LONGEST_TEXT)}…` };
}

/** Packs the numbers of one tick as alternating ids and values. Whole readings would take ten times the memory. */
function numbersIn(readings: readonly Reading[]): number[] {
  return readings.flatMap((reading) =>
    'value' in reading && typeof reading.value === 'number' ? [idOf(reading), reading.value] : [],
  );
}

function numberOf(id: number, numbers: readonly number[]): number | undefined {
  for (let at = 0; at < numbers.length; at += 2) if (numbers[at] === id) return numbers[at + 1];
  return undefined;
}

/** Values by tick, of which only the latest so many are kept. */
class ByTick<Held> {
  private readonly held = new Map<number, Held>();

  get(tick: number): Held | undefined {
    return this.held.get(tick);
  }

  set(tick: number, value: Held): void {
    this.held.set(tick, value);
    if (this.held.size < TICKS_KEPT * 1.1) return;
    const ticks = [...this.held.keys()].toSorted((one, other) => one - other);
    for (const old of ticks.slice(0, -TICKS_KEPT)) this.held.delete(old);
  }

  dropAfter(tick: number): void {
    for (const each of this.held.keys()) if (each > tick) this.held.delete(each);
  }
}

class Pin implements PinnedProbe {
  line: string | undefined;
  readonly unpin: () => void;
  private readonly owner: PinnedProbes;
  private readonly expression: string;
  private readonly numbers = new ByTick<readonly number[]>();
  /** A probe on a line cannot be evaluated afterwards, so each instance's last reading is kept for every tick. */
  private readonly seen = new ByTick<Seen>();
  private readonly seenThisTick = new Map<number, Reading>();
  private compiled: { logic: Logic; probe: Probe | string } | undefined;
  private onLine: { frame: CallFrame; path: string; read: (() => Reading) | string } | undefined;

  constructor(owner: PinnedProbes, expression: string, line: string | undefined, unpin: () => void) {
    this.owner = owner;
    this.expression = expression;
    this.line = line;
    this.unpin = unpin;
  }

  read(ticks = 180): ReturnType<PinnedProbe['read']> {
    const { clock, world } = this.owner.runtime;
    const latest = this.line === undefined ? this.readNow() : this.onLine?.read;
    if (typeof latest === 'string') return { problem: latest };
    const found = Array.isArray(latest)
      ? latest.map((reading) => ({ reading, tick: clock.tick }))
      : [...(this.seen.get(clock.tick)?.values() ?? [])];
    const trails = found
      .filter(({ reading: { node } }) => !node || world.find(node.id))
      .toSorted((one, other) => idOf(one.reading) - idOf(other.reading))
      .map((each) => ({ ...each, numbers: this.numbersOf(each.reading, ticks) }));
    return { trails };
  }

  isOn(frame: CallFrame, path: string): boolean {
    return this.line !== undefined && this.line.endsWith(path) && this.line === frame.path + path;
  }

  /** Takes a reading at the line. With `standIn`, it is kept only if the instance has no real reading in this tick. */
  reached(
    frame: CallFrame,
    path: string,
    scope: Scope | undefined,
    unbound: readonly Local[],
    { standIn = false } = {},
  ): void {
    if (this.onLine?.frame !== frame || this.onLine.path !== path) {
      const { environment } = this.owner.runtime.logic.source;
      const read = orProblem(() => compileLineProbe(frame, environment, scope, unbound, this.expression));
      this.onLine = { frame, path, read };
    }
    const { read } = this.onLine;
    if (typeof read === 'string') return;
    const reading = read();
    const id = idOf(reading);
    if (standIn && this.seenThisTick.has(id)) return;
    const hasRoom = this.seenThisTick.size < MOST_INSTANCES || this.seenThisTick.has(id);
    if (hasRoom || id === this.owner.focus()?.id) this.seenThisTick.set(id, slimmed(reading));
  }

  sample(): void {
    const readings = this.line === undefined ? this.readNow() : this.closeTick();
    if (typeof readings !== 'string') this.numbers.set(this.owner.runtime.clock.tick, numbersIn(readings));
  }

  rewound(): void {
    this.seenThisTick.clear();
  }

  dropAfter(tick: number): void {
    this.numbers.dropAfter(tick);
    this.seen.dropAfter(tick);
  }

  /** An instance whose line was not reached in this tick keeps its last reading. */
  private closeTick(): readonly Reading[] {
    const { clock, world } = this.owner.runtime;
    const { seenThisTick } = this;
    let seen = this.seen.get(clock.tick - 1) ?? NOTHING_SEEN;
    if (seenThisTick.size > 0) {
      const fresh = Array.from(seenThisTick, ([id, reading]) => [id, { reading, tick: clock.tick }] as const);
      const older = [...seen].filter(([id]) => !seenThisTick.has(id) && world.find(id));
      seen = new Map([...fresh, ...older.slice(0, Math.max(0, MOST_INSTANCES - fresh.length))]);
      seenThisTick.clear();
    }
    this.seen.set(clock.tick, seen);
    return Array.from(seen.values(), ({ reading }) => reading);
  }

  private readNow(): Reading[] | string {
    const { runtime } = this.owner;
    const { logic } = runtime;
    if (this.compiled?.logic !== logic)
      this.compiled = { logic, probe: orProblem(() => compileProbe(runtime, logic, this.expression)) };
    const { probe } = this.compiled;
    if (typeof probe === 'string') return probe;
    const readings = probe(undefined, MOST_INSTANCES);
    const focus = this.owner.focus();
    if (focus && readings.length === MOST_INSTANCES && readings.every((each) => idOf(each) !== focus.id))
      readings.push(...probe(focus, 0));
    return readings.map(slimmed);
  }

  private numbersOf(reading: Reading, ticks: number): (number | null)[] {
    if (!('value' in reading) || typeof reading.value !== 'number') return [];
    const first = this.owner.runtime.clock.tick - ticks + 1;
    const past = Array.from(
      { length: ticks - 1 },
      (_, at) => numberOf(idOf(reading), this.numbers.get(first + at) ?? []) ?? null,
    );
    return [...past, reading.value];
  }
}

function orProblem<Compiled>(compile: () => Compiled): Compiled | string {
  try {
    return compile();
  } catch (error) {
    return error instanceof ProjectError ? (error.diagnostics[0]?.message ?? error.message) : messageOf(error);
  }
}

export class PinnedProbes {
  readonly runtime: Runtime;
  readonly focus: () => GameNode | undefined;
  private readonly pins = new Set<Pin>();

  constructor(runtime: Runtime, focus: () => GameNode | undefined) {
    this.runtime = runtime;
    this.focus = focus;
  }

  add(expression: string, line: string | undefined): PinnedProbe {
    const pin: Pin = new Pin(this, expression, line, () => void this.pins.delete(pin));
    this.pins.add(pin);
    return pin;
  }

  /** Called when a line is about to run. `unbound` are the names in its scope that have no value yet. */
  reached(frame: CallFrame, path: string, scope: Scope | undefined, unbound: readonly Local[] = []): void {
    for (const pin of this.pins) if (pin.isOn(frame, path)) pin.reached(frame, path, scope, unbound);
  }

  /** A nearness test runs only for near pairs, so probes on it read each other instance with its nearest partner here. */
  passedOver(
    frame: CallFrame,
    path: string,
    scope: Scope | undefined,
    unbound: readonly Local[],
    sides: readonly Side[],
  ): void {
    for (const pin of this.pins) {
      if (!pin.isOn(frame, path)) continue;
      const focus = this.focus();
      for (const side of sides) {
        const first = side.set.nodes().slice(0, MOST_INSTANCES);
        for (const node of focus?.layout.sets.includes(side.set) ? [...first, focus] : first) {
          bindNearestTo(sides, node, side);
          pin.reached(frame, path, scope, unbound, { standIn: true });
        }
      }
    }
  }

  /** Records each probe's numbers. Call it after each tick. */
  sample(): void {
    for (const pin of this.pins) pin.sample();
  }

  rewound(): void {
    for (const pin of this.pins) pin.rewound();
  }

  dropAfter(tick: number): void {
    for (const pin of this.pins) pin.dropAfter(tick);
  }
}
