import { createChecker } from '../../../index.ts';
import { providersFor } from '../../../loader/library.ts';

/** Checks a project with the heavy providers that it needs. */
export async function checkedWithProviders(project) {
  return createChecker({ providers: await providersFor(project, []) }).check(project);
}
