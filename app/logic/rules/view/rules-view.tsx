import { ListChecks } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { CheckedProject } from '../../../../engine/index.ts';
import type { Diagnostic } from '../../../../sheets/diagnostic.ts';
import { entryOf } from '../../../../sheets/dictionary.ts';
import { isWithin } from '../../../../sheets/pointer.ts';
import { leaveClipboardKeys, listenToClipboard } from '../../../core/commands/clipboard.ts';
import { useCommands } from '../../../core/commands/registry.ts';
import { useChecked } from '../../../core/document/checked.ts';
import type { Place } from '../../../core/document/view.ts';
import { ValuePopover } from '../../events/forms/value-popover.tsx';
import { AddButton } from '../../events/sheet/row-parts.tsx';
import '../../events/sheet/sheet.css';
import type { TabProps } from '../../../core/shell/feature.ts';
import { useReveal } from '../../../core/shell/reveal.ts';
import { EmptyState } from '../../../ui/empty-state.tsx';
import { ContextMenu } from '../../../ui/menu.tsx';
import { itemAround, placeOfRule } from '../edits/places.ts';
import { lineInRule } from '../reading/read-rule.ts';
import { clipboardTargetOf, rulesCommands, rulesMenu } from './commands.ts';
import { addRule, setLine } from './editing.ts';
import { useWatching } from './live.ts';
import { doubleClickInList, nameUnder, pressInList } from './pointing.ts';
import { RuleCard } from './rule-card.tsx';
import './rules.css';
import { RunnersBar } from './runners-bar.tsx';
import { idOfItem, sessionOf, useRulesState, type RulesSession } from './session.ts';

function ChipEditor({ session, checked }: { session: RulesSession; checked: CheckedProject }) {
  const chip = useRulesState(session, (state) => state.chip);
  const { reading, row } = chip ? session.read(chip.item) : {};
  const line = row?.line;
  if (!chip || !reading || !line) return undefined;
  const context = lineInRule(checked, session.name, session.list, reading.rule, line.pointer);
  const close = (text?: string): void => {
    if (session.state.chip !== chip) return;
    session.store.setState({ chip: undefined });
    if (text !== undefined) setLine(session, chip.item, line, text);
    session.focus();
  };
  return (
    <ValuePopover
      key={`${chip.item} ${chip.part.span.start}`}
      anchor={chip.element}
      line={line.text}
      part={chip.part}
      surroundings={{ checked, environment: context.environment, scope: line.notes?.scope ?? [] }}
      context={context}
      onClose={close}
    />
  );
}

function diagnosticsByRule({ diagnostics }: CheckedProject, list: string): Map<number, Diagnostic[]> {
  const byRule = new Map<number, Diagnostic[]>();
  for (const diagnostic of diagnostics.filter(({ path }) => isWithin(path, list))) {
    const place = placeOfRule(diagnostic.path.slice(list.length));
    byRule.set(place, [...(byRule.get(place) ?? []), diagnostic]);
  }
  return byRule;
}

export function RulesView({ name, pointer }: TabProps) {
  const [session] = useState(() => sessionOf(name));
  const pointed = useRef<Place>(undefined);
  const checked = useChecked();
  const list = entryOf(checked.project.rules, name) ?? session.list;
  const cursor = useRulesState(session, (state) =>
    state.cursor === undefined ? undefined : itemAround(list, state.cursor),
  );

  const diagnostics = useMemo(() => diagnosticsByRule(checked, pointer), [checked, pointer]);

  useWatching(name);
  useCommands(() => rulesCommands(session));
  useEffect(() => {
    const stop = listenToClipboard(clipboardTargetOf(session));
    return stop;
  }, [session]);
  useReveal(pointer, ({ path }) => {
    if (path !== pointer) session.show(itemAround(list, path.slice(pointer.length)));
    session.focus();
  });

  return (
    <>
      <RunnersBar name={name} checked={checked} />
      <div className="sheet rules">
        <ContextMenu entries={() => rulesMenu(session, pointed.current)}>
          <div
            ref={session.attach}
            className="sheet-scroller"
            role="tree"
            aria-label={`Rules of ${name}`}
            aria-activedescendant={cursor && idOfItem(cursor)}
            tabIndex={0}
            data-main-focus
            onScroll={() => session.rememberScroll()}
            onKeyDown={leaveClipboardKeys}
            onPointerDown={(event) => pressInList(session, event)}
            onContextMenu={(event) => (pointed.current = nameUnder(session, event))}
            onDoubleClick={(event) => doubleClickInList(session, event)}
          >
            {list.Rules.map((_, place) => (
              <RuleCard
                key={place}
                session={session}
                checked={checked}
                list={list}
                place={place}
                cursor={cursor && placeOfRule(cursor) === place ? cursor : undefined}
                diagnostics={diagnostics.get(place) ?? []}
              />
            ))}
            <div role="treeitem" aria-selected={false}>
              <AddButton label="Add rule" shortcut="R" onClick={() => addRule(session, undefined)} />
            </div>
          </div>
        </ContextMenu>
        {list.Rules.length === 0 && (
          <EmptyState icon={ListChecks} title="This list has no rules yet">
            A rule says what a node does while something is so. The most urgent comes first: flee if hurt, else chase,
            else patrol. Add one above, or press R.
          </EmptyState>
        )}
        <ChipEditor session={session} checked={checked} />
      </div>
    </>
  );
}
