import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { Hash } from '../math/hash.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import type { ValueType } from '../values/value.ts';
import type { SymbolTable } from './symbol-table.ts';
import { trimmed, NONE } from './lists.ts';
import type { BlockNotes } from './notes.ts';
import type { FunctionSummary, Local, Typed } from './program.ts';

/** All that the lines of one scene can name. */
export interface Environment {
  readonly vocabulary: Vocabulary;
  readonly symbols: SymbolTable;
  /** The project's and the scene's. */
  readonly variables: ReadonlyMap<string, ValueType>;
  readonly functions: ReadonlyMap<string, FunctionSummary>;
  /** The names that a text input can refer to, by its `refers`. */
  readonly entries: ReadonlyMap<string, readonly string[]>;
}

/** A warning that holds only if names have many instances, which depends on what the whole project creates. */
export interface DeferredWarning {
  readonly diagnostic: Diagnostic;
  /** It holds if each of these lists of names has several combinations, and all together at least `least`. */
  readonly factors: readonly (readonly string[])[];
  readonly least: number;
}

/** What is left to say of a block once it is checked. Its paths are from the block. */
export interface Remarks {
  readonly diagnostics: readonly Diagnostic[];
  readonly deferredWarnings: readonly DeferredWarning[];
  readonly createdTypes: readonly string[];
  /** The graphs and their nodes that its actions name, each as `mentionOf` gives it. */
  readonly mentions: readonly string[];
}

const NO_REMARKS: Remarks = { diagnostics: NONE, deferredWarnings: NONE, createdTypes: NONE, mentions: NONE };

export function mentionOf(section: string, name: string): string {
  return `${section} ${name}`;
}

/** The key in `entries` of the names that an input allows. */
export function entriesKey(section: string, graphKind: string | undefined): string {
  return graphKind === undefined ? section : `${section} ${graphKind}`;
}

/** Gathers what is found while one top-level block is checked. */
export class CompilationUnit {
  readonly environment: Environment;
  readonly notes: BlockNotes | undefined;
  readonly diagnostics: Diagnostic[] = [];
  readonly deferredWarnings: DeferredWarning[] = [];
  readonly createdTypes: string[] = [];
  readonly mentions: string[] = [];
  readonly calledFunctions: string[] = [];
  /** What its `return` lines give; absent outside a function. */
  returns: Typed[] | undefined;
  /** In a graph whose `self` is each node that runs it: their set. */
  selfSet: string | undefined;
  changes = false;
  waits = false;
  random = false;
  memories = 0;
  /** Of its lines, structure and locals. */
  readonly fingerprint = new Hash();
  /** Above 0 within a disabled block, which is checked only for its notes. */
  muted = 0;

  constructor(environment: Environment, notes?: BlockNotes) {
    this.environment = environment;
    this.notes = notes;
  }

  report(diagnostic: Diagnostic): void {
    if (this.muted === 0) this.diagnostics.push(diagnostic);
  }

  deferWarning(warning: DeferredWarning): void {
    if (this.muted === 0) this.deferredWarnings.push(warning);
  }

  remarks(): Remarks {
    const { diagnostics, deferredWarnings, createdTypes, mentions } = this;
    if (diagnostics.length + deferredWarnings.length + createdTypes.length + mentions.length === 0) return NO_REMARKS;
    return {
      diagnostics: trimmed(diagnostics),
      deferredWarnings: trimmed(deferredWarnings),
      createdTypes: trimmed(createdTypes),
      mentions: trimmed(mentions),
    };
  }

  declare(local: Local): Local {
    this.fingerprint.add(local.name).add(local.type);
    return local;
  }
}
