import type { ReactNode } from 'react';
import { FieldBox, FieldRow } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form-dialog.tsx';
import './inspector.css';

interface AddDialogProps {
  title: string;
  description: string;
  name: string;
  onNameChange: (name: string) => void;
  nameProblem: string | undefined;
  /** Whether the other fields will do. */
  isComplete?: boolean;
  onAdd: () => void;
  onClose: () => void;
  children: ReactNode;
}

/** Asks for the name of something new, and for more in its children. */
export function AddDialog({ name, onNameChange, nameProblem, isComplete = true, onAdd, ...dialog }: AddDialogProps) {
  const problem = name.trim() === '' ? 'Type a name.' : nameProblem;
  return (
    <FormDialog
      {...dialog}
      className="inspector-stack"
      action="Add"
      isReady={problem === undefined && isComplete}
      onAccept={() => {
        dialog.onClose();
        onAdd();
      }}
    >
      <FieldRow label="Name">
        <FieldBox
          label="Name"
          value={name}
          problem={problem}
          aria-invalid={problem !== undefined}
          autoComplete="off"
          spellCheck={false}
          onChange={(event) => onNameChange(event.target.value)}
        />
      </FieldRow>
      {dialog.children}
    </FormDialog>
  );
}
