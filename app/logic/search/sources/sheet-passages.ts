import type { CheckedProject } from '../../../../engine/index.ts';
import { methodsOf, summaryKey, type BlockNotes } from '../../../../engine/internal.ts';
import { headLinesOf, isEvent, loopNamesOf, stepListsOf, type LineVisit } from '../../../../sheets/blocks.ts';
import { toPointer, type Path } from '../../../../sheets/pointer.ts';
import type { Block, EventBlock, Step } from '../../../../sheets/project.ts';
import { topBlocksOf } from '../../../../sheets/refactor/walk.ts';
import { FIXED_WORDS, headSentence } from '../../events/sentences/head-sentence.ts';
import { sentenceOf, tagOf } from '../../events/sentences/sentence-of.ts';
import type { Passage } from './passage.ts';
import { pointerOfHolder, type Holder } from '../../../../sheets/holders.ts';

function includePassage(sheet: string): Passage {
  const span = { start: 0, end: sheet.length };
  const parts: Passage['parts'] = [
    { kind: 'words', text: 'Include the sheet ', span },
    { kind: 'text', text: sheet, span },
  ];
  return { path: ['include'], text: sheet, parts };
}

/** What a sheet shows of an event beside its lines. */
function wordingOf(checked: CheckedProject, event: EventBlock, path: Path, runsFor: readonly string[]): Passage[] {
  const words = (text: string, ...keys: Path): Passage => ({ path: [...path, ...keys], text, isWording: true });
  const isBare = headLinesOf(event).length === 0 && !event.once;
  const tag = runsFor.length > 1 && tagOf(runsFor, checked);
  return [
    ...(isBare ? [words(path.length === 0 ? FIXED_WORDS.everyTick : FIXED_WORDS.always)] : []),
    ...(event.once ? [words(FIXED_WORDS.once, 'once')] : []),
    ...(tag ? [words(tag)] : []),
  ];
}

/** Their paths lead from the block. */
function passagesOfBlock(checked: CheckedProject, holder: Holder, top: Block): Passage[] {
  if ('group' in top) return [{ path: ['group'], text: top.group, note: 'group of events' }];
  if ('include' in top) return [includePassage(top.include)];
  return passagesOfLines(checked, top, checked.inspectIn(holder, top));
}

export function passagesOfLines(checked: CheckedProject, top: Block, notes: BlockNotes): Passage[] {
  function ofLine({ text, role, path }: LineVisit, headOf?: Block): Passage {
    const sentence = sentenceOf(text, role, notes.lines.get(toPointer(path)), checked);
    return { path, text, parts: (headOf ? headSentence(sentence, headOf, String(path.at(-1))) : sentence).parts };
  }
  function ofStep(step: Step, path: Path): Passage[] {
    if (typeof step === 'string') return [ofLine({ text: step, role: 'action', path })];
    const passages = headLinesOf(step, path).map((line) => ofLine(line, step));
    if ('comment' in step && typeof step.comment === 'string')
      passages.push({ path: [...path, 'comment'], text: step.comment, note: 'comment' });
    for (const [field, text] of loopNamesOf(step))
      passages.push({ path: [...path, field], text, note: field === 'as' ? 'counter' : 'item' });
    if (isEvent(step)) passages.push(...wordingOf(checked, step, path, notes.runsFor.get(toPointer(path)) ?? []));
    for (const [field, steps] of stepListsOf(step)) {
      if (field === 'else') passages.push({ path: [...path, field], text: FIXED_WORDS.else, isWording: true });
      passages.push(...steps.flatMap((child, index) => ofStep(child, [...path, field, index])));
    }
    return passages;
  }
  return ofStep(top, []);
}

/** Equal for sheets in which a line reads alike. */
function wordingKey(checked: CheckedProject, holder: Holder): string {
  const environment = checked.environmentIn(holder);
  const { symbols, variables, functions } = environment;
  const lone = [...checked.symbols.names.keys()].filter((name) => checked.symbols.isLone(name));
  return (
    JSON.stringify([[...variables], [...functions.values(), ...methodsOf(environment)].map(summaryKey), lone]) +
    symbols.fingerprint
  );
}

type BlockCache = WeakMap<Block, Passage[]>;
const caches = new Map<string, { key: string; blocks: BlockCache }>();

function cacheOf(checked: CheckedProject, holder: Holder): BlockCache {
  const key = wordingKey(checked, holder);
  const earlier = caches.get(pointerOfHolder(holder));
  const cache = earlier?.key === key ? earlier : { key, blocks: new WeakMap<Block, Passage[]>() };
  caches.set(pointerOfHolder(holder), cache);
  return cache.blocks;
}

/** Every line with its sentence, and every comment and title. After an edit only the changed blocks are read again. */
export function* sheetPassages(checked: CheckedProject): Generator<Passage> {
  const current = new Map<string, BlockCache>();
  for (const { holder, block, path } of topBlocksOf(checked.project)) {
    const cache = current.get(pointerOfHolder(holder)) ?? cacheOf(checked, holder);
    current.set(pointerOfHolder(holder), cache);
    const passages = cache.get(block) ?? passagesOfBlock(checked, holder, block);
    cache.set(block, passages);
    for (const passage of passages) yield { ...passage, path: [...path, ...passage.path] };
  }
}
