/** Who last changed each variable, and each field of each node. */
import type { Runtime } from '../runtime.ts';
import type { Value } from '../values/value.ts';
import type { Field } from '../world/fields.ts';
import type { GameNode } from '../world/node.ts';
import type { Layout } from '../world/world.ts';

/** A line by its pointer, a provider's own work by its id, or whoever runs the game. */
export type Author =
  | { readonly by: 'line'; readonly path: string }
  | { readonly by: 'provider'; readonly id: string }
  | { readonly by: 'host' };

export type Write = Author & { readonly tick: number };

/** Providers write columns directly, so their changes are found by comparing. Past this, only the focus is compared. */
const MOST_NODES_COMPARED = 500;

interface Shadow {
  layout: Layout;
  values: Value[];
  readonly writes: Map<string, Write>;
}

export class Writers {
  private readonly runtime: Runtime;
  private variables = new Map<string, { value: Value; write?: Write }>();
  private shadows = new WeakMap<GameNode, Shadow>();

  constructor(runtime: Runtime) {
    this.runtime = runtime;
  }

  ofVariable(name: string): Write | undefined {
    return this.variables.get(name)?.write;
  }

  ofField(node: GameNode, { key }: Field): Write | undefined {
    return this.shadows.get(node)?.writes.get(key);
  }

  wroteVariable(name: string, author: Author): void {
    this.variables.set(name, { value: this.runtime.machine.variable(name).value, write: this.stamped(author) });
  }

  /** Counts even if the value stayed the same. */
  wroteField(node: GameNode, { key }: Field, author: Author): void {
    if (!node.alive) return;
    const shadow = this.shadowOf(node);
    const place = node.layout.fields.findIndex((field) => field.key === key);
    shadow.values[place] = node.layout.columns[place]?.get(node.slot) ?? null;
    shadow.writes.set(key, this.stamped(author));
  }

  /** Puts whatever has changed in a node since it was last looked at down to this author. */
  compare(node: GameNode, author: Author): void {
    if (!node.alive) return;
    const { values, writes } = this.shadowOf(node);
    const { columns, fields } = node.layout;
    for (let place = 0; place < columns.length; place++) {
      const value = columns[place]?.get(node.slot) ?? null;
      if (value === values[place]) continue;
      values[place] = value;
      writes.set(fields[place]?.key ?? '', this.stamped(author));
    }
  }

  compareAll(author: Author, focus: GameNode | undefined): void {
    const { all } = this.runtime.world;
    for (const node of all.count <= MOST_NODES_COMPARED ? all.nodes() : focus ? [focus] : [])
      this.compare(node, author);
  }

  /** Only lines and the host can set variables. */
  compareVariables(): void {
    for (const name of this.runtime.declaredVariables().keys()) {
      const known = this.variables.get(name);
      const { value } = this.runtime.machine.variable(name);
      if (!known) this.variables.set(name, { value });
      else if (known.value !== value) this.wroteVariable(name, { by: 'host' });
    }
  }

  /** A scene's own variables start anew with it, which is nobody's write. */
  forgetSceneVariables(): void {
    for (const name of this.variables.keys())
      if (!this.runtime.checked.cast.variables.has(name)) this.variables.delete(name);
  }

  forget(): void {
    this.variables = new Map();
    this.shadows = new WeakMap();
  }

  private stamped(author: Author): Write {
    return { ...author, tick: this.runtime.clock.tick };
  }

  private shadowOf(node: GameNode): Shadow {
    const known = this.shadows.get(node);
    if (known?.layout === node.layout) return known;
    const shadow = {
      layout: node.layout,
      values: node.layout.columns.map((column) => column.get(node.slot)),
      writes: known?.writes ?? new Map<string, Write>(),
    };
    this.shadows.set(node, shadow);
    return shadow;
  }
}
