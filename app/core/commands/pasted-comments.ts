import { isJsonWithComments } from '../../../sheets/json-text.ts';
import { getProject } from '../document/store.ts';
import { toast } from '../../ui/toasts.tsx';

/**
 * Runs `paste`. A project cannot store JSON comments, so if the pasted text had any, the user is told that they were
 * dropped.
 */
export function notingLostComments(text: string, paste: () => void): void {
  const before = getProject();
  paste();
  if (getProject() !== before && isJsonWithComments(text))
    toast('Pasted without its // and /* */ comments, which a project cannot hold.');
}
