import { behaviorsOf } from '../behaviors.ts';
import { entriesOf, entryOf, namesOf } from '../dictionary.ts';
import { eventsOf, holdersOf, type Holder } from '../holders.ts';
import { parseSignature } from '../lines/parse.ts';
import type { Path } from '../pointer.ts';
import type { Block, Dictionary, Json, Project, SceneNode } from '../project.ts';

export interface SheetBlock {
  readonly holder: Holder;
  readonly block: Block;
  readonly path: Path;
}

function* blocksIn(holder: Holder, blocks: readonly Block[] | undefined, listPath: Path): Generator<SheetBlock> {
  for (const [index, block] of (blocks ?? []).entries()) {
    const path = [...listPath, index];
    yield { holder, block, path };
    if ('group' in block) yield* blocksIn(holder, block.events, [...path, 'events']);
  }
}

/** The blocks at the top of every sheet, behavior and type and in their groups, disabled or not, in reading order. */
export function* topBlocksOf(project: Project): Generator<SheetBlock> {
  for (const holder of holdersOf(project))
    yield* blocksIn(holder, eventsOf(project, holder), [holder.section, holder.name, 'events']);
}

/** The names of the functions of all sheets. */
export function functionNamesOf(project: Project): string[] {
  const names = Array.from(topBlocksOf(project)).flatMap(({ holder, block }) => {
    const parsed = holder.section === 'sheets' && 'function' in block ? parseSignature(block.function) : undefined;
    return parsed?.ok ? [parsed.syntax.name.name] : [];
  });
  return [...new Set(names)];
}

export interface NodeVisit {
  readonly node: SceneNode;
  readonly path: Path;
  /** The type that it has, or is. */
  readonly type: string | undefined;
  readonly isType: boolean;
}

/**
 * Every type and placed node, and all their children; or those of them that pass a test.
 *
 * @example
 * const named = declaredNodesOf(project, (node) => node.name !== undefined);
 */
export function nodesOf(project: Project, test: (node: SceneNode) => boolean = () => true): NodeVisit[] {
  const found: NodeVisit[] = [];
  const visit = (nodes: readonly SceneNode[] | undefined, listPath: Path): void =>
    nodes?.forEach((node, index) => {
      if (test(node)) found.push({ node, path: [...listPath, index], type: node.type, isType: false });
      if (node.children) visit(node.children, [...listPath, index, 'children']);
    });
  for (const [type, node] of entriesOf(project.types)) {
    if (test(node)) found.push({ node, path: ['types', type], type, isType: true });
    visit(node.children, ['types', type, 'children']);
  }
  for (const [name, scene] of entriesOf(project.scenes)) visit(scene.nodes, ['scenes', name, 'nodes']);
  return found;
}

/**
 * The types and nodes that list a behavior themselves, with the settings that they give it.
 *
 * @example
 * for (const { path, settings } of nodesWithBehavior(project, 'battery')) console.log(path, settings.charge);
 */
export function nodesWithBehavior(project: Project, id: string): (NodeVisit & { settings: Dictionary<Json> })[] {
  // The project's own behavior hides a provider's of the same name.
  if (entryOf(behaviorsOf(project), id)) return [];
  return nodesOf(project, ({ behaviors }) => entryOf(behaviors, id) !== undefined).map((visit) => ({
    ...visit,
    settings: entryOf(visit.node.behaviors, id) ?? {},
  }));
}

export function nodeVariablesOf(project: Project): string[] {
  const owners = nodesOf(project, ({ variables }) => variables !== undefined);
  return [...new Set(owners.flatMap(({ node }) => namesOf(node.variables)))];
}

/** The scope of a sheet: the sheets that can use its functions and groups, and the scenes whose variables it can use. */
export interface Reach {
  /** The sheet itself and those that include it, even by a disabled block. */
  readonly sheets: readonly string[];
  /** The scenes that run one of those. A sheet that none runs may be meant for any. */
  readonly scenes: readonly string[];
}

/** The events of behaviors and types run in every scene, beside any sheet. */
export function reachesOf(project: Project): (holder: Holder) => Reach {
  const includers = new Map<string, string[]>();
  for (const {
    holder: { name: sheet },
    block,
  } of topBlocksOf(project)) {
    if ('include' in block) includers.set(block.include, [...(includers.get(block.include) ?? []), sheet]);
  }
  const allScenes = namesOf(project.scenes);
  const known = new Map<string, Reach>();
  function reachOf(sheet: string): Reach {
    const sheets = new Set([sheet]);
    for (const included of sheets) for (const includer of includers.get(included) ?? []) sheets.add(includer);
    const scenes = allScenes.filter((scene) => sheets.has(entryOf(project.scenes, scene)?.sheet ?? scene));
    return { sheets: [...sheets], scenes: scenes.length > 0 ? scenes : allScenes };
  }
  const everywhere = { sheets: [...new Set([...namesOf(project.sheets), ...allScenes])], scenes: allScenes };
  return ({ section, name: sheet }) => {
    if (section !== 'sheets') return everywhere;
    const reach = known.get(sheet) ?? reachOf(sheet);
    known.set(sheet, reach);
    return reach;
  };
}
