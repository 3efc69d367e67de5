import type { CheckedProject } from '../../../../engine/index.ts';
import { linesOf } from '../../../../sheets/blocks.ts';
import { topBlocksOf } from '../../../../sheets/refactor/walk.ts';
import { callablesOf, placeIn } from './callables.ts';
import { isSymbol, openCall, tokensOf } from './caret.ts';

/** The names of a kind that needs no declaring, such as `signals`: those that lines already give. */
export function namesInUse(checked: CheckedProject, section: string): string[] {
  const ids = checked.vocabulary.instructions
    .filter(({ inputs }) => inputs.some(({ refers }) => refers === section))
    .map(({ id }) => id);
  const names = new Set<string>();
  for (const { holder, block } of topBlocksOf(checked.project)) {
    for (const { text } of 'group' in block ? [] : linesOf(block)) {
      const tokens = ids.some((id) => text.includes(id)) ? tokensOf(text) : [];
      for (const [index, { kind, value }] of tokens.entries()) {
        const isWholeInput = kind === 'text' && value !== '' && isSymbol(tokens[index + 1], ',', ')');
        const call = isWholeInput ? openCall(tokens.slice(0, index)) : undefined;
        const callable = call && callablesOf(call, checked.environmentIn(holder))[0];
        if (call && callable?.inputs[placeIn(callable, call)]?.refers === section) names.add(value);
      }
    }
  }
  return [...names];
}
