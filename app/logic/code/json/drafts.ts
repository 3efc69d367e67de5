/** The drafts of the open project, which outlive their views. */
import { fromPointer } from '../../../../sheets/pointer.ts';
import { useDocument } from '../../../core/document/store.ts';
import { toast } from '../../../ui/toasts.tsx';
import { JsonDraft } from './draft.ts';
import type { JsonFormat } from './format.ts';

let drafts: JsonDraft[] = [];

export function draftOf(pointer: string, format: JsonFormat): JsonDraft {
  const known = drafts.find((draft) => draft.pointer === pointer);
  if (known) return known;
  const draft = new JsonDraft(pointer, format);
  drafts.push(draft);
  return draft;
}

export function isKept(draft: JsonDraft): boolean {
  return drafts.includes(draft) && draft.entry !== undefined;
}

export function describeDraft({ pointer, format }: JsonDraft): string {
  return `The JSON of the ${format.noun} “${fromPointer(pointer).at(-1)}”`;
}

function offerCopy(draft: JsonDraft): void {
  toast(`${describeDraft(draft)} had a mistake, so it was never applied.`, {
    tone: 'error',
    action: { label: 'Copy the text', run: () => void navigator.clipboard.writeText(draft.text) },
  });
}

useDocument.subscribe(({ opening, past, future }, before) => {
  if (opening !== before.opening) {
    drafts.filter((draft) => !draft.isApplied).forEach(offerCopy);
    drafts = [];
  }
  const [done, undone] = [past.at(-1)?.moved, future.at(-1)?.moved];
  for (const draft of drafts.filter(({ entry }) => entry === undefined)) {
    if (undone?.to === draft.pointer) draft.pointer = undone.from;
    else if (done?.from === draft.pointer) draft.pointer = done.to;
  }
});

window.addEventListener('beforeunload', (event) => {
  if (drafts.some((draft) => !draft.isApplied && isKept(draft))) event.preventDefault();
});
