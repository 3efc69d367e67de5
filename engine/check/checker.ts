import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { entriesOf, namesOf } from '../../sheets/dictionary.ts';
import type { Project } from '../../sheets/project.ts';
import type { Section } from '../../sheets/sections.ts';
import { messageOf } from '../fault.ts';
import { unknownKeyWarnings } from '../provider/unknown-keys.ts';
import { checkGraphs, graphChecker, homesOfGraphs, remarksOfGraph } from './graphs.ts';
import type { Provider } from '../provider/provider.ts';
import { Vocabulary } from '../provider/vocabulary.ts';
import { declaredTypeOf, type Value } from '../values/value.ts';
import { BUILT_IN_FIELDS } from '../world/fields.ts';
import { warningResolver } from './warnings.ts';
import { remarksOfBindings } from './bindings.ts';
import { BlockCache } from './block-cache.ts';
import { entryNames } from './prefabs.ts';
import { SymbolTable } from './symbol-table.ts';
import { CheckedProject, type SceneLogic } from './checked-project.ts';
import { checkFunctions, summaryKey } from './functions.ts';
import { outlineOf, type Outline } from './outline.ts';
import type { FunctionSummary, PlacedRoutine } from './program.ts';
import { checkReferences, checkSectionExpressions, SectionShapes } from './sections.ts';
import { checkTunables } from './tunables.ts';
import { entriesKey, type Environment, type Remarks } from './unit.ts';

interface Referred {
  readonly refers: string;
  readonly graphKind?: string;
}

/** Lists the parts of a project that text inputs and settings can name, by their keys in an environment's `entries`. */
function referredSections(vocabulary: Vocabulary): Map<string, Referred> {
  const inputs = vocabulary.instructions.flatMap((instruction) => instruction.inputs);
  const settings = [...vocabulary.behaviors.values()].flatMap((behavior) =>
    behavior.settings.map(({ options }) => options),
  );
  const builtIn = Array.from(BUILT_IN_FIELDS.values(), ({ refers }) => ({ refers, graphKind: undefined }));
  const sections = [...builtIn, ...inputs, ...settings].flatMap(({ refers, graphKind }) =>
    refers === undefined || refers === 'signals' || refers === 'eventGroups' ? [] : [{ refers, graphKind }],
  );
  return new Map(sections.map((section) => [entriesKey(section.refers, section.graphKind), section]));
}

/** One check of one project. */
class Pass {
  readonly diagnostics: Diagnostic[] = [];
  readonly sheets = new Map<string, SceneLogic>();
  readonly caches = new Map<string, BlockCache>();
  readonly remarks: { remarks: Remarks; path: string }[] = [];
  private readonly project: Project;
  private readonly shared: Omit<Environment, 'variables' | 'functions'>;
  private readonly earlierCaches: ReadonlyMap<string, BlockCache>;

  constructor(project: Project, shared: Pass['shared'], earlierCaches: Pass['earlierCaches']) {
    this.project = project;
    this.shared = shared;
    this.earlierCaches = earlierCaches;
  }

  checkOutline(outline: Outline, sceneVariables: Iterable<[string, Value]>): SceneLogic {
    const { symbols } = this.shared;
    const variables = new Map(
      [...symbols.variables, ...sceneVariables].map(([name, first]) => [name, declaredTypeOf(first)]),
    );
    const entries = new Map([...this.shared.entries, ['eventGroups', outline.groups.map((group) => group.title)]]);
    const summaries = new Map<string, FunctionSummary>();
    const environment: Environment = { ...this.shared, entries, variables, functions: summaries };

    const firstRemark = this.remarks.length;
    const functions = new Map<string, PlacedRoutine>();
    for (const { name, found, routine, unit } of checkFunctions(
      environment,
      summaries,
      outline.functions,
      this.diagnostics,
    )) {
      this.remarks.push({ remarks: unit.remarks(), path: found.path });
      if (name !== undefined) functions.set(name, { routine, path: found.path, group: undefined });
    }

    const setting = JSON.stringify([[...entries], Array.from(summaries.values(), summaryKey)]) + symbols.fingerprint;
    const key = JSON.stringify([...variables]) + setting;
    const cache =
      this.caches.get(key) ??
      this.earlierCaches.get(key) ??
      new BlockCache(setting, variables, this.earlierCaches.values());
    this.caches.set(key, cache);
    const events = outline.events.map(({ block, path, group }) => {
      const checked = cache.check(environment, block);
      this.remarks.push({ remarks: checked.remarks, path });
      return { routine: checked.routine, path, group };
    });

    const own = this.remarks.slice(firstRemark).map(({ remarks }) => remarks);
    const logic: SceneLogic = {
      environment,
      program: { events, functions, groups: outline.groups },
      createdTypes: new Set(own.flatMap((remarks) => remarks.createdTypes)),
      mentions: new Set(own.flatMap((remarks) => remarks.mentions)),
      ruleList: environment.vocabulary.ruleEngine?.checker(environment, this.project) ?? (() => undefined),
      graph: graphChecker(environment, this.project, cache.graphs),
    };
    for (const sheet of outline.sheets) if (!this.sheets.has(sheet)) this.sheets.set(sheet, logic);
    return logic;
  }
}

function providerDiagnostics(provider: Provider, project: Project): Diagnostic[] {
  try {
    return provider.check?.(project) ?? [];
  } catch (error) {
    return [
      {
        severity: 'error',
        message: `The provider "${provider.id}" failed to check the project: ${messageOf(error)}`,
        path: '',
      },
    ];
  }
}

/** A sheet that several scenes run is checked once for each, so its diagnostics would otherwise be repeated. */
function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((each) => [`${each.path} ${each.span?.start} ${each.message}`, each])).values()];
}

/**
 * A checker resolves the names and types in a project, and reports its errors. Given one version after another, it
 * checks only the blocks that changed. It compares by identity, so a project that it has seen must never be changed in
 * place. It expects a well-formed project, as `parseProject` returns.
 */
export class Checker {
  readonly vocabulary: Vocabulary;
  private readonly sections: ReadonlyMap<string, Referred>;
  private readonly shapes = new SectionShapes();
  private readonly providerWarnings: readonly Diagnostic[];
  private caches = new Map<string, BlockCache>();
  private lastSymbols: { symbols: SymbolTable; sources: readonly unknown[] } | undefined;

  constructor(providers: readonly Provider[] | Vocabulary, knownSections: readonly Section[] = []) {
    this.vocabulary = providers instanceof Vocabulary ? providers : new Vocabulary(providers, knownSections);
    this.sections = referredSections(this.vocabulary);
    this.providerWarnings = this.vocabulary.providers
      .flatMap(unknownKeyWarnings)
      .map((message) => ({ severity: 'warning', message, path: '' }));
  }

  check(project: Project): CheckedProject {
    const { vocabulary } = this;
    const entries = new Map(
      Array.from(this.sections, ([key, { refers, graphKind }]) => [
        key,
        entryNames(project, refers, vocabulary, graphKind),
      ]),
    );
    const symbols = this.symbolsOf(project, entries);
    const pass = new Pass(project, { vocabulary, symbols, entries }, this.caches);
    const outline = (sheet: string | undefined): Outline => outlineOf(project, sheet, pass.diagnostics);

    const scenes = new Map<string, SceneLogic>();
    for (const [name, scene] of entriesOf(project.scenes)) {
      scenes.set(name, pass.checkOutline(outline(scene.sheet ?? name), symbols.scenes.get(name)?.variables ?? []));
    }
    // A sheet that no scene runs is checked against the variables of all scenes. Sheets with more includes go first,
    // since they cover those that they include.
    const unused = namesOf(project.sheets)
      .filter((sheet) => !pass.sheets.has(sheet))
      .map(outline);
    const anySceneVariables = [...symbols.scenes.values()].flatMap((scene) => [...scene.variables]);
    for (const each of unused.toSorted((first, second) => second.sheets.size - first.sheets.size)) {
      if ([...each.sheets].some((sheet) => !pass.sheets.has(sheet))) pass.checkOutline(each, anySceneVariables);
    }
    const blank = pass.checkOutline(outline(undefined), []);
    this.caches = pass.caches;
    const { ruleEngine } = this.vocabulary;
    const ruleHomes = ruleEngine?.homes(project, symbols, scenes, blank) ?? new Map<string, SceneLogic[]>();
    if (!ruleEngine && namesOf(project.rules).length > 0)
      pass.diagnostics.push({ severity: 'error', path: '/rules', message: 'Rule lists need the provider "rules".' });
    for (const [name, homes] of ruleHomes) pass.remarks.push(...homes.flatMap((home) => home.ruleList(name) ?? []));
    const graphHomes = homesOfGraphs(project, scenes, blank);
    for (const [name, homes] of graphHomes)
      for (const home of homes) pass.remarks.push(...remarksOfGraph(home.graph(name)));
    pass.remarks.push(...remarksOfBindings(project, scenes, blank), ...checkSectionExpressions(project, scenes, blank));

    const resolveWarning = warningResolver(
      symbols,
      new Set(pass.remarks.flatMap(({ remarks }) => remarks.createdTypes)),
    );
    const mentions = new Set(pass.remarks.flatMap(({ remarks }) => remarks.mentions));
    const found = [
      ...symbols.diagnostics,
      ...checkTunables(project),
      ...this.providerWarnings,
      ...vocabulary.providers.flatMap((provider) => this.checkProvider(provider, project)),
      ...pass.diagnostics,
      ...checkGraphs(project, vocabulary, symbols, mentions),
    ];
    for (const { remarks, path } of pass.remarks) {
      if (remarks.diagnostics.length === 0 && remarks.deferredWarnings.length === 0) continue;
      for (const diagnostic of [
        ...remarks.diagnostics,
        ...remarks.deferredWarnings.flatMap((warning) => resolveWarning(warning) ?? []),
      ]) {
        found.push({ ...diagnostic, path: path + diagnostic.path });
      }
    }
    return new CheckedProject({
      project,
      vocabulary,
      symbols,
      diagnostics: withoutRepeats(found),
      scenes,
      sheets: pass.sheets,
      ruleHomes,
      graphHomes,
      blank,
      mentions,
      resolveWarning,
    });
  }

  private checkProvider(provider: Provider, project: Project): Diagnostic[] {
    const { sections = [] } = provider;
    const misshapen = sections.flatMap((section) => this.shapes.check(project, section));
    if (misshapen.length > 0) return misshapen;
    const unknownNames = sections.flatMap((section) => checkReferences(project, section, this.vocabulary));
    return [...providerDiagnostics(provider, project), ...unknownNames];
  }

  private symbolsOf(project: Project, entries: ReadonlyMap<string, readonly string[]>): SymbolTable {
    const { variables, types, scenes, start, sheets } = project;
    const sources = [variables, types, scenes, start, JSON.stringify([namesOf(sheets), [...entries]])];
    const last = this.lastSymbols;
    if (last && sources.every((source, index) => source === last.sources[index])) return last.symbols;
    this.lastSymbols = { symbols: new SymbolTable(project, this.vocabulary), sources };
    return this.lastSymbols.symbols;
  }
}
