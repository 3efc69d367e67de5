/** The parsed contents of a Godot 4 text file (.tscn or .tres), and functions that read values from them. */
import { stemOf } from '../paths.ts';

/** A `StringName` is plain text here, and a typed or packed array is a plain list. */
export type GodotValue =
  | null
  | boolean
  | number
  | string
  | readonly GodotValue[]
  | GodotDictionary
  | NodePath
  | Constructed
  | GodotResource
  | ExternalResource;

export type Properties = ReadonlyMap<string, GodotValue>;

export interface GodotDictionary {
  kind: 'dictionary';
  /** A key that is not text stands here as Godot writes it, such as `3` or `Vector2i(1, 2)`. */
  entries: Properties;
}

export interface NodePath {
  kind: 'path';
  path: string;
}

/** `Color(1, 0, 0, 1)`, `Vector2(3, 4)` and every other constructor. */
export interface Constructed {
  kind: 'constructed';
  type: string;
  inputs: readonly GodotValue[];
}

/**
 * A sub-resource, a file's main resource or an `Object(…)`. One may be used in many places but never within itself, so
 * a walk always ends. It can still be far longer than the file: count its steps.
 */
export interface GodotResource {
  kind: 'resource';
  type: string;
  /** Godot leaves out those that have their default value. */
  properties: Properties;
  line: number;
}

export interface ExternalResource {
  kind: 'external';
  type: string;
  /** Such as `res://player.gd`. */
  path: string;
  uid?: string;
}

/** A `[node …]`, `[connection …]` or any other section. */
export interface Section {
  tag: string;
  attributes: Properties;
  properties: Properties;
  line: number;
}

export interface GodotFile {
  kind: 'scene' | 'resource';
  /** Such as `uid://ba6fwlm7vyb2t`. */
  uid?: string;
  /** The `class_name` of the main resource's script. */
  scriptClass?: string;
  /** The `[resource]` of a .tres. */
  main?: GodotResource;
  externals: readonly ExternalResource[];
  /** All sections but the first and those of resources, in their order. */
  sections: readonly Section[];
}

type Maybe = GodotValue | undefined;
type Tagged = Extract<GodotValue, { kind: string }>;

export function isList(value: Maybe): value is readonly GodotValue[] {
  return Array.isArray(value);
}

export function taggedOf(value: Maybe): Tagged | undefined {
  return typeof value === 'object' && value !== null && !isList(value) ? value : undefined;
}

export function listOf(value: Maybe): readonly GodotValue[] {
  return isList(value) ? value : [];
}

/** Text, or the text of a path. */
export function textOf(value: Maybe): string | undefined {
  const tagged = taggedOf(value);
  if (tagged?.kind === 'path') return tagged.path;
  return typeof value === 'string' ? value : undefined;
}

/** Returns the value if it is a finite number. */
export function numberOf(value: Maybe): number | undefined {
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

export function dictionaryOf(value: Maybe): Properties {
  const tagged = taggedOf(value);
  return tagged?.kind === 'dictionary' ? tagged.entries : new Map();
}

export function resourceOf(value: Maybe): GodotResource | undefined {
  const tagged = taggedOf(value);
  return tagged?.kind === 'resource' ? tagged : undefined;
}

export function externalOf(value: Maybe): ExternalResource | undefined {
  const tagged = taggedOf(value);
  return tagged?.kind === 'external' ? tagged : undefined;
}

/** The numbers of a constructor whose name starts with `type`, so that `Vector2` finds `Vector2i` too. */
export function numbersOf(value: Maybe, type: string): number[] | undefined {
  const tagged = taggedOf(value);
  if (tagged?.kind !== 'constructed' || !tagged.type.startsWith(type)) return undefined;
  return tagged.inputs.map((input) => numberOf(input) ?? 0);
}

export function pointOf(value: Maybe): { x: number; y: number } | undefined {
  const [x, y] = numbersOf(value, 'Vector2') ?? [];
  return x === undefined || y === undefined ? undefined : { x, y };
}

export { stemOf };

/** The name of the script file that a node or a resource has, as `stemOf` gives it. */
export function scriptOf({ properties }: { properties: Properties }): string | undefined {
  const path = externalOf(properties.get('script'))?.path;
  return path === undefined ? undefined : stemOf(path);
}

/** Lists a resource's fields that are not in `known`, except those that only Godot's or a plugin's editor uses. */
export function otherFieldsOf({ properties }: GodotResource, known: Iterable<string>): string[] {
  const accounted = new Set([...known, 'script']);
  return [...properties.keys()].filter((key) => !accounted.has(key) && !/^(_|resource_|metadata\/_)/.test(key));
}

const MAX_QUOTED = 200;

/** A value much as Godot writes it, for messages and keys. Resources are only named. */
export function writeValue(value: GodotValue): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number') return String(value).replace('Infinity', 'inf').replace('NaN', 'nan');
  if (typeof value !== 'object' || value === null) return String(value);
  if (isList(value)) return `[${value.map(writeValue).join(', ')}]`;
  switch (value.kind) {
    case 'dictionary':
      return `{${[...value.entries].map(([key, entry]) => `${writeValue(key)}: ${writeValue(entry)}`).join(', ')}}`;
    case 'path':
      return `NodePath(${writeValue(value.path)})`;
    case 'constructed':
      return `${value.type}(${value.inputs.map(writeValue).join(', ')})`;
    case 'resource':
      return scriptOf(value) ?? value.type;
    case 'external':
      return value.path;
  }
}

/** Like `writeValue`, but shortens long text. */
export function quoteValue(value: GodotValue): string {
  const text = writeValue(value);
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
}
