import type { Alias, Expression, Name } from '../../sheets/lines/syntax.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { hasTarget, type Expression as Declared } from '../provider/instructions.ts';
import { adviceOnHabit } from './advice.ts';
import { INVALID } from './conversion.ts';
import type { LineChecker } from './line-checker.ts';
import { spanOf, type NameRole } from './notes.ts';
import type { CheckedInput, Local, Term } from './program.ts';

export function findProperty(checker: LineChecker, id: string, targeted: boolean): Declared | undefined {
  const found = checker.environment.vocabulary
    .named(id)
    .find((each) => each.role === 'property' && hasTarget(each) === targeted);
  return found?.role === 'property' ? found : undefined;
}

export function readProperty(
  checker: LineChecker,
  at: Name,
  instruction: Declared,
  inputs: readonly CheckedInput[],
): Term {
  checker.notes?.uses.push({ span: spanOf(at), instruction, given: new Map() });
  checker.noteReading(instruction);
  return { op: 'call', type: instruction.returns, instruction, inputs };
}

export function checkName(checker: LineChecker, syntax: Name): Term {
  const { name } = syntax;
  const { variables, symbols, vocabulary, functions } = checker.environment;
  const local =
    checker.findLocal(name) ??
    (!variables.has(name) && symbols.names.has(name) ? checker.introduce(syntax, name) : undefined);
  if (local) {
    checker.referToLocal(syntax, local);
    return checker.mention(local);
  }
  const type = variables.get(name);
  if (type) {
    checker.refer({ kind: 'variable', name, span: syntax });
    return { op: 'variable', type, name };
  }
  const property = findProperty(checker, name, false);
  if (property) return readProperty(checker, syntax, property, []);

  if (name === 'event') return checker.error(syntax, '"event" is known only under a trigger, as in "event.value".');
  const known = [
    ...checker.visibleNames(),
    ...variables.keys(),
    ...symbols.names.keys(),
    ...vocabulary.ids('property', false),
  ];
  const isCallable = functions.has(name) || vocabulary.ids('call', false).includes(name);
  const advice = adviceOnHabit(name);
  const hint =
    advice?.hint || didYouMean(name, known) || (isCallable ? ` To call the function, write "${name}(…)".` : '');
  return checker.error(syntax, `Unknown name "${name}".${hint}`, { what: 'variable', name }, advice?.fix);
}

/**
 * Resolves a name where all its instances are meant, as in `count(Enemy)`. An alias resolves to the set that it stands
 * for.
 */
function resolveSet(checker: LineChecker, syntax: Name, binding: NameRole): string | undefined {
  const { name } = syntax;
  const { names } = checker.environment.symbols;
  const local = checker.findLocal(name);
  if (name === 'self' && checker.unit.selfSet !== undefined) {
    checker.referToLocal(syntax, local ?? { name, type: 'node', set: checker.unit.selfSet }, binding);
    return checker.unit.selfSet;
  }
  if (local?.set !== undefined && local.name !== local.set && !local.assignable) {
    checker.referToLocal(syntax, local, binding);
    return local.set;
  }
  if (names.has(name)) {
    checker.refer({ kind: 'nodes', name, span: syntax, binding });
    return name;
  }
  checker.error(syntax, `There is no type, group or node named "${name}".${didYouMean(name, names.keys())}`);
  return undefined;
}

/** Checks `Enemy` or `Enemy as Other` where a line binds a name anew, hiding any earlier binding of it. */
export function checkFreshName(
  checker: LineChecker,
  syntax: Expression,
  binding: NameRole,
): (Local & { set: string }) | undefined {
  if (syntax.kind !== 'name' && syntax.kind !== 'alias') {
    checker.error(syntax, 'Expected the name of a type, group or node.');
    return undefined;
  }
  const [setName, own] = syntax.kind === 'alias' ? [syntax.set, syntax.alias] : [syntax, syntax];
  const set = resolveSet(checker, setName, binding);
  if (set === undefined) return undefined;
  const local = { name: own.name, type: 'node' as const, set };
  checker.unit.declare(local);
  if (own !== setName) checker.referToLocal(own, local, binding);
  return local;
}

export function checkAlias(checker: LineChecker, { set: setName, alias }: Alias): Term {
  const set = resolveSet(checker, setName, 'all');
  if (set === undefined) return INVALID;
  const known = checker.findLocal(alias.name);
  if (known && known.set !== set) return checker.error(alias, `"${alias.name}" already names something else here.`);
  const local = known ?? checker.introduce(alias, set);
  checker.referToLocal(alias, local);
  return checker.mention(local);
}
