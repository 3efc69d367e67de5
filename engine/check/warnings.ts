/** Warnings about lines that are allowed, but seldom mean what their author had in mind. */
import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { printName } from '../../sheets/lines/print.ts';
import { setsOfKind, type Prefab } from '../world/kinds.ts';
import type { LineChecker } from './line-checker.ts';
import { spanOf } from './notes.ts';
import { localsOf, type LoopLevel, type Query } from './program.ts';
import type { SymbolTable } from './symbol-table.ts';
import type { CompilationUnit, DeferredWarning } from './unit.ts';

const LARGE_PRODUCT = 1000;
/** How many instances to reckon with for a name whose nodes are created as the game runs. */
const GUESSED_INSTANCES = 50;

export function warnOfFirstInstances(checker: LineChecker, firsts: readonly LoopLevel[]): void {
  checker.noteBinding(firsts, 'first');
  for (const { level, span } of checker.newNames) {
    if (!firsts.includes(level) || checker.unit.unlessUsed.has(level.local)) continue;
    const name = printName(level.set);
    const message = `This reads only the first ${name}, and there can be several. Pick one in a condition, or write first(${name}) if that is meant.`;
    checker.unit.deferWarning({
      diagnostic: { severity: 'warning', message, path: checker.path, span: spanOf(span) },
      factors: [[level.set]],
      least: 2,
    });
  }
}

function whyMeantToBeBound(checker: LineChecker, set: string, someLevels: readonly LoopLevel[]): string | undefined {
  const { symbols } = checker.environment;
  const name = printName(set);
  if (someLevels.some((level) => level.set === set))
    return `In the condition, "or" or "not" made it mean "some ${name}", which picks none.`;
  for (const bound of localsOf(checker.scope)) {
    if (bound.set === undefined) continue;
    const boundName = printName(bound.name);
    if (symbols.infoOf(bound.set) && symbols.sharesInstances(set, bound.set))
      return `For just the one at hand, write ${boundName}.`;
    if (symbols.infoOf(bound.set)?.childNames.has(set))
      return `For just the child of this ${boundName}, write ${boundName}.child(${name}).`;
  }
  return undefined;
}

export function warnOfEveryInstance(checker: LineChecker, subject: LoopLevel, someLevels: readonly LoopLevel[]): void {
  checker.noteBinding([subject], 'every');
  // An alias such as "Enemy as Other" shows that going through every instance is meant.
  const reason = subject.local.name === subject.set ? whyMeantToBeBound(checker, subject.set, someLevels) : undefined;
  const span = checker.newNames.find(({ level }) => level === subject)?.span;
  if (!reason || !span) return;
  const message = `This runs for every ${printName(subject.set)}. ${reason}`;
  // With a single instance the line does what its author meant, so the warning is deferred until the instances are
  // known.
  checker.unit.deferWarning({
    diagnostic: { severity: 'warning', message, path: checker.path, span: spanOf(span) },
    factors: [[subject.set]],
    least: 2,
  });
}

export function warnOfCrossProduct(unit: CompilationUnit, { levels, tests }: Query, path: string): void {
  if (levels.length < 2) return;
  let clusters = levels.map((level) => [level]);
  for (const { uses } of tests) {
    const isUsed = (cluster: LoopLevel[]): boolean => cluster.some((level) => uses.includes(level.local));
    const joined = clusters.filter(isUsed).flat();
    if (joined.length > 0) clusters = [...clusters.filter((cluster) => !isUsed(cluster)), joined];
  }
  clusters = clusters.map((cluster) => cluster.filter((level) => !level.isPicked)).filter(({ length }) => length > 0);
  if (clusters.length < 2) return;
  const product = levels
    .filter((level) => !level.isPicked)
    .map((level) => printName(level.local.name))
    .join(' × ');
  const message = `This event runs for every combination of ${product}, since no condition relates them all. That can be very many times. Relate them, or split the event.`;
  const factors = clusters.map((cluster) => cluster.map((level) => level.set));
  unit.deferWarning({ diagnostic: { severity: 'warning', message, path }, factors, least: LARGE_PRODUCT });
}

export const WAIT_EVERY_TICK =
  'This event runs on every tick, and each run starts a wait of its own. Give it a trigger, or set it to run once.';

/** Returns a function that decides whether a deferred warning applies, in a project that creates these types. */
export function warningResolver(
  symbols: SymbolTable,
  createdTypes: Iterable<string>,
): (warning: DeferredWarning) => Diagnostic | undefined {
  const created = new Set<string>();
  const seen = new Set<Prefab>();
  const add = (prefab: Prefab | undefined): void => {
    if (!prefab || seen.has(prefab)) return;
    seen.add(prefab);
    for (const name of setsOfKind(prefab.kind)) created.add(name);
    prefab.children.forEach(add);
  };
  for (const type of createdTypes) add(symbols.types.get(type));

  const instancesOf = (set: string): number =>
    (symbols.infoOf(set)?.mostPlaced ?? 0) + (created.has(set) ? GUESSED_INSTANCES : 0);
  return ({ diagnostic, factors, least }) => {
    const several = factors.map((sets) => Math.max(...sets.map(instancesOf))).filter((count) => count > 1);
    const product = several.reduce((total, count) => total * count, 1);
    return several.length >= Math.min(2, factors.length) && product >= least ? diagnostic : undefined;
  };
}
