import type { Dictionary, Json, NodeProperties } from '../../sheets/project.ts';
import { titleFrom } from '../../sheets/title.ts';
import { Fault } from '../fault.ts';
import { fromPlain } from '../values/plain.ts';
import { shared, withinLimits } from '../values/size.ts';
import { asBoolean, asFields, asList, asNumber, asText, asVec, type Value, type ValueType } from '../values/value.ts';
import { ValueColumn, type Column, type NumberColumn } from '../world/columns.ts';
import { followSwitches } from '../world/switches.ts';
import { isSwitch, withinBounds, type Field } from '../world/fields.ts';
import type { GameNode } from '../values/node.ts';
import type { World } from '../world/world.ts';
import { reportRejections } from './async.ts';
import type { GameContext } from './context.ts';
import type { InputOptions } from './inputs.ts';
import type { Brush, Look } from './looks.ts';

export interface SettingOptions extends Omit<InputOptions, 'example' | 'normalize'> {
  readonly default: Json;
  /** For a record whose keys name something and whose entries are records: their fields, with their defaults. */
  readonly entry?: Dictionary<Json>;
  /** For text: its field in the inspector takes several lines. */
  readonly isMultiline?: boolean;
  /** For a list or record with a shape of its own: says what is wrong with a value in a project, and where within it. */
  readonly check?: (value: Json, report: (message: string, path?: readonly (string | number)[]) => void) => void;
}

const UNCLAIMED = 'unclaimed ';
let settingCount = 0;
/** A number for each key that has been used, by which a setting finds its column without hashing. */
const PLACES = new Map<string, number>();

/** A setting is one value that every node with a behavior has. The world stores it, so snapshots hold it. */
export class Setting<Held extends Value = Value> implements Field {
  readonly name: string;
  readonly type: ValueType;
  readonly options: SettingOptions;
  readonly initial: Held;
  readonly choices: Field['choices'];
  readonly min: Field['min'];
  readonly max: Field['max'];
  readonly refers: Field['refers'];
  /** The key of its column in the world. It is a unique placeholder until `defineBehavior` makes it `BEHAVIOR.NAME`. */
  key: string;
  /** `defineBehavior` sets these two for the settings of a behavior that has a `shapeOverhang`. */
  geometric = false;
  shapeOverhang: Field['shapeOverhang'];
  revision: Field['revision'];
  private readonly narrow: (value: Value) => Held;
  /** Where each world lists its column. It is 0, which no column has, until the setting is first used. */
  protected place = 0;

  constructor(name: string, type: ValueType, narrow: (value: Value) => Held, options: SettingOptions) {
    this.key = UNCLAIMED + settingCount++;
    this.name = name;
    this.type = type;
    this.narrow = narrow;
    this.options = options;
    this.initial = narrow(fromPlain(options.default));
    ({ choices: this.choices, min: this.min, max: this.max, refers: this.refers } = options);
  }

  get(node: GameNode): Held {
    return this.narrow(shared(this.columnIn(node.world).get(node.slot)));
  }

  /** Converts the JSON that a project gives for this setting. If that is missing or unusable, the result is the default. */
  from(given: Json | undefined): Held {
    try {
      return given === undefined ? this.initial : withinBounds(this, this.narrow(fromPlain(given)));
    } catch (error) {
      if (error instanceof Fault) return this.initial;
      throw error;
    }
  }

  set(node: GameNode, value: Held): void {
    if (!node.alive) return;
    this.columnIn(node.world).set(node.slot, withinBounds(this, this.narrow(shared(withinLimits(value)))));
    if (this.geometric) node.world.moved(node);
    if (isSwitch(this)) followSwitches(node);
  }

  /** For a number or a flag: all its values by slot, for loops over many nodes. Write only finite numbers. */
  numbers(world: World): NumberColumn['data'] {
    return this.numbersIn(world).data;
  }

  /** For any other type: all its values by slot. Do not write to them. */
  values(world: World): readonly Value[] {
    const column = this.columnIn(world);
    return column instanceof ValueColumn ? column.data : world.values(this.key).data;
  }

  private columnIn(world: World): Column {
    return world.settingColumns[this.place] ?? this.note(world.settingColumns, world.column(this));
  }

  protected numbersIn(world: World): NumberColumn {
    return world.settingNumbers[this.place] ?? this.lookUpNumbers(world);
  }

  private lookUpNumbers(world: World): NumberColumn {
    world.column(this);
    return this.note(world.settingNumbers, world.numbers(this.key));
  }

  private note<Storage>(list: (Storage | undefined)[], column: Storage): Storage {
    const key = `${this.type} ${this.key}`;
    this.place = PLACES.get(key) ?? PLACES.size + 1;
    PLACES.set(key, this.place);
    // An array with a large gap would turn into a slow dictionary.
    while (list.length < this.place) list.push(undefined);
    return (list[this.place] = column);
  }
}

/** Behaviors read and write dozens of numbers and flags for each node in each tick, so these two skip the general checks. */
class NumberSetting extends Setting<number> {
  override get(node: GameNode): number {
    return this.numbersIn(node.world).data[node.slot] ?? 0;
  }

  override set(node: GameNode, value: number): void {
    const isPlain = Number.isFinite(value) && this.min === undefined && this.max === undefined && !this.geometric;
    if (isPlain && node.alive) this.numbersIn(node.world).data[node.slot] = value;
    else super.set(node, value);
  }
}

class FlagSetting extends Setting<boolean> {
  override get(node: GameNode): boolean {
    return this.numbersIn(node.world).data[node.slot] === 1;
  }

  override set(node: GameNode, value: boolean): void {
    if (this.geometric || value !== this.get(node)) super.set(node, value);
  }
}

function settingOf<Held extends Value>(type: ValueType, narrow: (value: Value) => Held) {
  return (name: string, options: SettingOptions): Setting<Held> => new Setting(name, type, narrow, options);
}

/**
 * The kinds of setting that a behavior can declare. A point is `{ "x": 0, "y": 0 }` in a file.
 *
 * @example
 * const charge = setting.number('charge', { default: 3, min: 0 });
 * charge.set(node, charge.get(node) - 1);
 */
export const setting = {
  number: (name: string, options: SettingOptions): Setting<number> =>
    new NumberSetting(name, 'number', asNumber, options),
  text: settingOf('text', asText),
  boolean: (name: string, options: SettingOptions): Setting<boolean> =>
    new FlagSetting(name, 'boolean', asBoolean, options),
  point: settingOf('point', asVec),
  list: settingOf('list', asList),
  record: settingOf('record', asFields),
  /** Can hold a node, a point or none, among the rest. */
  any: settingOf('any', (value) => value),
};

/** A preset is a ready-made look for a node with a behavior. Settings that it leaves out go back to their defaults. */
export interface Preset {
  readonly properties?: Partial<NodeProperties>;
  readonly settings: Dictionary<Json>;
}

/** A behavior is an ability that a project can give to a node, such as platformer movement, with settings for each node. */
export interface Behavior {
  /** Its key under a node's `behaviors`. Sheets read and set its settings as `Node.ID.SETTING`. */
  readonly id: string;
  readonly title: string;
  readonly help: string;
  readonly settings: readonly Setting[];
  /** What the provider keeps for each node, such as a velocity. Neither files nor sheets can name it. */
  readonly state?: readonly Setting[];
  /** When a node gets the behavior, by being placed or created or through a reload; before any `created()` event. */
  attach?(game: GameContext, node: GameNode): void;
  /** If set, the editor's list of new nodes offers one with this behavior and these properties, as it does for a button. */
  readonly starter?: Partial<NodeProperties>;
  /** The inspector offers these, by name. */
  readonly presets?: Dictionary<Preset>;
  /** Draws the node instead of its shape, image and text, in a game and in the scene editor. It may change nothing. */
  draw?(brush: Brush, look: Look): void;
  /** Without this, the node is not drawn while its box is off the screen. */
  readonly drawsOutsideBox?: boolean;
  /** How far beyond the box it draws, if that is known. Effects then work on less of the canvas. */
  overhang?(look: Look): number;
  /** What `draw` draws follows from the node's properties and this behavior's settings and state alone, so it may be cached. */
  readonly drawsStill?: boolean;
  /** Its `draw` comes before those of the node's other behaviors, so that what it changes, such as a tint, reaches them. */
  readonly drawsFirst?: boolean;
  /** For a `draw` that only previews what the behavior will do. */
  readonly drawsOnlyInEditor?: boolean;
  /** It stands in for keys on a touch screen. The page of a game that has one adds no keys of its own. */
  readonly isTouchControl?: boolean;
  /** A click on a node with this behavior is meant for that node, so what lies behind it is not clicked, dragged or hovered. */
  readonly blocksClicks?: boolean;
  /**
   * For a behavior whose settings give the node a shape: how far that reaches beyond the node's box, as a share of the
   * box's size. Searches for nearby nodes allow for it.
   */
  shapeOverhang?(this: void, node: GameNode): number;
}

export function fieldsOfBehavior({ settings, state = [] }: Behavior): Setting[] {
  return [...settings, ...state];
}

/** Those of a node's behaviors that draw it, in the order in which they do. */
export function drawersAmong(behaviors: readonly Behavior[]): Behavior[] {
  const rankOf = ({ drawsFirst }: Behavior): number => (drawsFirst ? 0 : 1);
  return behaviors.filter((each) => 'draw' in each).toSorted((one, other) => rankOf(one) - rankOf(other));
}

/** Whether a behavior is one that the project makes of events. */
export function isMadeOfEvents(behavior: Pick<Behavior, 'settings'> | undefined): boolean {
  return behavior?.settings[0]?.revision !== undefined;
}

/** The fields that lines can name. A provider's behavior keeps its state to itself. */
export function namedFieldsOf(behavior: Behavior | undefined): readonly Setting[] {
  return behavior && isMadeOfEvents(behavior) ? fieldsOfBehavior(behavior) : (behavior?.settings ?? []);
}

function isComplete(behavior: Partial<Behavior>): behavior is Behavior {
  return behavior.title !== undefined && behavior.help !== undefined && behavior.settings !== undefined;
}

/**
 * Declares a behavior. Only the id is required.
 *
 * @example
 * const battery = defineBehavior({ id: 'battery', settings: [setting.number('charge', { default: 3 })] });
 */
export function defineBehavior(given: Pick<Behavior, 'id'> & Partial<Behavior>): Behavior {
  const { title = titleFrom(given.id), help = '', settings = [] } = given;
  const behavior = isComplete(given) ? given : Object.assign(given, { title, help, settings });
  for (const field of fieldsOfBehavior(behavior)) {
    if (!field.key.startsWith(UNCLAIMED)) throw new Error(`The setting "${field.name}" belongs to a behavior already.`);
    field.key = `${behavior.id}.${field.name}`;
    field.shapeOverhang = behavior.shapeOverhang;
    field.geometric = behavior.shapeOverhang !== undefined;
  }
  return reportRejections(behavior, 'attach', `"attach" of the behavior "${behavior.id}"`);
}
