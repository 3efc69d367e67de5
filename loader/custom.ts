/** Runs a bundle of users' provider modules for the CLI and the editor, and words what is wrong with it. */
import type { Instruction, Provider } from '../engine/index.ts';
import { hasTarget, messageOf, providersIn, type BundleScript, type ProviderBundle } from '../engine/internal.ts';
import { titleFrom } from '../sheets/title.ts';
import { loadEntry } from './library.ts';
import { standardProviders } from '../providers/standard.ts';

export interface OpenedBundle {
  readonly providers: readonly Provider[];
  /** A line for each thing that takes the place of another with its id. */
  readonly warnings: readonly string[];
}

export function isBundleScript(value: unknown): value is BundleScript {
  return typeof value === 'function';
}

/** As `file:line`, the innermost of the user's lines in an error's stack, where the script goes by `address`. */
export function placeOfError(error: unknown, { places }: ProviderBundle, address: string): string | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const frames = stack.split(`${address}:`).slice(1);
  return frames.map((frame) => places[Number.parseInt(frame) - 1]).find(Boolean);
}

const RESULTS = ['number', 'text', 'boolean', 'list', 'record', 'point', 'node', 'any'];

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

/** JavaScript has no compiler to ask for these. */
function complete(provider: Provider, file: string): void {
  const refuse = (cause: string): never => {
    throw new Error(`${file}: error: ${cause}.`);
  };
  const { instructions = [], behaviors = [] } = provider;
  if (![provider, ...instructions, ...behaviors].every(({ id }) => isText(id)))
    refuse('Each provider, instruction and behavior needs an id');
  for (const { id, settings } of behaviors)
    if (!Array.isArray(settings)) refuse(`The behavior "${id}" needs a list of settings, which may be empty`);
  // A game does without these, so the editor must too.
  for (const behavior of behaviors)
    Object.assign(behavior, { title: titleFrom(behavior.id), help: '' }, { ...behavior });
  for (const instruction of instructions) {
    const name = `"${instruction.id}" of the provider "${provider.id}"`;
    if (!isText(instruction.role))
      refuse(`${name} must be made by action(), condition() or another of the package's makers`);
    if (
      (instruction.role === 'expression' || instruction.role === 'property') &&
      !RESULTS.includes(instruction.returns)
    )
      refuse(`${name} needs "returns", one of ${RESULTS.join(', ')}`);
    if (instruction.role !== 'trigger' && instruction.role !== 'wait' && typeof instruction.run !== 'function')
      refuse(`${name} needs a function "run"`);
  }
}

/** Where a line can stand. Namesakes that stand in different places do not meet. */
const USES = { trigger: 'on', action: 'do', wait: 'do', condition: 'call', expression: 'call', property: 'name' };

function sayTheSame(one: Instruction, other: Instruction): boolean {
  const needed = ({ inputs }: Instruction) =>
    inputs.filter((each) => !each.optional && !each.rest && each.default === undefined).length;
  const allowed = ({ inputs }: Instruction) => (inputs.at(-1)?.rest ? Infinity : inputs.length);
  return (
    one.id === other.id &&
    USES[one.role] === USES[other.role] &&
    hasTarget(one) === hasTarget(other) &&
    needed(one) <= allowed(other) &&
    needed(other) <= allowed(one)
  );
}

/** As in `createGame`, the later counts. So a line that a later release adds cannot break a user's own. */
function replacementsBy(provider: Provider, earlier: Provider): string[] {
  if (provider.id === earlier.id) return [`The provider "${provider.id}" takes the place of the standard one`];
  const lines = (provider.instructions ?? []).filter((mine) =>
    earlier.instructions?.some((theirs) => sayTheSame(mine, theirs)),
  );
  const behaviors = (provider.behaviors ?? []).filter((mine) => earlier.behaviors?.some(({ id }) => id === mine.id));
  return [...lines, ...behaviors].map(
    ({ id }) => `"${id}" of the provider "${provider.id}" takes the place of "${id}" of "${earlier.id}"`,
  );
}

/** Throws an error whose message is a whole line for the user, and whose `cause` is what a module threw, if one did. */
export async function openBundle(
  bundle: ProviderBundle,
  script: BundleScript,
  address: string,
  requireOther: (name: string) => unknown = () => undefined,
): Promise<OpenedBundle> {
  const { roots } = bundle;
  const entries = new Map(
    await Promise.all(bundle.entries.map(async (name) => [name, await loadEntry(name)] as const)),
  );
  const shipped = new Set([
    ...standardProviders,
    ...[...entries.values()].flatMap((entry) => providersIn(entry ?? {})),
  ]);
  const exports: Parameters<BundleScript>[0] = {};
  try {
    script(exports, (name) => {
      const found = entries.get(name) ?? requireOther(name);
      if (found === undefined) throw new Error(`Cannot find "${name}".`);
      return found;
    });
  } catch (cause) {
    const place = placeOfError(cause, bundle, address) ?? roots.join(', ');
    throw new Error(`${place}: error: It threw while loading: ${messageOf(cause)}`, { cause });
  }

  const homes = new Map<Provider, string>();
  const warnings: string[] = [];
  for (const [place, file] of roots.entries()) {
    const providers = providersIn(exports.modules?.[place] ?? {});
    if (providers.length === 0)
      throw new Error(`${file}: error: It exports no provider. Write "export default defineProvider({ … })".`);
    for (const provider of providers) {
      if (homes.has(provider) || shipped.has(provider)) continue;
      complete(provider, file);
      const [, rival] = [...homes].find(([{ id }]) => id === provider.id) ?? [];
      if (rival !== undefined)
        throw new Error(`${file}: error: A provider in ${rival} has the id "${provider.id}" already.`);
      const replacements = [...standardProviders, ...homes.keys()].flatMap((each) => replacementsBy(provider, each));
      for (const words of new Set(replacements))
        warnings.push(`${file}: warning: ${words}. Give it another id to keep both.`);
      homes.set(provider, file);
    }
  }
  return { providers: [...homes.keys()], warnings };
}
