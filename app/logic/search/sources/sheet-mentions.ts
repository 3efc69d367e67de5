import type { CheckedProject } from '../../../../engine/index.ts';
import { Checker, type BlockNotes, type Environment, type LineNotes, type Local } from '../../../../engine/internal.ts';
import { linesOf, loopNamesOf, stepListsOf } from '../../../../sheets/blocks.ts';
import type { Span } from '../../../../sheets/lines/syntax.ts';
import { toPointer, type Path } from '../../../../sheets/pointer.ts';
import type { Block, Step } from '../../../../sheets/project.ts';
import { spanOf, type Mention } from '../../../../sheets/refactor/mention.ts';
import { withDeclarationsOn, withLinesOn } from '../../../../sheets/refactor/switch-on.ts';
import { reachesOf, topBlocksOf, type Reach } from '../../../../sheets/refactor/walk.ts';
import { tokensOf } from '../../code/language/caret.ts';
import { inputTies, mentionsInLine } from '../../mentions/line-mentions.ts';
import { hasRecordField } from '../../mentions/record-fields.ts';

const checkedWithAllOn = new WeakMap<CheckedProject, CheckedProject>();

function withAllOn(checked: CheckedProject): CheckedProject {
  let result = checkedWithAllOn.get(checked);
  if (!result) {
    const project = withDeclarationsOn(checked.project);
    result = project === checked.project ? checked : new Checker(checked.vocabulary).check(project);
    checkedWithAllOn.set(checked, result);
  }
  return result;
}

/** The paths of the fields in which loops give this name to a counter or an item, outer before inner. */
function countersIn(step: Step, name: string, path: Path = []): Path[] {
  if (typeof step === 'string') return [];
  const inner = stepListsOf(step).flatMap(([field, steps]) =>
    steps.flatMap((child, index) => countersIn(child, name, [...path, field, index])),
  );
  const own = loopNamesOf(step).flatMap(([field, given]) => (given === name ? [[...path, field]] : []));
  return [...own, ...inner];
}

/** A local is known by the place that declares it: a loop's `as` or `for`, or else where it first stands. */
function tieLocals(notes: BlockNotes, top: string, counters: readonly Path[], reach: Reach): [Local, string[]][] {
  const ties = new Map<Local, string[]>();
  for (const [pointer, { references, role }] of notes.lines) {
    for (const reference of references) {
      if (reference.kind !== 'local' || ties.has(reference.local)) continue;
      const { local, span } = reference;
      const isCounter = local.type !== 'node' && !local.assignable;
      const loop = isCounter
        ? counters.findLast((path) => pointer.startsWith(`${toPointer(path.slice(0, -1))}/do/`))
        : undefined;
      const [head] = references;
      const asInput = role === 'signature' && head?.kind === 'function' ? inputTies(head.name, reach, head.owners) : [];
      ties.set(local, [loop ? `${top}${toPointer(loop)}` : `${top}${pointer} ${span.start}`, ...asInput]);
    }
  }
  return [...ties];
}

/**
 * A quick text test that skips checking the blocks which cannot hold the name. A text with an escape may spell it in
 * another way.
 */
function mayMention(text: string, name: string): boolean {
  return (
    (text.includes(name) || text.includes('\\')) &&
    tokensOf(text).some(({ value }) => value === name || value.startsWith(`${name}.`) || value.endsWith(`.${name}`))
  );
}

/** A top-level block of a sheet, or a block of a graph. */
export interface BlockSite {
  readonly block: Block;
  readonly path: Path;
  readonly reach: Reach;
  readonly environment: () => Environment;
  readonly inspect: (checked: CheckedProject, block: Block) => BlockNotes;
  /** Expressions that stand within longer texts, each with blanks in place of what comes before it. */
  readonly embedded?: readonly { readonly text: string; readonly path: Path }[];
}

/** Of the notes on a whole text, those on one expression in it. */
function notesOnPart(notes: LineNotes, text: string): LineNotes {
  const isInside = ({ span }: { span: Span }) => span.start >= text.search(/\S/) && span.end <= text.length;
  return { ...notes, references: notes.references.filter(isInside) };
}

/** The mentions of a name in the lines of some blocks, and as a loop's counter. */
export function* mentionsInBlocks(
  checked: CheckedProject,
  name: string,
  sites: Iterable<BlockSite>,
): Generator<Mention> {
  let isRecordField: boolean | undefined;
  for (const { block, path, reach, environment, inspect, embedded = [] } of sites) {
    const top = toPointer(path);
    const counters = countersIn(block, name);
    for (const loop of counters) {
      const counter = [...path, ...loop];
      yield { kind: 'locals', name, ties: [toPointer(counter)], path: counter, form: 'value', declares: true };
    }
    const lines = [...linesOf(block), ...embedded].filter(({ text }) => mayMention(text, name));
    if (lines.length === 0) continue;

    const notes = inspect(checked, block);
    const [allOn, linesOn] = [withAllOn(checked), withLinesOn(block)];
    const notesOn = allOn === checked && linesOn === block ? undefined : inspect(allOn, linesOn);
    const localTies = new Map([notes, notesOn].flatMap((each) => (each ? tieLocals(each, top, counters, reach) : [])));
    const setting = {
      environment: environment(),
      reach,
      tiesOfLocal: (local: Local) => localTies.get(local) ?? [],
      isRecordField: () => (isRecordField ??= hasRecordField(checked.project, name)),
    };
    for (const written of lines) {
      const { text, path: within } = written;
      const pointer = toPointer(within);
      const [lineNotes, lineNotesOn] = [notes, notesOn]
        .map((each) => each?.lines.get(pointer))
        .map((each) => (each && embedded.includes(written) ? notesOnPart(each, text) : each));
      if (!lineNotes) continue;
      const line = { text, path: [...path, ...within], notes: lineNotes };
      for (const mention of mentionsInLine(line, name, setting, lineNotesOn)) {
        const declaresLocal = mention.ties[0] === `${top}${pointer} ${spanOf(mention)?.start}`;
        yield declaresLocal ? { ...mention, declares: true } : mention;
      }
    }
  }
}

export function sheetMentions(checked: CheckedProject, name: string): Iterable<Mention> {
  const reachOf = reachesOf(checked.project);
  const sites = [...topBlocksOf(checked.project)]
    .filter(({ block }) => !('group' in block))
    .map(({ holder, block, path }): BlockSite => ({
      block,
      path,
      reach: reachOf(holder),
      environment: () => checked.environmentIn(holder),
      inspect: (project, draft) => project.inspectIn(holder, draft),
    }));
  return mentionsInBlocks(checked, name, sites);
}
