/** The types of a link's options, which are shaped so that TypeScript's error stands at the key that is wrong. */
import type { NodeProperties } from '../../sheets/project.ts';
import type { NodeHandle, PlainValue } from '../node-handle.ts';

/** If the objects' type is not given, any name is allowed as a property. */
type Key<Item> = object extends Item ? string : keyof Item & string;

type KeyHolding<Item, Held> = {
  [Name in keyof Item & string]: [Extract<Item[Name], Held>] extends [never] ? never : Name;
}[keyof Item & string];

/** A property of the host's object that can hold such a value, or a way to one, such as `position.x`. */
type Path<Item, Held> = (object extends Item ? string : KeyHolding<Item, Held>) | `${Key<Item>}.${string}`;

type AnyPath<Item> = Key<Item> | `${Key<Item>}.${string}`;

type MethodKey<Item> = {
  [Name in keyof Item]: 0 extends 1 & Item[Name]
    ? never
    : Item[Name] extends (...inputs: never) => unknown
      ? Name
      : never;
}[keyof Item];

/**
 * A type tells only what a property's getter gives. Its setter may take more, as a `tint` that is read as a number does
 * when it takes '#ff0000'. So any property but a method may be written to.
 */
type WrittenPath<Item> = Exclude<AnyPath<Item>, MethodKey<Item>>;

/** This is declared as a method, whose parameters are bivariant, so that a host can narrow the type of `value`. */
type Writer<Item, Held> = { write(this: void, object: Item, value: Held): unknown }['write'];

/** What a node stores, where the project's types are not known: the built-in properties, and variables of any name. */
export type AnyFields = NodeProperties & { readonly [name: string]: unknown };

/** A text with choices is any text to the host. */
type Held<Value> = Exclude<Value, undefined> extends string ? string : Exclude<Value, undefined>;
type Scalar = number | string | boolean;

type Source<Item, Value> = [Value] extends [Scalar]
  ? Path<Item, Value> | ((object: Item) => Value)
  : AnyPath<Item> | ((object: Item) => unknown);
type Rename<Item, Value> = [Value] extends [Scalar] ? Path<Item, Value> : AnyPath<Item>;

type Known<Fields> = string extends keyof Fields ? NodeProperties : Fields;

type Sources<Item, Fields> = { readonly [Name in keyof Fields]?: Source<Item, Held<Fields[Name]>> };
type Targets<Item, Fields> = { readonly [Name in keyof Fields]?: WrittenPath<Item> | Writer<Item, Held<Fields[Name]>> };
type Renames<Item, Fields> = { readonly [Name in keyof Fields]?: Rename<Item, Held<Fields[Name]>> };

/** An array. Beside a real array type, TypeScript would put the error of a record at the whole record. */
export interface Parts<Part> {
  readonly [index: number]: Part;
  readonly length: number;
  flatMap<Result>(change: (part: Part) => readonly Result[]): Result[];
}

/** A name that both sides share, or a record. */
type Part<Item, Fields, Table, Way> =
  (Key<Item> & keyof Fields) | (Table & (string extends keyof Fields ? { readonly [name: string]: Way } : object));

/** TypeScript may take a record for the form that a faulty list was meant to have, so a record has the list's items too. */
type Indexes<Fields, Item, Way> = string extends keyof Fields
  ? { readonly [Index in string | number]: Index extends number ? Item | Way : Way }
  : { readonly [index: number]: Item };

/**
 * `{ hp: 'health' }`, with the node's name first; or a list of such records and of names that both sides share. `Table`
 * has the fields that are known, and `Way` is for any other.
 */
type Choice<Item, Fields, Table, Way> =
  (Table & Indexes<Fields, Part<Item, Fields, Table, Way>, Way>) | Parts<Part<Item, Fields, Table, Way>>;

type In<Item, Fields> = Choice<Item, Fields, Sources<Item, Known<Fields>>, AnyPath<Item> | ((object: Item) => unknown)>;
type Out<Item, Fields> = Choice<Item, Fields, Targets<Item, Known<Fields>>, AnyPath<Item> | Writer<Item, PlainValue>>;
type Both<Item, Fields> = Choice<Item, Fields, Renames<Item, Known<Fields>>, AnyPath<Item>>;

export interface LinkOptions<Item, Fields = AnyFields, Handle = NodeHandle> {
  /** Copied from each object to its node before a tick. */
  readonly in?: In<NoInfer<Item>, Fields>;
  /** Copied from each node to its object after a tick. A function is called only when the value has changed. */
  readonly out?: Out<NoInfer<Item>, Fields>;
  /** Whichever side has changed it is copied to the other. The same goes for what is under both `in` and `out`. */
  readonly both?: Both<NoInfer<Item>, Fields>;
  /** Gives the object for a node that has none, or `undefined` to leave it without. */
  readonly create?: (node: Handle) => Item | undefined;
  /** An object has lost its node, other than by `remove`. */
  readonly destroy?: (object: NoInfer<Item>) => unknown;
}
