import { isSwitchedOff, switchedOff, switchedOn } from '../../../../sheets/lines/syntax.ts';
import { getChecked } from '../../../core/document/checked.ts';
import { draftOfLine } from '../../events/forms/read-line.ts';
import { toast } from '../../../ui/toasts.tsx';
import { insert, remove, replace, switchGroup } from '../edits/edits.ts';
import { jsonAt, kindOf, ruleOf } from '../edits/places.ts';
import { askForItem, askForJson } from '../forms/asking.tsx';
import { draftOfRow } from '../forms/item-draft.ts';
import type { ItemRequest } from '../forms/request.ts';
import type { Row } from '../reading/read-rule.ts';
import type { RulesSession } from './session.ts';

export const NOUNS = { rule: 'rule', match: 'condition', action: 'action' } as const;

function requestIn(session: RulesSession, request: Pick<ItemRequest, 'title' | 'kind' | 'place'>): ItemRequest {
  const { list, name } = session;
  return {
    ...request,
    name,
    list,
    refocus: () => session.focus(),
    onDone(outcome) {
      if (session.list === list) session.apply(request.title, outcome);
      else toast('The rule list changed while the form was open, so nothing was added or saved.', { tone: 'error' });
      session.focus();
    },
  };
}

/** A rule starts with its first condition. */
export function addRule(session: RulesSession, after: string | undefined): void {
  const place: ItemRequest['place'] = (list, json) => {
    const made = insert(list, 'rule', { if: json, then: [] }, { item: after, side: 'after' });
    return { ...made, cursor: `${made.cursor}/if` };
  };
  session.focus();
  askForItem(requestIn(session, { title: 'Add rule', kind: 'match', place }));
}

export function addItem(session: RulesSession, kind: 'match' | 'action', item: string): void {
  const place: ItemRequest['place'] = (list, json) => insert(list, kind, json, { item, side: 'inside' });
  session.focus();
  askForItem(requestIn(session, { title: `Add ${NOUNS[kind]}`, kind, place }));
}

/** `within` is the part of the item that the new JSON stands for. */
function requestToReplace(session: RulesSession, item: string, within: string): ItemRequest {
  const kind = kindOf(item) === 'action' ? 'action' : 'match';
  const place: ItemRequest['place'] = (list, json) => ({ ...replace(list, within, json), cursor: item });
  return requestIn(session, { title: `Edit ${NOUNS[kind]}`, kind, place });
}

/** A line is typed where it stands, a rule's name too, and all else as JSON. */
export function typeItem(session: RulesSession, item: string): void {
  const { row } = session.read(item);
  if (!row || row.line) return session.store.setState({ cursor: item, typing: item });
  askForJson(requestToReplace(session, item, item), jsonAt(session.list, item));
}

/** Opens an item's form, with the focus on the field for the member `at`. */
export function editItem(session: RulesSession, item: string, at?: number): void {
  const { row } = session.read(item);
  if (!row || row.core.kind === 'malformed') return typeItem(session, item);
  if ('operands' in row.core) {
    const isEmpty = row.operands.length === 0;
    return isEmpty
      ? addItem(session, 'match', item)
      : session.apply('Switch AND and OR', switchGroup(session.list, item));
  }
  const core = ruleOf(item) + row.core.pointer;
  if (!row.line) {
    // The form has a box to tick for one NOT.
    const request = requestToReplace(session, item, row.negations === 1 ? item : core);
    return askForItem(request, { item: draftOfRow(row), at });
  }
  const request = requestToReplace(session, item, core);
  if (row.line.text === 'true') return askForItem(request);
  const line = draftOfLine(row.line.text, row.line.notes, getChecked().environmentOfRules(session.name));
  if (line && !isSwitchedOff(row.line.text)) askForItem(request, { line });
  else typeItem(session, item);
}

export function setLine(
  session: RulesSession,
  item: string,
  line: NonNullable<Row['line']>,
  text: string,
  coalesce?: string,
): void {
  const { list } = replace(session.list, ruleOf(item) + line.pointer, text);
  session.apply(`Edit ${NOUNS[kindOf(item)]}`, { list, cursor: item }, coalesce);
}

/** Without a text, the typing is called off. A line that is left empty is deleted. */
export function finishTyping(session: RulesSession, item: string, typed: string | undefined): void {
  if (session.state.typing !== item) return;
  session.store.setState({ typing: undefined });
  const text = typed?.trim();
  if (text === undefined || jsonAt(session.list, item) === undefined) return;
  const line = session.read(item).row?.line;
  if (kindOf(item) === 'rule')
    session.apply('Name rule', { ...replace(session.list, `${item}/name`, text || undefined), cursor: item });
  else if (text === '') session.apply(`Delete ${NOUNS[kindOf(item)]}`, remove(session.list, item));
  else if (line) setLine(session, item, line, text);
}

/** A `Do` can be disabled by itself. For all else it is the rule, since the syntax has no other way. */
export function disabling(session: RulesSession, item: string): { label: string; run: () => void } {
  const { reading, row } = session.read(item);
  const line = row?.line;
  if (line && (kindOf(item) === 'action' || isSwitchedOff(line.text))) {
    const isOff = isSwitchedOff(line.text);
    const text = isOff ? switchedOn(line.text) : switchedOff(line.text);
    return { label: isOff ? 'Enable this line' : 'Disable this line', run: () => setLine(session, item, line, text) };
  }
  const { disabled } = reading.rule;
  const label = disabled ? 'Enable rule' : 'Disable rule';
  const run = () =>
    session.apply(label, {
      ...replace(session.list, `${ruleOf(item)}/disabled`, disabled ? undefined : true),
      cursor: item,
    });
  return { label, run };
}
