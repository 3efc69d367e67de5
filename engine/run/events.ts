import { compileBatch } from '../batch/batch.ts';
import type { EventStatement } from '../check/program.ts';
import type { CallFrame } from './frame.ts';
import { Matcher, type Loop } from './matcher.ts';
import { matchKey } from './memory.ts';
import { allOf, compileEventSearch, type Search } from './queries.ts';
import { compileSteps, type Branching } from './steps.ts';
import { cannotResume, DONE, lazily, numberIn, PAUSED, popMark, type Outcome, type CompiledStep } from './threads.ts';

const IN_DO = 0;
const IN_ELSE = 1;

/** Implements `once`: skips a match that also passed in the previous tick, or earlier in this one. */
function onlyOnce(
  frame: CallFrame,
  { memory, nodes }: NonNullable<EventStatement['once']>,
  body: CompiledStep,
): CompiledStep {
  const passed = frame.memories[memory] ?? cannotResume();
  const key = matchKey(nodes.map((local) => frame.cellOf(local)));
  const { clock } = frame.machine.game;
  const run = (): Outcome => {
    passed.round = clock.tick;
    const tally = passed.recall(key());
    if (tally.value !== 0) return DONE;
    tally.value = 1;
    return body.run();
  };
  return { run, resume: body.resume };
}

/**
 * Splits a search into a loop over the event's subject and a search for each subject's matches, so `else` can run for
 * each.
 */
function bySubject(
  frame: CallFrame,
  search: Search,
  subject: Loop,
  opening: (() => boolean) | undefined,
): [Matcher, Matcher] {
  const { cell, holds } = subject;
  const isThere = (): boolean => cell.node.alive || cell.node.id === 0;
  return [
    new Matcher(frame.machine, undefined, [{ ...subject, holds: undefined }], search),
    new Matcher(frame.machine, allOf([isThere, opening, holds]), search.loops.slice(1), search),
  ];
}

/**
 * Compiles an event with its conditions, `do` and `else`. `isLive` is tested before each match, and tells whether the
 * nodes that the trigger bound still exist.
 */
export function compileEvent(
  frame: CallFrame,
  event: EventStatement,
  branching: Branching,
  isLive?: () => boolean,
): CompiledStep {
  const { tracer } = frame.machine;
  const traced = (part: 'event' | 'match' | 'do' | 'else', step: CompiledStep): CompiledStep =>
    tracer?.event(frame, event, part, step) ?? step;
  const plainBody = branching(
    traced(
      'do',
      lazily(() => compileSteps(frame, event.body)),
    ),
  );
  const body = traced('match', event.once ? onlyOnce(frame, event.once, plainBody) : plainBody);
  const otherwise =
    event.otherwise.length > 0
      ? branching(
          traced(
            'else',
            lazily(() => compileSteps(frame, event.otherwise)),
          ),
        )
      : undefined;
  const batch = tracer ? undefined : compileBatch(frame, event);
  if (!batch) return traced('event', compileMatches(frame, event, body, otherwise, isLive));
  const oneByOne = lazily(() => compileMatches(frame, event, body, otherwise, isLive));
  return { run: () => (batch() ? DONE : oneByOne.run()), resume: oneByOne.resume };
}

function compileMatches(
  frame: CallFrame,
  event: EventStatement,
  body: CompiledStep,
  otherwise: CompiledStep | undefined,
  isLive: (() => boolean) | undefined,
): CompiledStep {
  const { machine } = frame;
  const hasElse = otherwise !== undefined;
  const search = compileEventSearch(frame, event.query, hasElse && event.bindsSubject, event);
  const opening = allOf([isLive, search.opening]);
  const [subjectLoop] = search.loops;
  const [subjects, matches] =
    hasElse && event.bindsSubject && subjectLoop
      ? bySubject(frame, search, subjectLoop, opening)
      : [undefined, new Matcher(machine, opening, search.loops, search)];

  const stopped = (outcome: Outcome, branch: number): Outcome =>
    outcome === PAUSED ? machine.threads.mark([branch, ...search.save()]) : outcome;

  function runFurtherMatches(): Outcome {
    while (matches.next()) {
      const outcome = body.run();
      if (outcome !== DONE) return stopped(outcome, IN_DO);
    }
    return DONE;
  }

  function runMatchesOrElse(hasMatch: boolean): Outcome {
    if (!hasMatch) return otherwise ? stopped(otherwise.run(), IN_ELSE) : DONE;
    const outcome = body.run();
    return outcome === DONE ? runFurtherMatches() : stopped(outcome, IN_DO);
  }

  function runSubjects(hasSubject: boolean): Outcome {
    for (let isThere = hasSubject; isThere && subjects; isThere = subjects.next()) {
      const outcome = runMatchesOrElse(matches.first());
      if (outcome !== DONE) return outcome;
    }
    return DONE;
  }

  function runOneByOne(): Outcome {
    if (subjects) {
      search.begin();
      return runSubjects(subjects.first());
    }
    // Joins are not worth building for an event that fails before its first loop.
    if (!matches.opens()) return runMatchesOrElse(false);
    search.begin();
    return runMatchesOrElse(matches.firstOnceOpen());
  }

  return {
    run: runOneByOne,
    resume(thread) {
      const mark = popMark(thread);
      const branch = numberIn(mark, 0);
      search.load(mark.slice(1));
      let outcome = stopped(((branch === IN_DO ? body : otherwise) ?? cannotResume()).resume(thread), branch);
      if (outcome === DONE && branch === IN_DO) outcome = runFurtherMatches();
      return outcome === DONE && subjects ? runSubjects(subjects.next()) : outcome;
    },
  };
}
