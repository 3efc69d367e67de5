/** Which blocks of a project ran, and which never did. */
import { kindOf, stepListsOf } from '../../sheets/blocks.ts';
import { entriesOf } from '../../sheets/dictionary.ts';
import { blocksOf } from '../../sheets/graphs.ts';
import { isSwitchedOff } from '../../sheets/lines/syntax.ts';
import { toPointer } from '../../sheets/pointer.ts';
import type { Block, Project, Step } from '../../sheets/project.ts';
import type { Tracer } from '../run/observers.ts';
import { eventsOf, holdersOf, pointerOfHolder } from '../../sheets/holders.ts';

/** Returns a tracer that adds the pointer of each block that runs to a set. */
export function coverageTracer(ran: Set<string>): Tracer {
  const noting: Tracer['body'] = (frame, path, step) => {
    function note(): void {
      // A function that only an expectation calls has not run in the game.
      if (!frame.machine.isInspecting) ran.add(frame.path + path);
    }
    return { run: () => (note(), step.run()), resume: (thread) => (note(), step.resume(thread)) };
  };
  return {
    line: (_, __, step) => step,
    test: (_, __, ___, holds) => holds,
    joinedLoop: (_, __, ___, after) => after,
    event(frame, { path }, part, step) {
      if (path === undefined || (part !== 'do' && part !== 'else')) return step;
      return noting(frame, part === 'else' ? `${path}/else` : path, step);
    },
    body: noting,
    ruleActs: ({ frame }) => void ran.add(frame.path),
    heard() {},
  };
}

function canRun(block: Block): boolean {
  const kind = kindOf(block);
  if (block.disabled || kind === 'comment' || kind === 'include') return false;
  return !('on' in block && isSwitchedOff(block.on ?? ''));
}

/**
 * Lists pointers to the blocks, `else` branches and rules that could run and did not. What lies within one is not
 * listed again.
 * @example const untested = blocksThatNeverRan(checked.project, runTest(checked, test).ran);
 */
export function blocksThatNeverRan(project: Project, ran: ReadonlySet<string>): string[] {
  const { rules, graphs } = project;
  const branch = (pointer: string, steps: readonly Step[], list: string): string[] =>
    ran.has(pointer) ? within(steps, list) : [pointer];

  function within(steps: readonly Step[], path: string): string[] {
    return steps.flatMap((step, place) => {
      if (typeof step === 'string' || !canRun(step)) return [];
      const own = `${path}/${place}`;
      if (kindOf(step) !== 'group' && !ran.has(own) && !ran.has(`${own}/else`)) return [own];
      return stepListsOf(step).flatMap(([field, inner]) => {
        const list = `${own}/${field}`;
        if (field === 'events' || inner.length === 0) return within(inner, list);
        return branch(field === 'else' ? list : own, inner, list);
      });
    });
  }

  const inRules = entriesOf(rules).flatMap(([name, { Rules }]) =>
    Rules.flatMap(({ disabled }, place) => {
      const own = toPointer(['rules', name, 'Rules', place]);
      return disabled || ran.has(own) ? [] : [own];
    }),
  );
  const inGraphs = entriesOf(graphs).flatMap(([name, graph]) =>
    blocksOf(graph).flatMap(({ block, at }) => {
      const own = toPointer(['graphs', name]) + at;
      return block.disabled || !block.do?.length ? [] : branch(own, block.do, `${own}/do`);
    }),
  );
  return [
    ...holdersOf(project).flatMap((holder) => within(eventsOf(project, holder), `${pointerOfHolder(holder)}/events`)),
    ...inRules,
    ...inGraphs,
  ];
}
