import { useState } from 'react';
import type { Step } from '../../../../sheets/project.ts';
import { getChecked, useChecker } from '../../../core/document/checked.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { showDialog } from '../../../ui/dialogs.tsx';
import { nodeChoices } from '../forms/choices.ts';
import { LineForm } from '../forms/line-form.tsx';
import { ownerRecipes } from '../forms/owner-recipes.ts';
import type { Draft, StepKind, Recipe } from '../forms/recipe.ts';
import { reviewOf, surroundingsOf, type Destination } from '../forms/review.ts';
import { recipesFor, type Entry } from './entries.ts';
import { Picker } from './picker.tsx';
import { noteUse, recentIds } from './search-entries.ts';
import type { PickerContent } from './sections.ts';

export interface LineRequest {
  /** Such as "Add action". */
  readonly title: string;
  /** What may be picked, in the order in which it is offered. */
  readonly products: readonly [StepKind, ...StepKind[]];
  readonly destination: Destination;
  /** What is being edited. Without it the dialog starts at the picker. */
  readonly draft?: Draft;
  /** Adds to what is offered, or takes from it. */
  readonly adjust?: (recipes: Recipe[]) => Recipe[];
  /** For an entry that opens something other than a line's form, this returns the function that opens it. */
  readonly divert?: (entry: Entry) => (() => void) | undefined;
  readonly onDone: (step: Step, product: StepKind) => void;
}

function offerFor({ destination, products, adjust = (recipes) => recipes }: LineRequest): PickerContent {
  const surroundings = surroundingsOf(getChecked(), destination, products[0]);
  const recipes = adjust(recipesFor(surroundings.environment, products, ownerRecipes(surroundings)));
  return { surroundings, recipes, nodes: nodeChoices(surroundings), recent: recentIds() };
}

function LineDialog({ request, onClose }: { request: LineRequest; onClose: () => void }) {
  const { title, destination } = request;
  const checker = useChecker((state) => state.checker);
  const [{ offer, madeWith }, setOffer] = useState(() => ({ offer: offerFor(request), madeWith: checker }));
  // A heavy provider has arrived, with more to offer.
  if (madeWith !== checker) setOffer({ offer: offerFor(request), madeWith: checker });
  const [draft, setDraft] = useState(request.draft);

  function finish({ recipe }: Draft, step: Step): void {
    if (recipe.id !== '' && recipe !== request.draft?.recipe) noteUse(recipe.id);
    onClose();
    request.onDone(step, recipe.product);
  }

  function pick(entry: Entry): void {
    const diversion = request.divert?.(entry);
    if (diversion) {
      noteUse(entry.recipe.id);
      onClose();
      return diversion();
    }
    const values = entry.values.filter((value) => value !== undefined);
    const review = reviewOf(entry, values, getChecked(), destination);
    const hasNothingToAsk = entry.recipe.slots.every((slot, place) => slot.type === 'node' && place < values.length);
    if (hasNothingToAsk && review.isSound) finish(entry, review.step);
    else setDraft(entry);
  }

  return (
    <Dialog bare title={title} width={draft ? 600 : 760} onClose={onClose}>
      {draft ? (
        <LineForm
          initial={draft}
          destination={destination}
          action={request.draft ? 'Save' : 'Add'}
          onSubmit={(step) => finish(draft, step)}
          onCancel={onClose}
          onBack={() => setDraft(undefined)}
        />
      ) : (
        <Picker title={title} offer={offer} onPick={pick} />
      )}
    </Dialog>
  );
}

/** Opens the picker and then the form, or the form alone for what exists. */
export function askForLine(request: LineRequest): void {
  showDialog((close) => <LineDialog request={request} onClose={close} />);
}
