/** Warnings about lines that are allowed, but seldom mean what their author had in mind. */
import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { printName } from '../../sheets/lines/print.ts';
import { namesOfKind, type Blueprint } from '../world/kinds.ts';
import type { Cast } from './cast.ts';
import { localsOf, type Level, type Query } from './program.ts';
import { spanOf, type Site } from './site.ts';
import type { Doubt, Unit } from './unit.ts';

const LARGE_PRODUCT = 1000;
/** How many instances to reckon with for a name whose nodes are created as the game runs. */
const GUESSED_INSTANCES = 50;

export function doubtFirstInstances(site: Site, firsts: readonly Level[]): void {
  site.noteBinding(firsts, 'first');
  for (const { level, span } of site.newNames) {
    if (!firsts.includes(level)) continue;
    const name = printName(level.set);
    const message = `This reads only the first ${name}, and there can be several. Pick one in a condition, or write first(${name}) if that is meant.`;
    site.unit.doubt({
      diagnostic: { severity: 'warning', message, path: site.path, span: spanOf(span) },
      factors: [[level.set]],
      least: 2,
    });
  }
}

function whyMeantToBeBound(site: Site, set: string, someLevels: readonly Level[]): string | undefined {
  const { cast } = site.environment;
  const name = printName(set);
  if (someLevels.some((level) => level.set === set))
    return `In the condition, "or" or "not" made it mean "some ${name}", which picks none.`;
  for (const bound of localsOf(site.scope)) {
    if (bound.set === undefined) continue;
    const boundName = printName(bound.name);
    if (cast.infoOf(bound.set) && cast.sharesInstances(set, bound.set))
      return `For just the one at hand, write ${boundName}.`;
    if (cast.infoOf(bound.set)?.childNames.has(set))
      return `For just the child of this ${boundName}, write ${boundName}.child(${name}).`;
  }
  return undefined;
}

export function doubtEveryInstance(site: Site, subject: Level, someLevels: readonly Level[]): void {
  site.noteBinding([subject], 'every');
  // Whoever writes "Enemy as Other" means to go through them anew.
  const reason = subject.local.name === subject.set ? whyMeantToBeBound(site, subject.set, someLevels) : undefined;
  const span = site.newNames.find(({ level }) => level === subject)?.span;
  if (!reason || !span) return;
  const message = `This runs for every ${printName(subject.set)}. ${reason}`;
  // Where there is only ever one, "every" and "this one" are the same.
  site.unit.doubt({
    diagnostic: { severity: 'warning', message, path: site.path, span: spanOf(span) },
    factors: [[subject.set]],
    least: 2,
  });
}

export function doubtProduct(unit: Unit, { levels, tests }: Query, path: string): void {
  if (levels.length < 2) return;
  let clusters = levels.map((level) => [level]);
  for (const { uses } of tests) {
    const isUsed = (cluster: Level[]): boolean => cluster.some((level) => uses.includes(level.local));
    const joined = clusters.filter(isUsed).flat();
    if (joined.length > 0) clusters = [...clusters.filter((cluster) => !isUsed(cluster)), joined];
  }
  if (clusters.length < 2) return;
  const product = levels.map((level) => printName(level.local.name)).join(' × ');
  const message = `This event runs for every combination of ${product}, since no condition relates them all. That can be very many times. Relate them, or split the event.`;
  const factors = clusters.map((cluster) => cluster.map((level) => level.set));
  unit.doubt({ diagnostic: { severity: 'warning', message, path }, factors, least: LARGE_PRODUCT });
}

export const WAIT_EVERY_TICK =
  'This event runs on every tick, and each run starts a wait of its own. Give it a trigger, or set it to run once.';

/** Gives a doubt's warning if it holds in a project that creates these types. */
export function doubtSettler(cast: Cast, createdTypes: Iterable<string>): (doubt: Doubt) => Diagnostic | undefined {
  const created = new Set<string>();
  const seen = new Set<Blueprint>();
  const add = (blueprint: Blueprint | undefined): void => {
    if (!blueprint || seen.has(blueprint)) return;
    seen.add(blueprint);
    for (const name of namesOfKind(blueprint.kind)) created.add(name);
    blueprint.children.forEach(add);
  };
  for (const type of createdTypes) add(cast.types.get(type));

  const instancesOf = (set: string): number =>
    (cast.names.get(set)?.mostPlaced ?? 0) + (created.has(set) ? GUESSED_INSTANCES : 0);
  return ({ diagnostic, factors, least }) => {
    const several = factors.map((sets) => Math.max(...sets.map(instancesOf))).filter((count) => count > 1);
    const product = several.reduce((total, count) => total * count, 1);
    return several.length >= Math.min(2, factors.length) && product >= least ? diagnostic : undefined;
  };
}
