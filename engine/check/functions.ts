import { commentOf } from '../../sheets/blocks.ts';
import type { Diagnostic } from '../../sheets/diagnostic.ts';
import type { FunctionBlock } from '../../sheets/project.ts';
import type { OutlineEntry } from './outline.ts';
import { isMethod, keyOfFunction } from './methods.ts';
import type { FunctionSummary, Method } from './program.ts';
import { checkRoutine, checkSignature, type CheckedRoutine } from './routines.ts';
import { commonType } from './conversion.ts';
import { CompilationUnit, type Environment } from './unit.ts';

/** A mistake can make a function's type flip back and forth. After this many changes it is taken as unknown. */
const MOST_TYPE_CHANGES = 4;

export interface CheckedFunction extends CheckedRoutine {
  readonly found: OutlineEntry<FunctionBlock>;
  /** Its key among the scene's functions. It is absent if it cannot be called, because its signature is at fault or its name is taken. */
  readonly name: string | undefined;
}

export function summaryKey({ name, owner, inputs, returns, changes, waits, random }: FunctionSummary): string {
  return JSON.stringify([
    name,
    owner,
    inputs.map((input) => [input.name, input.type, input.set]),
    returns,
    changes,
    waits,
    random,
  ]);
}

/**
 * Checks a scene's functions and fills `functions` and `methods`, which must be the environment's own maps. A function's type and side
 * effects depend on those that it calls, so callers are checked again until nothing changes.
 */
export function checkFunctions(
  environment: Environment,
  { functions, methods }: { functions: Map<string, FunctionSummary>; methods: Map<string, Map<string, Method>> },
  blocks: readonly OutlineEntry<FunctionBlock>[],
  diagnostics: Diagnostic[],
): CheckedFunction[] {
  const summaries = new Map<string, FunctionSummary>();
  function declare(summary: FunctionSummary): void {
    const { name } = summary;
    summaries.set(keyOfFunction(summary), summary);
    if (!isMethod(summary)) functions.set(name, summary);
    else methods.set(name, (methods.get(name) ?? new Map<string, Method>()).set(summary.owner.set, summary));
  }

  const names = new Map<OutlineEntry<FunctionBlock>, string>();
  for (const found of blocks) {
    const signature = checkSignature(new CompilationUnit(environment).ownedBy(found.owner), found.block.function);
    if (!signature) continue;
    const { owner } = found;
    const key = keyOfFunction({ name: signature.name, owner });
    if (summaries.has(key)) {
      diagnostics.push({
        severity: 'error',
        message: `There is already a function "${signature.name}".`,
        path: `${found.path}/function`,
      });
      continue;
    }
    names.set(found, key);
    declare({
      ...signature,
      ...(owner && { owner, help: commentOf(found.block) }),
      returns: { type: 'any' },
      changes: false,
      waits: false,
      random: false,
    });
  }

  const results = new Map<OutlineEntry<FunctionBlock>, CheckedFunction>();
  const callers = new Map<string, Set<OutlineEntry<FunctionBlock>>>();
  const typeChanges = new Map<string, number>();
  const due = new Set(blocks);
  for (const found of due) {
    due.delete(found);
    const name = names.get(found);
    const checked = checkRoutine(environment, found.block, undefined, found.owner);
    const { returns = [], changes, waits, random, calledFunctions } = checked.unit;
    results.set(found, { ...checked, found, name });
    for (const callee of calledFunctions) callers.set(callee, (callers.get(callee) ?? new Set()).add(found));

    const before = name === undefined ? undefined : summaries.get(name);
    if (!before || name === undefined) continue;
    const timesChanged = typeChanges.get(name) ?? 0;
    const after: FunctionSummary = {
      ...before,
      returns: returns.length === 0 ? undefined : commonType(timesChanged < MOST_TYPE_CHANGES ? returns : []),
      changes: before.changes || changes,
      waits: before.waits || waits,
      random: before.random || random,
    };
    if (summaryKey(after) === summaryKey(before)) continue;
    if (JSON.stringify(after.returns) !== JSON.stringify(before.returns)) typeChanges.set(name, timesChanged + 1);
    declare(after);
    for (const caller of callers.get(name) ?? []) due.add(caller);
  }
  return [...results.values()];
}
