/** An owner is a behavior or a type that has events. They run in every scene, for each of its nodes, called `self`. */
import { isError } from '../../sheets/diagnostic.ts';
import type { Holder } from '../../sheets/holders.ts';
import { lineageOf } from '../../sheets/types.ts';
import type { Project } from '../../sheets/project.ts';
import { Fault } from '../fault.ts';
import { action } from '../provider/instructions.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import { holdersOfBehavior, setsOfKind, type Prefab } from '../world/kinds.ts';
import { someWithin } from './homes.ts';
import { NONE } from './lists.ts';
import type { EventStatement, Owner, Query, Routine, Statement } from './program.ts';
import type { SymbolTable } from './symbol-table.ts';
import type { Remarks } from './unit.ts';

/** A sheet has no owner. */
export function ownerOf(project: Project, vocabulary: Vocabulary, { section, name }: Holder): Owner | undefined {
  if (section === 'sheets') return undefined;
  if (section === 'types') return { section, name, set: name, bases: lineageOf(project, name).slice(1) };
  return { section, name, set: holdersOfBehavior(vocabulary.behaviors.get(name)?.id ?? name), bases: NONE };
}

/** What checking an owner's blocks in one scene gave. Each path leads to a block. */
export type OwnerRemarks = readonly { readonly remarks: Remarks; readonly path: string }[];

export function errorCountOf(found: OwnerRemarks = []): number {
  return found.reduce((count, { remarks }) => count + remarks.diagnostics.filter(isError).length, 0);
}

/**
 * Finds the owners whose nodes a scene places or creates. What their own events create counts too, and is added to
 * `createdTypes`.
 */
export function ownersPresent(
  symbols: SymbolTable,
  placed: readonly Prefab[],
  createdTypes: Set<string>,
  remarksBySet: ReadonlyMap<string, OwnerRemarks>,
): Set<string> {
  const present = new Set<string>();
  if (remarksBySet.size === 0) return present;
  const kinds = new Set<Prefab['kind']>();
  const note = ({ kind }: Prefab): boolean => {
    for (const set of kinds.has(kind) ? NONE : setsOfKind(kind)) {
      present.add(set);
      for (const { remarks } of remarksBySet.get(set) ?? NONE)
        for (const type of remarks.createdTypes) createdTypes.add(type);
    }
    kinds.add(kind);
    return false;
  };
  someWithin(placed, note);
  for (const type of createdTypes) someWithin([symbols.types.get(type)], note);
  return present;
}

/**
 * Stands in for a block that does not check in a scene where no node was seen to need it. If one turns up all the same,
 * as from a spawner, that is a fault and does not pass in silence.
 */
export function refusing(routine: Routine, { set }: Owner, { diagnostics }: Remarks): Routine {
  const message = `This cannot run in this scene. ${diagnostics.find(isError)?.message}`;
  const run = (): never => {
    throw new Fault(message);
  };
  const instruction = action({ id: 'refuse', title: '', help: '', sentence: '', inputs: [], run });
  const operation = { op: 'act', instruction, inputs: NONE } as const;
  const line: Statement = { op: 'line', path: '', operation, firsts: NONE, needs: NONE, scope: undefined };
  const query = { levels: [{ local: { name: 'self', type: 'node', set }, set }], tests: NONE } as const;
  const { fingerprint, inputs } = routine;
  const body: Statement =
    inputs.length > 0 ? line : { op: 'event', query, bindsSubject: true, body: [line], otherwise: NONE };
  return { fingerprint, inputs, body: [body], memories: 0 };
}

/**
 * Moves the loop over `self` down to the first condition that needs it, where a sheet would have it. The conditions
 * before that are then tested once and not for each node, and a test of nearness can choose `self` too.
 */
export function withLateSelf(event: EventStatement): EventStatement {
  const { levels, tests }: Query = event.query;
  const first = tests.findIndex(
    ({ uses, levelsAfter }) => levelsAfter > 1 || uses.some((local) => local === levels[0]?.local),
  );
  const moved = tests.map((test, place) => {
    if (first < 0 || place < first) return { ...test, levelsBefore: 0, levelsAfter: 0 };
    return place === first && test.uses.some((local) => local === levels[0]?.local)
      ? { ...test, levelsBefore: 0 }
      : test;
  });
  return { ...event, query: { levels, tests: moved } };
}
