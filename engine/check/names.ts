import type { Alias, Expression, Name } from '../../sheets/lines/syntax.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { hasTarget, type Expression as Declared } from '../provider/instructions.ts';
import type { Binding } from './notes.ts';
import type { Given, Local, Term } from './program.ts';
import { INVALID, spanOf, type Site } from './site.ts';

export function findProperty(site: Site, id: string, targeted: boolean): Declared | undefined {
  const found = site.environment.vocabulary
    .named(id)
    .find((each) => each.role === 'property' && hasTarget(each) === targeted);
  return found?.role === 'property' ? found : undefined;
}

export function readProperty(site: Site, at: Name, instruction: Declared, inputs: readonly Given[]): Term {
  site.notes?.uses.push({ span: spanOf(at), instruction, given: new Map() });
  site.random ||= instruction.random ?? false;
  return { op: 'call', type: instruction.returns, instruction, inputs };
}

export function checkName(site: Site, syntax: Name): Term {
  const { name } = syntax;
  const { variables, cast, vocabulary, functions } = site.environment;
  const local =
    site.findLocal(name) ?? (!variables.has(name) && cast.names.has(name) ? site.introduce(syntax, name) : undefined);
  if (local) {
    site.referToLocal(syntax, local);
    return site.mention(local);
  }
  const type = variables.get(name);
  if (type) {
    site.refer({ kind: 'variable', name, span: syntax });
    return { op: 'variable', type, name };
  }
  const property = findProperty(site, name, false);
  if (property) return readProperty(site, syntax, property, []);

  if (name === 'event') return site.error(syntax, '"event" is known only under a trigger, as in "event.value".');
  const known = [
    ...site.visibleNames(),
    ...variables.keys(),
    ...cast.names.keys(),
    ...vocabulary.ids('property', false),
  ];
  const isCallable = functions.has(name) || vocabulary.ids('call', false).includes(name);
  const hint = didYouMean(name, known) || (isCallable ? ` To call the function, write "${name}(…)".` : '');
  return site.error(syntax, `Unknown name "${name}".${hint}`, { what: 'variable', name });
}

/** The set that a name stands for when all its instances are meant. A second name will do. */
function resolveSet(site: Site, syntax: Name, binding: Binding): string | undefined {
  const { name } = syntax;
  const { names } = site.environment.cast;
  if (name === 'self' && site.unit.selfSet !== undefined) return site.unit.selfSet;
  const local = site.findLocal(name);
  if (local?.set !== undefined && local.name !== local.set && !local.assignable) {
    site.referToLocal(syntax, local, binding);
    return local.set;
  }
  if (names.has(name)) {
    site.refer({ kind: 'nodes', name, span: syntax, binding });
    return name;
  }
  site.error(syntax, `There is no type, group or node named "${name}".${didYouMean(name, names.keys())}`);
  return undefined;
}

/** `Enemy` or `Enemy as Other` where a line binds a name anew, whatever it was bound to before. */
export function checkFreshName(
  site: Site,
  syntax: Expression,
  binding: Binding,
): (Local & { set: string }) | undefined {
  if (syntax.kind !== 'name' && syntax.kind !== 'alias') {
    site.error(syntax, 'Expected the name of a type, group or node.');
    return undefined;
  }
  const [setName, own] = syntax.kind === 'alias' ? [syntax.set, syntax.alias] : [syntax, syntax];
  const set = resolveSet(site, setName, binding);
  if (set === undefined) return undefined;
  const local = { name: own.name, type: 'node' as const, set };
  site.unit.declare(local);
  if (own !== setName) site.referToLocal(own, local, binding);
  return local;
}

export function checkAlias(site: Site, { set: setName, alias }: Alias): Term {
  const set = resolveSet(site, setName, 'all');
  if (set === undefined) return INVALID;
  const known = site.findLocal(alias.name);
  if (known && known.set !== set) return site.error(alias, `"${alias.name}" already names something else here.`);
  const local = known ?? site.introduce(alias, set);
  site.referToLocal(alias, local);
  return site.mention(local);
}
