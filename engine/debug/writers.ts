/** Who last changed each variable, and each field of each node. */
import type { Project } from '../../sheets/project.ts';
import type { SceneLogic } from '../check/checked-project.ts';
import type { Cell } from '../run/frame.ts';
import type { Runtime } from '../runtime.ts';
import type { Value } from '../values/value.ts';
import { NumberColumn, type Column } from '../world/columns.ts';
import type { Field } from '../world/fields.ts';
import type { GameNode } from '../values/node.ts';
import type { Layout } from '../world/world.ts';
import { WriteLog, type Author } from './write-log.ts';

export type { Author };

export type Write = Author & { readonly tick: number };

/** The last write, with the project that a line's pointer leads into; or the tick since which there has been none. */
export type Origin = { readonly write: Write; readonly project: Project } | { readonly since: number };

/**
 * Providers write columns directly, so their changes are found by comparing values. With more nodes than this, only the
 * focus is compared.
 */
const MOST_NODES_COMPARED = 500;
/** The logs of this many destroyed nodes are kept, and the oldest are dropped first. */
const MOST_GONE_NODES = 2000;

type Logs = Map<string, WriteLog>;

/** A copy of a node's values from when it was last compared. */
interface Shadow {
  readonly layout: Layout;
  readonly numbers: Copied<NumberColumn, number>[];
  readonly values: Copied<Column, Value>[];
}

interface Copied<Storage, Content> {
  readonly key: string;
  readonly column: Storage;
  value: Content;
}

interface Watched {
  readonly name: string;
  readonly cell: Cell;
  value: Value;
}

export class Writers {
  private readonly runtime: Runtime;
  /**
   * A scene's variables start anew with it, so each visit to a scene has its own logs. The project's variables are
   * under 0.
   */
  private readonly variableLogs = new Map<number, Logs>();
  /** Nodes' logs are kept by id, since a restore replaces the node objects. */
  private readonly nodeLogs = new Map<number, Logs>();
  private variables: { logic: SceneLogic; visit: number; byName: Map<string, Watched> } | undefined;
  private shadows = new WeakMap<GameNode, Shadow>();
  private since: number;
  private rewoundTo: number;
  /** How far the logs from before the last rewind reach. Ticks up to there are being played again. */
  private knownUntil = -1;
  private isSuspended = false;
  private nodesAtLastPruning = 0;

  constructor(runtime: Runtime) {
    this.runtime = runtime;
    this.since = this.rewoundTo = runtime.clock.tick;
  }

  ofVariable(name: string): Origin {
    return this.originIn(this.variableLogs.get(this.visitOf(name))?.get(name));
  }

  ofField(node: GameNode, { key }: Field): Origin {
    return this.originIn(this.nodeLogs.get(node.id)?.get(key));
  }

  wroteVariable(name: string, author: Author): void {
    const watched = this.watchedVariables().get(name);
    if (watched) watched.value = watched.cell.value;
    this.note(this.variableLogs, this.visitOf(name), name, author);
  }

  /** Records a write to a field, even if it left the value as it was. */
  wroteField(node: GameNode, { key }: Field, author: Author): void {
    if (!node.alive) return;
    const { numbers, values } = this.shadowOf(node);
    for (const copy of numbers) if (copy.key === key) copy.value = copy.column.data[node.slot] ?? 0;
    for (const copy of values) if (copy.key === key) copy.value = copy.column.get(node.slot);
    this.note(this.nodeLogs, node.id, key, author);
  }

  /** Attributes to this author every field of a node that has changed since the node was last compared. */
  compare(node: GameNode, author: Author): void {
    if (!node.alive) return;
    const { id, slot } = node;
    const { numbers, values } = this.shadowOf(node);
    // This runs for every node after every provider. With a loop of their own, numbers are compared without being boxed.
    for (const copy of numbers) {
      const value = copy.column.data[slot] ?? 0;
      if (value === copy.value) continue;
      copy.value = value;
      this.note(this.nodeLogs, id, copy.key, author);
    }
    for (const copy of values) {
      const value = copy.column.get(slot);
      if (value === copy.value) continue;
      copy.value = value;
      this.note(this.nodeLogs, id, copy.key, author);
    }
  }

  /** Does what `compare` does, for the variables and all nodes. */
  compareAll(author: Author, focus: GameNode | undefined): void {
    const { all } = this.runtime.world;
    for (const { name, cell, value } of this.watchedVariables().values())
      if (cell.value !== value) this.wroteVariable(name, author);
    if (all.count <= MOST_NODES_COMPARED) for (const node of all.entries) this.compare(node, author);
    else if (focus) this.compare(focus, author);
  }

  /** Stops recording until the next rewind, because the rest of a tick after a breakpoint will be undone. */
  suspend(): void {
    this.isSuspended = true;
  }

  /** Called when the game has travelled back or ahead from the tick `from`. */
  rewound(from: number): void {
    const isNews = from > this.knownUntil;
    for (const logs of [...this.variableLogs.values(), ...this.nodeLogs.values()]) {
      for (const log of logs.values()) {
        if (isNews) log.keepRecent(this.rewoundTo);
        log.dropRecent();
      }
    }
    if (isNews) this.knownUntil = this.isSuspended ? from - 1 : from;
    if (this.runtime.clock.tick > this.knownUntil) this.forget();
    else this.lookAfresh();
  }

  /** Called when the ticks after this one will differ from those that were logged. */
  dropFuture(): void {
    this.knownUntil = -1;
  }

  forget(): void {
    this.variableLogs.clear();
    this.nodeLogs.clear();
    this.since = this.runtime.clock.tick;
    this.dropFuture();
    this.lookAfresh();
  }

  /** Takes the game's present values as the baseline, so that they are not attributed to anyone. */
  private lookAfresh(): void {
    this.rewoundTo = this.runtime.clock.tick;
    this.isSuspended = false;
    this.variables = undefined;
    this.shadows = new WeakMap();
    this.compareAll({ by: 'host' }, undefined);
  }

  private originIn(log: WriteLog | undefined): Origin {
    const range = log?.last(this.rewoundTo);
    if (range) return { write: { ...range.author, tick: range.to }, project: range.project };
    return { since: Math.min(this.rewoundTo, Math.max(this.since, log?.forgottenUntil ?? 0)) };
  }

  private note(owners: Map<number, Logs>, owner: number, key: string, author: Author): void {
    const { clock, project } = this.runtime;
    if (this.isSuspended) return;
    let logs = owners.get(owner);
    if (!logs) {
      this.prune();
      owners.set(owner, (logs = new Map()));
    }
    let log = logs.get(key);
    if (!log) logs.set(key, (log = new WriteLog()));
    log.note(author, project, clock.tick);
  }

  private prune(): void {
    const { nodeLogs, variableLogs, runtime } = this;
    if (nodeLogs.size + variableLogs.size < this.nodesAtLastPruning + MOST_GONE_NODES) return;
    const gone = [...nodeLogs.keys()].filter((id) => !runtime.world.find(id));
    for (const id of gone.slice(0, -MOST_GONE_NODES)) nodeLogs.delete(id);
    const visits = [...variableLogs.keys()].filter((visit) => visit !== 0);
    for (const visit of visits.slice(0, -MOST_GONE_NODES)) variableLogs.delete(visit);
    this.nodesAtLastPruning = nodeLogs.size + variableLogs.size;
  }

  /** Tells one visit to a scene from the next by the tick at which it began. */
  private get visit(): number {
    const { tick, sceneTick } = this.runtime.clock;
    return tick - sceneTick + 1;
  }

  private visitOf(variable: string): number {
    return this.runtime.checked.symbols.variables.has(variable) ? 0 : this.visit;
  }

  private watchedVariables(): Map<string, Watched> {
    const { runtime, variables: earlier, visit } = this;
    const logic = runtime.logic.source;
    if (earlier?.logic === logic && earlier.visit === visit) return earlier.byName;
    const byName = new Map<string, Watched>();
    for (const name of runtime.declaredVariables().keys()) {
      const cell = runtime.machine.variable(name);
      const known = earlier?.visit === visit || this.visitOf(name) === 0 ? earlier?.byName.get(name) : undefined;
      byName.set(name, { name, cell, value: known ? known.value : cell.value });
    }
    this.variables = { logic, visit, byName };
    return byName;
  }

  private shadowOf(node: GameNode): Shadow {
    const known = this.shadows.get(node);
    if (known?.layout === node.layout) return known;
    const { layout, slot } = node;
    const shadow: Shadow = { layout, numbers: [], values: [] };
    for (const [place, column] of layout.columns.entries()) {
      const key = layout.fields[place]?.key ?? '';
      if (column instanceof NumberColumn) shadow.numbers.push({ key, column, value: column.data[slot] ?? 0 });
      else shadow.values.push({ column, key, value: column.get(slot) });
    }
    this.shadows.set(node, shadow);
    return shadow;
  }
}
