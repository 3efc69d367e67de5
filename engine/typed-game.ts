/** A game as TypeScript sees it once it knows the project's names. Nothing here exists at run time. */
import type { NodeProperties } from '../sheets/project.ts';
import type { Game } from './game.ts';
import type { HandleMembers, NodeHandle, NodeSummary, PlainValue } from './node-handle.ts';

/** The shape of what `playsheet types` and the Vite plugin write. Each part holds the types of values by their names. */
export interface ProjectTypes {
  /** Those of the project and of its scenes. */
  readonly variables: object;
  /** What each signal carries. */
  readonly signals: object;
  /** The variables of each type, group and node name. */
  readonly nodes: object;
  /** The settings of their behaviors, as `behavior.setting`. */
  readonly settings: object;
  /** What providers let a sheet read, of the game and of any node. */
  readonly properties: object;
  readonly nodeProperties: object;
}

/** No game has this key. It lets `link` learn a game's types. */
export declare const TYPES: unique symbol;

/** A name that is spelled out must be a known one. Text that is only known at run time passes. */
export type Checked<Given extends string, Known extends string> = Given extends Known
  ? Given
  : string extends Given
    ? Given
    : Known;

type NameIn<Table> = keyof Table & string;
type ValueIn<Table, Name, Otherwise> = Name extends keyof Table ? Table[Name] : Otherwise;

export type NodeName<Types extends ProjectTypes> = NameIn<Types['nodes']>;

/** A node's own variable hides a built-in property. */
type WithBuiltIns<Variables> = Omit<Required<NodeProperties>, keyof Variables> & Variables;

/** All that a node of this name stores, by the names that `link` takes. */
export type FieldsOf<Types extends ProjectTypes, Name extends NodeName<Types>> = WithBuiltIns<Types['nodes'][Name]> &
  ValueIn<Types['settings'], Name, unknown>;

/** A node is read as a summary, and given as a handle. So are those within a list or a record. */
type Given<Value> = [Value] extends [NodeSummary | null] ? NodeHandle | null : Value extends object ? object : Value;

type Members = Omit<HandleMembers, 'get' | 'set'> & Pick<NodeProperties, 'x' | 'y' | 'width' | 'height' | 'angle'>;

/** `Omit` would lose the setters of variables that hold nodes, so it is used only where it must be. */
type Reachable<Fields> = keyof Fields & keyof HandleMembers extends never ? Fields : Omit<Fields, keyof HandleMembers>;

type HandleOf<Fields> = Members &
  Reachable<Fields> & {
    get<Name extends string>(name: Checked<Name, NameIn<Fields>>): ValueIn<Fields, Name, PlainValue>;
    set<Name extends string>(
      name: Checked<Name, NameIn<Fields>>,
      value: Name extends keyof Fields ? Given<Exclude<Fields[Name], undefined>> : unknown,
    ): void;
  };

/**
 * The handle of a node of a type, group or node name, which has just the properties and variables that such a node has.
 * @example function heal(sheep: TypedHandle<Types, 'Sheep'>) { sheep.hp += 1; }
 */
export type TypedHandle<Types extends ProjectTypes, Name extends string> = Name extends keyof Types['nodes']
  ? HandleOf<WithBuiltIns<Types['nodes'][Name]>>
  : NodeHandle;

type GameValues<Types extends ProjectTypes> = Omit<Types['properties'], keyof Types['variables']> & Types['variables'];

type NodeValues<Types extends ProjectTypes, Name extends NodeName<Types>> = FieldsOf<Types, Name> &
  Omit<Types['nodeProperties'], keyof FieldsOf<Types, Name>>;

/**
 * The text if it names one of these values, and else their names. The parts of a record, or of a node that a variable
 * holds, are not known beforehand.
 */
type PathIn<Values, Text extends string> = Text extends `${infer Whole extends NameIn<Values>}.${string}`
  ? [Extract<Values[Whole], object>] extends [never]
    ? Checked<Text, NameIn<Values>>
    : Text
  : Checked<Text, NameIn<Values>>;

// prettier-ignore
type Sign = ' ' | '(' | '[' | '{' | '+' | '-' | '*' | '/' | '%' | '^' | '<' | '>' | '=' | '!' | '?' | '&' | '|' | "'" | '"';
/** Anything more than a name or a path of names is left to the game to check. */
type Formula = `${string}${Sign}${string}` | `${number}` | 'true' | 'false' | 'none';

/** It reads the text, since a list of all that can be written would take the compiler seconds. */
type Expression<Types extends ProjectTypes, Text extends string> = Text extends Formula | NodeName<Types>
  ? Text
  : Text extends `${infer Name extends NodeName<Types>}.${infer Rest}`
    ? `${Name}.${PathIn<NodeValues<Types, Name>, Rest>}`
    : PathIn<GameValues<Types>, Text> | NodeName<Types>;

/** A name with no instance reads as null. */
type Result<Types extends ProjectTypes, Text> =
  Text extends NodeName<Types>
    ? NodeSummary | null
    : Text extends `${infer Name extends NodeName<Types>}.${infer Rest}`
      ? ValueIn<NodeValues<Types, Name>, Rest, PlainValue> | null
      : ValueIn<GameValues<Types>, Text, PlainValue>;

/**
 * A game whose variables, signals and nodes are checked by name. It can be used wherever a `Game` can.
 * @example const game: TypedGame<Types> = createGame<Types>(project);
 */
export interface TypedGame<Types extends ProjectTypes> extends Game {
  readonly [TYPES]?: Types;
  get<Text extends string>(expression: Expression<Types, Text>): Extract<Result<Types, Text>, PlainValue>;
  on<Name extends string>(
    signal: Checked<Name, NameIn<Types['signals']>>,
    listener: (value: Extract<ValueIn<Types['signals'], Name, PlainValue>, PlainValue>) => void,
  ): () => void;
  emit<Name extends string>(signal: Checked<Name, NameIn<Types['signals']>>, value?: unknown): void;
  nodes<Name extends string = string>(
    name?: Checked<Name, NodeName<Types>>,
  ): Extract<TypedHandle<Types, Name>, NodeHandle>[];
}
