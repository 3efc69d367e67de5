import { isError, type Diagnostic } from '../../sheets/diagnostic.ts';
import { entriesOf, entryOf, namesOf } from '../../sheets/dictionary.ts';
import { ownersOf } from '../../sheets/holders.ts';
import { startSceneOf, type Project } from '../../sheets/project.ts';
import type { Section } from '../../sheets/sections.ts';
import { messageOf } from '../fault.ts';
import { unknownKeyWarnings } from '../provider/unknown-keys.ts';
import { checkGraphs, graphChecker, homesOfGraphs, remarksOfGraph } from './graphs.ts';
import { isMadeOfEvents } from '../provider/behavior.ts';
import type { Provider } from '../provider/provider.ts';
import { Vocabulary } from '../provider/vocabulary.ts';
import { declaredTypeOf, type Value } from '../values/value.ts';
import { BUILT_IN_FIELDS } from '../world/fields.ts';
import type { Prefab } from '../world/kinds.ts';
import { warningResolver } from './warnings.ts';
import { remarksOfBindings } from './bindings.ts';
import { BlockCache } from './block-cache.ts';
import { entryNames } from './prefabs.ts';
import { SymbolTable } from './symbol-table.ts';
import { CheckedProject, type SceneLogic } from './checked-project.ts';
import { checkFunctions, summaryKey } from './functions.ts';
import { bestFit } from './homes.ts';
import { methodsOf } from './methods.ts';
import { outlineOf, type Outline, type OutlineEntry } from './outline.ts';
import { OwnBehaviors } from './own-behaviors.ts';
import { errorCountOf, ownerOf, ownersPresent, refusing } from './owners.ts';
import type { FunctionSummary, Method, PlacedRoutine, Routine } from './program.ts';
import { checkReferences, checkSectionExpressions, SectionShapes } from './sections.ts';
import { checkTunables } from './tunables.ts';
import { entriesKey, type Environment, type Remarks } from './unit.ts';

interface Referred {
  readonly refers: string;
  readonly graphKind?: string;
}

/** Lists the parts of a project that text inputs and settings can name, by their keys in an environment's `entries`. */
function referredSections(vocabulary: Vocabulary): Map<string, Referred> {
  const sections = new Map<string, Referred>();
  function add({ refers, graphKind }: Partial<Referred>): void {
    if (refers !== undefined && refers !== 'signals' && refers !== 'eventGroups')
      sections.set(entriesKey(refers, graphKind), { refers, graphKind });
  }
  for (const { refers } of BUILT_IN_FIELDS.values()) add({ refers });
  for (const { inputs } of vocabulary.instructions) inputs.forEach(add);
  for (const { settings } of vocabulary.behaviors.values()) for (const { options } of settings) add(options);
  return sections;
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
  private readonly behaviorsKey: string;
  /** The outlines of the behaviors and types, in their running order. */
  private readonly owned: readonly Outline[];

  constructor(project: Project, shared: Pass['shared'], earlierCaches: Pass['earlierCaches'], behaviorsKey: string) {
    this.project = project;
    this.shared = shared;
    this.earlierCaches = earlierCaches;
    this.behaviorsKey = behaviorsKey;
    this.owned = ownersOf(project)
      .filter(({ section, name }) => section === 'types' || isMadeOfEvents(shared.vocabulary.behaviors.get(name)))
      .map((holder) => outlineOf(project, ownerOf(project, shared.vocabulary, holder), this.diagnostics));
  }

  /** Checks a scene's sheet, and after it the behaviors and types, which can name the scene's variables and functions. */
  checkOutline(sheet: Outline, sceneVariables: Iterable<[string, Value]>, placed: readonly Prefab[] = []): SceneLogic {
    const { symbols } = this.shared;
    const outlines = [sheet, ...this.owned];
    const groups = outlines.flatMap((outline) => outline.groups);
    const variables = new Map(
      [...symbols.variables, ...sceneVariables].map(([name, first]) => [name, declaredTypeOf(first)]),
    );
    const entries = new Map([...this.shared.entries, ['eventGroups', groups.map((group) => group.title)]]);
    const summaries = {
      functions: new Map<string, FunctionSummary>(),
      methods: new Map<string, Map<string, Method>>(),
    };
    const environment: Environment = { ...this.shared, entries, variables, ...summaries };

    const own: Remarks[] = [];
    const owners = new Map<string, { remarks: Remarks; path: string }[]>();
    /** An owner's remarks are put aside, since they count only in the scenes that have its nodes. */
    const take = ({ path, owner }: OutlineEntry, routine: Routine, remarks: Remarks): Routine => {
      if (!owner) {
        own.push(remarks);
        this.remarks.push({ remarks, path });
        return routine;
      }
      if (!owners.get(owner.set)?.push({ remarks, path })) owners.set(owner.set, [{ remarks, path }]);
      return remarks.diagnostics.some(isError) ? refusing(routine, owner, remarks) : routine;
    };

    const functions = new Map<string, PlacedRoutine>();
    const declared = outlines.flatMap((outline) => outline.functions);
    for (const { name, found, routine, unit } of checkFunctions(environment, summaries, declared, this.diagnostics)) {
      const taken = take(found, routine, unit.remarks());
      if (name !== undefined) functions.set(name, { routine: taken, path: found.path, group: undefined });
    }

    const callable = [...summaries.functions.values(), ...methodsOf(summaries)];
    const setting = JSON.stringify([[...entries], callable.map(summaryKey)]) + this.behaviorsKey + symbols.fingerprint;
    const key = JSON.stringify([...variables]) + setting;
    const cache =
      this.caches.get(key) ??
      this.earlierCaches.get(key) ??
      new BlockCache(setting, variables, this.earlierCaches.values());
    this.caches.set(key, cache);
    const events = outlines
      .flatMap((outline) => outline.events)
      .map((found) => {
        const { routine, remarks } = cache.check(environment, found.block, found.owner);
        return { routine: take(found, routine, remarks), path: found.path, group: found.group };
      });

    const createdTypes = new Set(own.flatMap((remarks) => remarks.createdTypes));
    const presentOwners = ownersPresent(symbols, placed, createdTypes, owners);
    for (const set of presentOwners) own.push(...(owners.get(set) ?? []).map(({ remarks }) => remarks));
    const logic: SceneLogic = {
      environment,
      program: { events, functions, groups },
      createdTypes,
      mentions: new Set(own.flatMap((remarks) => remarks.mentions)),
      owners,
      presentOwners,
      ruleList: environment.vocabulary.ruleEngine?.checker(environment, this.project) ?? (() => undefined),
      graph: graphChecker(environment, this.project, cache.graphs),
    };
    for (const name of sheet.sheets) if (!this.sheets.has(name)) this.sheets.set(name, logic);
    return logic;
  }

  /** Takes each behavior's and type's remarks from the scenes that have its nodes, or else from the one that suits it best. */
  settleOwners(scenes: ReadonlyMap<string, SceneLogic>, blank: SceneLogic): Map<string, SceneLogic[]> {
    const homes = new Map<string, SceneLogic[]>();
    const { project } = this;
    const start = startSceneOf(project);
    // A scene without a sheet is most often a chunk, whose nodes run among another scene's variables and functions.
    const played = [...scenes].flatMap(([name, logic]) =>
      name === start || entryOf(project.sheets, entryOf(project.scenes, name)?.sheet ?? name) ? [logic] : [],
    );
    for (const set of blank.owners.keys()) {
      const present = played.filter(({ presentOwners }) => presentOwners.has(set));
      const found =
        present.length > 0 ? present : [bestFit(scenes, blank, ({ owners }) => errorCountOf(owners.get(set)))];
      homes.set(set, found);
      for (const { owners } of found) this.remarks.push(...(owners.get(set) ?? []));
    }
    return homes;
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
  private readonly ownBehaviors: OwnBehaviors;
  private referred: { vocabulary: Vocabulary; sections: ReadonlyMap<string, Referred> } | undefined;
  private readonly shapes = new SectionShapes();
  private readonly providerWarnings: readonly Diagnostic[];
  private caches = new Map<string, BlockCache>();
  private lastSymbols: { symbols: SymbolTable; sources: readonly unknown[] } | undefined;

  constructor(providers: readonly Provider[] | Vocabulary, knownSections: readonly Section[] = []) {
    this.vocabulary = providers instanceof Vocabulary ? providers.provided : new Vocabulary(providers, knownSections);
    this.ownBehaviors = new OwnBehaviors(this.vocabulary);
    this.providerWarnings = this.vocabulary.providers
      .flatMap(unknownKeyWarnings)
      .map((message) => ({ severity: 'warning', message, path: '' }));
  }

  check(project: Project): CheckedProject {
    const misdeclared = this.ownBehaviors.read(project);
    const { vocabulary, key: behaviorsKey } = this.ownBehaviors;
    if (this.referred?.vocabulary !== vocabulary)
      this.referred = { vocabulary, sections: referredSections(vocabulary) };
    const entries = new Map(
      Array.from(this.referred.sections, ([key, { refers, graphKind }]) => [
        key,
        entryNames(project, refers, vocabulary, graphKind),
      ]),
    );
    const symbols = this.symbolsOf(project, vocabulary, entries);
    const pass = new Pass(project, { vocabulary, symbols, entries }, this.caches, behaviorsKey);
    const outline = (sheet: string | undefined): Outline => outlineOf(project, sheet, pass.diagnostics);

    const scenes = new Map<string, SceneLogic>();
    for (const [name, scene] of entriesOf(project.scenes)) {
      const info = symbols.scenes.get(name);
      scenes.set(name, pass.checkOutline(outline(scene.sheet ?? name), info?.variables ?? [], info?.nodes));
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
    const ownerHomes = pass.settleOwners(scenes, blank);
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
      ...misdeclared,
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
      ownerHomes,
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

  private symbolsOf(
    project: Project,
    vocabulary: Vocabulary,
    entries: ReadonlyMap<string, readonly string[]>,
  ): SymbolTable {
    const { variables, types, scenes, start, sheets } = project;
    const sources = [vocabulary, variables, types, scenes, start, JSON.stringify([namesOf(sheets), [...entries]])];
    const last = this.lastSymbols;
    if (last && sources.every((source, index) => source === last.sources[index])) return last.symbols;
    this.lastSymbols = { symbols: new SymbolTable(project, vocabulary), sources };
    return this.lastSymbols.symbols;
  }
}
