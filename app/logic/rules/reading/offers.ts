/** What the members of a match or an action can be, for forms and for completion. */
import type { CheckedProject, Instruction } from '../../../../engine/index.ts';
import {
  constantOf,
  declaredRunners,
  hasTarget,
  methodsOf,
  matchesIn,
  parseRule,
  spellingOf,
  type Prefab,
  type SymbolTable,
  type Environment,
} from '../../../../engine/internal.ts';
import { entriesOf } from '../../../../sheets/dictionary.ts';
import { fromFunction, fromInstruction, type Callable } from '../../code/language/callables.ts';
import { namesInUse } from '../../code/language/names-in-use.ts';
import { variableChoices, type Choice } from '../../events/forms/choices.ts';
import type { Slot } from '../../events/forms/recipe.ts';

export type Holds = Partial<Pick<Slot, 'type' | 'choices' | 'refers' | 'assetKind' | 'control' | 'unit'>>;

export interface PathOffer {
  readonly path: string;
  readonly label: string;
  /** How it is related to the running node, such as "child". */
  readonly relation?: string;
  readonly set?: string;
}

export const SELF = '^.';
const DEEPEST = 3;

function pathsInto(nodes: readonly Prefab[], prefix: string, relation: string, depth = 1, above = ''): PathOffer[] {
  return nodes.flatMap(({ kind, children }) => {
    const step = kind.name ?? kind.type;
    if (step === undefined || step.includes('/')) return [];
    const own = { path: prefix + step, label: above + step, relation: depth === 1 ? relation : undefined, set: step };
    return [own, ...(depth < DEEPEST ? pathsInto(children, `${own.path}/`, relation, depth + 1, `${own.label}/`) : [])];
  });
}

/** The running node and those round it. A list that nothing runs yet is taken to run at the top of a scene. */
export function pathOffers(symbols: SymbolTable, list: string): PathOffer[] {
  const runners = declaredRunners(symbols).get(list) ?? [];
  const topOf = (scene: string | undefined) =>
    [...symbols.scenes].flatMap(([name, { nodes }]) => (scene === undefined || scene === name ? nodes : []));
  const placed = runners.filter(({ scene }) => scene !== undefined);
  const around = (placed.length > 0 ? placed : runners).flatMap(({ lineage, scene }): PathOffer[] => {
    const parent = lineage.at(-2);
    const children = pathsInto(lineage.at(-1)?.children ?? [], '^', 'child');
    if (!parent) return [...children, ...pathsInto(topOf(scene), '^../', 'sibling')];
    return [
      ...children,
      { path: '^..', label: 'parent', set: parent.kind.name ?? parent.kind.type },
      ...pathsInto(parent.children, '^../', 'sibling'),
      ...pathsInto(topOf(scene), `^${'../'.repeat(lineage.length)}`, 'in the scene'),
    ];
  });
  const all = [
    { path: SELF, label: 'self' },
    ...(runners.length > 0 ? around : pathsInto(topOf(undefined), '^../', 'sibling')),
  ];
  return [...new Map(all.map((offer) => [offer.path, offer])).values()];
}

/** The providers' instructions that take one of these nodes first. */
function instructionsFor({ symbols, vocabulary }: Environment, sets: readonly string[]): Instruction[] {
  const kinds = sets.length > 0 ? sets.flatMap((set) => symbols.kindsOf(set)) : symbols.kindsOf(undefined);
  return vocabulary.instructions.filter((each) => {
    const behavior = each.inputs[0]?.behavior;
    return hasTarget(each) && (!behavior || kinds.some((kind) => kind.behaviors.has(behavior.id)));
  });
}

/** Their variables first. A choice's label is the property as a rule writes it. */
export function propertyOffers(checked: CheckedProject, environment: Environment, sets: readonly string[]): Choice[] {
  const fields = (sets.length > 0 ? sets : [undefined]).flatMap((set) =>
    variableChoices({ checked, environment, scope: [{ name: 'self', type: 'node', set }] }, 'self'),
  );
  const provided = instructionsFor(environment, sets).flatMap((each): Choice[] =>
    each.role === 'property' ? [{ label: each.id, value: each.id, holds: { type: each.returns } }] : [],
  );
  return [...new Map([...fields, ...provided].map((each) => [each.label, { ...each, value: each.label }])).values()];
}

/** The sheet's functions first. */
export function methodOffers(
  environment: Environment,
  sets: readonly string[],
  purpose: 'action' | 'value',
): Callable[] {
  const functions = [...methodsOf(environment), ...environment.functions.values()].filter(
    ({ inputs: [first], returns, changes, waits }) => {
      const own = first?.set;
      const takesThem =
        own === undefined || sets.length === 0 || sets.some((set) => environment.symbols.sharesInstances(set, own));
      return first?.type === 'node' && takesThem && !waits && (purpose === 'action' || (returns && !changes));
    },
  );
  const provided = instructionsFor(environment, sets).filter(({ role }) =>
    purpose === 'action' ? role === 'action' : role === 'expression' || role === 'condition',
  );
  const all = [...functions.map((summary) => fromFunction(summary, true)), ...provided.map(fromInstruction)];
  return all.filter(({ id }, place) => all.findIndex((other) => other.id === id) === place);
}

export function methodNamed(
  environment: Environment,
  written: string,
  purpose: 'action' | 'value',
): Callable | undefined {
  const id = spellingOf(environment, written);
  return methodOffers(environment, [], purpose).find((each) => each.id === id);
}

function namesInRules({ project, vocabulary }: CheckedProject, section: string): string[] {
  const rules = entriesOf(project.rules).flatMap(([, list]) => list.Rules.map((rule) => parseRule(rule, vocabulary)));
  return rules
    .flatMap(({ condition, actions }) => [...matchesIn(condition), ...actions])
    .flatMap((item) => (item.kind === 'declared' ? item.members : []))
    .flatMap((given) => (given.member.refers === section ? String(constantOf(given)) : []));
}

/** The texts that a place takes, if they can be listed. */
export function textOffers(
  checked: CheckedProject,
  { entries }: Environment,
  { choices, refers }: Holds,
): readonly string[] {
  if (choices ?? refers === undefined) return choices ?? [];
  const section = refers ?? '';
  return entries.get(section) ?? [...new Set([...namesInUse(checked, section), ...namesInRules(checked, section)])];
}
