import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { parseExpression } from '../../sheets/lines/parse.ts';
import { printName } from '../../sheets/lines/print.ts';
import { isSwitchedOff } from '../../sheets/lines/syntax.ts';
import type { Rule } from '../../sheets/rules.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { checkAction } from '../check/actions.ts';
import { checkHeader } from '../check/blocks.ts';
import { addTests } from '../check/conditions.ts';
import { NONE } from '../check/lists.ts';
import type { BlockNotes } from '../check/notes.ts';
import {
  localsOf,
  type Header,
  type Local,
  type Query,
  type Scope,
  type Statement,
  type Test,
} from '../check/program.ts';
import { LineChecker } from '../check/line-checker.ts';
import { CompilationUnit, type Environment, type Remarks } from '../check/unit.ts';
import { messageOf } from '../fault.ts';
import { LIMITS } from '../limits.ts';
import { Hash } from '../math/hash.ts';
import { countAlternatives } from './alternatives.ts';
import { AGENT, memberText, propertySteps, spellingOf, valueText } from './lowering.ts';
import { parseRule } from './parse.ts';
import { matchesIn, type Action, type DeclaredMatch, type Match, type Nodes, type RuleSyntax } from './syntax.ts';

/** The wildcards and data variables that a line uses. They are loaded into these locals before it runs. */
interface Uses {
  readonly variables: readonly Local[];
}

/**
 * How a match reads its tester: directly from a `field`, or through an expression. With neither, no node has the
 * property.
 */
type CheckedReading = Uses & {
  readonly field?: string;
  /** Whether `field` is the project's own, and hides a built-in property from all nodes. */
  readonly hidesProperty?: boolean;
  readonly header?: Header;
};

export interface CheckedAction extends Uses {
  /** The nodes that the action is for. It is absent for the node that runs the list. */
  readonly agent: Nodes | undefined;
  readonly statements: readonly Statement[];
}

export interface CheckedRule {
  readonly syntax: RuleSyntax;
  readonly key: string;
  readonly isDisabled: boolean;
  readonly self: Local;
  readonly agent: Local;
  readonly expressions: ReadonlyMap<Match, Uses & { readonly query: Query }>;
  readonly readings: ReadonlyMap<Match, CheckedReading>;
  readonly actions: readonly CheckedAction[];
  /** The paths in these lead from the rule. */
  readonly remarks: Remarks;
}

type Variables = ReadonlyMap<string, Local>;

class RuleChecker {
  readonly self: Local = { name: 'self', type: 'node' };
  readonly agent: Local = { name: AGENT, type: 'node' };
  readonly expressions = new Map<Match, Uses & { query: Query }>();
  readonly readings = new Map<Match, CheckedReading>();
  private readonly unit: CompilationUnit;

  constructor(unit: CompilationUnit) {
    this.unit = unit;
  }

  /** Checks a match, and returns the variables that may be bound after it. */
  match(match: Match, before: Variables, wildcards: ReadonlySet<string>): Variables {
    switch (match.kind) {
      case 'AND':
        return match.operands.reduce((variables, operand) => this.match(operand, variables, wildcards), before);
      case 'OR':
        return match.operands
          .map((operand) => this.match(operand, before, wildcards))
          .reduce((all, own) => this.united(all, own, match.pointer), before);
      case 'NOT':
        this.match(match.operand, before, wildcards);
        return before;
      case 'DistinctVariables':
        for (const [place, name] of match.names.entries()) {
          if (!wildcards.has(name))
            this.report(
              `${match.pointer}/1/${place}`,
              `No match has a wildcard ?${name}.${didYouMean(name, wildcards)}`,
            );
        }
        return before;
      case 'Expression':
        this.expression(match, before);
        return before;
      case 'declared':
        return this.declared(match, before);
      case 'malformed':
        return before;
    }
  }

  action(action: Action, variables: Variables): CheckedAction {
    const context = { scope: this.scopeOf(variables), someLevels: NONE, everyTick: false };
    if (action.kind === 'malformed' || (action.kind === 'Do' && isSwitchedOff(action.line)))
      return { agent: undefined, variables: NONE, statements: NONE };
    if (action.kind === 'Do') {
      const {
        statement,
        subject,
        uses = NONE,
      } = this.withoutWaits(action.pointer, () => checkAction(this.unit, action.line, `${action.pointer}/1`, context));
      const isWildcard = subject !== undefined && variables.get(subject.name) === subject;
      const agent: Nodes | undefined = isWildcard
        ? { at: 1, kind: 'wildcard', name: subject.name, groups: NONE }
        : undefined;
      return {
        agent,
        variables: uses.filter((local) => variables.get(local.name) === local),
        statements: statement ? [statement] : NONE,
      };
    }

    const { agent, declaration, members, pointer } = action;
    const used: Local[] = [];
    const errorsBefore = this.unit.diagnostics.length;
    if (
      agent?.kind === 'wildcard' &&
      this.use(agent.name, variables, `${pointer}/${agent.at}`, used)?.type !== 'node' &&
      variables.has(agent.name)
    ) {
      this.report(`${pointer}/${agent.at}`, `?${agent.name} holds data, not a node.`);
    }
    const texts = declaration.members.map((declared) => {
      const given = members.find(({ member }) => member === declared);
      if (!given) return declared.kind === 'values' ? [] : undefined;
      return memberText(this.unit.environment, given, (name) =>
        this.use(name, variables, `${pointer}/${given.at}`, used),
      );
    });
    if (this.unit.diagnostics.length > errorsBefore) return { agent, variables: used, statements: NONE };
    if (agent?.kind === 'groups') this.groups(agent.groups, `${pointer}/${agent.at}`);
    const scope = { local: this.agent, outer: context.scope };
    const lower = (line: string): Statement[] => {
      const { statement } = this.withoutWaits(pointer, () =>
        this.lowered(() => checkAction(this.unit, line, pointer, { ...context, scope })),
      );
      return statement ? [statement] : [];
    };
    let lines: readonly string[] = NONE;
    try {
      lines = declaration.lines(printName(AGENT), ...texts);
    } catch (error) {
      this.report(pointer, `"${declaration.id}" failed: ${messageOf(error)}`);
    }
    return { agent, variables: used, statements: lines.flatMap(lower) };
  }

  report(path: string, message: string, severity: Diagnostic['severity'] = 'error'): void {
    this.unit.report({ severity, message, path });
  }

  private declared(match: DeclaredMatch, before: Variables): Variables {
    const { tester, data, declaration, pointer } = match;
    const after = new Map(before);
    const declare = (at: number, local: Local): void => {
      const earlier = after.get(local.name);
      if (local.name === 'self')
        this.report(`${pointer}/${at}`, '"self" is the node that runs the list. Give this another name.');
      else if (earlier && (earlier.type === 'node') !== (local.type === 'node'))
        this.report(`${pointer}/${at}`, `?${local.name} is both a wildcard and data. Rename one.`);
      else if (earlier?.type !== 'node') after.set(local.name, local);
    };
    if (tester.kind === 'wildcard') {
      const [group, other] = tester.groups;
      const set =
        group !== undefined && other === undefined && this.unit.environment.symbols.names.has(group)
          ? group
          : undefined;
      // An earlier `OR` may have left the wildcard unbound, in which case it ranges over these groups.
      const earlier = before.get(tester.name);
      if (earlier?.type === 'node' && earlier.mayBeNothing)
        after.set(tester.name, { name: tester.name, type: 'node', set: earlier.set === set ? set : undefined });
      declare(tester.at, { name: tester.name, type: 'node', set });
      if (!earlier) this.groups(tester.groups, `${pointer}/${tester.at + 1}`);
    }
    if (match.reading) this.readings.set(match, this.reading(match, match.reading, after));
    if (data) declare(data.at, { name: data.value, type: declaration.data ?? 'any' });
    return after;
  }

  private reading(
    { pointer }: DeclaredMatch,
    { at, value, inputs }: NonNullable<DeclaredMatch['reading']>,
    variables: Variables,
  ): CheckedReading {
    const { environment, diagnostics } = this.unit;
    const path = `${pointer}/${at}`;
    const steps = propertySteps(environment, value);
    const [field = ''] = steps;
    if (!inputs && steps.length === 1 && environment.symbols.fieldOf(undefined, field).fields.length > 0)
      return { field, hidesProperty: environment.symbols.hides(undefined, field), variables: NONE };

    const used: Local[] = [];
    const errorsBefore = diagnostics.length;
    const given = inputs?.map((input) =>
      valueText(input, (name) => this.use(name, variables, `${pointer}/${at + 1}`, used)),
    );
    if (diagnostics.length > errorsBefore) return { variables: NONE };
    const access = given
      ? `${printName(spellingOf(environment, value))}(${given.join(', ')})`
      : steps.map(printName).join('.');
    const scope = { local: this.agent, outer: this.scopeOf(variables) };
    const header = this.lowered(() =>
      checkHeader(this.unit, `${printName(AGENT)}.${access}`, path, scope, 'any', 'This'),
    );
    if (diagnostics.length === errorsBefore) return { header, variables: used };
    // A node without the property simply does not match, so an unknown property is allowed. It is seldom meant, so it
    // is a warning.
    if (!inputs) for (const diagnostic of diagnostics.slice(errorsBefore)) diagnostic.severity = 'warning';
    return { variables: NONE };
  }

  private expression(match: Match & { kind: 'Expression' }, variables: Variables): void {
    const checker = new LineChecker(this.unit, `${match.pointer}/1`, 'condition', this.scopeOf(variables));
    const syntax = isSwitchedOff(match.line) ? undefined : checker.parse(match.line, parseExpression);
    const tests: Test[] = [];
    if (syntax) addTests(checker, syntax, tests, []);
    checker.noteBinding(checker.binder.levels, 'some');
    const used = [...localsOf(checker.scope)].filter(
      (local) => local !== this.self && tests.some((test) => test.uses.includes(local)),
    );
    this.expressions.set(match, { query: { levels: checker.binder.levels, tests }, variables: used });
  }

  /** Merges the variables of an `OR`'s branches. Any of them may be left unbound by the branch that held. */
  private united(all: Variables, own: Variables, pointer: string): Variables {
    const united = new Map(all);
    for (const [name, local] of own) {
      const other = all.get(name);
      if (other === local) continue;
      if (other && (other.type === 'node') !== (local.type === 'node'))
        this.report(pointer, `?${name} is both a wildcard and data. Rename one.`);
      const type = !other || other.type === local.type ? local.type : 'any';
      united.set(name, {
        name,
        type,
        set: !other || other.set === local.set ? local.set : undefined,
        mayBeNothing: true,
      });
    }
    return united;
  }

  private groups(groups: readonly string[], pointer: string): void {
    const { names } = this.unit.environment.symbols;
    for (const [place, group] of groups.entries()) {
      if (!names.has(group))
        this.report(
          `${pointer}/${place}`,
          `No node is of a type or group "${group}".${didYouMean(group, names.keys())}`,
          'warning',
        );
    }
  }

  private use(name: string, variables: Variables, pointer: string, used: Local[]): Local | undefined {
    const local = variables.get(name);
    if (local) used.push(local);
    else
      this.report(
        pointer,
        `?${name} is used here, but no match before it binds it. A match within NOT binds nothing.${didYouMean(name, variables.keys())}`,
      );
    return local;
  }

  private scopeOf(variables: Variables): Scope {
    return [...variables.values()].reduce<Scope>((outer, local) => ({ local, outer }), {
      local: this.self,
      outer: undefined,
    });
  }

  /** Checks a generated line and drops its spans and notes, which would point into text that the user never sees. */
  private lowered<Result>(check: () => Result): Result {
    const { diagnostics, notes } = this.unit;
    const [errorsBefore, linesBefore] = [diagnostics.length, new Set(notes?.lines.keys())];
    const result = check();
    for (const diagnostic of diagnostics.slice(errorsBefore)) delete diagnostic.span;
    for (const path of notes?.lines.keys() ?? []) if (!linesBefore.has(path)) notes?.lines.delete(path);
    return result;
  }

  private withoutWaits<Result>(pointer: string, check: () => Result): Result {
    const result = check();
    if (this.unit.waits)
      this.report(pointer, 'A rule cannot wait. Raise a signal, and let an event of the sheet do the waiting.');
    this.unit.waits = false;
    return result;
  }
}

export function checkRule(environment: Environment, rule: Rule, notes?: BlockNotes): CheckedRule {
  const unit = new CompilationUnit(environment, notes);
  if (rule.disabled) unit.muted++;
  const checker = new RuleChecker(unit);
  const syntax = parseRule(rule, environment.vocabulary, (pointer, message) => checker.report(pointer, message));
  const matches = [...matchesIn(syntax.condition)];
  const wildcards = new Set(
    matches.flatMap((match) =>
      match.kind === 'declared' && match.tester.kind === 'wildcard' ? [match.tester.name] : [],
    ),
  );
  const variables = checker.match(syntax.condition, new Map(), wildcards);
  // The actions are checked in silence, or each would report the variables that a malformed match was meant to bind.
  const isWhole = matches.every((match) => match.kind !== 'malformed');
  if (!isWhole) unit.muted++;
  const actions = syntax.actions.map((action) => checker.action(action, variables));
  if (!isWhole) unit.muted--;
  if (matches.some((match) => countAlternatives(match) > LIMITS.ruleAlternatives)) {
    checker.report(
      '/if',
      `Its ORs with wildcards combine in more than ${LIMITS.ruleAlternatives} ways. Split it into several rules.`,
    );
  }

  const { self, agent, expressions, readings } = checker;
  const key = new Hash().add(JSON.stringify([rule.if, rule.then])).hex();
  return {
    syntax,
    key,
    isDisabled: rule.disabled ?? false,
    self,
    agent,
    expressions,
    readings,
    actions,
    remarks: unit.remarks(),
  };
}
