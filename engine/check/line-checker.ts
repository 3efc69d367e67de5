import type { LineRole } from '../../sheets/blocks.ts';
import type { Fix, Missing } from '../../sheets/diagnostic.ts';
import type { Parsed } from '../../sheets/lines/parse.ts';
import type { Expression, Name, Span } from '../../sheets/lines/syntax.ts';
import type { Expression as Declared } from '../provider/instructions.ts';
import { INVALID } from './conversion.ts';
import { spanOf, type LineNotes, type NameRole, type Reference } from './notes.ts';
import { localsOf, type Local, type LoopLevel, type Scope, type Term } from './program.ts';
import { resolveTerm } from './terms.ts';
import { mentionOf, type CompilationUnit, type Environment } from './unit.ts';

/** Collects the new names of a line, an event, or an operand of `or` or `not`. */
export interface Binder {
  readonly levels: LoopLevel[];
  readonly outer?: Binder;
  /**
   * Set while an `or` or a `not` is being checked and has mentioned no node yet. Its first name is the only one that
   * this binder gets.
   */
  awaiting?: 'or' | 'not';
  /** What the `not` applies to. */
  negated?: Span;
}

/** A line checker holds the state of checking one line: its scope, the names that it has mentioned, and its notes. */
export class LineChecker {
  readonly unit: CompilationUnit;
  readonly environment: Environment;
  readonly path: string;
  readonly role: LineRole;
  readonly notes: LineNotes | undefined;
  scope: Scope | undefined;
  binder: Binder;
  /**
   * The subject is the first node name that the line mentions. An action runs once for each instance of an unbound
   * subject.
   */
  subject: Local | undefined;
  /** `uses` has the locals mentioned so far, and `needs` those of them without which the line cannot run. */
  uses: Local[] = [];
  needs: Local[] = [];
  random = false;
  /** Names that an instruction such as `count` binds to each instance in turn. Using one never makes it the subject. */
  readonly unmentioned: Local[] = [];
  /** The span at which each of the line's new names first appears. */
  readonly newNames: { readonly level: LoopLevel; readonly span: Span; readonly negated?: Span | undefined }[] = [];
  /** The new names that mean "some", each with the operand of `or` or `not` that it belongs to. */
  readonly someNames: { readonly level: LoopLevel; readonly span: Span }[] = [];
  /** Within an input that is worked out for each instance: the expressions that are true or false, innermost first. */
  readonly testSpans: Span[] = [];
  private readonly mentionsPerNode: [Local, Span][] = [];
  /** The condition that is being checked. Only it may pick a node. */
  wholeTest: Expression | undefined;
  text = '';
  private checkedAhead: Map<Expression, Term> | undefined;
  private readonly noted: [Local, Reference & { binding: NameRole }][] = [];

  constructor(
    unit: CompilationUnit,
    path: string,
    role: LineRole,
    scope: Scope | undefined,
    binder: Binder = { levels: [] },
  ) {
    this.unit = unit;
    this.environment = unit.environment;
    this.path = path;
    this.role = role;
    this.scope = scope;
    this.binder = binder;
    if (unit.notes) {
      const visible = [...binder.levels.map((level) => level.local).toReversed(), ...localsOf(scope)];
      this.notes = { role, scope: visible, references: [], uses: [], types: [] };
      unit.notes.lines.set(path, this.notes);
    }
  }

  parse<Syntax>(text: string, parser: (text: string) => Parsed<Syntax>): Syntax | undefined {
    this.unit.fingerprint.add(this.path).add(text);
    this.text = text;
    const parsed = parser(text);
    if (parsed.ok) return parsed.syntax;
    this.error(parsed.span, parsed.message);
    return undefined;
  }

  /** Checks an expression within the line. Calls and members come back through here for the expressions that they contain. */
  checkTerm(syntax: Expression): Term {
    const known = this.checkedAhead?.get(syntax);
    if (known) return known;
    const term = resolveTerm(this, syntax);
    this.notes?.types.push({ span: spanOf(syntax), type: term.type, set: term.set });
    if (this.unmentioned.length === 0) return term;
    if (term.op === 'local') this.mentionsPerNode.push([term.local, syntax]);
    if (term.type === 'boolean') this.testSpans.push(syntax);
    return term;
  }

  /** Where a name stands within inputs that are worked out for each instance. */
  spansOf(local: Local): Span[] {
    return this.mentionsPerNode.flatMap(([each, span]) => (each === local ? [span] : []));
  }

  /** Checks an expression before its turn, or takes a term for it. When its turn comes, it is not checked again. */
  checkAhead(syntax: Expression, term = this.checkTerm(syntax)): Term {
    (this.checkedAhead ??= new Map<Expression, Term>()).set(syntax, term);
    return term;
  }

  error(span: Span, message: string, missing?: Missing, fix?: Fix): Term {
    const offers = { ...(missing && { missing }), ...(fix && { fix }) };
    this.unit.report({ severity: 'error', message, path: this.path, span: spanOf(span), ...offers });
    return INVALID;
  }

  warn(span: Span, message: string, fix?: Fix): void {
    this.unit.report({ severity: 'warning', message, path: this.path, span: spanOf(span), ...(fix && { fix }) });
  }

  findLocal(name: string): Local | undefined {
    for (let link = this.scope; link; link = link.outer) if (link.local.name === name) return link.local;
    for (let binder: Binder | undefined = this.binder; binder; binder = binder.outer) {
      const level = binder.levels.length > 0 ? binder.levels.find((each) => each.local.name === name) : undefined;
      if (level) return level.local;
    }
    return undefined;
  }

  visibleNames(): string[] {
    const locals = [...localsOf(this.scope), ...this.binder.levels.map((level) => level.local)];
    return locals.map((local) => local.name);
  }

  /** Declares a name that nothing has bound yet, and adds a loop for it to the binder that should own it. */
  introduce(name: Name, set: string): Local {
    let owner = this.binder;
    let negated: Span | undefined;
    for (let binder: Binder | undefined = owner; binder; binder = binder.outer) {
      if (binder.awaiting) owner = binder;
      if (binder.awaiting === 'not') negated ??= binder.negated;
    }
    const local = this.unit.declare({ name: name.name, type: 'node', set, mayBeNothing: owner.awaiting === 'or' });
    const level = { local, set };
    owner.levels.push(level);
    this.newNames.push({ level, span: name, negated });
    return local;
  }

  mention(local: Local): Term {
    const term: Term = { op: 'local', type: local.type, set: local.set, local };
    if (this.unmentioned.includes(local)) return term;
    if (this.unit.muted === 0) this.unit.unlessUsed.delete(local);
    if (!this.uses.includes(local)) this.uses.push(local);
    if (local.mayBeNothing && !this.needs.includes(local)) this.needs.push(local);
    if (local.type === 'node') {
      this.subject ??= local;
      for (let binder: Binder | undefined = this.binder; binder; binder = binder.outer) binder.awaiting = undefined;
    }
    return term;
  }

  /** Notes what follows from reading one of a provider's expressions. */
  noteReading(instruction: Declared): void {
    this.random ||= instruction.random ?? false;
    const provider = this.environment.vocabulary.providerOf(instruction);
    if (provider?.channels?.some(({ onDemand }) => onDemand))
      this.unit.mentions.push(mentionOf('providers', provider.id));
  }

  refer(reference: Reference): void {
    this.notes?.references.push({ ...reference, span: spanOf(reference.span) });
  }

  referToLocal(at: Name, local: Local, binding: NameRole = 'bound'): void {
    if (!this.notes) return;
    const common = { span: spanOf(at), name: at.name, binding };
    const isSetName = local.name === local.set && !local.assignable;
    const reference: Reference = isSetName ? { ...common, kind: 'nodes', local } : { ...common, kind: 'local', local };
    this.notes.references.push(reference);
    this.noted.push([local, reference]);
  }

  /** Records in the notes the role that these new names turned out to have. */
  noteBinding(levels: readonly LoopLevel[], binding: NameRole): void {
    if (!this.notes) return;
    for (const [local, reference] of this.noted) {
      if (levels.some((level) => level.local === local)) reference.binding = binding;
    }
  }
}
