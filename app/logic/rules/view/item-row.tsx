import { Plus } from 'lucide-react';
import type { CheckedProject } from '../../../../engine/index.ts';
import type { Diagnostic } from '../../../../sheets/diagnostic.ts';
import { isSwitchedOff } from '../../../../sheets/lines/syntax.ts';
import type { RuleList } from '../../../../sheets/rules.ts';
import { FindingList } from '../../events/forms/finding.tsx';
import { SentenceView } from '../../events/sentences/sentence-view.tsx';
import { LineFrame } from '../../events/sheet/line-frame.tsx';
import { IconButton } from '../../../ui/button.tsx';
import { classNames } from '../../../ui/class-names.ts';
import { switchGroup } from '../edits/edits.ts';
import { kindOf } from '../edits/places.ts';
import { rowAround, underlinesOf, type Row, type RuleReading } from '../reading/read-rule.ts';
import { addItem } from './editing.ts';
import { idOfItem, useRulesState, type RulesSession } from './session.ts';
import { LineTyping } from './typing.tsx';
import { MatchVerdict } from './verdicts.tsx';

/** One rule, with all that its parts need to show it. */
export interface Card {
  readonly session: RulesSession;
  readonly checked: CheckedProject;
  readonly list: RuleList;
  readonly place: number;
  readonly pointer: string;
  readonly cursor: string | undefined;
  readonly reading: RuleReading;
  /** Their paths lead from the rule. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The attributes of something that can be selected, and dropped beside. */
export function useItem({ session, cursor }: Card, item: string) {
  const side = useRulesState(session, ({ drop }) => (drop?.item === item ? drop.side : undefined));
  return {
    id: idOfItem(item),
    role: 'treeitem',
    'aria-selected': cursor === item,
    'data-item': item,
    'data-drop': side,
  };
}

function GroupButtons({ session, item, kind }: { session: RulesSession; item: string; kind: 'AND' | 'OR' }) {
  function turn(): void {
    session.apply('Switch AND and OR', switchGroup(session.list, item));
    session.focus();
  }
  const label = `Switch to ${kind === 'AND' ? 'OR' : 'AND'}`;
  return (
    <>
      <button type="button" className="sheet-pill rule-operator" tabIndex={-1} title={label} onClick={turn}>
        {kind}
      </button>
      <IconButton
        icon={Plus}
        label="Add to this group"
        shortcut="C"
        tabIndex={-1}
        onClick={() => addItem(session, 'match', item)}
      />
    </>
  );
}

/** A match or an action as a sentence, and a group's operands beneath it. */
export function ItemRow({ card, row }: { card: Card; row: Row }) {
  const { session, checked, reading, place } = card;
  const { core, sentence, line, operands } = row;
  const item = card.pointer + row.pointer;
  const attributes = useItem(card, item);
  const isTyping = useRulesState(session, ({ typing }) => typing === item);
  const diagnostics = card.diagnostics.filter(({ path }) => rowAround(reading, path) === row);
  const isOff = line !== undefined && isSwitchedOff(line.text);
  const group =
    'operands' in core && (operands.length > 0 || row.pointer !== '/if' || core.kind === 'OR') ? core.kind : undefined;

  const sentenceLine = (
    <LineFrame
      {...attributes}
      sentence={sentence}
      isOff={isOff}
      aria-expanded={group && true}
      aria-owns={operands.length > 0 ? `${attributes.id}-operands` : undefined}
    >
      {isTyping && line ? (
        <LineTyping card={card} item={item} line={line} />
      ) : (
        <div className={classNames('sheet-line-text', group && 'rule-group-title')}>
          <SentenceView sentence={sentence} symbols={checked.symbols} diagnostics={underlinesOf(row, diagnostics)} />
          {group && <GroupButtons session={session} item={item} kind={group} />}
          {group && operands.length === 0 && <p className="finding">Add a condition. An empty group never holds.</p>}
          <FindingList diagnostics={diagnostics} line={line} view={session} />
        </div>
      )}
      {kindOf(item) === 'match' && !isTyping && <MatchVerdict rule={reading.rule} place={place} row={row} />}
    </LineFrame>
  );
  return (
    <>
      {sentenceLine}
      {operands.length > 0 && (
        <div id={`${attributes.id}-operands`} className="rule-operands" role="group">
          {operands.map((operand) => (
            <ItemRow key={operand.pointer} card={card} row={operand} />
          ))}
        </div>
      )}
    </>
  );
}
