import { loadAllProviders } from '../document/checked.ts';

/** The forms and their controls stay out of the first screen. */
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

/** Runs at once if the forms are there. Keys pressed during a wait are meant for the form, and must run no command. */
export async function withForms(open: (forms: Forms) => void | Promise<void>): Promise<void> {
  if (!forms) {
    const hold = (event: Event) => event.stopPropagation();
    addEventListener('keydown', hold, { capture: true });
    try {
      forms = await loadForms();
    } finally {
      removeEventListener('keydown', hold, { capture: true });
    }
  }
  await open(forms);
}

/** For rendering what `withForms` has opened. */
export function formsAtHand(): Forms | undefined {
  return forms;
}
