import { finite, tooLarge } from '../fault.ts';
import { LIMITS, withCommas } from '../limits.ts';
import { Vec, type Fields, type List, type Value } from './value.ts';

export interface Size {
  items: number;
  depth: number;
  /** True while one variable is the only holder, which lets it be changed in place. */
  unshared: boolean;
}

/** Sizes are cached, so a value that is made of known parts can be measured without going through them again. */
const sizes = new WeakMap<List | Fields, Size>();

/** Text within a list counts as this many characters to the item, which bounds a value's memory and its printing. */
const CHARACTERS_PER_ITEM = 64;

export function isContainer(value: Value): value is List | Fields {
  return Array.isArray(value) || value instanceof Map;
}

/**
 * Throws a `Fault` if a text of this length would pass the limit. Call it before making the text.
 * @example checkTextLength(text.length * times);
 */
export function checkTextLength(length: number): void {
  if (length > LIMITS.textLength) throw tooLarge(`Text can have at most ${withCommas(LIMITS.textLength)} characters.`);
}

/**
 * Throws a `Fault` if a list or record of this many items, or this depth, would pass the limits.
 * @example checkSize(columns * rows);
 */
export function checkSize(items: number, depth = 1): void {
  if (items > LIMITS.items)
    throw tooLarge(`A list or record can hold at most ${withCommas(LIMITS.items)} items in all.`);
  if (depth > LIMITS.valueNesting) throw tooLarge(`Lists and records can nest at most ${LIMITS.valueNesting} deep.`);
}

/**
 * Returns how many items a value counts as towards the limits, including all that it contains.
 * @example weightOf([1, 2]); // 3
 */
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

/** Returns the value, or throws a `Fault` if it is too large, too deep or not finite. */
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

/**
 * Lists and records are copied on write. This notes that a value has a second holder, so that its next change makes a
 * copy.
 */
export function shared(value: Value): Value {
  if (isContainer(value)) sizeOf(value).unshared = false;
  return value;
}

/** Returns the container itself if it has only one holder, and otherwise a copy that may be changed. */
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
