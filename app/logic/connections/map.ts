/** What causes or changes what. It is derived from the project and never stored. */

/** Logic is an event, a function, a rule or a graph. The other kinds are what logic reads and changes. */
export type ThingKind = 'nodes' | 'variable' | 'signal' | 'event' | 'function' | 'rule' | 'graph';

export interface Thing {
  readonly id: string;
  readonly kind: ThingKind;
  readonly label: string;
  /** Where it is declared or, failing that, first named. */
  readonly pointer: string;
}

/** A line that makes a connection, with the block, `else` or rule that runs it. The arrow lights up when that runs. */
export interface Evidence {
  readonly pointer: string;
  readonly runsWith: string;
}

export interface Connection {
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly lines: Evidence[];
}

export interface ConnectionMap {
  readonly things: readonly Thing[];
  readonly connections: readonly Connection[];
}

/** React Flow puts ids into CSS selectors, which a quote or a backslash in a name would break. */
export function idOf(kind: ThingKind, name: string): string {
  return `${kind} ${name.replace(/[^\w/]/g, (character) => `%${character.charCodeAt(0)}.`)}`;
}

/** Keeps one of each thing and one connection for each pair, with every line that makes it. */
export class MapBuilder {
  private readonly things = new Map<string, Thing>();
  private readonly connections = new Map<string, Connection>();

  /** `name` tells things of a kind apart. The first call for a thing decides its label and place. */
  thing(kind: ThingKind, name: string, pointer: string, label = name): string {
    const id = idOf(kind, name);
    if (!this.things.has(id)) this.things.set(id, { id, kind, label, pointer });
    return id;
  }

  connect(source: string, target: string, line: Evidence): void {
    if (source === target) return;
    const id = `${source} to ${target}`;
    const known = this.connections.get(id);
    if (!known) this.connections.set(id, { id, source, target, lines: [line] });
    else if (known.lines.at(-1)?.pointer !== line.pointer) known.lines.push(line);
  }

  finish(): ConnectionMap {
    return { things: [...this.things.values()], connections: [...this.connections.values()] };
  }
}

/** One thing, what it is directly connected to, and those connections. */
export function narrowed({ things, connections }: ConnectionMap, id: string): ConnectionMap {
  const own = connections.filter(({ source, target }) => source === id || target === id);
  const kept = new Set([id, ...own.flatMap(({ source, target }) => [source, target])]);
  return { things: things.filter((thing) => kept.has(thing.id)), connections: own };
}
