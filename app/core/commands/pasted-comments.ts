import { isJsonWithComments } from '../../../sheets/json-text.ts';
import { getProject } from '../document/store.ts';
import { toast } from '../../ui/toasts.tsx';

/** Runs a paste of `text`. A project cannot hold the comments of JSON, so if it is taken, this says that they are not. */
export function notingLostComments(text: string, paste: () => void): void {
  const before = getProject();
  paste();
  if (getProject() !== before && isJsonWithComments(text))
    toast('Pasted without its // and /* */ comments, which a project cannot hold.');
}
