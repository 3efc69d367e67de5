import { Ellipsis, GripVertical } from 'lucide-react';
import { memo, useMemo } from 'react';
import { shallow } from 'zustand/shallow';
import type { CheckedProject } from '../../../../engine/index.ts';
import { ruleLabel } from '../../../../engine/internal.ts';
import type { Diagnostic } from '../../../../sheets/diagnostic.ts';
import { isWithin } from '../../../../sheets/pointer.ts';
import type { RuleList } from '../../../../sheets/rules.ts';
import { FeatureNotes } from '../../../core/shell/feature-notes.tsx';
import { FindingList } from '../../events/forms/finding.tsx';
import { AddButton } from '../../events/sheet/row-parts.tsx';
import { classNames } from '../../../ui/class-names.ts';
import { Menu } from '../../../ui/menu.tsx';
import { readRule, withinRule } from '../reading/read-rule.ts';
import { tintsOf } from '../reading/tints.ts';
import { rulesMenu } from './commands.ts';
import { addItem } from './editing.ts';
import { ItemRow, useItem, type Card } from './item-row.tsx';
import { useIsChosen } from './live.ts';
import { useRulesState, type RulesSession } from './session.ts';
import { NameTyping } from './typing.tsx';
import { RuleVerdict } from './verdicts.tsx';

interface RuleCardProps {
  session: RulesSession;
  checked: CheckedProject;
  list: RuleList;
  place: number;
  /** The selected item, if it is this rule or in it. */
  cursor: string | undefined;
  /** Their paths lead from the project. */
  diagnostics: readonly Diagnostic[];
}

function Heading({ card }: { card: Card }) {
  const { session, pointer, place, reading } = card;
  const { rule, tints } = reading;
  const isNaming = useRulesState(session, ({ typing }) => typing === pointer);
  return (
    <div className="rule-heading">
      <GripVertical aria-hidden />
      <span className="rule-number">{place + 1}</span>
      {isNaming ? (
        <NameTyping session={session} item={pointer} initial={rule.name ?? ''} />
      ) : (
        <span className={classNames('rule-name truncated', !rule.name && 'rule-unnamed')}>
          {rule.name || 'Unnamed rule'}
        </span>
      )}
      <span className="rule-heading-gap" />
      {rule.disabled && <span className="sheet-pill">disabled</span>}
      <RuleVerdict rule={rule} place={place} tints={tints} />
      <Menu align="end" entries={() => rulesMenu(session)}>
        <button
          type="button"
          className="icon-button"
          tabIndex={-1}
          aria-label={`More for rule ${place + 1}`}
          onPointerDown={() => session.cursor?.startsWith(`${pointer}/`) || session.select(pointer)}
        >
          <Ellipsis aria-hidden />
        </button>
      </Menu>
    </div>
  );
}

/** All that decides how a card looks, in a form that can be compared. */
function looksOf({ checked: { project, vocabulary }, list, place, cursor, diagnostics }: RuleCardProps): unknown[] {
  const rule = list.Rules[place] ?? {};
  const { behaviors, types, scenes, sheets, variables } = project;
  const marks = JSON.stringify([diagnostics, [...tintsOf(list, rule, vocabulary)]]);
  return [rule, place, cursor, marks, vocabulary, behaviors, types, scenes, sheets, variables];
}

/** An edit to one rule draws only that rule again. */
export const RuleCard = memo(FreshCard, (before, now) => shallow(looksOf(before), looksOf(now)));

function FreshCard({ session, checked, list, place, cursor, diagnostics }: RuleCardProps) {
  const pointer = `/Rules/${place}`;
  const reading = useMemo(() => readRule(checked, session.name, list, place), [session, checked, list, place]);
  const within = withinRule(diagnostics, session.pointer + pointer, reading.rule);
  const card: Card = { session, checked, list, place, pointer, cursor, reading, diagnostics: within };
  const { rule, condition, actions, rows } = card.reading;
  const isChosen = useIsChosen(rule, place);
  const own = card.diagnostics.filter(({ path }) => !rows.some((row) => isWithin(path, row.pointer)));
  return (
    <div
      {...useItem(card, pointer)}
      className={classNames('sheet-row sheet-event-row rule', rule.disabled && 'sheet-off')}
      aria-label={ruleLabel(rule, place) + (rule.disabled ? ' (disabled)' : '')}
      aria-expanded
      data-chosen={isChosen || undefined}
    >
      <Heading card={card} />
      {own.length > 0 && (
        <div className="rule-findings">
          <FindingList diagnostics={own} view={card.session} />
        </div>
      )}
      <div className="sheet-cell rule-conditions" role="group" aria-label="Conditions">
        <ItemRow card={card} row={condition} />
        <AddButton label="Add condition" shortcut="C" onClick={() => addItem(session, 'match', pointer)} />
      </div>
      <div className="sheet-cell sheet-actions" role="group" aria-label="Actions" data-empty={actions.length === 0}>
        {actions.map((row) => (
          <ItemRow key={row.pointer} card={card} row={row} />
        ))}
        <AddButton label="Add action" shortcut="A" onClick={() => addItem(session, 'action', pointer)} />
      </div>
      <FeatureNotes kind="ruleNotes" pointer={session.pointer + pointer} />
    </div>
  );
}
