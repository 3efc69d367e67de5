/**
 * A batch runs an event one line at a time over all the instances of its subject. That is allowed only where no match
 * can affect another, and then gives the same result as one match at a time, many times faster.
 */
import { ARITHMETIC_OF } from '../../sheets/lines/syntax.ts';
import type { Operation, EventStatement, LoopLevel, LineStatement, Statement } from '../check/program.ts';
import type { CallFrame } from '../run/frame.ts';
import { compileLine } from '../run/lines.ts';
import { allOf, compileEventTest } from '../run/queries.ts';
import { lazily } from '../run/threads.ts';
import { asNumber } from '../values/value.ts';
import type { NumberColumn } from '../world/columns.ts';
import { WriteSet } from './write-set.ts';
import { addScaled, store, total, without, type Lanes } from './kernels.ts';
import {
  columnOf,
  combined,
  compileNeeds,
  compileTests,
  compileVector,
  isSubjectField,
  isUniform,
  type BatchContext,
  type Vector,
} from './vectors.ts';
import { ScratchSpace } from './scratch-space.ts';

/** Below this, a batch's overhead is not paid back. */
export const FEWEST_LANES = 4;

type BatchStep = (lanes: Lanes, count: number) => void;
/** Runs a line for many lanes. Those that it could not handle are listed in `failed`, and their number is returned. */
type Attempt = (lanes: Lanes, count: number, failed: Lanes) => number;

/**
 * Sets the frame's cells as they would be for one node's match, so that the ordinary interpreter can run a line for it.
 */
function bindLane({ frame, subject, lets }: BatchContext, slot: number): void {
  const { world } = frame.machine;
  frame.cellOf(subject).node = world.find(world.ids.data[slot] ?? 0) ?? world.nothing;
  for (const [local, { data }] of lets)
    frame.cellOf(local).value = Number.isNaN(data[slot]) ? null : (data[slot] ?? null);
}

function attemptTotal(
  context: BatchContext,
  name: string,
  { operator, value }: Operation & { op: 'assign' },
  space: ScratchSpace,
): Attempt | undefined {
  const amounts = compileVector(context, value, space);
  const cell = context.frame.machine.variable(name);
  const sign = operator === '-=' ? -1 : 1;
  return (
    amounts &&
    ((lanes, count, failed) => {
      const sum = total(lanes, count, amounts.evaluate(lanes, count), amounts.mask, sign, asNumber(cell.value));
      if (!Number.isFinite(sum)) failed.set(lanes.subarray(0, count));
      else cell.value = sum;
      return Number.isFinite(sum) ? 0 : count;
    })
  );
}

function attemptAssignment(
  context: BatchContext,
  assignment: Operation & { op: 'assign' },
  space: ScratchSpace,
): Attempt | undefined {
  const { place, operator, value } = assignment;
  if (place.op === 'variable') return attemptTotal(context, place.name, assignment, space);
  if (!isSubjectField(context, place) || value.type !== place.type) return undefined;
  const column = columnOf(context.frame, place);

  if (operator === '+=' || operator === '-=') {
    const isScaled =
      value.op === 'arithmetic' &&
      value.operator === '*' &&
      value.right.type === 'number' &&
      isUniform(context, value.right);
    const amounts = compileVector(context, isScaled ? value.left : value, space);
    const factor = isScaled ? compileVector(context, value.right, space) : undefined;
    const sign = operator === '-=' ? -1 : 1;
    return (
      amounts &&
      ((lanes, count, failed) => {
        const scale = sign * (factor?.evaluate(lanes, count)[0] ?? 1);
        return addScaled(lanes, count, amounts.evaluate(lanes, count), amounts.mask, scale, column.data, failed);
      })
    );
  }
  const given = compileVector(context, value, space);
  const old = compileVector(context, place, space);
  const values =
    operator === '=' ? given : given && old && combined(ARITHMETIC_OF[operator], old, given, space.column());
  return values && attemptStore(values, column);
}

function attemptStore(values: Vector, column: NumberColumn): Attempt {
  return (lanes, count, failed) => store(lanes, count, values.evaluate(lanes, count), values.mask, column.data, failed);
}

function batchLine(
  context: BatchContext,
  line: LineStatement,
  letColumn: NumberColumn | undefined,
  space: ScratchSpace,
): BatchStep | undefined {
  const { frame } = context;
  const { operation } = line;
  const failing = space.buffer();
  const values = operation.op === 'let' ? compileVector(context, operation.value, space) : undefined;
  const attempt =
    operation.op === 'assign'
      ? attemptAssignment(context, operation, space)
      : values && letColumn && attemptStore(values, letColumn);
  if (!attempt) return undefined;

  const bindFirsts = frame.compilePrecondition({ firsts: line.firsts, needs: [] });
  const checkNeeds = compileNeeds(context, line.needs);
  const alone = lazily(() => compileLine(frame, line));
  const letCell = line.binds && frame.cellOf(line.binds);
  function runAlone(lanes: Lanes, count: number): void {
    for (const slot of lanes.subarray(0, count)) {
      bindLane(context, slot);
      alone.run();
      if (letColumn) letColumn.data[slot] = typeof letCell?.value === 'number' ? letCell.value : NaN;
    }
  }
  return (lanes, count) => {
    let failures: number;
    try {
      if (bindFirsts?.() === false) return letColumn && runAlone(lanes, count);
      checkNeeds?.(lanes, count);
      failures = attempt(lanes, count, failing.lanes);
    } catch {
      return runAlone(lanes, count);
    }
    if (failures > 0) runAlone(failing.lanes, failures);
  };
}

function batchSteps(outer: BatchContext, statements: readonly Statement[], space: ScratchSpace): BatchStep | undefined {
  const steps: BatchStep[] = [];
  let context = outer;
  for (const statement of statements) {
    const binds = statement.op === 'line' ? statement.binds : undefined;
    const letColumn = binds && space.column();
    const step =
      statement.op === 'line'
        ? batchLine(context, statement, letColumn, space.within())
        : statement.op === 'event' && batchEvent(context, statement, space.within());
    if (!step) return undefined;
    steps.push(step);
    if (binds && letColumn) context = { ...context, lets: new Map([...context.lets, [binds, letColumn]]) };
  }
  const [only] = steps;
  if (only && steps.length === 1) return only;
  return (lanes, count) => {
    for (const step of steps) step(lanes, count);
  };
}

function batchEvent(
  context: BatchContext,
  { query, body, otherwise }: EventStatement,
  space: ScratchSpace,
): BatchStep | undefined {
  if (query.tests.length === 0) return batchSteps(context, body, space);
  const [passing, failing] = [space.buffer(), otherwise.length > 0 ? space.buffer() : undefined];
  const filter = compileTests(context, query.tests, space.within());
  const runBody = batchSteps(context, body, space.within());
  const runElse = batchSteps(context, otherwise, space.within());
  if (!filter || !runBody || !runElse) return undefined;

  let holdsAlone: (() => boolean) | undefined;
  function filterAlone(lanes: Lanes, count: number, out: Lanes): number {
    holdsAlone ??= allOf(query.tests.map((test) => compileEventTest(context.frame, test)));
    let passed = 0;
    for (const slot of lanes.subarray(0, count)) {
      bindLane(context, slot);
      if (holdsAlone?.()) out[passed++] = slot;
    }
    return passed;
  }
  return (lanes, count) => {
    const passers = passing.lanes;
    let passed: number;
    try {
      passed = filter(lanes, count, passers);
    } catch {
      passed = filterAlone(lanes, count, passers);
    }
    if (passed > 0) runBody(passers, passed);
    if (failing && passed < count) runElse(failing.lanes, without(lanes, count, passers, passed, failing.lanes));
  };
}

function compileRun(
  frame: CallFrame,
  event: EventStatement,
  subject: LoopLevel,
  writes: WriteSet,
): (() => boolean) | undefined {
  const { machine } = frame;
  const { world } = machine;
  const set = world.named(subject.set);
  const context: BatchContext = {
    frame,
    subject: subject.local,
    lets: new Map(),
    isSteady: (term) => writes.leaveAlone(term),
  };
  const step = batchEvent(context, event, new ScratchSpace(world));
  if (!step) return undefined;

  const bystanders = Array.from(writes.bystanders, (local) => {
    const first = writes.firsts.get(local);
    const [nodes, cell] = [first === undefined ? undefined : world.named(first), frame.cellOf(local)];
    return () => (nodes ? nodes.first() : cell.node);
  });
  return () => {
    for (const bystander of bystanders) if (bystander()?.layout.sets.includes(set)) return false;
    machine.visit(set.count);
    step(set.slots(), set.count);
    if (writes.movesNodes) world.movedAll(set);
    return true;
  };
}

/**
 * Returns `undefined` for an event that can never run as a batch. The closure returns false when the caller must run it
 * normally this time.
 */
export function compileBatch(frame: CallFrame, event: EventStatement): (() => boolean) | undefined {
  const [subject, other] = event.query.levels;
  // An `else` for the whole event depends on all its matches together, which a batch does not track.
  if (
    !frame.machine.fastPaths ||
    !subject ||
    subject.isPicked ||
    other ||
    (event.otherwise.length > 0 && !event.bindsSubject)
  )
    return undefined;
  const set = frame.machine.world.named(subject.set);
  let run: (() => boolean) | undefined;
  return () => {
    if (set.count < FEWEST_LANES) return false;
    if (!run) {
      const writes = WriteSet.of(event, subject);
      run = (writes && compileRun(frame, event, subject, writes)) ?? (() => false);
    }
    return run();
  };
}
