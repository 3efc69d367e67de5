/** A string as JavaScript that can stand in a script element. */
export function quoted(text: string): string {
  return JSON.stringify(text).replaceAll('<', '\\x3c');
}

export function numberLiteral(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** As a literal, a key "__proto__" would set the prototype. */
export function jsonLiteral(value: object): string {
  const text = JSON.stringify(value).replaceAll('<', '\\u003c');
  return text.includes('"__proto__"') ? `JSON.parse(${JSON.stringify(text)})` : text;
}

/** The code for an object that is not plain data, if it is one. */
export type Spelling = (value: object) => string | undefined;

function partsOf(value: object): unknown[] {
  return value instanceof Map ? [...value].flat() : Object.values(value);
}

/**
 * An expression that makes a copy of arrays, Maps and records with fixed keys, which hold no cycle. What is shared in the
 * value is shared in the copy. The code names nothing but what `spell` gives and variables that start with `$$_`.
 */
export function literalOf(root: object, spell: Spelling): string {
  const holders = new Map<object, number>();
  const count = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    const before = holders.get(value) ?? 0;
    holders.set(value, before + 1);
    if (before === 0 && spell(value) === undefined) partsOf(value).forEach(count);
  };
  count(root);

  const names = new Map<object, string>();
  const writeObject = (value: object): string => {
    if (Array.isArray(value)) return `[${Array.from(value, write).join()}]`;
    if (value instanceof Map)
      return value.size === 0 ? 'new Map' : `new Map([${Array.from(value, writeObject).join()}])`;
    if (Object.getPrototypeOf(value) !== Object.prototype)
      throw new TypeError(`Cannot write a ${value.constructor.name}.`);
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return `{${fields.map(([key, field]) => `${key}:${write(field)}`).join()}}`;
  };
  const write = (value: unknown): string => {
    if (typeof value === 'string') return quoted(value);
    if (typeof value === 'number') return numberLiteral(value);
    if (typeof value === 'boolean' || value === null || value === undefined) return String(value);
    if (typeof value !== 'object') throw new TypeError(`Cannot write a ${typeof value}.`);
    const known = names.get(value);
    if (known) return known;
    const code = spell(value) ?? writeObject(value);
    if (holders.get(value) === 1) return code;
    // An expression is worked out from left to right, so the first mention can make what the later ones share.
    const name = `$$_${names.size.toString(36)}`;
    names.set(value, name);
    return `${name}=${code}`;
  };
  const code = write(root);
  return `((${[...names.values()].join()})=>(${code}))()`;
}
