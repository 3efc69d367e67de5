import { isError, ProjectError, type Diagnostic } from '../../sheets/diagnostic.ts';
import { entryOf } from '../../sheets/dictionary.ts';
import type { GraphBlock } from '../../sheets/graphs.ts';
import type { Path } from '../../sheets/pointer.ts';
import type { Holder } from '../../sheets/holders.ts';
import { startSceneOf, type Block, type Project } from '../../sheets/project.ts';
import type { CheckedGraph } from './graphs.ts';
import { blocksToCheck, checkGraphBlock } from './graph-blocks.ts';
import type { Provider } from '../provider/provider.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import type { CheckedRuleList } from '../rules/check-list.ts';
import { homesOfBinding, type Binding } from './bindings.ts';
import type { SymbolTable } from './symbol-table.ts';
import type { BlockNotes } from './notes.ts';
import { ownerOf, type OwnerRemarks } from './owners.ts';
import type { Program } from './program.ts';
import { checkRoutine } from './routines.ts';
import { mentionOf, type DeferredWarning, type Environment, type Remarks } from './unit.ts';

/** The name under which the symbol table was first released. */
type Cast = SymbolTable;

/** The checked program of one scene, with the environment in which it was checked. */
export interface SceneLogic {
  readonly environment: Environment;
  readonly program: Program;
  readonly createdTypes: ReadonlySet<string>;
  /** The graphs and their nodes that its actions name. */
  readonly mentions: ReadonlySet<string>;
  /** What checking the blocks of each behavior and type gave here, and those whose nodes it has, by their sets. */
  readonly owners: ReadonlyMap<string, OwnerRemarks>;
  readonly presentOwners: ReadonlySet<string>;
  /** Checks a graph against this scene's variables and functions. */
  readonly graph: (name: string) => CheckedGraph | undefined;
  /** Checks a rule list against this scene's variables and functions. */
  readonly ruleList: (name: string) => CheckedRuleList | undefined;
}

export interface CheckResult {
  readonly project: Project;
  readonly vocabulary: Vocabulary;
  readonly symbols: SymbolTable;
  readonly diagnostics: readonly Diagnostic[];
  readonly scenes: ReadonlyMap<string, SceneLogic>;
  /** For each sheet, its logic in the first scene that runs or includes it. */
  readonly sheets: ReadonlyMap<string, SceneLogic>;
  /** For each rule list, the scenes in which it was checked. */
  readonly ruleHomes: ReadonlyMap<string, readonly SceneLogic[]>;
  readonly graphHomes: ReadonlyMap<string, readonly SceneLogic[]>;
  /** For the set of each behavior and type that has events, the scenes in which its errors count. */
  readonly ownerHomes: ReadonlyMap<string, readonly SceneLogic[]>;
  /** The logic of an empty scene, which stands in when a project has none. */
  readonly blank: SceneLogic;
  /** All that the project's lines mention, each as `mentionOf` gives it. */
  readonly mentions?: ReadonlySet<string>;
  readonly resolveWarning: (warning: DeferredWarning) => Diagnostic | undefined;
}

/** A project with all that the checker found out. `createGame` and `reload` take one without checking it again. */
export class CheckedProject {
  readonly project: Project;
  readonly vocabulary: Vocabulary;
  readonly symbols: SymbolTable;
  /** @deprecated Use `symbols`, which is the same object. */
  readonly cast: Cast;
  readonly diagnostics: readonly Diagnostic[];
  /** Whether it can run: it may have warnings, but no error. */
  readonly ok: boolean;
  private readonly result: CheckResult;

  constructor(result: CheckResult) {
    this.result = result;
    ({
      project: this.project,
      vocabulary: this.vocabulary,
      symbols: this.symbols,
      diagnostics: this.diagnostics,
    } = result);
    this.cast = this.symbols;
    this.ok = !this.diagnostics.some(isError);
  }

  refuseIfFaulty(): void {
    if (!this.ok) throw new ProjectError(this.diagnostics.filter(isError));
  }

  /** Whether the project has a section of a provider, or needs one of its channels that open on demand. */
  demands({ id, sections = [] }: Provider): boolean {
    return (
      sections.some(({ key }) => key in this.project) || this.result.mentions?.has(mentionOf('providers', id)) === true
    );
  }

  logicOf(scene: string | undefined): SceneLogic {
    return (scene === undefined ? undefined : this.result.scenes.get(scene)) ?? this.result.blank;
  }

  /** Returns the logic of each scene, and of each sheet that no scene runs. */
  everyLogic(): SceneLogic[] {
    const { scenes, sheets, blank } = this.result;
    return [...new Set([...scenes.values(), ...sheets.values(), blank])];
  }

  /** All that the lines of a sheet can name. */
  environmentOf(sheet: string): Environment {
    return (this.result.sheets.get(sheet) ?? this.result.blank).environment;
  }

  /**
   * Returns the editor's notes on a top-level block as if it stood in a sheet. It need not be there, so drafts work
   * too.
   */
  inspect(sheet: string, block: Block): BlockNotes {
    return this.notesOf((notes) => checkRoutine(this.environmentOf(sheet), block, notes).unit.remarks());
  }

  /** All that the lines of a sheet, a behavior or a type can name. */
  environmentIn(holder: Holder): Environment {
    const owner = ownerOf(this.project, this.vocabulary, holder);
    if (!owner) return this.environmentOf(holder.name);
    return (this.result.ownerHomes.get(owner.set)?.[0] ?? this.logicOf(startSceneOf(this.project))).environment;
  }

  /** Like `inspect`, for a sheet, a behavior or a type. */
  inspectIn(holder: Holder, block: Block): BlockNotes {
    const owner = ownerOf(this.project, this.vocabulary, holder);
    return this.notesOf((notes) => checkRoutine(this.environmentIn(holder), block, notes, owner).unit.remarks());
  }

  /** All that the lines of a rule list can name. */
  environmentOfRules(list: string): Environment {
    return (this.result.ruleHomes.get(list)?.[0] ?? this.result.blank).environment;
  }

  /** All that the lines of a graph can name. */
  environmentOfGraph(graph: string): Environment {
    return (this.result.graphHomes.get(graph)?.[0] ?? this.result.blank).environment;
  }

  /** The scenes in which a graph was checked. */
  scenesOfGraph(graph: string): string[] {
    const homes = this.result.graphHomes.get(graph) ?? [];
    return [...this.result.scenes].flatMap(([scene, logic]) => (homes.includes(logic) ? [scene] : []));
  }

  /**
   * Returns the notes on a block as if it stood in a node of a graph. They are under `/on`, `/if`, `/do` and its
   * templates.
   */
  inspectGraphBlock(graph: string, node: string, block: GraphBlock): BlockNotes {
    const kind = this.vocabulary.graphKinds.get(entryOf(this.project.graphs, graph)?.kind ?? '');
    const [placed] = kind ? blocksToCheck(graph, { kind: kind.id, nodes: { [node]: { blocks: [block] } } }, kind) : [];
    return this.notesOf(
      (notes) => placed && checkGraphBlock(this.environmentOfGraph(graph), block, placed, notes).remarks,
    );
  }

  /** The scenes in which a binding is checked. Its path need only lead to its node. */
  homesOfBinding(binding: Binding & { readonly path: Path }): SceneLogic[] {
    return homesOfBinding(binding, this.result.scenes, this.result.blank);
  }

  /** Runs a check and collects its notes, including those of its deferred warnings that apply to this project. */
  notesOf(check: (notes: BlockNotes) => Remarks | undefined): BlockNotes {
    const notes: BlockNotes = { lines: new Map(), runsFor: new Map(), diagnostics: [] };
    const { diagnostics = [], deferredWarnings = [] } = check(notes) ?? {};
    notes.diagnostics.push(
      ...diagnostics,
      ...deferredWarnings.flatMap((warning) => this.result.resolveWarning(warning) ?? []),
    );
    return notes;
  }
}
