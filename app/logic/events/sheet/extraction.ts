/** Works out the function that can stand for a run of steps. */
import type { CheckedProject } from '../../../../engine/index.ts';
import { EVENT_PREFIX, uncommented, type LineNotes, type Local } from '../../../../engine/internal.ts';
import { isLoop, kindOf, linesOf, stepListsOf } from '../../../../sheets/blocks.ts';
import { isObject } from '../../../../sheets/dictionary.ts';
import { inserted } from '../../../../sheets/edits/insert.ts';
import { blockAt, gapAfter, gapBefore, stepsAt, topBlockOf } from '../../../../sheets/edits/places.ts';
import { parseLine } from '../../../../sheets/lines/parse.ts';
import { printName } from '../../../../sheets/lines/print.ts';
import { isSwitchedOff, partsOf, type Line } from '../../../../sheets/lines/syntax.ts';
import { toPointer, valueAt, withValueAt, type Path } from '../../../../sheets/pointer.ts';
import type { Sheet, Step } from '../../../../sheets/project.ts';
import { freeName } from '../../../core/document/names.ts';
import { toHolder, type Holder } from '../../../../sheets/holders.ts';

interface FunctionInput {
  readonly name: string;
  readonly type: string;
  /** What the call passes for it. */
  readonly given: string;
}

export interface Extraction {
  readonly inputs: readonly FunctionInput[];
  readonly steps: Step[];
}

interface ReadLine {
  readonly text: string;
  /** From the list of steps that it was read from. */
  readonly path: Path;
  /** The line's syntax, and all within it. */
  readonly parts: readonly Line[];
  readonly used: readonly Local[];
  readonly assigned: readonly Local[];
  /** Whether it ends a loop, or a round of one. */
  readonly jumps: boolean;
}

const everyPartOf = (line: Line): Line[] => [line, ...partsOf(line).flatMap(everyPartOf)];

function readLine(text: string, path: Path, notes: LineNotes | undefined): ReadLine {
  const parsed = parseLine(isSwitchedOff(text) ? uncommented(text) : text);
  const parts = parsed.ok ? everyPartOf(parsed.syntax) : [];
  const { references = [], uses = [], scope = [] } = notes ?? {};
  const places = [
    ...parts.flatMap((part) => (part.kind === 'assignment' ? [part.place] : [])),
    ...uses.flatMap((use) =>
      'given' in use ? [...use.given].flatMap(([{ form }, spans]) => (form === 'variable' ? spans : [])) : [],
    ),
  ];
  const used: Local[] = [];
  const assigned: Local[] = [];
  for (const reference of references) {
    const isBound = reference.kind === 'nodes' && reference.binding === 'bound';
    const local =
      reference.kind === 'local' ? reference.local : scope.find(({ name }) => isBound && name === reference.name);
    if (!local) continue;
    used.push(local);
    // Setting a node's field changes the node itself, so that works from within a function. Other values are copied
    // into it.
    const { start, end } = reference.span;
    if (places.some((place) => place.start === start && (place.end === end || local.type !== 'node')))
      assigned.push(local);
  }
  const jumps = uses.some((use) => 'instruction' in use && 'ends' in use.instruction);
  return { text, path, parts, used, assigned, jumps };
}

function isWithinLoop(steps: readonly Step[], path: Path): boolean {
  return path
    .map((_, end) => valueAt(steps, path.slice(0, end)))
    .some((part) => isObject(part) && isLoop(kindOf(part)));
}

function hasOnce(step: Step): boolean {
  if (typeof step === 'string') return false;
  return ('once' in step && step.once === true) || stepListsOf(step).some(([, steps]) => steps.some(hasOnce));
}

/** A function cannot read `event.value`, so each value of the trigger that the lines read becomes an input. */
function withFiringAsInputs(
  { inputs, steps }: Extraction,
  lines: readonly ReadLine[],
  outer: readonly Local[],
): Extraction {
  const taken = lines.flatMap(({ parts }) => parts.flatMap((part) => (part.kind === 'name' ? [part.name] : [])));
  const byPart = new Map<Local, FunctionInput>();
  let rewritten = steps;
  for (const { text, path, parts } of lines) {
    let line = text;
    for (const part of parts.toReversed()) {
      if (part.kind !== 'member' || part.target.kind !== 'name' || `${part.target.name}.` !== EVENT_PREFIX) continue;
      const local = outer.find(({ name }) => name === EVENT_PREFIX + part.member.name);
      if (!local) continue;
      const input = byPart.get(local) ?? {
        name: freeName(part.member.name, taken),
        type: local.set ?? local.type,
        given: local.name,
      };
      byPart.set(local, input);
      line = line.slice(0, part.start) + printName(input.name) + line.slice(part.end);
    }
    if (line !== text) rewritten = withValueAt(rewritten, path, line);
  }
  return { inputs: [...inputs, ...byPart.values()], steps: rewritten };
}

/** The bound names and the locals that the steps use become inputs. Steps that would mean something else are refused. */
export function extractionOf(
  checked: CheckedProject,
  holder: string | Holder,
  sheet: Sheet,
  run: readonly string[],
): Extraction | { refusal: string } {
  const [start, end] = [gapBefore(run[0] ?? ''), gapAfter(run.at(-1) ?? '')];
  const top = topBlockOf(start.list);
  // An empty line on each side of the run shows what is in scope there.
  const probed = inserted(inserted(sheet, end, ['']).sheet, start, ['']).sheet;
  const notes = checked.inspectIn(toHolder(holder), blockAt(probed, top) ?? {});
  const notesAt = (...path: Path) => notes.lines.get(start.list.slice(top.length) + toPointer(path));
  const read = (steps: readonly Step[], first: number): ReadLine[] =>
    steps.flatMap((step, place) =>
      Array.from(linesOf(step), ({ text, path }) => readLine(text, [place, ...path], notesAt(first + place, ...path))),
    );

  const all = stepsAt(sheet, start.list);
  const steps = all.slice(start.index, end.index);
  const lines = read(steps, start.index + 1);
  const outer = notesAt(start.index)?.scope ?? [];
  const made = (notesAt(end.index + 1)?.scope ?? []).filter((local) => !outer.includes(local));

  const needed = read(all.slice(end.index), end.index + 2)
    .flatMap(({ used }) => used)
    .find((local) => made.includes(local));
  if (needed) return { refusal: `Later steps use “${needed.name}”, which these steps make. Select those too.` };
  const changed = lines.flatMap(({ assigned }) => assigned).find((local) => outer.includes(local));
  if (changed)
    return { refusal: `These steps change “${changed.name}”, and a function would change only its own copy.` };
  if (lines.some(({ parts }) => parts[0]?.kind === 'return')) {
    return { refusal: 'These steps return, which within a new function would no longer skip the steps after them.' };
  }
  if (lines.some(({ jumps, path }) => jumps && !isWithinLoop(steps, path)))
    return { refusal: 'These steps end the loop round them, which a function cannot do. Select the whole loop.' };

  const used = new Set(lines.flatMap((line) => line.used));
  // "Once" is tracked for each combination of bound nodes, so all of them have to be passed to the function.
  const needsAllNodes = steps.some(hasOnce);
  const inputs = outer
    .filter((local) => local === outer.find((each) => each.name === local.name) && !local.name.startsWith(EVENT_PREFIX))
    .filter((local) => used.has(local) || (needsAllNodes && local.type === 'node'))
    .map((local) => ({ name: local.name, type: local.set ?? local.type, given: printName(local.name) }));
  return withFiringAsInputs({ inputs: inputs.toReversed(), steps }, lines, outer);
}
