import { finite, tooLarge } from '../fault.ts';
import { LIMITS, withCommas } from '../limits.ts';
import { shared, withinLimits } from '../values/size.ts';
import { storable, type Value } from '../values/value.ts';
import { FlagColumn, NodeColumn, NumberColumn, ValueColumn, type Column } from './columns.ts';
import { isSwitch, withinBounds, type Field } from './fields.ts';
import {
  fieldOfKind,
  fieldsOfKind,
  kindKey,
  noSuchField,
  setsOfKind,
  switchesOfKind,
  PLAIN_KIND,
  type Kind,
} from './kinds.ts';
import { NodeSet } from './node-set.ts';
import { followSwitches, switchedLayout } from './switches.ts';
import { GameNode } from '../values/node.ts';

/**
 * A layout says where one world stores the nodes of one kind: the sets that they belong to, and the columns of their
 * fields.
 */
export interface Layout {
  readonly kind: Kind;
  readonly names: readonly string[];
  readonly sets: readonly NodeSet[];
  readonly fields: readonly Field[];
  /** The columns, parallel to `fields`. */
  readonly columns: readonly Column[];
  /** The `shapeOverhang` of the behavior that gives these nodes their shape, if one does. */
  readonly shapeOverhang?: Field['shapeOverhang'];
  /** The sets that a node is in only while a flag of it is true. It is absent if there are none. */
  readonly switches?: readonly { readonly set: NodeSet; readonly column: Column }[];
}

/**
 * The world holds the nodes of the running scene. Their values are stored by field in columns, so loops over many nodes
 * are fast, and their sets are found by name.
 */
export class World {
  /** The length of every column of numbers. */
  capacity = 64;
  private readonly numberColumns = new Map<string, NumberColumn>();
  private readonly valueColumns = new Map<string, ValueColumn>();
  private readonly namedSets = new Map<string, NodeSet>();
  private readonly behaviorSets = new Map<string, NodeSet>();
  private readonly layoutsByKey = new Map<string, Layout>();
  private readonly layouts = new WeakMap<Kind, Layout>();
  /** Slot 0 is reserved for `nothing`, the node that stands in where there is none. */
  private usedSlots = 1;
  private readonly freeSlots: number[] = [];
  private sweeps = 0;

  readonly all = new NodeSet('every node');
  private readonly everySet = [this.all];
  /** Destroyed nodes that still have their last values. */
  readonly destroyed: GameNode[] = [];
  /** The sets whose spatial index has a grid, which must be told when nodes move. */
  readonly indexedSets: NodeSet[] = [];
  nextId = 1;
  /** The columns that settings have asked for, in places that the settings choose. */
  readonly settingColumns: (Column | undefined)[] = [];
  readonly settingNumbers: (NumberColumn | undefined)[] = [];

  /** Positions and angles are relative to the parent. After writing to these columns directly, call `movedAll`. */
  readonly x = this.numbers('x');
  readonly y = this.numbers('y');
  readonly angle = this.numbers('angle');
  readonly width = this.numbers('width');
  readonly height = this.numbers('height');
  readonly scale = this.numbers('scale');
  readonly pivotX = this.numbers('pivotX');
  readonly pivotY = this.numbers('pivotY');
  readonly flipX = this.numbers('flipX', FlagColumn);
  readonly flipY = this.numbers('flipY', FlagColumn);
  readonly upright = this.numbers('upright', FlagColumn);
  readonly orbits = this.numbers('orbits', FlagColumn);
  readonly flipWithParent = this.numbers('flipWithParent', FlagColumn);
  readonly shape = this.values('shape');
  readonly ids = this.numbers('node id');
  readonly nothing = new GameNode(this, 0, this.layoutOf(PLAIN_KIND));

  /** The live nodes of a type, group or node name. */
  named(name: string): NodeSet {
    return this.setIn(this.namedSets, name);
  }

  withBehavior(id: string): NodeSet {
    return this.setIn(this.behaviorSets, id);
  }

  find(id: number): GameNode | undefined {
    const node = this.all.after(id - 1);
    return node?.id === id ? node : undefined;
  }

  numbers(key: string, Storage = NumberColumn): NumberColumn {
    let column = this.numberColumns.get(key);
    if (!column) this.numberColumns.set(key, (column = new Storage(this.capacity)));
    return column;
  }

  values(key: string): ValueColumn {
    let column = this.valueColumns.get(key);
    if (!column) this.valueColumns.set(key, (column = new ValueColumn()));
    return column;
  }

  column({ key, type }: Field): Column {
    if (type === 'number') return this.numbers(key);
    if (type === 'node' && !this.valueColumns.has(key)) this.valueColumns.set(key, new NodeColumn());
    return type === 'boolean' ? this.numbers(key, FlagColumn) : this.values(key);
  }

  layoutOf(kind: Kind): Layout {
    let layout = this.layouts.get(kind) ?? this.layoutsByKey.get(kindKey(kind));
    if (!layout) {
      const names = setsOfKind(kind);
      const fields = fieldsOfKind(kind);
      const behaviorSets = Array.from(kind.behaviors.keys(), (id) => this.withBehavior(id));
      const sets = [this.all, ...names.map((name) => this.named(name)), ...behaviorSets];
      for (const set of sets) for (const other of sets) set.related.add(other);
      if (kind.name !== undefined) this.named(kind.name).hasNamesake = true;
      const switches = switchesOfKind(kind).map(([set, field]) => ({
        set: this.named(set),
        column: this.column(field),
      }));
      const columns = fields.map((field) => this.column(field));
      const shapeOverhang = fields.find((field) => field.shapeOverhang)?.shapeOverhang;
      layout = {
        kind,
        names,
        sets,
        fields,
        columns,
        shapeOverhang,
        switches: switches.length > 0 ? switches : undefined,
      };
      this.layoutsByKey.set(kindKey(kind), layout);
    }
    this.layouts.set(kind, layout);
    return layout;
  }

  fieldOf(node: GameNode, name: string): Field {
    const field = fieldOfKind(node.kind, name);
    if (field) return field;
    throw noSuchField(node.kind, node.label, name);
  }

  read(node: GameNode, name: string): Value {
    return shared(this.column(this.fieldOf(node, name)).get(node.slot));
  }

  write(node: GameNode, name: string, value: Value): void {
    if (node.alive) this.store(node, this.fieldOf(node, name), shared(withinLimits(value)));
  }

  /** Writes one field of a live node, or throws a `Fault` if the value does not suit it. */
  store(node: GameNode, field: Field, value: Value): void {
    this.column(field).set(node.slot, withinBounds(field, storable(field.type, value)));
    if (field.geometric) this.moved(node);
    else if (isSwitch(field)) followSwitches(node);
  }

  /** Sets a node's position relative to its parent. */
  place(node: GameNode, x: number, y: number): void {
    if (!node.alive) return;
    finite(y);
    this.x.data[node.slot] = finite(x);
    this.y.data[node.slot] = y;
    this.moved(node);
  }

  turn(node: GameNode, angle: number): void {
    if (!node.alive) return;
    this.angle.data[node.slot] = finite(angle);
    this.moved(node);
  }

  /** Tells the spatial indexes that a node's position, size or angle has changed. */
  moved(node: GameNode): void {
    if (this.indexedSets.length === 0) return;
    const { children, layout } = node;
    for (let at = 0; at < layout.sets.length; at++) layout.sets[at]?.index.loosen(node);
    for (let at = 0; at < children.length; at++) this.moved(children[at] ?? this.nothing);
  }

  /** Tells the spatial indexes that any number of a set's nodes may have moved. */
  movedAll(moved: NodeSet): void {
    for (const set of this.indexedSets) if (set.hasChildNodes || set.related.has(moved)) set.index.drop();
  }

  checkRoomFor(count: number): void {
    if (this.usedSlots - 1 - this.freeSlots.length + count <= LIMITS.nodes) return;
    throw tooLarge(`A game can have at most ${withCommas(LIMITS.nodes)} nodes.`);
  }

  /** Gives a node a slot. The caller fills its columns, and then calls `enter` if it is alive. */
  admit(node: GameNode): void {
    node.slot = this.freeSlots.pop() ?? this.usedSlots++;
    if (node.slot === this.capacity) {
      this.capacity *= 2;
      for (const column of this.numberColumns.values()) column.grow(this.capacity);
    }
    this.ids.data[node.slot] = node.id;
  }

  /** Makes a node alive, and adds it to its sets. Nodes must enter in the order of their ids. */
  enter(node: GameNode): void {
    node.alive = true;
    if (node.layout.switches) node.layout = switchedLayout(node);
    for (const set of node.layout.sets) set.add(node);
  }

  leave(node: GameNode): void {
    node.alive = false;
    for (const set of node.layout.sets) set.count--;
    this.destroyed.push(node);
  }

  /** Frees the slots of destroyed nodes, except for those that `visitHeld` passes to `hold`, which are still in use. */
  sweep(visitHeld: (hold: (node: GameNode) => void) => void): void {
    const { destroyed } = this;
    if (destroyed.length === 0) return;
    for (const set of this.everySet) set.compact();
    const sweep = ++this.sweeps;
    visitHeld((held) => {
      for (let node: GameNode | undefined = held; node && !node.alive; node = node.parent) node.heldAt = sweep;
    });
    let kept = 0;
    for (const node of destroyed) {
      if (node.heldAt === sweep) {
        destroyed[kept++] = node;
      } else {
        this.freeSlots.push(node.slot);
        this.forget(node);
      }
    }
    destroyed.length = kept;
  }

  /** Empties the sets, so that the live nodes can enter again with new layouts. */
  clearSets(): void {
    for (const set of this.everySet) set.clear();
  }

  clear(): void {
    for (const node of [...this.all.entries, ...this.destroyed]) this.forget(node);
    this.clearSets();
    for (const column of this.valueColumns.values()) column.data.length = 0;
    this.destroyed.length = this.freeSlots.length = 0;
    this.usedSlots = 1;
  }

  private forget(node: GameNode): void {
    node.slot = 0;
    node.alive = false;
    node.parent = undefined;
    node.children = this.nothing.children;
  }

  private setIn(sets: Map<string, NodeSet>, name: string): NodeSet {
    let set = sets.get(name);
    if (!set) {
      sets.set(name, (set = new NodeSet(name)));
      this.everySet.push(set);
    }
    return set;
  }
}
