import { useState } from 'react';
import { messageOf } from '../../../engine/internal.ts';
import { pointerOfHolder } from '../../../sheets/holders.ts';
import { fromPointer, valueAt } from '../../../sheets/pointer.ts';
import { getChecked } from '../../core/document/checked.ts';
import { edit } from '../../core/document/store.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { FieldRow } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form-dialog.tsx';
import { Select } from '../../ui/select.tsx';
import { toast } from '../../ui/toasts.tsx';
import type { Part } from './export-part.ts';
import { clashesOf, importPart, type Choice, type Clash } from './import-part.ts';

const nounOfPart = ({ main }: Part): string => (main.section === 'types' ? 'type' : 'behavior');
const keyOf = ({ kind, name }: Clash): string => `${kind} ${name}`;

function add(part: Part, answers: ReadonlyMap<string, Choice>): void {
  const checked = getChecked();
  const { project, main } = importPart(checked, part, (clash) => answers.get(keyOf(clash)) ?? clash.choices[0]);
  const what = `${nounOfPart(part)} “${main.name}”`;
  edit(`Add ${nounOfPart(part)} from a file`, () => project);
  reveal({ path: pointerOfHolder(main) });
  const made = part.standIns
    .map(fromPointer)
    .filter((path) => valueAt(project, path) !== valueAt(checked.project, path));
  const names = made.map(([, name]) => `“${name}”`).join(', ');
  const note = made.length > 0 ? ` It speaks of ${names}, so blank ones were added too.` : '';
  toast(project === checked.project ? `The project has the ${what} already.` : `Added the ${what}.${note}`);
}

function ClashDialog({ part, clashes, onClose }: { part: Part; clashes: readonly Clash[]; onClose: () => void }) {
  const [answers, setAnswers] = useState<ReadonlyMap<string, Choice>>(new Map());
  const [problem, setProblem] = useState<string>();
  function accept(): void {
    try {
      add(part, answers);
      onClose();
    } catch (error) {
      setProblem(messageOf(error));
    }
  }
  return (
    <FormDialog
      title={`Add the ${nounOfPart(part)} “${part.main.name}”`}
      description="Your project uses some of the file’s names for something else. Choose what to do about each."
      width={560}
      className="inspector-stack"
      action="Add"
      isReady
      onAccept={accept}
      onClose={onClose}
    >
      {clashes.map((clash) => {
        const { noun, name, newName, choices } = clash;
        const labels = {
          both: `Keep both, and call the file’s ${noun} “${newName}”`,
          mine: `Use mine, and leave out the file’s ${noun}`,
          theirs: `Replace my ${noun} with the file’s`,
        };
        return (
          <FieldRow key={keyOf(clash)} label={name}>
            <Select
              label={`The ${noun} ${name}`}
              value={answers.get(keyOf(clash)) ?? choices[0]}
              options={choices.map((value) => ({ value, label: labels[value] }))}
              onCommit={(choice) => setAnswers(new Map(answers).set(keyOf(clash), choice))}
            />
          </FieldRow>
        );
      })}
      {problem && (
        <p className="field-problem" role="alert">
          {problem}
        </p>
      )}
    </FormDialog>
  );
}

/** Adds a behavior or a type from a file to the open project, after asking about the names that clash. */
export function openPart(part: Part): void {
  const clashes = clashesOf(getChecked(), part);
  if (clashes.length === 0) add(part, new Map());
  else showDialog((close) => <ClashDialog part={part} clashes={clashes} onClose={close} />);
}
