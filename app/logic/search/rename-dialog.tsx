import { useState } from 'react';
import type { Named } from '../../../sheets/refactor/mention.ts';
import { useChecked } from '../../core/document/checked.ts';
import { countOf } from '../../ui/count-of.ts';
import { NameDialog } from '../../ui/name-dialog.tsx';
import { resultsOf } from './find.ts';
import { whyTaken } from './names/rename.ts';
import { nounOf, usesOf } from './names/uses.ts';
import { ResultPreview } from './result-row.tsx';

interface RenameDialogProps {
  thing: Named;
  /** Gives the reason if it refuses. */
  onRename: (name: string) => string | undefined;
  onClose: () => void;
}

function useSummary(thing: Named) {
  const checked = useChecked();
  const [summary] = useState(() => {
    const mentions = usesOf(checked, thing);
    const uses = mentions.filter(({ declares, unsure }) => !declares && !unsure).length;
    const owners = new Set(mentions.filter(({ declares }) => declares).map(({ path }) => path[1]));
    const isShared = owners.size > 1 && ['nodeVariables', 'variables', 'functions'].includes(thing.kind);
    const reach = uses === 0 ? 'Nothing uses it yet.' : `Its ${countOf(uses, 'use')} will follow.`;
    const doubtful = mentions.filter(({ unsure }) => unsure);
    return {
      title: `Rename the ${nounOf(checked, thing)} “${thing.name}”`,
      description: isShared ? `${reach} It changes in all that share it: ${[...owners].join(', ')}.` : reach,
      doubtful: doubtful.length > 0 ? resultsOf(checked, doubtful) : [],
    };
  });
  return summary;
}

export function RenameDialog({ thing, onRename, onClose }: RenameDialogProps) {
  const checked = useChecked();
  const { title, description, doubtful } = useSummary(thing);
  const [text, setText] = useState(thing.name);
  const [refusal, setRefusal] = useState<string>();
  const name = text.trim();
  const problem = refusal ?? whyTaken(checked, thing, name);

  function submit(): void {
    const reason = onRename(name);
    if (reason === undefined) onClose();
    else setRefusal(reason);
  }

  function change(typed: string): void {
    setText(typed);
    setRefusal(undefined);
  }

  return (
    <NameDialog
      title={title}
      description={description}
      width={500}
      label="New name"
      action="Rename"
      text={text}
      problem={problem}
      onChange={change}
      onAccept={submit}
      onClose={onClose}
    >
      {doubtful.length > 0 && (
        <>
          <p className="muted">These may mean something else, so they stay as they are. Check them afterwards.</p>
          <ResultPreview results={doubtful} />
        </>
      )}
    </NameDialog>
  );
}
