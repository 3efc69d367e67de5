import type { Place } from '../../../core/document/view.ts';
import { ruleOf } from '../edits/places.ts';
import type { RulePart } from '../reading/declared-sentence.ts';
import type { Row } from '../reading/read-rule.ts';
import type { RulesSession } from './session.ts';

/** The place of the name that a chip shows, if it shows one. */
export function nameOfPart(
  session: RulesSession,
  item: string,
  { core, line }: Row,
  part: RulePart,
): Place | undefined {
  const { kind, text, pointer, span, input } = part;
  const rule = session.pointer + ruleOf(item);
  const isQuoted = text.startsWith('“');
  const isName = kind === 'node' || kind === 'variable' || kind === 'function' || (kind === 'text' && !isQuoted);
  if (!isName || text === 'self') return undefined;
  if (line) return kind !== 'text' || input?.refers ? { path: rule + line.pointer, span } : undefined;
  return pointer === undefined ? undefined : { path: rule + core.pointer + pointer };
}

/** The names in an item's sentence, its wildcards first. */
export function namesIn(session: RulesSession, item: string | undefined): Place[] {
  const row = item === undefined ? undefined : session.read(item).row;
  if (item === undefined || !row) return [];
  return row.sentence.parts
    .toSorted((one, other) => Number(one.tint === undefined) - Number(other.tint === undefined))
    .flatMap((part) => nameOfPart(session, item, row, part) ?? []);
}
