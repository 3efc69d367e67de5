import { entriesOf, entryOf, namesOf } from '../dictionary.ts';
import type { Path } from '../pointer.ts';
import type { Block, Dictionary, Json, Project, SceneNode } from '../project.ts';

export interface SheetBlock {
  readonly sheet: string;
  readonly block: Block;
  readonly path: Path;
}

function* blocksIn(sheet: string, blocks: readonly Block[] | undefined, listPath: Path): Generator<SheetBlock> {
  for (const [index, block] of (blocks ?? []).entries()) {
    const path = [...listPath, index];
    yield { sheet, block, path };
    if ('group' in block) yield* blocksIn(sheet, block.events, [...path, 'events']);
  }
}

/** The blocks at the top of every sheet and in its groups, disabled or not, in reading order. */
export function* topBlocksOf(project: Project): Generator<SheetBlock> {
  for (const [sheet, { events }] of entriesOf(project.sheets))
    yield* blocksIn(sheet, events, ['sheets', sheet, 'events']);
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

export function reachesOf(project: Project): (sheet: string) => Reach {
  const includers = new Map<string, string[]>();
  for (const { sheet, block } of topBlocksOf(project)) {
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
  return (sheet) => {
    const reach = known.get(sheet) ?? reachOf(sheet);
    known.set(sheet, reach);
    return reach;
  };
}
