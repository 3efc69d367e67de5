/** Completion for the members of matches and actions. It goes by the text as it is typed, which need not be valid. */
import { getLocation, parse } from 'jsonc-parser';
import type { CheckedProject } from '../../../../engine/index.ts';
import { variableIn, type Member, type RuleAction, type RuleMatch } from '../../../../engine/internal.ts';
import { isArray, isObject } from '../../../../sheets/dictionary.ts';
import { inline } from '../../../../sheets/json-layout.ts';
import type { Span } from '../../../../sheets/lines/syntax.ts';
import { valueAt, type Path } from '../../../../sheets/pointer.ts';
import { usageOf } from '../../code/language/callables.ts';
import { describeName, type Suggestion } from '../../code/language/offers.ts';
import { setsAtPath } from '../reading/node-sets.ts';
import { methodOffers, pathOffers, propertyOffers, textOffers } from '../reading/offers.ts';
import { templatesOf } from './templates.ts';

type Role = Member | 'id' | 'data' | 'tester' | 'agent' | 'groups' | 'reading' | 'inputs';

interface Site {
  readonly checked: CheckedProject;
  readonly list: string;
  /** Each `?name` in the rule's condition, with the groups that follow it if it is a wildcard. */
  readonly variables: ReadonlyMap<string, readonly string[] | undefined>;
  readonly isAtKey: boolean;
}

const textsIn = (json: unknown): string[] => (isArray(json) ? json.filter((each) => typeof each === 'string') : []);
const variableNamedBy = (json: unknown) => (typeof json === 'string' ? variableIn(json) : undefined);

function variablesIn(json: unknown, typed: unknown, found = new Map<string, string[] | undefined>()) {
  for (const [at, part] of isArray(json) ? json.entries() : []) {
    const [name, next] = [variableNamedBy(part), valueAt(json, [at + 1])];
    if (name !== undefined && part !== typed && !found.has(name))
      found.set(name, isArray(next) ? textsIn(next) : undefined);
    variablesIn(part, typed, found);
  }
  return found;
}

function quoted(kind: Suggestion['kind'], label: string, detail?: string, help?: string): Suggestion {
  return { kind, label, insert: JSON.stringify(label), detail, help };
}

/** What each member is for, going by those that are written. */
function rolesOf(declaration: RuleMatch | RuleAction, item: readonly unknown[]): Role[] {
  if (!('holds' in declaration)) return ['id', 'agent', ...declaration.members];
  const hasData = declaration.data !== undefined && variableNamedBy(item[1]) !== undefined;
  const roles: Role[] = ['id', ...(hasData ? (['data'] as const) : []), ...declaration.members, 'tester'];
  if (variableNamedBy(item[roles.length - 1]) !== undefined) roles.push('groups');
  return declaration.reads ? [...roles, 'reading', 'inputs'] : roles;
}

function variableOffers({ variables }: Site, only?: 'wildcards'): Suggestion[] {
  return [...variables]
    .filter(([, groups]) => groups ?? !only)
    .map(([name, groups]) => quoted('variable', `?${name}`, groups ? groups.join(', ') || 'wildcard' : 'data'));
}

function setsOf(nodes: unknown, { checked, list, variables }: Site, groups: unknown): readonly string[] {
  const name = variableNamedBy(nodes);
  if (name !== undefined) return variables.get(name) ?? textsIn(groups);
  return typeof nodes === 'string' ? setsAtPath(checked.symbols, list, nodes) : textsIn(nodes);
}

/** `depth` counts the lists and records between the member and the caret. */
function offersFor(role: Role, depth: number, sets: readonly string[], site: Site): Suggestion[] {
  const { checked, list } = site;
  const environment = checked.environmentOfRules(list);
  const paths = () =>
    pathOffers(checked.symbols, list).map(({ path, label, relation }) => quoted('node', path, relation ?? label));
  const groups = () =>
    Array.from(checked.symbols.names.keys(), (name) => quoted('node', name, describeName(name, environment)));
  const properties = () =>
    propertyOffers(checked, environment, sets).map(({ label, holds }) => quoted('property', label, holds?.type));
  const methods = (purpose: 'action' | 'value') =>
    methodOffers(environment, sets, purpose).map((each) =>
      quoted('call', each.id, each.title, `${usageOf(each)}\n\n${each.help}`),
    );

  switch (typeof role === 'string' ? role : role.kind) {
    case 'tester':
    case 'agent':
      return depth > 0 ? groups() : [...variableOffers(site, 'wildcards'), ...paths()];
    case 'groups':
      return depth > 0 ? groups() : groups().map((offer) => ({ ...offer, insert: `[${offer.insert}]` }));
    case 'path':
      return paths();
    case 'bound':
      return ['inf', '-inf'].map((bound) => quoted('keyword', bound, 'no limit'));
    case 'reading':
      return [...properties(), ...methods('value')];
    case 'method':
      return methods('action');
    case 'assignments':
      return depth === 0 ? [] : site.isAtKey ? properties() : variableOffers(site);
    case 'inputs':
    case 'values':
      return depth > 0 ? variableOffers(site) : [];
    case 'value':
      return variableOffers(site);
    case 'choice':
    case 'text':
      return typeof role === 'string' ? [] : textOffers(checked, environment, role).map((text) => quoted('text', text));
    default:
      return [];
  }
}

/** `path` leads from a match or an action to the caret. */
function offersIn(item: unknown, kind: 'match' | 'action', path: Path, site: Site): Suggestion[] {
  const { vocabulary } = site.checked;
  const [at, ...deeper] = path;
  const members = isArray(item) ? item : [];
  const [id] = members;
  if (at === undefined || at === 0) {
    // An id that stands alone brings the rest of its shape along.
    return templatesOf(kind, vocabulary).map(({ id: label, title, help, shape, example }) => {
      const whole = inline(example);
      const offer = quoted('call', label, title, `${shape}\n\n${help}`);
      return at === undefined
        ? { ...offer, insert: whole }
        : members.length > 1
          ? offer
          : { ...offer, insert: whole.slice(1, -1) };
    });
  }
  if (kind === 'match' && at === 1) {
    if (id === 'NOT') return offersIn(members[1], kind, deeper, site);
    const [operand, ...rest] = deeper;
    if (id === 'AND' || id === 'OR')
      return operand === undefined ? [] : offersIn(valueAt(members, [1, operand]), kind, rest, site);
    if (id === 'DistinctVariables') return operand === undefined ? [] : variableOffers(site, 'wildcards');
  }
  const declaration = (kind === 'match' ? vocabulary.ruleMatches : vocabulary.ruleActions).get(String(id));
  const roles = declaration ? rolesOf(declaration, members) : [];
  const role = roles[Number(at)];
  const nodesAt = roles.findIndex((each) => each === 'tester' || each === 'agent');
  return role ? offersFor(role, deeper.length, setsOf(members[nodesAt], site, members[nodesAt + 1]), site) : [];
}

export function completeRules(
  checked: CheckedProject,
  list: string,
  text: string,
  offset: number,
): { span: Span; offers: Suggestion[] } {
  const { path, previousNode: token, isAtPropertyKey: isAtKey } = getLocation(text, offset);
  const isInToken = token !== undefined && offset <= token.offset + token.length;
  const span = isInToken ? { start: token.offset, end: token.offset + token.length } : { start: offset, end: offset };
  const [, , field, ...rest] = path;
  const rule = valueAt(parse(text), path.slice(0, 2));
  if (path[0] !== 'Rules' || !isObject(rule) || (isAtKey && rest.length === 0)) return { span, offers: [] };

  // A name whose only use is the one that is being typed is not suggested.
  const isOnlyUse = isInToken && JSON.stringify(rule.if ?? '').split(JSON.stringify(token.value)).length <= 2;
  const variables = variablesIn(rule.if, isOnlyUse && field === 'if' ? token.value : undefined);
  const site = { checked, list, variables, isAtKey };
  const [action, ...inAction] = rest;
  if (field === 'if') return { span, offers: offersIn(rule.if, 'match', rest, site) };
  if (field !== 'then' || action === undefined) return { span, offers: [] };
  return { span, offers: offersIn(valueAt(rule.then, [action]), 'action', inAction, site) };
}
