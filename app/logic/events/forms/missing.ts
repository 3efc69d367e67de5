/** Adds to a project what a line names and the project lacks. */
import type { ValueType } from '../../../../engine/index.ts';
import type { LineNotes } from '../../../../engine/internal.ts';
import type { Diagnostic, Missing } from '../../../../sheets/diagnostic.ts';
import { entriesOf, entryOf, withEntry } from '../../../../sheets/dictionary.ts';
import { parseLine } from '../../../../sheets/lines/parse.ts';
import { partsOf, type Line, type Span } from '../../../../sheets/lines/syntax.ts';
import { withValueAt } from '../../../../sheets/pointer.ts';
import type { Dictionary, Json, NodeType, Project, SceneNode } from '../../../../sheets/project.ts';

const FIRST_VALUES: Partial<Record<ValueType, Json>> = {
  text: '',
  boolean: false,
  list: [],
  record: {},
  node: null,
  none: null,
};

function typeAt({ start, end }: Span, notes: LineNotes): ValueType | undefined {
  return notes.types.findLast(({ span }) => span.start === start && span.end === end)?.type;
}

/** The type that suits the name which ends at `end`, going by what is done with it. */
function wantedType(line: Line, end: number, notes: LineNotes, outer: ValueType | undefined): ValueType | undefined {
  const parts = partsOf(line);
  const part = parts.find((each) => each.start < end && end <= each.end);
  if (!part) return outer;
  let wanted: ValueType | undefined;
  if (line.kind === 'call') {
    const use = notes.uses.find(({ span }) => span.start === line.id.start);
    const given = use && 'given' in use ? [...use.given] : [];
    wanted = given.find(([, spans]) => spans.some(({ start }) => start === part.start))?.[0].type;
  } else if ('operator' in line && ['and', 'or', 'not'].includes(line.operator)) {
    wanted = 'boolean';
  } else if ('operator' in line && ['=', '+=', '==', '!='].includes(line.operator)) {
    wanted = typeAt(parts.find((each) => each !== part) ?? part, notes);
  } else if (line.kind === 'index' && part === line.target) {
    wanted = 'list';
  }
  return wantedType(part, end, notes, wanted);
}

export function firstValueFor({ span }: Diagnostic, text: string, notes: LineNotes | undefined): Json {
  const parsed = parseLine(text);
  if (!span || !notes || !parsed.ok) return 0;
  const type = wantedType(parsed.syntax, span.end, notes, notes.role === 'condition' ? 'boolean' : undefined);
  const first = type && FIRST_VALUES[type];
  return first === undefined ? 0 : first;
}

function mapped<Entry>(
  dictionary: Dictionary<Entry>,
  change: (entry: Entry, name: string) => Entry,
): Dictionary<Entry> {
  const changed = entriesOf(dictionary).map(([name, entry]) => [name, change(entry, name)] as const);
  return changed.every(([name, entry]) => entry === entryOf(dictionary, name))
    ? dictionary
    : Object.fromEntries(changed);
}

/** Changes each type and each placed node that has a name as its own, or is in a group of that name. */
export function withOwners(project: Project, owner: string, change: (node: NodeType) => NodeType): Project {
  function visitAll(nodes: SceneNode[]): SceneNode[] {
    const visited = nodes.map((node) => visit(node, node.name));
    return visited.every((node, place) => node === nodes[place]) ? nodes : visited;
  }
  function visit(node: SceneNode, name: string | undefined): SceneNode {
    const own = name === owner || node.groups?.includes(owner) ? change(node) : node;
    const children = node.children && visitAll(node.children);
    return children === node.children ? own : { ...own, children };
  }
  const { types, scenes } = project;
  return {
    ...project,
    ...(types && { types: mapped(types, visit) }),
    ...(scenes && {
      scenes: mapped(scenes, (scene) => {
        const nodes = scene.nodes && visitAll(scene.nodes);
        return nodes === scene.nodes ? scene : { ...scene, nodes };
      }),
    }),
  };
}

export function withMissing(project: Project, { what, name, owner }: Missing, firstValue: Json): Project {
  if (owner === undefined) return withValueAt(project, ['variables', name], firstValue);
  return withOwners(project, owner, (node) =>
    what === 'behavior'
      ? { ...node, behaviors: withEntry(node.behaviors, name, entryOf(node.behaviors, name) ?? {}) }
      : entryOf(node.variables, name) === undefined
        ? withValueAt(node, ['variables', name], firstValue)
        : node,
  );
}
