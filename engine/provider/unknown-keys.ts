/** A misspelt key in a provider would load and do nothing, and JavaScript has no compiler to say so. This file finds them. */
import { didYouMean } from '../../sheets/suggest.ts';
import type { Behavior, SettingOptions } from './behavior.ts';
import type { Input } from './inputs.ts';
import type { Action, Expression, Trigger, Wait } from './instructions.ts';
import type { Provider } from './provider.ts';

/** Each `satisfies` below fails to compile when its type gains a key that is not listed here. */
type Keys<Shape> = Record<keyof Shape, 1>;

// prettier-ignore
const PROVIDER = {
  id: 1, title: 1, help: 1, icon: 1, needs: 1, instructions: 1, behaviors: 1, commands: 1, sections: 1, state: 1,
  ruleEngine: 1, ruleMatches: 1, ruleActions: 1, arbiters: 1, graphKinds: 1, haloButtons: 1, moveOrder: 1,
  translate: 1, usesStorage: 1, check: 1, claimsTouch: 1, sense: 1, decide: 1, move: 1, settle: 1, betweenTicks: 1, nodeCreated: 1,
  origins: 1, channels: 1, nodeDestroyed: 1, signalled: 1, draw: 1, overlay: 1, effects: 1,
  compose: 1, isUsedBy: 1,
} satisfies Keys<Provider>;

// prettier-ignore
const BEHAVIOR = {
  id: 1, title: 1, help: 1, settings: 1, state: 1, attach: 1, starter: 1, draw: 1, drawsOutsideBox: 1,
  overhang: 1, drawsStill: 1, presets: 1,
  drawsFirst: 1, drawsOnlyInEditor: 1, isTouchControl: 1, blocksClicks: 1, shapeOverhang: 1,
} satisfies Keys<Behavior>;

// prettier-ignore
const OPTIONS = {
  title: 1, help: 1, default: 1, unit: 1, min: 1, max: 1, choices: 1, refers: 1, graphKind: 1, assetKind: 1,
  relative: 1, control: 1, mayBeMissing: 1, namesField: 1, isListLike: 1,
} as const;

const SETTING = { ...OPTIONS, entry: 1, isMultiline: 1, check: 1 } satisfies Keys<SettingOptions>;

// prettier-ignore
const INPUT = {
  ...OPTIONS, example: 1, normalize: 1, name: 1, type: 1, form: 1, optional: 1, rest: 1, behavior: 1, passes: 1,
  creates: 1, describesNewNode: 1,
} satisfies Keys<Input>;

const DESCRIPTION = { id: 1, title: 1, help: 1, sentence: 1, icon: 1, inputs: 1, role: 1 } as const;

// prettier-ignore
const EXPRESSION = {
  ...DESCRIPTION, returns: 1, run: 1, explain: 1, set: 1, reads: 1, random: 1, refers: 1, graphKind: 1, near: 1,
  picks: 1,
} satisfies Keys<Expression>;

const INSTRUCTION = {
  condition: EXPRESSION,
  expression: EXPRESSION,
  property: EXPRESSION,
  action: { ...DESCRIPTION, run: 1, command: 1, ends: 1, outlivesNodes: 1 } satisfies Keys<Action>,
  wait: { ...DESCRIPTION, start: 1, advance: 1, until: 1, firing: 1 } satisfies Keys<Wait>,
  trigger: { ...DESCRIPTION, gives: 1, immediate: 1, outlivesNodes: 1, poll: 1, firing: 1 } satisfies Keys<Trigger>,
};

function adviceOn(key: string, value: unknown, known: readonly string[]): string {
  // Keys that were wrapped in an object of their own, as in `hooks: { move() {} }`, belong one level up.
  const wrapped = typeof value === 'object' && value !== null && !Array.isArray(value) ? Object.keys(value) : [];
  const misplaced = wrapped.find((inner) => known.includes(inner));
  if (misplaced !== undefined) return ` Write "${misplaced}" directly in the declaration, not within "${key}".`;
  const [inner] = wrapped.map((each) => didYouMean(each, known)).filter(Boolean);
  return didYouMean(key, known) || (inner ? `${inner} Write it directly in the declaration.` : '');
}

function warningsOf(declaration: object, keys: object, owner: string): string[] {
  return Object.entries(declaration)
    .filter(([key]) => !Object.hasOwn(keys, key))
    .map(([key, value]) => `"${key}" means nothing in ${owner}.${adviceOn(key, value, Object.keys(keys))}`);
}

/** Every check asks about every provider, and looking through one takes longer than checking a small project. */
const knownWarnings = new WeakMap<Provider, readonly string[]>();

/** Returns a warning for each key that Playsheet never reads, in a provider and in its behaviors and instructions. */
export function unknownKeyWarnings(provider: Provider): readonly string[] {
  const warnings = knownWarnings.get(provider) ?? findWarnings(provider);
  knownWarnings.set(provider, warnings);
  return warnings;
}

function findWarnings(provider: Provider): string[] {
  const owner = `the provider "${provider.id}"`;
  const ofBehaviors = (provider.behaviors ?? []).flatMap((behavior) => {
    const name = `the behavior "${behavior.id}" of ${owner}`;
    return [
      ...warningsOf(behavior, BEHAVIOR, name),
      ...[behavior.settings ?? [], behavior.state ?? []]
        .flat()
        .flatMap((setting) => warningsOf(setting.options ?? {}, SETTING, `the setting "${setting.name}" of ${name}`)),
    ];
  });
  const ofInstructions = (provider.instructions ?? []).flatMap((instruction) => {
    const name = `the ${instruction.role} "${instruction.id}" of ${owner}`;
    return [
      ...warningsOf(instruction, INSTRUCTION[instruction.role], name),
      ...instruction.inputs.flatMap((input) => warningsOf(input, INPUT, `the input "${input.name}" of ${name}`)),
    ];
  });
  return [...warningsOf(provider, PROVIDER, owner), ...ofBehaviors, ...ofInstructions];
}

/** Prints those warnings. This is the one place where the engine uses its host's console, since no game exists yet. */
export function warnOfUnknownKeys(provider: Provider): void {
  // oxlint-disable-next-line no-restricted-globals
  for (const warning of unknownKeyWarnings(provider)) console.warn(`Playsheet: ${warning}`);
}
