/** Finds what a call such as `Guard.turnAround()` means among the functions of behaviors and types. */
import { printName } from '../../sheets/lines/print.ts';
import type { Call } from '../../sheets/lines/syntax.ts';
import { hasTarget } from '../provider/instructions.ts';
import { setsOfKind, type Kind } from '../world/kinds.ts';
import { commonType, INVALID } from './conversion.ts';
import type { LineChecker } from './line-checker.ts';
import { describeKinds, requireBehavior } from './members.ts';
import type { FunctionSummary, Method, Override, Term } from './program.ts';
import type { Environment } from './unit.ts';

export function isMethod(summary: FunctionSummary): summary is Method {
  return summary.owner !== undefined;
}

/** A function's key among a scene's. Several owners may each have a function of one name. */
export function keyOfFunction({ name, owner }: Pick<FunctionSummary, 'name' | 'owner'>): string {
  return owner ? `${owner.set}'s ${name}` : name;
}

export function methodsOf({ methods }: Pick<Environment, 'methods'>): Method[] {
  return [...(methods?.values() ?? [])].flatMap((namesakes) => [...namesakes.values()]);
}

export function methodsNamed({ methods }: Environment, name: string): Method[] {
  return [...(methods?.get(name)?.values() ?? [])];
}

export interface Callee {
  readonly summary: FunctionSummary;
  /** For a call that the node decides: each function that it may run, the first that suits. */
  readonly overrides?: readonly Override[];
  readonly methods?: readonly Method[];
}

/**
 * Checks what stands before the dot, once, and leaves the result for when the call's inputs are checked. That may name an
 * owner too, as in `Guard.Patrol.reset()`.
 */
function checkTarget(checker: LineChecker, { target }: Call, methods: Method[]): { node: Term; methods: Method[] } {
  if (!target) return { node: INVALID, methods };
  const qualifier = target.kind === 'member' ? target.member : undefined;
  const named = methods.filter(({ owner }) => owner.name === qualifier?.name).slice(0, 1);
  const [method] = named;
  if (method && qualifier && target.kind === 'member') {
    const node = checker.checkAhead(target.target);
    if (node.type === 'node' && checker.environment.symbols.fieldOf(node.set, qualifier.name).fields.length === 0) {
      const at = { name: qualifier.name, span: qualifier };
      checker.refer(
        method.owner.section === 'types' ? { ...at, kind: 'nodes', binding: 'all' } : { ...at, kind: 'behavior' },
      );
      return { node: checker.checkAhead(target, node), methods: named };
    }
  }
  return { node: checker.checkAhead(target), methods };
}

/** Within a behavior its own function comes first. Then come the types, each before the one that it extends. */
function inOrderOfChoice(checker: LineChecker, methods: readonly Method[]): Method[] {
  const rank = ({ owner: { section, set, bases } }: Method): number =>
    section === 'types' ? 1 + bases.length : set === checker.unit.selfSet ? Number.MAX_SAFE_INTEGER : 0;
  return methods.toSorted((first, second) => rank(second) - rank(first));
}

function reportLack(checker: LineChecker, call: Call, node: Term, { owner }: Method): void {
  const behavior = owner.section === 'behaviors' ? checker.environment.vocabulary.behaviors.get(owner.name) : undefined;
  if (behavior) requireBehavior(checker, node, behavior, call.id);
  else
    checker.error(call.id, `"${call.id.name}" is a function of the type "${owner.name}", which "${node.set}" is not.`);
}

/** Returns the functions that nodes of these kinds would run, and reports kinds that have none or cannot choose. */
function chosenFor(checker: LineChecker, call: Call, kinds: readonly Kind[], methods: readonly Method[]): Method[] {
  const chosen = new Set<Method>();
  const lacking: Kind[] = [];
  for (const kind of kinds) {
    const sets = setsOfKind(kind);
    const [first, second] = methods.filter(({ owner }) => sets.includes(owner.set));
    if (first) chosen.add(first);
    else lacking.push(kind);
    if (first?.owner.section !== 'behaviors' || !second || first.owner.set === checker.unit.selfSet) continue;
    const { name } = call.id;
    const advice = `Say which is meant, as in ".${printName(first.owner.name)}.${printName(name)}()".`;
    checker.error(
      call.id,
      `Both "${first.owner.name}" and "${second.owner.name}" have a function "${name}". ${advice}`,
    );
    return [first];
  }
  if (chosen.size > 0 && lacking.length > 0)
    checker.warn(call.id, `Not every node here has the function "${call.id.name}": ${describeKinds(lacking)} it.`);
  return methods.filter((method) => chosen.has(method));
}

/** Returns `undefined` if the call means something else, such as a provider's action. */
export function findMethod(checker: LineChecker, call: Call): Callee | undefined {
  const { symbols, vocabulary, functions } = checker.environment;
  const { name } = call.id;
  const namesakes = call.target ? methodsNamed(checker.environment, name) : [];
  if (namesakes.length === 0) return undefined;
  const { node, methods: named } = checkTarget(checker, call, namesakes);
  const methods = inOrderOfChoice(checker, named);
  const hasOtherMeaning =
    named === namesakes && (functions.get(name)?.inputs[0]?.type === 'node' || vocabulary.named(name).some(hasTarget));

  // Nothing is known of a node without a set, or of the nodes of a behavior that none has yet.
  const isKnown = node.set !== undefined && symbols.infoOf(node.set) !== undefined;
  const own = methods.filter(({ owner }) => owner.set === node.set);
  const guessed = own.length > 0 ? own : hasOtherMeaning ? [] : methods;
  const chosen = isKnown ? chosenFor(checker, call, symbols.kindsOf(node.set), methods) : guessed;
  const [first = methods[0], second] = chosen;
  if (!first || (chosen.length === 0 && hasOtherMeaning)) return undefined;
  if (chosen.length === 0) reportLack(checker, call, node, first);

  const inputsOf = ({ inputs }: Method): string =>
    JSON.stringify(inputs.slice(1).map((each) => [each.name, each.type, each.set]));
  const unlike = chosen.find((method) => inputsOf(method) !== inputsOf(first));
  if (unlike) {
    const owners = `"${first.owner.name}" and "${unlike.owner.name}"`;
    checker.error(call.id, `This may run the "${name}" of ${owners}, so those must have the same inputs.`);
  }
  const isSure =
    !second &&
    node.set !== undefined &&
    (node.set === first.owner.set || (isKnown && symbols.isWithin(node.set, first.owner.set)));
  const results = chosen.flatMap(({ returns }) => returns ?? []);
  const some = (effect: 'changes' | 'waits' | 'random'): boolean => chosen.some((method) => method[effect]);
  return {
    summary: second
      ? {
          ...first,
          returns: results.length === chosen.length ? commonType(results) : undefined,
          changes: some('changes'),
          waits: some('waits'),
          random: some('random'),
        }
      : first,
    overrides: isSure ? undefined : chosen.map((method) => ({ set: method.owner.set, key: keyOfFunction(method) })),
    methods: chosen.length > 0 ? chosen : [first],
  };
}
