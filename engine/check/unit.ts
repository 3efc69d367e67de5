import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { Hash } from '../math/hash.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import type { ValueType } from '../values/value.ts';
import type { SymbolTable } from './symbol-table.ts';
import { trimmed, NONE } from './lists.ts';
import type { BlockNotes } from './notes.ts';
import type { FunctionSummary, Local, Method, Owner, Typed } from './program.ts';

/** An environment is all that the lines of one scene can name. */
export interface Environment {
  readonly vocabulary: Vocabulary;
  readonly symbols: SymbolTable;
  /** The types of the project's and the scene's variables. */
  readonly variables: ReadonlyMap<string, ValueType>;
  readonly functions: ReadonlyMap<string, FunctionSummary>;
  /** The functions of behaviors and types, by their name and then by the set of their owner. */
  readonly methods?: ReadonlyMap<string, ReadonlyMap<string, Method>>;
  /** The names that a text input can refer to, by its `refers`. */
  readonly entries: ReadonlyMap<string, readonly string[]>;
}

/**
 * A deferred warning applies only if some names have many instances. That depends on what the whole project creates, so
 * it is decided after every block has been checked.
 */
export interface DeferredWarning {
  readonly diagnostic: Diagnostic;
  /**
   * The warning applies if these groups of names have several instances each, and at least `least` combinations in all.
   */
  readonly factors: readonly (readonly string[])[];
  readonly least: number;
  /** It tells how often an event's steps run, and so does not apply to an event without any. */
  readonly isAboutSteps?: boolean;
}

/**
 * Remarks are what checking a block yields beside its routine: its diagnostics, and the facts that the whole project's
 * check needs. Their paths lead from the block.
 */
export interface Remarks {
  readonly diagnostics: readonly Diagnostic[];
  readonly deferredWarnings: readonly DeferredWarning[];
  readonly createdTypes: readonly string[];
  /** The graphs and their nodes that its actions name, and the providers whose channels it needs, each as `mentionOf` gives it. */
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

/** A compilation unit collects all that is found while one top-level block is checked. */
export class CompilationUnit {
  readonly environment: Environment;
  readonly notes: BlockNotes | undefined;
  readonly diagnostics: Diagnostic[] = [];
  readonly deferredWarnings: DeferredWarning[] = [];
  /** Warnings about names, each of which is withdrawn when its name is next mentioned. */
  readonly unlessUsed = new Map<Local, DeferredWarning>();
  readonly createdTypes: string[] = [];
  readonly mentions: string[] = [];
  readonly calledFunctions: string[] = [];
  /** The types that its `return` lines give. It is absent outside a function. */
  returns: Typed[] | undefined;
  /** The behavior or the type whose block this is. */
  owner: Owner | undefined;
  /** In a behavior, a type or a graph that nodes run, the set of those nodes, which `self` stands for. */
  selfSet: string | undefined;
  changes = false;
  waits = false;
  random = false;
  memories = 0;
  /** A hash of the block's lines, structure and locals. */
  readonly fingerprint = new Hash();
  /** While this is above 0, diagnostics are dropped. A disabled block is checked in that way, only for its notes. */
  muted = 0;

  constructor(environment: Environment, notes?: BlockNotes) {
    this.environment = environment;
    this.notes = notes;
  }

  /** Makes this a block of a behavior or a type, if it is one. */
  ownedBy(owner: Owner | undefined): this {
    if (!owner) return this;
    this.owner = owner;
    this.selfSet = owner.set;
    this.fingerprint.add(owner.set);
    return this;
  }

  report(diagnostic: Diagnostic): void {
    if (this.muted === 0) this.diagnostics.push(diagnostic);
  }

  deferWarning(warning: DeferredWarning): void {
    if (this.muted === 0) this.deferredWarnings.push(warning);
  }

  remarks(): Remarks {
    const { diagnostics, unlessUsed, createdTypes, mentions } = this;
    const deferredWarnings =
      unlessUsed.size > 0 ? [...this.deferredWarnings, ...unlessUsed.values()] : this.deferredWarnings;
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
