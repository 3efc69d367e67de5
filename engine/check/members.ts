import type { Missing } from '../../sheets/diagnostic.ts';
import type { Member, Name, Span } from '../../sheets/lines/syntax.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { isMadeOfEvents, namedFieldsOf, type Behavior } from '../provider/behavior.ts';
import { BUILT_IN_FIELDS } from '../world/fields.ts';
import type { Kind } from '../world/kinds.ts';
import { adviceOnHabit, adviceToWrite, bareNameOf } from './advice.ts';
import { constant, convert, INVALID, phraseOf } from './conversion.ts';
import type { LineChecker } from './line-checker.ts';
import { findProperty, readProperty } from './names.ts';
import type { Term } from './program.ts';

/**
 * The prefix of the locals that hold a firing's values, such as `event.value`. No line can declare such a name itself.
 */
export const EVENT_PREFIX = 'event.';

function describeKind({ type, name }: Kind): string {
  return name === undefined ? (type === undefined ? 'a node with no type' : `the type "${type}"`) : `"${name}"`;
}

const MOST_NAMED = 3;

/** Such as `"Slow" and the type "Crate" lack`. */
export function describeKinds(kinds: readonly Kind[]): string {
  const all = [...new Set(kinds.map(describeKind))];
  const named = all.length > MOST_NAMED ? [...all.slice(0, MOST_NAMED), `${all.length - MOST_NAMED} more`] : all;
  return named.length > 1 ? `${named.slice(0, -1).join(', ')} and ${named.at(-1)} lack` : `${named.join()} lacks`;
}

/**
 * In a behavior, says which of its nodes lack something that it needs of `self`. That is an error if they all do. Returns
 * false if the node is not a behavior's.
 */
function reportNeed(
  checker: LineChecker,
  node: Term,
  span: Span,
  need: Omit<Missing, 'owner'>,
  has: (kind: Kind) => unknown,
  hint = '',
): boolean {
  const { owner } = checker.unit;
  if (owner?.section !== 'behaviors' || node.set !== owner.set) return false;
  const kinds = checker.environment.symbols.kindsOf(node.set);
  const lacking = kinds.filter((kind) => !has(kind));
  const message = `"${owner.name}" needs the ${need.what} "${need.name}", which ${describeKinds(lacking)}.`;
  if (lacking.length < kinds.length) checker.warn(span, message);
  else checker.error(span, message + hint, missingFrom(checker, owner.set, need.what, need.name));
  return true;
}

function missingFrom(checker: LineChecker, set: string, what: Missing['what'], name: string): Missing | undefined {
  const owner = checker.environment.symbols.ownerOf(set);
  return owner === undefined ? undefined : { what, name, owner };
}

/** Reports an error or a warning if the nodes may lack a behavior, and returns whether all of them have it. */
export function requireBehavior(checker: LineChecker, node: Term, { id }: Behavior, span: Span): boolean {
  const { symbols } = checker.environment;
  if (node.set === undefined || !symbols.infoOf(node.set)) return false;
  const kinds = symbols.kindsOf(node.set);
  const lacking = kinds.filter((kind) => !kind.behaviors.has(id));
  const [example] = lacking;
  if (!example) return true;
  if (reportNeed(checker, node, span, { what: 'behavior', name: id }, (kind) => kind.behaviors.has(id))) return false;
  if (lacking.length < kinds.length)
    checker.warn(span, `Not every "${node.set}" has the behavior "${id}": ${describeKind(example)} lacks it.`);
  else
    checker.error(
      span,
      `"${node.set}" needs the behavior "${id}" for this.`,
      missingFrom(checker, node.set, 'behavior', id),
    );
  return false;
}

function checkSetting(checker: LineChecker, node: Term, behavior: Behavior, behaviorName: Name, member: Name): Term {
  checker.refer({ kind: 'behavior', name: behaviorName.name, span: behaviorName });
  if (isMadeOfEvents(behavior))
    checker.refer({ kind: 'setting', name: member.name, of: behaviorName.name, span: member });
  const fields = namedFieldsOf(behavior);
  const everyNodeHasIt = requireBehavior(checker, node, behavior, behaviorName);
  const field = fields.find((setting) => setting.name === member.name);
  if (field) return { op: 'field', type: field.type, node, field, everyNodeHasIt };
  const hint = didYouMean(
    member.name,
    fields.map((setting) => setting.name),
  );
  return checker.error(member, `The behavior "${behavior.id}" has no setting "${member.name}".${hint}`);
}

function checkNodeMember(checker: LineChecker, node: Term, member: Name): Term {
  const { symbols, vocabulary } = checker.environment;
  const { name } = member;
  const { fields, lacking } = symbols.fieldOf(node.set, name);
  const [field] = fields;
  const need = { what: 'variable', name } as const;
  const hasIt = (kind: Kind): boolean => kind.variables.has(name);
  if (field) {
    checker.refer({ kind: 'field', name, of: node.set, span: member });
    if (
      lacking &&
      node.set !== undefined &&
      symbols.infoOf(node.set) &&
      !reportNeed(checker, node, member, need, hasIt)
    )
      checker.warn(member, `Not every "${node.set}" has "${name}": ${describeKind(lacking)} lacks it.`);
    const isUpToNode = node.op === 'local' && node.local.isCheckedApart && lacking && symbols.hides(node.set, name);
    if (fields.length > 1 || isUpToNode) return { op: 'part', type: 'any', whole: node, key: constant(name) };
    const everyNodeHasIt = !lacking && (node.set !== undefined || BUILT_IN_FIELDS.get(name) === field);
    return { op: 'field', type: field.type, node, field, everyNodeHasIt };
  }

  const property = findProperty(checker, name, true);
  const target = property?.inputs[0];
  if (property && target) {
    if (target.behavior) requireBehavior(checker, node, target.behavior, member);
    return readProperty(checker, member, property, [{ input: target, form: 'term', term: node }]);
  }
  if (vocabulary.behaviors.has(name))
    return checker.error(member, `"${name}" is a behavior. Name one of its settings after it.`);

  const variables = symbols.kindsOf(node.set).flatMap((kind) => [...kind.variables.keys()]);
  const isCallable = vocabulary.ids('call', true).includes(name);
  const counted = /^(count|length|size)$/i.test(name) ? bareNameOf(node) : undefined;
  const hint = counted
    ? adviceToWrite(`count(${counted})`, 'For the number of its instances, write').hint
    : isCallable
      ? ` Write "${name}(…)" to call it.`
      : didYouMean(name, [...variables, ...BUILT_IN_FIELDS.keys(), ...vocabulary.ids('property', true)]);
  if (node.set === undefined) return checker.error(member, `No node has "${name}".${hint}`);
  if (checker.unit.owner?.set === node.set && !symbols.infoOf(node.set)) {
    // A behavior that no node has yet must not stop the game.
    checker.warn(member, `No node has "${name}". A node will need it to take this behavior.${hint}`);
    return { op: 'part', type: 'any', whole: node, key: constant(name) };
  }
  if (reportNeed(checker, node, member, need, hasIt, hint)) return INVALID;
  return checker.error(
    member,
    `"${node.set}" has no "${name}".${hint}`,
    missingFrom(checker, node.set, 'variable', name),
  );
}

function memberOf(checker: LineChecker, whole: Term, member: Name): Term {
  if (whole === INVALID) return INVALID;
  const { name } = member;
  if (whole.type === 'node') return checkNodeMember(checker, whole, member);
  if (whole.type === 'record') return { op: 'part', type: 'any', whole, key: constant(name) };
  if (whole.type === 'point' && (name === 'x' || name === 'y'))
    return { op: 'part', type: 'number', whole, key: constant(name) };
  if (whole.type === 'any') {
    checker.refer({ kind: 'field', name, of: undefined, span: member });
    return { op: 'part', type: 'any', whole, key: constant(name) };
  }
  const hint = name === 'length' ? ' Write "length(…)".' : '';
  return checker.error(member, `This is ${phraseOf(whole)}, and it has no "${name}".${hint}`);
}

function checkEventPart(checker: LineChecker, member: Name): Term | undefined {
  const local = checker.findLocal(EVENT_PREFIX + member.name);
  const { variables, symbols } = checker.environment;
  if (checker.findLocal('event') || variables.has('event') || symbols.names.has('event')) return undefined;
  // This skips `mention`, so that a node which a signal carries never becomes the line's subject.
  if (local) return { op: 'local', type: local.type, local };
  const parts = checker.visibleNames().filter((name) => name.startsWith(EVENT_PREFIX));
  if (parts.length === 0) return undefined;
  return checker.error(member, `This trigger gives no "${member.name}". It gives ${parts.toReversed().join(', ')}.`);
}

/** Reports `Mouse.X` and its like, unless the project gives that a meaning. */
function reportHabit(checker: LineChecker, syntax: Member): Term | undefined {
  const { target, member } = syntax;
  if (target.kind !== 'name') return undefined;
  const { variables, symbols, vocabulary } = checker.environment;
  const { name } = target;
  if (symbols.names.has(name) || variables.has(name) || checker.findLocal(name) || vocabulary.named(name).length > 0)
    return undefined;
  const written = `${name}.${member.name}`;
  const advice = adviceOnHabit(written);
  return advice && checker.error(syntax, `There is no "${written}".${advice.hint}`, undefined, advice.fix);
}

export function checkMember(checker: LineChecker, syntax: Member): Term {
  const { target, member } = syntax;
  const mistake = reportHabit(checker, syntax);
  if (mistake) return mistake;
  const eventPart = target.kind === 'name' && target.name === 'event' ? checkEventPart(checker, member) : undefined;
  if (eventPart) return eventPart;

  const { symbols, vocabulary } = checker.environment;
  const behavior = target.kind === 'member' ? vocabulary.behaviors.get(target.member.name) : undefined;
  if (!behavior || target.kind !== 'member') return memberOf(checker, checker.checkTerm(target), member);

  const owner = checker.checkTerm(target.target);
  // A variable hides any behavior, and the project's own behavior hides a built-in property.
  const isOwn = isMadeOfEvents(behavior);
  const { name } = target.member;
  const isHidden = symbols
    .fieldOf(owner.set, name)
    .fields.some((field) => !isOwn || field !== BUILT_IN_FIELDS.get(name));
  const isSetting = !isHidden && (owner.type === 'node' || (isOwn && owner.type === 'any' && owner !== INVALID));
  if (!isSetting) return memberOf(checker, memberOf(checker, owner, target.member), member);
  return checkSetting(
    checker,
    convert(checker, owner, { type: 'node' }, target.target, 'This'),
    behavior,
    target.member,
    member,
  );
}
