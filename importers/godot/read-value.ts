import { GODOT_LIMITS } from './limits.ts';
import { MEND, type Scanner } from './scanner.ts';
import { stemOf, writeValue, type ExternalResource, type GodotResource, type GodotValue } from './values.ts';

export const WORD = /[\p{L}_][\p{L}\p{N}_]*/uy;
const NUMBER = /[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf\b)/iy;
const HEX_COLOR = /#(?:[\da-f]{8}|[\da-f]{6})/iy;

const CONSTANTS = new Map<string, GodotValue>(
  Object.entries({ true: true, false: false, null: null, nil: null, inf_neg: -Infinity, nan: Number.NaN }),
);

/** The packed arrays of vectors and colours, with how many numbers make one item. */
const GROUPED = new Map([
  ['PackedVector2Array', { type: 'Vector2', size: 2 }],
  ['PackedVector3Array', { type: 'Vector3', size: 3 }],
  ['PackedVector4Array', { type: 'Vector4', size: 4 }],
  ['PackedColorArray', { type: 'Color', size: 4 }],
]);

/** Reads the values of one file, and knows the resources that the file has declared so far. */
export class ValueReader {
  readonly subResources = new Map<string, GodotResource>();
  readonly externals = new Map<string, ExternalResource>();
  readonly #scanner: Scanner;
  #depth = 0;
  #count = 0;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  value(): GodotValue {
    const { nesting, values } = GODOT_LIMITS;
    if (++this.#depth > nesting) this.#scanner.refuse(`Values stand more than ${nesting} deep here. Flatten them.`);
    if (++this.#count > values) this.#scanner.refuse(`This file has more than ${values} values. Split it in Godot.`);
    const value = this.#bareValue();
    this.#depth--;
    return value;
  }

  #bareValue(): GodotValue {
    const scanner = this.#scanner;
    if (scanner.peek() === '"' || scanner.take('&')) return scanner.quoted();
    if (scanner.take('^')) return { kind: 'path', path: scanner.quoted() };
    if (scanner.take('[')) return this.#until(']', () => this.value());
    if (scanner.take('{')) return { kind: 'dictionary', entries: new Map(this.#until('}', () => this.#entry())) };
    const number = scanner.match(NUMBER);
    if (number !== undefined) return Number(number.replace(/inf/i, 'Infinity'));
    const channels = scanner.match(HEX_COLOR)?.slice(1).padEnd(8, 'f').match(/../g);
    if (channels)
      return { kind: 'constructed', type: 'Color', inputs: channels.map((hex) => Number(`0x${hex}`) / 255) };
    const start = scanner.offset;
    const word = scanner.match(WORD) ?? scanner.expected('a value');
    const constant = CONSTANTS.get(word);
    return constant === undefined ? this.#constructed(word, start) : constant;
  }

  #until<Item>(closing: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.#scanner.take(closing)) {
      items.push(item());
      if (!this.#scanner.take(',') && this.#scanner.peek() !== closing) this.#scanner.expected(`"," or "${closing}"`);
    }
    return items;
  }

  #entry(): [string, GodotValue] {
    const key = this.value();
    this.#scanner.need(':');
    return [typeof key === 'string' ? key : writeValue(key), this.value()];
  }

  /** Skips the item type in `Array[int]` or `Array[ExtResource("1")]`, which the import does not need. */
  #skipType(): void {
    if (this.#scanner.match(WORD) === undefined) this.#scanner.expected('a type');
    if (this.#scanner.take('(')) this.#until(')', () => this.value());
  }

  #object(): GodotResource {
    const { line } = this.#scanner;
    const type = this.#scanner.match(WORD) ?? this.#scanner.expected('a class');
    this.#scanner.take(',');
    return { kind: 'resource', type, properties: new Map(this.#until(')', () => this.#entry())), line };
  }

  #constructed(type: string, start: number): GodotValue {
    const scanner = this.#scanner;
    const isContainer = type === 'Array' || type === 'Dictionary';
    if (isContainer && scanner.take('[')) this.#until(']', () => this.#skipType());
    scanner.need('(');
    if (type === 'Object') return this.#object();
    const inputs = this.#until(')', () => this.value());
    const [first = null] = inputs;
    const text = typeof first === 'string' ? first : writeValue(first);
    const undeclared = (): never => scanner.refuse(`${type} "${text}" is not declared above. ${MEND}`, start);

    if (isContainer && inputs.length === 1) return first;
    if (type === 'SubResource') return this.subResources.get(text) ?? undeclared();
    if (type === 'ExtResource') return this.externals.get(text) ?? undeclared();
    if (type === 'Resource') return resourceByPath(inputs);
    if (type === 'NodePath') return { kind: 'path', path: inputs.length > 0 ? text : '' };
    if (type === 'StringName') return inputs.length > 0 ? text : '';
    const grouped = GROUPED.get(type);
    if (grouped) return groupsOf(inputs, grouped);
    // Bytes stay a constructor, since newer files hold them as one text in base 64.
    if (/^Packed(?!Byte)\w+Array$/.test(type)) return inputs;
    return { kind: 'constructed', type, inputs };
  }
}

/** `Resource("res://…")`, which may have a uid before or after the path. */
function resourceByPath(inputs: readonly GodotValue[]): ExternalResource {
  const texts = inputs.filter((input) => typeof input === 'string');
  const uid = texts.find((text) => text.startsWith('uid://'));
  const path = texts.find((text) => text !== uid) ?? stemOf(uid ?? '');
  return { kind: 'external', type: 'Resource', path, ...(uid && { uid }) };
}

function groupsOf(numbers: readonly GodotValue[], { type, size }: { type: string; size: number }): GodotValue[] {
  return Array.from({ length: Math.floor(numbers.length / size) }, (_, index) => ({
    kind: 'constructed',
    type,
    inputs: numbers.slice(index * size, (index + 1) * size),
  }));
}
