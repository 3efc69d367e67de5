/** A three-way merge of a project's JSON, by its structure and not by its lines. */
import { entryOf, isArray, isObject, namesOf } from '../dictionary.ts';
import type { Path } from '../pointer.ts';
import type { Dictionary } from '../project.ts';
import { Conflict, mergeList } from './lists.ts';

/** Lists of separate things. Any other list, such as a polygon or a rule's match, is one value. */
// prettier-ignore
const LISTS = new Set<unknown>([
  'events', 'do', 'else', 'if', 'nodes', 'children', 'groups', 'Rules', 'then', 'blocks', 'faces', 'languages',
]);
/** Tables that a file leaves out while they are empty. */
const TABLES = new Set<unknown>(['variables', 'behaviors', 'animations', 'settings', 'state', 'options', 'positions']);

const textOf = (value: unknown) => JSON.stringify(value);

function isList(path: Path): boolean {
  const [section, key] = [path[0], path.at(-1)];
  if (section === 'tables') return path.length === 3 && key === 'rows';
  if (section === 'folders') return path.length === 3;
  const isValue = section === 'tests' || path.includes('variables') || (section === 'rules' && key === 'if');
  return !isValue && LISTS.has(key);
}

/** Whether this is made of cells that keep their places: a row of a table, or a tile map's rows or one of them. */
function isGrid(path: Path): boolean {
  if (path[0] === 'tables') return path.length === 4 && path[2] === 'rows';
  const place = path.lastIndexOf('rows');
  return path[place - 2] === 'behaviors' && place >= path.length - 2;
}

/** Whether its being absent means the same as its being empty. That is not so of an entry that a user has named. */
function mayBeLeftOut(path: Path): boolean {
  const key = path.at(-1);
  if (path[0] === 'folders') return path.length < 3;
  return path.length === 1 || (path.length > 2 && (TABLES.has(key) || (LISTS.has(key) && key !== 'else')));
}

/** Both sides' names. The order is that of a side that has changed it, and a new name follows the one that it followed. */
function mergeNames(base: readonly string[], mine: readonly string[], theirs: readonly string[]): string[] {
  const [inBase, inMine] = [new Set(base), new Set(mine)];
  const isReordered =
    textOf(mine.filter((name) => inBase.has(name))) !== textOf(base.filter((name) => inMine.has(name)));
  const [leading, following] = isReordered ? [mine, theirs] : [theirs, mine];
  const names = [...leading];
  const known = new Set(leading);
  const isLeadersNew = (name: string | undefined) => name !== undefined && !inBase.has(name);
  for (const [place, name] of following.entries()) {
    if (known.has(name)) continue;
    let at = names.indexOf(following[place - 1] ?? name) + 1;
    while (at > 0 && isLeadersNew(names[at]) && !following.includes(names[at] ?? name)) at++;
    names.splice(at, 0, name);
  }
  return names;
}

/** A side that renames an entry removes it and adds its like. Two sides may not give it different names. */
function isRenamed(name: string, base: Dictionary<unknown>, side: Dictionary<unknown>, other: Dictionary<unknown>) {
  const isOwnNew = (each: string) => !Object.hasOwn(base, each) && !Object.hasOwn(other, each);
  return namesOf(side).some((each) => isOwnNew(each) && textOf(side[each]) === textOf(base[name]));
}

/** How often each of these texts is the JSON of an item of some list within a value. */
function countItems(value: unknown, wanted: ReadonlySet<string>, counts = new Map<string, number>()) {
  for (const part of isArray(value) ? value : isObject(value) ? Object.values(value) : []) {
    const text = isArray(value) ? textOf(part) : '';
    if (wanted.has(text)) counts.set(text, (counts.get(text) ?? 0) + 1);
    countItems(part, wanted, counts);
  }
  return counts;
}

class Merger {
  private readonly removedByBoth = new Set<string>();

  whole(base: unknown, mine: unknown, theirs: unknown): unknown {
    const merged = this.value(base, mine, theirs, []);
    if (this.removedByBoth.size === 0) return merged;
    // What both sides have moved out of a list, each into another, would now be there twice.
    const [before, my, their, after] = [base, mine, theirs, merged].map((each) => countItems(each, this.removedByBoth));
    for (const text of this.removedByBoth) {
      const [was = 0, inMine = 0, inTheirs = 0, is = 0] = [before, my, their, after].map((each) => each?.get(text));
      if (Math.min(inMine, inTheirs) >= was && is > Math.max(inMine, inTheirs)) throw new Conflict();
    }
    return merged;
  }

  private value(base: unknown, mine: unknown, theirs: unknown, path: Path): unknown {
    const [was, my, their] = [base, mine, theirs].map(textOf);
    if (my === was) return theirs;
    if (their === was) return mine;
    // Equal parts are still gone through, so that what both have taken out of them is noted.
    const given = [base, mine, theirs];
    const orEmpty = (empty: unknown) => (mayBeLeftOut(path) ? given.map((each) => each ?? empty) : given);

    const [baseTable, myTable, theirTable] = orEmpty({});
    if (isObject(baseTable) && isObject(myTable) && isObject(theirTable) && (mine ?? theirs) !== undefined)
      return this.table(baseTable, myTable, theirTable, path);
    const [baseList, myList, theirList] = orEmpty([]);
    if (isList(path) && isArray(baseList) && isArray(myList) && isArray(theirList)) {
      const merged = mergeList(baseList, myList, theirList, {
        item: (old, one, other, index) => this.value(old, one, other, [...path, index]),
        removedByBoth: (text) => this.removedByBoth.add(text),
      });
      return my === their ? mine : merged;
    }
    if (my === their) return mine;
    if (isGrid(path)) return this.cells(given, path);
    throw new Conflict();
  }

  private table(base: Dictionary<unknown>, mine: Dictionary<unknown>, theirs: Dictionary<unknown>, path: Path) {
    for (const name of namesOf(base)) {
      if (Object.hasOwn(mine, name) || Object.hasOwn(theirs, name)) continue;
      if (isRenamed(name, base, mine, theirs) && isRenamed(name, base, theirs, mine)) throw new Conflict();
      // A list that both sides have emptied is gone from both.
      const old = base[name];
      if (isArray(old)) for (const item of old) this.removedByBoth.add(textOf(item));
    }
    const entries = mergeNames(namesOf(base), namesOf(mine), namesOf(theirs)).map((name) => {
      const value = this.value(entryOf(base, name), entryOf(mine, name), entryOf(theirs, name), [...path, name]);
      return [name, value] as const;
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  private cells(given: readonly unknown[], path: Path): unknown {
    const isText = given.every((each) => typeof each === 'string');
    const [base, mine, theirs] = given.map((each) => (isText ? Array.from(String(each)) : each));
    if (!isArray(base) || !isArray(mine) || !isArray(theirs)) throw new Conflict();
    if (mine.length !== base.length || theirs.length !== base.length) throw new Conflict();
    const cells = base.map((cell, index) => this.value(cell, mine[index], theirs[index], [...path, index]));
    return isText ? cells.join('') : cells;
  }
}

/**
 * Both sides' edits of `base`, or `undefined` if they have changed the same thing. All three must be in canonical form,
 * so that a default that is spelled out counts as no edit.
 */
export function mergeDocuments(base: unknown, mine: unknown, theirs: unknown): unknown {
  try {
    return new Merger().whole(base, mine, theirs);
  } catch (error) {
    if (error instanceof Conflict) return undefined;
    throw error;
  }
}
