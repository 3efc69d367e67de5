import type { ComponentType } from 'react';
import type { InputOptions, ValueType } from '../../../engine/index.ts';
import type { Dictionary, Json } from '../../../sheets/project.ts';

/** What decides a value's control. A behavior's setting declares just this. */
export interface FieldSpec extends Pick<
  InputOptions,
  'default' | 'unit' | 'min' | 'max' | 'choices' | 'refers' | 'graphKind' | 'assetKind' | 'control' | 'relative'
> {
  readonly type: ValueType;
  /** Something short before a number, such as "X". */
  readonly before?: string;
  readonly isMultiline?: boolean;
  readonly entry?: Dictionary<Json>;
}

export interface ValueFieldProps<Value = Json | undefined> {
  label: string;
  spec: FieldSpec;
  /** The node or type of the document whose value this is, if it is one's. */
  place?: string;
  /** `undefined` stands for several values that differ. */
  value: Value;
  onCommit: (value: Json, coalesce?: string) => void;
}

/** The props of a field for a list or a record. It is handed the field for its values, which may be lists or records again. */
export interface CollectionFieldProps<Value> extends ValueFieldProps<Value> {
  Field: ComponentType<ValueFieldProps>;
}

export const MIXED = 'Mixed';

export function typeOfValue(value: unknown): 'text' | 'boolean' | 'number' | 'list' | 'record' | 'node' {
  if (value === null) return 'node';
  if (typeof value === 'string') return 'text';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number') return 'number';
  return Array.isArray(value) ? 'list' : 'record';
}
