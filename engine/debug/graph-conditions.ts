/**
 * Some blocks of graphs, such as a dialogue's choices, are tested only when their provider asks, so the tracer never
 * sees them. This file tests them on demand.
 */
import { fromPointer } from '../../sheets/pointer.ts';
import { CallFrame } from '../run/frame.ts';
import { Matcher } from '../run/matcher.ts';
import { compileEventSearch } from '../run/queries.ts';
import type { Runtime } from '../runtime.ts';
import type { GameNode } from '../values/node.ts';
import { compileExplanation } from './describe.ts';

/** The result is `unknown` if a condition is random, or needs a `self` that was not given. */
export type ConditionResult =
  | { readonly is: 'met' }
  | { readonly is: 'unknown'; readonly path: string; readonly lacksSelf: boolean }
  | { readonly is: 'unmet'; readonly path: string; readonly usesSelf: boolean; readonly saw: readonly string[] };

/** Tests such a block's conditions now, and changes nothing. Returns `undefined` for any other block. */
export function tryConditions(
  { logic, machine, world }: Runtime,
  pointer: string,
  self: GameNode | undefined,
): ConditionResult | undefined {
  const [section, name = ''] = fromPointer(pointer);
  const graph = section === 'graphs' && logic.graphs.has(name) ? logic.source.graph(name) : undefined;
  const block = graph?.blocks.find(({ at }) => graph.path + at === pointer);
  if (!block?.query) return undefined;
  const { query } = block;
  for (const [place, test] of query.tests.entries()) {
    const path = pointer + test.path;
    const usesSelf = test.uses.includes(block.self);
    const lacksSelf = usesSelf && !self;
    if (test.random || lacksSelf) return { is: 'unknown', path, lacksSelf };
    const frame = new CallFrame(machine, pointer, 0);
    frame.cellOf(block.self).set(self ?? null);
    const levels = query.levels.slice(0, test.levelsAfter);
    const search = compileEventSearch(frame, { levels, tests: query.tests.slice(0, place + 1) }, false);
    const matcher = new Matcher(machine, search.opening, search.loops, search);
    if (machine.inspect(() => (search.begin(), matcher.first()))) continue;
    for (const { local, set } of levels) frame.cellOf(local).set(world.named(set).first() ?? null);
    // Values are shown only if each name has one instance, since otherwise no single node's values are the reason.
    const isOfOne = levels.every(({ set }) => world.named(set).count <= 1);
    return { is: 'unmet', path, usesSelf, saw: isOfOne ? compileExplanation(frame, test)() : [] };
  }
  return { is: 'met' };
}
