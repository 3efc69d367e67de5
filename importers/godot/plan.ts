/** Decides which scenes there will be, and which sheets and rule lists each of them runs. */
import type { RuleList } from '../../sheets/rules.ts';
import { isRuleSystem } from './classes.ts';
import type { GivenFile } from './given.ts';
import type { AttachedSheet, Report } from './types.ts';
import { GODOT_LIMITS } from './limits.ts';
import { sceneNamedLike, pairSheets } from './pairing.ts';
import { pathsOf } from './rule-fitting.ts';
import { hasOwnList } from './rule-systems.ts';
import type { SortedFiles } from './classify.ts';
import { splitTileMaps } from './tile-maps.ts';
import { TreeNode } from './tree-node.ts';
import { buildTree, unknownChild, type Tree } from './tree.ts';
import { externalOf, stemOf } from './values.ts';

export interface PlannedScene extends Tree {
  /** The scene's file, or for a placeholder that of the sheet or the list that it is for. */
  readonly file: GivenFile;
  readonly sheets: AttachedSheet[];
  /** Rule lists assigned to rule systems that do not name one themselves. */
  readonly lent: Map<TreeNode, GivenFile>;
}

export interface Plan {
  /** The scenes to import. Those that no other scene instances come first. */
  readonly scenes: PlannedScene[];
  /** Lists that no node runs. */
  readonly spareLists: GivenFile[];
}

function placeholderScene(file: GivenFile, report: Report): PlannedScene {
  const root = new TreeNode('Scene', { file: file.name, line: 1, report });
  root.isUnknown = true;
  return { file, root, connections: [], sheets: [], lent: new Map() };
}

function attachSheets({ scenes }: Plan, outermost: readonly PlannedScene[], sorted: SortedFiles, report: Report): void {
  const { given, sheets, ofAddons } = sorted;
  const pairs = pairSheets(sheets, sorted.scenes, given);
  const [loose, ...otherLoose] = sheets.filter((sheet) => !pairs.has(sheet));
  const [only, ...otherScenes] = outermost;
  if (loose && only && otherLoose.length + otherScenes.length === 0 && ![...pairs.values()].includes(only.file))
    pairs.set(loose, only.file);

  for (const sheet of sheets) {
    const [resource, home] = [given.read.get(sheet)?.main, pairs.get(sheet)];
    if (!resource || (home && ofAddons.has(home) && !given.used.has(home))) continue;
    given.used.add(sheet);
    if (home) {
      for (const scene of scenes) {
        const [root, second] = scene.root.family().filter(({ rootOf }) => rootOf.includes(home));
        if (root) scene.sheets.push({ file: sheet.name, resource, root });
        second?.note(
          `and later instances of ${stemOf(home.name)} run no sheet. As in FlowKit, only the first one does.`,
        );
      }
    } else {
      const scene = placeholderScene(sheet, report);
      scene.sheets.push({ file: sheet.name, resource, root: scene.root });
      scenes.push(scene);
      report({
        file: sheet.name,
        message: 'The scene of this sheet was not given, so a scene of placeholders runs it. Import its .tscn with it.',
      });
    }
  }
}

/** Adds a placeholder rule system, nested deeply enough that every `..` in the list's paths resolves. */
function placeholderSystem(scene: PlannedScene, list: RuleList): TreeNode {
  const depth = pathsOf(list).reduce(
    (most, path) => Math.max(most, (/^(\.\.(\/|$))*/.exec(path)?.[0].length ?? 0) / 3),
    1,
  );
  let parent = scene.root;
  for (let level = 1; level < Math.min(depth, GODOT_LIMITS.depth / 2); level++)
    parent = unknownChild(parent, `Parent${level}`);
  return unknownChild(parent, 'RuleBasedSystem');
}

function lendLists({ scenes, spareLists }: Plan, sorted: SortedFiles, report: Report): void {
  const { given, lists, ofAddons } = sorted;
  const systems = scenes.flatMap((scene) =>
    scene.root
      .family()
      .filter(isRuleSystem)
      .map((node) => ({ scene, node })),
  );
  for (const { node } of systems) {
    const named = externalOf(node.properties.get('rule_list') ?? node.properties.get('rule_set'));
    if (named) given.find(named);
  }
  const loose = [...lists].filter(([file]) => !given.used.has(file) && !ofAddons.has(file));
  const idle = systems.filter(({ node }) => !hasOwnList(node));
  for (const [file, list] of loose) {
    given.used.add(file);
    const namesake = sceneNamedLike(file, sorted.scenes);
    const isOnlyOne = loose.length === 1 && idle.length === 1;
    const system = idle.find(({ scene, node }) => !scene.lent.has(node) && (isOnlyOne || scene.file === namesake));
    if (system) {
      system.scene.lent.set(system.node, file);
    } else if (namesake) {
      spareLists.push(file);
      const hasSystem = systems.some(({ scene }) => scene.file === namesake);
      const why = hasSystem ? 'runs a rule list of its own' : 'has no rule system';
      report({
        file: file.name,
        message: `The scene ${stemOf(namesake.name)} ${why}, so nothing runs this one. It is in the project all the same.`,
      });
    } else {
      const scene = placeholderScene(file, report);
      scene.lent.set(placeholderSystem(scene, list), file);
      scenes.push(scene);
      report({
        file: file.name,
        message:
          'The scene of this rule list was not given, so a scene of placeholders runs it. Import its .tscn with it.',
      });
    }
  }
}

export function planScenes(sorted: SortedFiles, report: Report): Plan {
  const { given, ofAddons } = sorted;
  const own = sorted.scenes.filter((file) => !ofAddons.has(file) || given.used.has(file));
  const built = own.map((file): PlannedScene => ({
    ...buildTree(file, given, report),
    file,
    sheets: [],
    lent: new Map(),
  }));
  for (const { root } of built) splitTileMaps(root);
  const inner = new Set(
    built.flatMap(({ root, file }) => root.family().flatMap(({ rootOf }) => rootOf.filter((each) => each !== file))),
  );
  const outermost = built.filter(({ file }) => !inner.has(file));
  const plan: Plan = { scenes: [...outermost, ...built.filter(({ file }) => inner.has(file))], spareLists: [] };
  for (const file of own) given.used.add(file);
  attachSheets(plan, outermost, sorted, report);
  lendLists(plan, sorted, report);
  return plan;
}
