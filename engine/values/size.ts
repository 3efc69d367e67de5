import { Fault, finite } from '../fault.ts';
import { LIMITS, withCommas } from '../limits.ts';
import { Vec, type Fields, type List, type Value } from './value.ts';

export interface Size {
  items: number;
  depth: number;
  /** True while one variable is the only holder, which lets it be changed in place. */
  unshared: boolean;
}

/** Remembered, so that a value made of known parts is measured without going through them again. */
const sizes = new WeakMap<List | Fields, Size>();

/** Text within a list counts as this many characters to the item, which bounds a value's memory and its printing. */
const CHARACTERS_PER_ITEM = 64;

export function isContainer(value: Value): value is List | Fields {
  return Array.isArray(value) || value instanceof Map;
}

export function checkTextLength(length: number): void {
  if (length > LIMITS.textLength) throw new Fault(`Text can have at most ${withCommas(LIMITS.textLength)} characters.`);
}

export function checkSize(items: number, depth = 1): void {
  if (items > LIMITS.items)
    throw new Fault(`A list or record can hold at most ${withCommas(LIMITS.items)} items in all.`);
  if (depth > LIMITS.valueNesting) throw new Fault(`Lists and records can nest at most ${LIMITS.valueNesting} deep.`);
}

export function weightOf(item: Value): number {
  if (typeof item === 'string') return 1 + Math.floor(item.length / CHARACTERS_PER_ITEM);
  return typeof item === 'object' && isContainer(item) ? 1 + sizeOf(item).items : 1;
}

export function depthOf(item: Value): number {
  return typeof item === 'object' && isContainer(item) ? sizeOf(item).depth : 0;
}

export function sizeOf(container: List | Fields): Size {
  let size = sizes.get(container);
  if (!size) {
    size = { items: 0, depth: 1, unshared: false };
    for (const item of container.values()) {
      size.items += weightOf(withinLimits(item));
      size.depth = Math.max(size.depth, depthOf(item) + 1);
    }
    sizes.set(container, size);
  }
  return size;
}

/** The value, if a game can hold it. */
export function withinLimits(value: Value): Value {
  if (typeof value === 'number') return finite(value);
  if (typeof value === 'string') {
    checkTextLength(value.length);
  } else if (value instanceof Vec) {
    finite(value.x);
    finite(value.y);
  } else if (isContainer(value)) {
    const { items, depth } = sizeOf(value);
    checkSize(items, depth);
  }
  return value;
}

/** Notes that a value has a second holder, so that the next change to it makes a copy. */
export function shared(value: Value): Value {
  if (isContainer(value)) sizeOf(value).unshared = false;
  return value;
}

/** The container if it may be changed in place, else a copy that may. */
export function editable<Container extends List | Fields>(
  container: Container,
  copy: (original: Container) => Container,
): Container {
  const size = sizeOf(container);
  if (size.unshared) return container;
  const own = copy(container);
  sizes.set(own, { ...size, unshared: true });
  return own;
}
