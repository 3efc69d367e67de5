/** Which providers a game uses. */
import type { CheckedProject, Provider } from '../engine/index.ts';
import { bindingsOf, checkBinding, fieldsOfBehavior, Setting, Vocabulary } from '../engine/internal.ts';
import { behaviorsOf } from '../sheets/behaviors.ts';
import { entriesOf, namesOf } from '../sheets/dictionary.ts';
import { textsIn } from '../sheets/sections.ts';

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

/** The checker keeps nothing of the expressions in providers' sections, so any word in one may be a line's id. */
function wordsInSections({ project, vocabulary }: CheckedProject): Set<string> {
  const sections = vocabulary.providers.flatMap((provider) => provider.sections ?? []);
  const expressions = sections.flatMap((section) => textsIn(project, section, section.expressions));
  return new Set(expressions.flatMap(({ text }) => text.match(/\w+/g) ?? []));
}

/** What a provider's inputs, settings and sections can name. */
function referredBy({ instructions = [], behaviors = [], sections = [] }: Provider): (string | undefined)[] {
  const fields = [...instructions.flatMap(({ inputs }) => inputs), ...behaviors.flatMap(({ settings }) => settings)];
  return [
    ...fields.map(({ refers }) => refers),
    ...sections.flatMap(({ references = {} }) => Object.values(references)),
  ];
}

/** The kinds of name that the checker cannot find in a project without this provider, such as the default input actions. */
function suppliedBy({ sections = [] }: Provider): string[] {
  return sections.flatMap((section) => [
    ...(section.default ? [section.key] : []),
    ...Object.values(section.declarations ?? {}),
  ]);
}

/** Such a setting's text is run as code, so a game that assigns to it could use any provider. */
function holdsLines(declaration: unknown): boolean {
  return declaration instanceof Setting && declaration.options.control === 'bindings';
}

/**
 * The providers that a game can come to use, in the order in which they act. A provider counts if the game names any of its
 * declarations, or one that counts `needs` it; so one that is not named must leave a game as it would be without it.
 */
export function providersUsed(checked: CheckedProject): readonly Provider[] {
  const { providers, ruleEngine } = checked.vocabulary;
  const owners = new Map(providers.flatMap((provider) => declarationsOf(provider).map((each) => [each, provider])));
  const named = new Set<Provider>();
  const reached = new Set<unknown>(checkedParts(checked));
  for (const part of reached) {
    if (typeof part !== 'object' || part === null) continue;
    if (holdsLines(part)) return providers;
    const owner = owners.get(part);
    if (owner) named.add(owner);
    else
      for (const inner of part instanceof Map || part instanceof Set ? part : Object.values(part)) reached.add(inner);
  }
  if (namesOf(checked.project.rules).length > 0)
    for (const provider of providers) if (provider.ruleEngine === ruleEngine || provider.arbiters) named.add(provider);
  for (const provider of providers) if (provider.isUsedBy?.(checked.project)) named.add(provider);
  // Texts are translated as they are drawn, with no line that asks for it.
  for (const provider of providers) if ('translate' in provider && checked.demands(provider)) named.add(provider);
  const words = wordsInSections(checked);
  for (const provider of providers) if (provider.instructions?.some(({ id }) => words.has(id))) named.add(provider);
  const ownOptions = Object.values(behaviorsOf(checked.project)).flatMap(({ options = {} }) => Object.values(options));
  const referred = new Set([...[...named].flatMap(referredBy), ...ownOptions.map(({ refers }) => refers)]);
  for (const provider of providers) if (suppliedBy(provider).some((kind) => referred.has(kind))) named.add(provider);
  const ids = new Set(new Vocabulary([...named]).providers.map(({ id }) => id));
  return providers.filter(({ id }) => ids.has(id));
}
