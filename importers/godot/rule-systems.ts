/** A RuleBasedSystem becomes a node with the `rules` behavior, and its list one of the project's. */
import { entryOf, withEntry } from '../../sheets/dictionary.ts';
import type { Project } from '../../sheets/project.ts';
import type { RuleList } from '../../sheets/rules.ts';
import { uniqueNamer } from '../names.ts';
import type { GivenFile } from './given.ts';
import type { ImportedNode, ImportContext } from './types.ts';
import { ancestryOf } from './coordinates.ts';
import { fitRuleList, type RuleScope } from './rule-fitting.ts';
import { ruleListOf } from './rule-lists.ts';
import type { Scene } from './scene.ts';
import type { TreeNode } from './tree-node.ts';
import { externalOf, quoteValue, resourceOf, scriptOf, stemOf } from './values.ts';

/** In the order of the plugin's `IterationUpdate`. */
const UPDATES = ['everyTick', 'timer', 'call'];
const ARBITERS = new Map([
  ['first_applicable', 'firstApplicable'],
  ['least_recently_used', 'leastRecentlyUsed'],
]);

export function hasOwnList({ properties }: TreeNode): boolean {
  return (properties.get('rule_list') ?? properties.get('rule_set') ?? null) !== null;
}

export class RuleSystems {
  /** The file that each of the project's lists came from. */
  readonly origins = new Map<string, string>();
  readonly #context: ImportContext;
  readonly #lists: ReadonlyMap<GivenFile, RuleList>;
  readonly #freeName = uniqueNamer([]);
  /** The name of each list, keyed by its content, so that systems with identical lists share one. */
  readonly #names = new Map<string, string>();
  readonly #differences: { list: string; place: number; sentence: string }[] = [];

  /** `lists` holds the rule lists that were imported as separate files. */
  constructor(context: ImportContext, lists: ReadonlyMap<GivenFile, RuleList>) {
    this.#context = context;
    this.#lists = lists;
  }

  /** Adds a list to the project, and returns the name that it got. */
  add(list: RuleList, file: string): string {
    const { project } = this.#context;
    const key = JSON.stringify([file, list]);
    const name = this.#names.get(key) ?? this.#freeName(stemOf(file) || 'Rules');
    this.#names.set(key, name);
    this.origins.set(name, file);
    project.rules = withEntry(project.rules, name, list);
    return name;
  }

  /** Converts one rule system. `lent` is the list to use if the system names none. */
  convert(system: TreeNode, scene: Scene, lent?: GivenFile): void {
    for (const key of ['rule_list', 'rule_set', 'arbiter', 'iteration_update']) system.exported.delete(key);
    // The plugin restarts its timer by itself, so the timer's own settings do not matter.
    for (const key of ['one_shot', 'autostart']) system.get(key);
    const [list, file] = this.#listOf(system, lent) ?? [];
    system.addBehavior('rules', {
      list: list && file !== undefined ? this.#addFitted(list, file, system, scene) : '',
      update: UPDATES[system.number('iteration_update', 1)] ?? 'timer',
      interval: system.number('wait_time', 1),
      arbiter: this.#arbiterOf(system),
    });
  }

  /** Reports changed rules. Call it after the project is repaired: a disabled rule has been reported already. */
  reportDifferences({ rules }: Project): void {
    for (const { list, place, sentence } of this.#differences) {
      if (entryOf(rules, list)?.Rules[place]?.disabled) continue;
      const message = `Rule ${place + 1} differs. ${sentence}`;
      this.#context.report({ file: this.origins.get(list) ?? '', message });
    }
  }

  #addFitted(list: RuleList, file: string, system: TreeNode, scene: Scene): string {
    const differences: { place: number; sentence: string }[] = [];
    const scope: RuleScope = {
      find: (path) => scene.find(path, system),
      pathTo: (node) => this.#pathTo(node, system, scene),
      within: (groups) =>
        groups.length === 0
          ? system.children
          : scene.nodes.filter((node) => groups.some((each) => node.groups.has(each))),
      note: (place, sentence) => differences.push({ place, sentence }),
    };
    const name = this.add(fitRuleList(list, scope), file);
    for (const difference of differences) this.#differences.push({ list: name, ...difference });
    return name;
  }

  #listOf(system: TreeNode, lent: GivenFile | undefined): [RuleList, string] | undefined {
    const { given, report } = this.#context;
    const value = system.get('rule_list') ?? system.get('rule_set');
    const [within, external] = [resourceOf(value), externalOf(value)];
    if (within) {
      const file = system.setIn.get('rule_list') ?? system.file;
      return [ruleListOf(within, file, given, report), file];
    }
    const file = external ? given.find(external) : lent;
    const list = file && this.#lists.get(file);
    if (file && list) return [list, file.name];
    if (external)
      system.note(
        `runs the rule list ${external.path}, which ${file ? 'cannot be read as one' : 'was not given'}. It runs no rules.`,
      );
    return undefined;
  }

  #arbiterOf(system: TreeNode): string {
    const value = system.get('arbiter') ?? null;
    if (value === null) return 'firstApplicable';
    const resource = this.#context.given.resource(value);
    // The plugin comes with a .tres of each, named like its script.
    const name = (resource && scriptOf(resource)) ?? stemOf(quoteValue(value));
    const arbiter = ARBITERS.get(name.replace(/_arbiter$/, ''));
    const which = quoteValue(resource?.properties.get('script') ?? value);
    if (!arbiter)
      system.note(`has the arbiter ${which}, which has no counterpart. The first rule that holds is chosen.`);
    return arbiter ?? 'firstApplicable';
  }

  #pathTo(target: ImportedNode, system: TreeNode, scene: Scene): string {
    const [from, to] = [system.ancestry(), ancestryOf(target).toReversed()];
    const shared = from.filter((node, depth) => node === to[depth]).length;
    const steps = [...from.slice(shared).map(() => '..'), ...to.slice(shared).map((node) => this.#stepTo(node, scene))];
    return steps.join('/') || '.';
  }

  /**
   * Writes one segment of a path. Segments also match types, so a renamed node gets its old name as its type, and all
   * instances of a scene can share one list.
   */
  #stepTo({ name, godotName, node }: ImportedNode, scene: Scene): string {
    if (scene.taken.has(godotName)) return name;
    const { project } = this.#context;
    node.type = godotName;
    project.types = withEntry(project.types, godotName, {});
    return godotName;
  }
}
