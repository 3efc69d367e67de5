/** All the code that a page may need, minified at build time and cut into parts that can be left out. */

/**
 * A top-level declaration, a method of a class, an instruction of a provider, a branch on an `op`, or optional code. It is
 * left out unless something that is kept needs its key. A declaration's key is its minified name.
 */
export interface Part {
  readonly key: string;
  /** Those of its own text, without the parts within it. */
  readonly needs: readonly string[];
  readonly text: readonly (string | Part)[];
}

/** Of several names that one pattern declares, the first has the text, and the others need it. */
export interface Declaration extends Part {
  /** The word that goes before its text. A function has none. */
  readonly keyword?: string;
}

export interface Library {
  /** In the order in which they must run. */
  readonly declarations: readonly Declaration[];
  /** The minified name of each export, by the module's name. */
  readonly modules: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** The minified name of each standard provider, by its id. */
  readonly providers: Readonly<Record<string, string>>;
}

/** The module of what only a page's own code uses. */
export const PAGE_MODULE = 'page';

/** A method is needed wherever a property of its name is read, on whatever object. */
export function memberKey(name: string): string {
  return `.${name}`;
}

export function instructionKey(provider: string, id: string): string {
  return `#${provider} ${id}`;
}

/**
 * Needed by code that makes an object with this tag as its `kind`, as a provider's effects are, or as its `op`, as the
 * statements of a program are. What `optional` marks has its feature's.
 */
export function tagKey(tag: string): string {
  return `!${tag}`;
}

/** Needed by code that may make an object with any `op`. */
export const ANY_OP = tagKey('*');
