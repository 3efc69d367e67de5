import { isError, ProjectError, type Diagnostic } from '../../sheets/diagnostic.ts';
import type { Block, Project } from '../../sheets/project.ts';
import type { Rule } from '../../sheets/rules.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import type { CheckedRuleList } from '../rules/check-list.ts';
import { checkRule } from '../rules/check.ts';
import type { RuleSyntax } from '../rules/syntax.ts';
import type { Cast } from './cast.ts';
import type { BlockNotes } from './notes.ts';
import type { Program } from './program.ts';
import { checkRoutine } from './routines.ts';
import type { Doubt, Environment } from './unit.ts';

export interface SceneLogic {
  readonly environment: Environment;
  readonly program: Program;
  readonly createdTypes: ReadonlySet<string>;
  /** A rule list as it checks in this scene. */
  readonly ruleList: (name: string) => CheckedRuleList | undefined;
}

export interface Findings {
  readonly project: Project;
  readonly vocabulary: Vocabulary;
  readonly cast: Cast;
  readonly diagnostics: readonly Diagnostic[];
  readonly scenes: ReadonlyMap<string, SceneLogic>;
  /** For each sheet, its logic in the first scene that runs or includes it. */
  readonly sheets: ReadonlyMap<string, SceneLogic>;
  /** For each rule list, the scenes in which it was checked. */
  readonly ruleHomes: ReadonlyMap<string, readonly SceneLogic[]>;
  /** For a project with no scene. */
  readonly blank: SceneLogic;
  readonly settle: (doubt: Doubt) => Diagnostic | undefined;
}

/** A project with all that the checker found out. `createGame` and `reload` take one without checking it again. */
export class CheckedProject {
  readonly project: Project;
  readonly vocabulary: Vocabulary;
  readonly cast: Cast;
  readonly diagnostics: readonly Diagnostic[];
  /** Whether it can run: it may have warnings, but no error. */
  readonly ok: boolean;
  private readonly findings: Findings;

  constructor(findings: Findings) {
    this.findings = findings;
    ({ project: this.project, vocabulary: this.vocabulary, cast: this.cast, diagnostics: this.diagnostics } = findings);
    this.ok = !this.diagnostics.some(isError);
  }

  refuseIfFaulty(): void {
    if (!this.ok) throw new ProjectError(this.diagnostics.filter(isError));
  }

  logicOf(scene: string | undefined): SceneLogic {
    return (scene === undefined ? undefined : this.findings.scenes.get(scene)) ?? this.findings.blank;
  }

  /** All that the lines of a sheet can name. */
  environmentOf(sheet: string): Environment {
    return (this.findings.sheets.get(sheet) ?? this.findings.blank).environment;
  }

  /** Explains a top-level event, loop or function as if it stood in a sheet. It need not be there, so drafts work too. */
  inspect(sheet: string, block: Block): BlockNotes {
    const notes: BlockNotes = { lines: new Map(), runsFor: new Map(), diagnostics: [] };
    const { unit } = checkRoutine(this.environmentOf(sheet), block, notes);
    notes.diagnostics.push(...unit.diagnostics, ...unit.doubts.flatMap((doubt) => this.findings.settle(doubt) ?? []));
    return notes;
  }

  /** All that the lines of a rule list can name. */
  environmentOfRules(list: string): Environment {
    return (this.findings.ruleHomes.get(list)?.[0] ?? this.findings.blank).environment;
  }

  /** Explains a rule as if it stood in a list. Its notes are on its `Expression` and `Do` lines. */
  inspectRule(list: string, rule: Rule): BlockNotes & { readonly syntax: RuleSyntax } {
    const notes: BlockNotes = { lines: new Map(), runsFor: new Map(), diagnostics: [] };
    const { syntax, remarks } = checkRule(this.environmentOfRules(list), rule, notes);
    notes.diagnostics.push(
      ...remarks.diagnostics,
      ...remarks.doubts.flatMap((doubt) => this.findings.settle(doubt) ?? []),
    );
    return { ...notes, syntax };
  }
}
