import { linesOf } from '../../sheets/blocks.ts';
import { isPlainName } from '../../sheets/lines/tokens.ts';
import type { Block } from '../../sheets/project.ts';
import type { GraphCache } from './graphs.ts';
import type { Owner, Routine } from './program.ts';
import { checkRoutine } from './routines.ts';
import type { Environment, Remarks } from './unit.ts';

export interface CheckedBlock {
  readonly routine: Routine;
  readonly remarks: Remarks;
}

type Variables = Environment['variables'];

/** With more changed variables than this, looking for them in every block costs as much as checking it. */
const MOST_CHANGES = 8;

function changedNames(before: Variables, after: Variables): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter((name) => before.get(name) !== after.get(name));
}

function mayMention(block: Block, names: readonly string[]): boolean {
  for (const { text } of linesOf(block)) if (names.some((name) => text.includes(name))) return true;
  return false;
}

/**
 * Remembers the result of checking each block against one environment, so that an edit rechecks only the blocks that it
 * changed.
 */
export class BlockCache {
  /** A key that is equal for environments that differ only in their variables. */
  readonly setting: string;
  readonly graphs: GraphCache = new WeakMap();
  readonly variables: Variables;
  /** By the set of their owner, since a sheet and a behavior may share one block object. */
  private readonly blocks = new Map<string | undefined, WeakMap<Block, CheckedBlock>>();
  private readonly donor: { blocks: BlockCache['blocks']; changed: readonly string[] } | undefined;

  /**
   * If one of the `similar` caches has nearly the same variables, its results are reused for blocks that mention none
   * of the changed ones.
   */
  constructor(setting: string, variables: Variables, similar: Iterable<BlockCache>) {
    this.setting = setting;
    this.variables = variables;
    this.donor = [...similar]
      .filter((cache) => cache.setting === setting)
      .map((cache) => ({ blocks: cache.blocks, changed: changedNames(cache.variables, variables) }))
      .find(({ changed }) => changed.length <= MOST_CHANGES && changed.every(isPlainName));
  }

  check(environment: Environment, block: Block, owner?: Owner): CheckedBlock {
    let blocks = this.blocks.get(owner?.set);
    if (!blocks) this.blocks.set(owner?.set, (blocks = new WeakMap<Block, CheckedBlock>()));
    let checked = blocks.get(block);
    if (checked) return checked;
    checked = this.donor?.blocks.get(owner?.set)?.get(block);
    // An error may suggest the name of any variable, so a block with diagnostics is always checked again.
    if (!checked || checked.remarks.diagnostics.length > 0 || mayMention(block, this.donor?.changed ?? [])) {
      const { routine, unit } = checkRoutine(environment, block, undefined, owner);
      checked = { routine, remarks: unit.remarks() };
    }
    blocks.set(block, checked);
    return checked;
  }
}
