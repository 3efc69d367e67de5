import { holdingKeys } from '../../core/commands/holding-keys.ts';
import { loadAllProviders } from '../../core/document/checked.ts';

/** The picker, the forms, their controls and the reader of pasted text stay out of the first screen. */
type Forms = typeof import('./all-forms.ts');

let forms: Forms | undefined;

/** The picker must offer every provider from its first moment. */
async function loadForms(): Promise<Forms> {
  const [loaded] = await Promise.all([import('./all-forms.ts'), loadAllProviders()]);
  return loaded;
}

/** Call it at the first sign that the user may edit, so that a form opens without a wait. */
export function fetchForms(): void {
  // A failure is reported when a form is asked for.
  if (!forms)
    loadForms().then(
      (loaded) => (forms = loaded),
      () => {},
    );
}

/** Runs at once if the forms are there. */
export async function withForms(open: (forms: Forms) => void | Promise<void>): Promise<void> {
  forms ??= await holdingKeys(loadForms());
  await open(forms);
}

/** For rendering what `withForms` has opened. */
export function formsAtHand(): Forms | undefined {
  return forms;
}
