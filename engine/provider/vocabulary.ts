import type { Section } from '../../sheets/sections.ts';
import type { Behavior } from './behavior.ts';
import type { Channel } from './channel.ts';
import type { GraphKind } from './graphs.ts';
import { hasTarget, type Instruction } from './instructions.ts';
import type { Provider } from './provider.ts';
import type { Arbiter, RuleAction, RuleMatch } from './rules.ts';

/**
 * The vocabulary is an index of all that a list of providers declares, in which the checker looks up the words of a
 * line.
 */
export class Vocabulary {
  /** Each after those that it needs. */
  readonly providers: readonly Provider[];
  /** Those of the providers, and those that are known without theirs. */
  readonly sections: readonly Section[];
  readonly behaviors = new Map<string, Behavior>();
  readonly ruleMatches = new Map<string, RuleMatch>();
  readonly ruleActions = new Map<string, RuleAction>();
  readonly arbiters = new Map<string, Arbiter>();
  readonly graphKinds = new Map<string, GraphKind>();
  /** Each with the provider that lists it. */
  readonly channels = new Map<Channel, Provider>();
  readonly ruleEngine: Provider['ruleEngine'];
  /** The vocabulary of the providers alone, without a project's own behaviors. */
  provided: Vocabulary = this;
  private readonly byId = new Map<string, Instruction[]>();
  private readonly owners = new Map<Instruction | Behavior, Provider>();

  /** Of two providers with one id, and of two instructions that fit a line, the later counts. */
  constructor(providers: readonly Provider[], knownSections: readonly Section[] = []) {
    const byId = new Map<string, Provider>();
    const add = (provider: Provider): void => {
      for (const needed of provider.needs ?? []) if (!byId.has(needed.id)) add(needed);
      byId.set(provider.id, provider);
    };
    providers.forEach(add);
    this.providers = [...byId.values()];
    const sections = [...knownSections, ...this.providers.flatMap((provider) => provider.sections ?? [])];
    this.sections = [...new Map(sections.map((section) => [section.key, section])).values()];
    this.ruleEngine = this.providers.find((provider) => provider.ruleEngine)?.ruleEngine;

    for (const provider of this.providers.toReversed()) {
      for (const instruction of provider.instructions ?? []) {
        this.byId.set(instruction.id, [...this.named(instruction.id), instruction]);
        this.owners.set(instruction, provider);
      }
    }
    for (const provider of this.providers) {
      for (const behavior of provider.behaviors ?? []) {
        this.behaviors.set(behavior.id, behavior);
        this.owners.set(behavior, provider);
      }
      for (const channel of provider.channels ?? []) this.channels.set(channel, provider);
      for (const match of provider.ruleMatches ?? []) this.ruleMatches.set(match.id, match);
      for (const action of provider.ruleActions ?? []) this.ruleActions.set(action.id, action);
      for (const kind of provider.graphKinds ?? []) this.graphKinds.set(kind.id, kind);
      for (const arbiter of provider.arbiters ?? []) this.arbiters.set(arbiter.id, arbiter);
    }
  }

  /** Returns a vocabulary that has a project's own behaviors too, by name. They hide the providers' of the same names. */
  withBehaviors(own: ReadonlyMap<string, Behavior>): Vocabulary {
    const { provided } = this;
    if (own.size === 0) return provided;
    const extended = new Vocabulary(provided.providers, provided.sections);
    extended.provided = provided;
    for (const [name, behavior] of own) extended.behaviors.set(name, behavior).set(behavior.id, behavior);
    return extended;
  }

  get instructions(): Instruction[] {
    return this.providers.flatMap((provider) => provider.instructions ?? []);
  }

  named(id: string): readonly Instruction[] {
    return this.byId.get(id) ?? [];
  }

  providerOf(declaration: Instruction | Behavior): Provider | undefined {
    return this.owners.get(declaration);
  }

  /** The ids that can be written with brackets, or without; after a node, or alone. */
  ids(form: 'call' | 'property', targeted: boolean): string[] {
    return this.instructions
      .filter((each) => (each.role === 'property') === (form === 'property') && hasTarget(each) === targeted)
      .map((each) => each.id);
  }
}
