import { useId, type ReactNode } from 'react';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { FieldBox, FieldRow } from '../ui/fields.tsx';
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
  const id = useId();
  const problem = name.trim() === '' ? 'Type a name.' : nameProblem;
  const isReady = problem === undefined && isComplete;
  const footer = (
    <>
      <Button onClick={dialog.onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={id} disabled={!isReady}>
        Add
      </Button>
    </>
  );
  return (
    <Dialog {...dialog} footer={footer}>
      <form
        id={id}
        className="inspector-stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (!isReady) return;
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
      </form>
    </Dialog>
  );
}
