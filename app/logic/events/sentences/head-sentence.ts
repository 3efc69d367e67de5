import { isFor } from '../../../../sheets/blocks.ts';
import type { Block } from '../../../../sheets/project.ts';
import type { SentencePart, Sentence } from './sentence.ts';
import { ICONS } from './sentence-of.ts';

function wordsRound(block: Block, field: string): [before: string, after: string] | undefined {
  switch (field) {
    case 'each':
      return ['For each ', ''];
    case 'orderBy':
      return ['in order of ', 'descending' in block && block.descending ? ', highest first' : ', lowest first'];
    case 'limit':
      return ['at most ', ' of them'];
    case 'repeat':
      return ['Repeat ', 'as' in block && block.as ? ` times, counting ${block.as} from 0` : ' times'];
    case 'while':
      return ['While ', ''];
    case 'in':
      return isFor(block) ? [`For each ${block.for} in `, block.as ? `, counting ${block.as} from 0` : ''] : undefined;
    case 'function':
      return ['Function ', ''];
    default:
      return undefined;
  }
}

/** Completes the sentence of a line that heads a loop or a function, by the block's field that holds the line. */
export function headSentence(sentence: Sentence, block: Block, field: string): Sentence {
  const round = wordsRound(block, field);
  if (!round) return sentence;
  const span = { start: 0, end: Math.max(0, ...sentence.parts.map((part) => part.span.end)) };
  const words = (text: string): SentencePart[] => (text === '' ? [] : [{ kind: 'words', text, span }]);
  return {
    parts: [...words(round[0]), ...sentence.parts, ...words(round[1])],
    icon: field === 'function' ? ICONS.function : ICONS.loop,
  };
}

/** What a sheet shows in the place of a line. */
export const FIXED_WORDS = {
  everyTick: 'Every tick',
  always: 'Always',
  once: 'Only once while this is true',
  else: 'Else',
  afterwards: 'Then',
  include: 'Include the sheet',
} as const;
