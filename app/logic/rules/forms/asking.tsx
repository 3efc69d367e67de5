import { useMemo, type ReactNode } from 'react';
import type { Vocabulary } from '../../../../engine/internal.ts';
import { getChecked, useChecked } from '../../../core/document/checked.ts';
import { spelledBy } from '../../events/forms/block-recipes.ts';
import { instructionRecipe } from '../../events/forms/call-recipes.ts';
import { LET, RETURN } from '../../events/forms/language-recipes.ts';
import type { Draft, Recipe } from '../../events/forms/recipe.ts';
import { surroundingsOf } from '../../events/forms/review.ts';
import type { Entry } from '../../events/picker/entries.ts';
import { askForLine } from '../../events/picker/line-dialog.tsx';
import { ICONS } from '../../events/sentences/sentence-of.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { showDialog } from '../../../ui/dialogs.tsx';
import { ALWAYS } from '../edits/edits.ts';
import { CORE_TEMPLATES } from '../json/templates.ts';
import type { MemberScope } from './controls.tsx';
import { DeclaredForm } from './declared-form.tsx';
import type { FormProps } from './form-frame.tsx';
import { newDraft, type ItemDraft } from './item-draft.ts';
import { DistinctForm, JsonForm } from './plain-forms.tsx';
import { destinationOf, itemOfLine, type ItemRequest } from './request.ts';

const productOf = ({ kind }: ItemRequest) => (kind === 'match' ? 'condition' : 'action');

function settingOf(request: ItemRequest, checked = getChecked()): MemberScope {
  const destination = destinationOf(request, checked);
  return {
    ...surroundingsOf(checked, destination, productOf(request)),
    list: request.name,
    tints: destination.tints ?? new Map(),
  };
}

function showForm(request: ItemRequest, action: FormProps['action'], render: (props: FormProps) => ReactNode): void {
  showDialog((close) => {
    function back(): void {
      close();
      request.refocus();
      askForItem(request);
    }
    return (
      <Dialog bare title={request.title} width={640} onClose={close}>
        {render({ request, action, onClose: close, onBack: back })}
      </Dialog>
    );
  });
}

function DraftForm({ draft, at, ...props }: FormProps & { draft: ItemDraft; at?: number }) {
  const checked = useChecked();
  const setting = useMemo(() => settingOf(props.request, checked), [props.request, checked]);
  if ('names' in draft) return <DistinctForm {...props} setting={setting} initial={draft} />;
  return <DeclaredForm {...props} setting={setting} initial={draft} at={at} />;
}

function askForDraft(request: ItemRequest, action: FormProps['action'], draft: ItemDraft, at?: number): void {
  showForm(request, action, (props) => <DraftForm {...props} draft={draft} at={at} />);
}

export function askForJson(request: ItemRequest, json: unknown): void {
  showForm(request, 'Save', (props) => <JsonForm {...props} initial={json} />);
}

type Wording = Pick<Recipe, 'id' | 'title' | 'help' | 'sentence'> & { icon?: string };

/** The picker's entries that only rule lists have, each with what picking it does. */
function ownRecipes(
  request: ItemRequest,
  { ruleMatches, ruleActions }: Vocabulary,
): Map<Recipe, (entry: Entry) => void> {
  const isForMatch = request.kind === 'match';
  const recipe = ({ id, title, help, sentence, icon = 'box' }: Wording, slots: Recipe['slots'] = []): Recipe => ({
    id: `rule ${id}`,
    product: productOf(request),
    title,
    help,
    sentence: sentence.replace(/\{(tester|agent)\}/, '{node}').replace('{reading}', '{property}'),
    icon,
    group: isForMatch ? 'Rule matches' : 'Rule actions',
    slots,
    compose: () => ({ step: '', places: [] }),
  });
  const recipes = new Map<Recipe, (entry: Entry) => void>();
  for (const declaration of (isForMatch ? ruleMatches : ruleActions).values()) {
    recipes.set(recipe(declaration, [{ name: 'node', type: 'node', form: 'target' }]), ({ values: [subject] }) =>
      askForDraft(request, 'Add', newDraft(declaration, settingOf(request).scope, spelledBy(subject ?? '', 'name'))),
    );
  }
  if (!isForMatch) return recipes;

  const { AND, OR, DistinctVariables } = CORE_TEMPLATES;
  const put = (json: unknown) => () => request.onDone(request.place(request.list, json));
  const always = {
    id: 'always',
    title: 'Always',
    help: 'For the last rule: what the node does when no other rule applies.',
  };
  return recipes
    .set(recipe({ ...always, sentence: '', icon: 'refresh-cw' }), put(ALWAYS))
    .set(recipe({ ...OR, sentence: 'OR', icon: ICONS.either }), put(OR.example))
    .set(recipe({ ...AND, sentence: 'AND', icon: 'list-checks' }), put(AND.example))
    .set(recipe({ ...DistinctVariables, sentence: '{wildcards} are different nodes', icon: 'equal-not' }), () =>
      askForDraft(request, 'Add', { isInverted: false, names: [] }),
    );
}

/** A rule cannot wait or return, and a name that one `Do` gives is gone by the next. */
function unfitRecipes(vocabulary: Vocabulary): Set<string | undefined> {
  const waits = vocabulary.instructions.filter(({ role }) => role === 'wait');
  return new Set([LET.id, RETURN.id, ...waits.map((wait) => instructionRecipe(wait, vocabulary)?.id)]);
}

/** Opens the picker and then a form, or the form alone for what exists. A sheet's line goes in as an `Expression` or a `Do`. */
export function askForItem(request: ItemRequest, existing?: { line: Draft } | { item: ItemDraft; at?: number }): void {
  if (existing && 'item' in existing) return askForDraft(request, 'Save', existing.item, existing.at);
  const checked = getChecked();
  const own = ownRecipes(request, checked.vocabulary);
  const unfit = unfitRecipes(checked.vocabulary);
  askForLine({
    title: request.title,
    products: [productOf(request)],
    destination: destinationOf(request, checked),
    draft: existing?.line,
    adjust: (recipes) => [...own.keys(), ...recipes.filter(({ id }) => !unfit.has(id))],
    divert(entry) {
      const open = own.get(entry.recipe);
      if (!open) return undefined;
      return () => {
        request.refocus();
        open(entry);
      };
    },
    onDone: (step) => request.onDone(request.place(request.list, itemOfLine(request, step))),
  });
}
