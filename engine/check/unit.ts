import type { Diagnostic } from '../../sheets/diagnostic.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import type { ValueType } from '../values/value.ts';
import type { Cast } from './cast.ts';
import type { BlockNotes } from './notes.ts';
import type { FunctionSummary, Local, Typed } from './program.ts';

/** All that the lines of one scene can name. */
export interface Environment {
  readonly vocabulary: Vocabulary;
  readonly cast: Cast;
  /** The project's and the scene's. */
  readonly variables: ReadonlyMap<string, ValueType>;
  readonly functions: ReadonlyMap<string, FunctionSummary>;
  /** The names that a text input can refer to, by its `refers`. */
  readonly entries: ReadonlyMap<string, readonly string[]>;
}

/** A warning that holds only if names have many instances, which depends on what the whole project creates. */
export interface Doubt {
  readonly diagnostic: Diagnostic;
  /** It holds if each of these lists of names has several combinations, and all together at least `least`. */
  readonly factors: readonly (readonly string[])[];
  readonly least: number;
}

/** Gathers what is found while one top-level block is checked. */
export class Unit {
  readonly environment: Environment;
  readonly notes: BlockNotes | undefined;
  readonly diagnostics: Diagnostic[] = [];
  readonly doubts: Doubt[] = [];
  readonly createdTypes: string[] = [];
  readonly calledFunctions: string[] = [];
  /** What its `return` lines give; absent outside a function. */
  returns: Typed[] | undefined;
  changes = false;
  waits = false;
  random = false;
  memories = 0;
  /** Its lines, structure and locals as text. */
  fingerprint = '';
  /** Above 0 within a disabled block, which is checked only for its notes. */
  muted = 0;

  constructor(environment: Environment, notes?: BlockNotes) {
    this.environment = environment;
    this.notes = notes;
  }

  report(diagnostic: Diagnostic): void {
    if (this.muted === 0) this.diagnostics.push(diagnostic);
  }

  doubt(doubt: Doubt): void {
    if (this.muted === 0) this.doubts.push(doubt);
  }

  declare(local: Local): Local {
    this.fingerprint += `<${local.name} ${local.type}>`;
    return local;
  }
}
