/** Which blocks are collapsed. Blocks have no ids, so this goes by identity and follows each block through edits. */
import { headLinesOf, stepListsOf } from '../../../../sheets/blocks.ts';
import type { Block, Step } from '../../../../sheets/project.ts';

const folded = new WeakSet<Block>();

export function isFolded(block: Block): boolean {
  return folded.has(block);
}

export function setFolded(block: Block, isOn: boolean): void {
  if (isOn) folded.add(block);
  else folded.delete(block);
}

function blocksOnlyIn(steps: readonly Step[], others: readonly Step[]): Block[] {
  const shared = new Set(others);
  return steps.filter((step): step is Block => typeof step !== 'string' && !shared.has(step));
}

const headingOf = (block: Block): string =>
  'group' in block ? block.group : JSON.stringify(headLinesOf(block).map(({ text }) => text));

/** Hands the folds of edited blocks on to their new versions. */
export function carryFolds(before: readonly Step[], after: readonly Step[]): void {
  if (before === after) return;
  const [gone, come] = [blocksOnlyIn(before, after), blocksOnlyIn(after, before)];
  const byHeading = gone.length === come.length ? undefined : new Map(gone.map((block) => [headingOf(block), block]));
  for (const [place, block] of come.entries()) {
    const old = byHeading ? byHeading.get(headingOf(block)) : gone[place];
    if (!old) continue;
    setFolded(block, isFolded(old));
    const lists = new Map(stepListsOf(old));
    for (const [field, steps] of stepListsOf(block)) carryFolds(lists.get(field) ?? [], steps);
  }
}
