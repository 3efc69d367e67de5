import { withValue } from '../../../../sheets/edits/outcome.ts';
import { blockAt, lineAt, topBlockOf } from '../../../../sheets/edits/places.ts';
import { conditionsAmong, invertConditions } from '../../../../sheets/edits/toggle.ts';
import { Palette } from '../../../core/commands/palette.tsx';
import { getChecked } from '../../../core/document/checked.ts';
import { showDialog } from '../../../ui/dialogs.tsx';
import { negationOf } from '../forms/negation.ts';
import type { SheetSession } from './session.ts';

/** Inverts the selected conditions. Where that would run the event for each node that fails, it asks what is meant. */
export function invertSelection(session: SheetSession): void {
  const { sheet, selected, home } = session;
  const inverted = invertConditions(sheet, selected);
  const [pointer, another] = conditionsAmong(sheet, selected);
  if (pointer === undefined || another !== undefined) return session.apply('Invert', inverted);

  const checked = getChecked();
  const top = topBlockOf(pointer);
  const negation = negationOf(lineAt(inverted.sheet, pointer) ?? '', checked, (line) => ({
    notes: home.inspect(checked, blockAt(withValue(sheet, pointer, line), top) ?? {}, top),
    pointer: pointer.slice(top.length),
  }));
  if (!negation?.isNoneLikely) return session.apply('Invert', inverted);
  const commands = [negation.forNone, negation.forEach].map(({ line, words }) => ({
    label: words,
    group: 'Invert',
    run: () => session.apply('Invert', { sheet: withValue(session.sheet, pointer, line), selection: selected }),
  }));
  showDialog((close) => <Palette only={{ title: 'Which do you mean?', commands }} onClose={close} />);
}
