/** Rewrites a block of a sheet that is about a type, group or node name so that it is about `self`. */
import type { CheckedProject } from '../../../engine/index.ts';
import type { BlockNotes, Local, Reference } from '../../../engine/internal.ts';
import { isEvent, kindOf, linesOf } from '../../../sheets/blocks.ts';
import { parseSignature } from '../../../sheets/lines/parse.ts';
import type { Span } from '../../../sheets/lines/syntax.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import type { Block, FunctionBlock, Step } from '../../../sheets/project.ts';
import { rewritten, type Rewrite } from '../../../sheets/refactor/rewrite.ts';
import { withLinesOn } from '../../../sheets/refactor/switch-on.ts';

/** An empty line at the end of each list of steps shows what is in scope there. */
function probed(block: Block): Block {
  const steps: readonly Step[] = ('do' in block && block.do) || [];
  if (kindOf(block) === 'comment') return block;
  return { ...block, do: [...steps.map((step) => (typeof step === 'string' ? step : probed(step))), ''] };
}

export function notesOn(checked: CheckedProject, sheet: string, block: Block): BlockNotes {
  return checked.inspect(sheet, probed(withLinesOn(block)));
}

function referencesIn(notes: BlockNotes): (Reference & { line: string })[] {
  return [...notes.lines].flatMap(([line, { references }]) => references.map((each) => ({ ...each, line })));
}

/** The types, groups and nodes that a block names, the first first. */
export function namesIn(notes: BlockNotes): string[] {
  return [...new Set(referencesIn(notes).flatMap(({ kind, name }) => (kind === 'nodes' ? name : [])))];
}

function asSelf({ line, span }: { line: string; span: Span }): Rewrite {
  return { path: fromPointer(line), part: span, text: 'self' };
}

function functionAboutSelf(block: FunctionBlock, notes: BlockNotes, name: string): Block | undefined {
  const parsed = parseSignature(block.function);
  const [first, second] = parsed.ok ? parsed.syntax.inputs : [];
  if (first?.type.name !== name) return undefined;
  const [declared, ...uses] = referencesIn(notes).flatMap((each) => (each.kind === 'local' ? each : []));
  const dropped = { start: first.name.start, end: second?.name.start ?? first.type.end };
  return rewritten(block, [
    { path: ['function'], part: dropped, text: '' },
    ...uses.filter(({ local }) => local === declared?.local).map(asSelf),
  ]);
}

/**
 * Adds the locals that stand for the node at hand. Returns false if a step would then run for each node, which until now
 * ran only once.
 */
function collect(notes: BlockNotes, name: string, step: Step, at: string, locals: Set<Local>): boolean {
  if (typeof step === 'string') {
    const every = notes.lines
      .get(at)
      ?.references.find((each) => each.kind === 'nodes' && each.name === name && each.binding === 'every');
    if (every?.kind === 'nodes' && every.local) locals.add(every.local);
    return every !== undefined;
  }
  if (kindOf(step) === 'comment') return true;
  const steps: readonly Step[] = ('do' in step && step.do) || [];
  const runsFor = notes.runsFor.get(at) ?? [];
  const hasElse = isEvent(step) && (step.else?.length ?? 0) > 0;
  // Within an event for `self`, a loop over the name would go through all of them for each.
  if (runsFor.includes(name) && (isEvent(step) || at === '')) {
    const bound = notes.lines.get(`${at}/do/${steps.length}`)?.scope.findLast((local) => local.name === name);
    if (bound) locals.add(bound);
    return !hasElse || runsFor[0] === name;
  }
  const verdicts = steps.map((inner, place) => collect(notes, name, inner, `${at}/do/${place}`, locals));
  return !hasElse && verdicts.every(Boolean);
}

/** Returns `undefined` if the block would no longer mean the same, once it ran for each node of that name. */
export function aboutSelf(checked: CheckedProject, sheet: string, block: Block, name: string): Block | undefined {
  if (kindOf(block) === 'comment') return block;
  if ('include' in block) return undefined;
  if ('group' in block) {
    const events = (block.events ?? []).map((inner) => aboutSelf(checked, sheet, inner, name));
    return events.every((inner) => inner !== undefined) ? { ...block, events } : undefined;
  }
  const notes = notesOn(checked, sheet, block);
  if ('function' in block) return functionAboutSelf(block, notes, name);

  const locals = new Set<Local>();
  // With only one such node, running once for each is running once.
  const isLone = checked.symbols.isLone(name);
  if (!collect(notes, name, block, '', locals) && !isLone) return undefined;
  const texts = new Map(Array.from(linesOf(block), ({ path, text }) => [toPointer(path), text]));
  const meant = referencesIn(notes).filter((each) => {
    if (each.kind !== 'nodes' || each.name !== name) return false;
    if (each.local) return locals.has(each.local) || (isLone && each.binding !== 'bound');
    const hasAlias = /^\s+as\s/.test(texts.get(each.line)?.slice(each.span.end) ?? '');
    return each.binding === 'bound' && !hasAlias && (each.line === '/on' || each.line === '/each');
  });
  return rewritten(block, meant.map(asSelf));
}
