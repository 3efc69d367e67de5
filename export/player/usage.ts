import { bindingsOf, checkBinding } from '../../engine/check/bindings.ts';
import type { CheckedProject, Instruction, Provider } from '../../engine/index.ts';
import { fieldsOfBehavior, Setting } from '../../engine/provider/behavior.ts';
import { Vocabulary } from '../../engine/provider/vocabulary.ts';
import { entriesOf, namesOf } from '../../sheets/dictionary.ts';

export interface Usage {
  /** With those that they need, in the order in which they act. */
  readonly providers: readonly Provider[];
  readonly instructions: ReadonlySet<Instruction>;
  /** The kinds of statement and term that it has. */
  readonly ops: ReadonlySet<string>;
}

/** All that a line, a rule or a graph can hold of a provider. */
function declarationsOf(provider: Provider): object[] {
  const { instructions = [], behaviors = [], ruleMatches = [], ruleActions = [], graphKinds = [] } = provider;
  return [instructions, behaviors, behaviors.flatMap(fieldsOfBehavior), ruleMatches, ruleActions, graphKinds].flat();
}

/** The checker's results: each sheet, and each rule list, graph and binding in each scene, since any may come to run it. */
function checkedParts(checked: CheckedProject): unknown[] {
  const { project, vocabulary, symbols } = checked;
  const bindings = bindingsOf(project, vocabulary);
  return [
    symbols
      .kindsOf(undefined)
      .map(({ behaviors }) => Array.from(behaviors.keys(), (id) => vocabulary.behaviors.get(id))),
    entriesOf(project.graphs).map(([, { kind }]) => vocabulary.graphKinds.get(kind)),
    checked.everyLogic().map(({ program, ruleList, graph, environment }) => [
      program,
      namesOf(project.rules).map(ruleList),
      namesOf(project.graphs).map(graph),
      // A binding is checked for its own nodes at first, and for any node as it runs.
      bindings.flatMap((binding) =>
        [binding.set, undefined].map((set) => checkBinding(environment, { ...binding, set })),
      ),
    ]),
  ];
}

/** Text in such a setting is run as lines, so a game that changes it may come to say anything. */
function holdsLines(declaration: unknown): boolean {
  return declaration instanceof Setting && declaration.options.control === 'bindings';
}

/**
 * The providers and instructions that a game can come to use. A provider counts if the game names any of its
 * declarations, or one that counts `needs` it; so one that is not named must leave a game as it would be without it.
 */
export function usageOf(checked: CheckedProject): Usage {
  const { providers, instructions, ruleEngine } = checked.vocabulary;
  const owners = new Map(providers.flatMap((provider) => declarationsOf(provider).map((each) => [each, provider])));
  const named = new Set<Provider>();
  const ops = new Set<string>();
  const reached = new Set<unknown>(checkedParts(checked));
  for (const part of reached) {
    if (typeof part !== 'object' || part === null) continue;
    if (holdsLines(part)) return { providers, instructions: new Set(instructions), ops };
    if ('op' in part) ops.add(String(part.op));
    const owner = owners.get(part);
    if (owner) named.add(owner);
    else
      for (const inner of part instanceof Map || part instanceof Set ? part : Object.values(part)) reached.add(inner);
  }
  if (namesOf(checked.project.rules).length > 0)
    for (const provider of providers) if (provider.ruleEngine === ruleEngine || provider.arbiters) named.add(provider);
  const ids = new Set(new Vocabulary([...named]).providers.map(({ id }) => id));
  return {
    providers: providers.filter(({ id }) => ids.has(id)),
    instructions: new Set(instructions.filter((each) => reached.has(each))),
    ops,
  };
}
