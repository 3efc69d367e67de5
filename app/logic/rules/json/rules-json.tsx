import { ChevronDown, Plus } from 'lucide-react';
import { entryOf } from '../../../../sheets/dictionary.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import type { JsonEditor } from '../../code/json/json-editor.ts';
import { JsonView } from '../../code/json/json-view.tsx';
import { getChecked } from '../../../core/document/checked.ts';
import { editAt, getProject } from '../../../core/document/store.ts';
import type { TabProps } from '../../../core/shell/feature.ts';
import { reveal } from '../../../core/shell/reveal.ts';
import { Button } from '../../../ui/button.tsx';
import { Menu } from '../../../ui/menu.tsx';
import { toast } from '../../../ui/toasts.tsx';
import { ALWAYS, insert } from '../edits/edits.ts';
import { itemAround, type ItemKind } from '../edits/places.ts';
import { RULES_FORMAT } from './format.ts';
import { templatesOf } from './templates.ts';

function InsertButtons({
  name,
  pointer,
  editor,
}: TabProps & { editor: Pick<JsonEditor, 'pathAtCaret' | 'goToMistake'> }) {
  /** It goes after the rule, match or action that has the caret; with the caret in no rule, into the last. */
  function add(kind: ItemKind, json: unknown): void {
    const path = editor.pathAtCaret();
    const list = entryOf(getProject().rules, name);
    if (!path || !list) {
      toast(`Mend the JSON first, so that the ${kind} can be put in its place.`);
      return editor.goToMistake();
    }
    const item = itemAround(list, toPointer(path)) ?? itemAround(list, `/Rules/${list.Rules.length}`);
    const outcome = insert(list, kind, json, { item, side: 'inside' });
    editAt(`Insert ${kind}`, ['rules', name], outcome.list);
    reveal({ path: pointer + outcome.cursor });
  }
  const entries = (kind: 'match' | 'action') =>
    templatesOf(kind, getChecked().vocabulary).map(({ id, title, example }) => ({
      label: `${id}: ${title}`,
      run: () => add(kind, example),
    }));

  return (
    <>
      <Button icon={Plus} onClick={() => add('rule', { if: ALWAYS, then: [] })}>
        New rule
      </Button>
      {(['match', 'action'] as const).map((kind) => (
        <Menu key={kind} entries={() => entries(kind)}>
          <Button icon={Plus}>
            New {kind} <ChevronDown aria-hidden />
          </Button>
        </Menu>
      ))}
    </>
  );
}

export default function RulesJson(tab: TabProps) {
  return <JsonView {...tab} format={RULES_FORMAT} tools={(editor) => <InsertButtons {...tab} editor={editor} />} />;
}
