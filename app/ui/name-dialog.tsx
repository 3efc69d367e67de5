import { useId, type ReactNode } from 'react';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import './field.css';

interface NameDialogProps {
  title: string;
  description?: string;
  width?: number;
  /** The label of the field. */
  label: string;
  /** The label of the button that accepts, such as "Add". */
  action: string;
  text: string;
  /** Why the name will not do. While there is one, it cannot be accepted. */
  problem: string | undefined;
  onChange: (text: string) => void;
  onAccept: () => void;
  onClose: () => void;
  /** What stands beneath the field. */
  children?: ReactNode;
}

export function NameDialog({ label, action, text, problem, onChange, onAccept, children, ...dialog }: NameDialogProps) {
  const id = useId();
  const footer = (
    <>
      <Button onClick={() => dialog.onClose()}>Cancel</Button>
      <Button variant="primary" type="submit" form={id} disabled={problem !== undefined}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog {...dialog} footer={footer}>
      <form
        id={id}
        onSubmit={(event) => {
          event.preventDefault();
          if (problem === undefined) onAccept();
        }}
      >
        <input
          className="input"
          aria-label={label}
          aria-invalid={problem !== undefined}
          autoComplete="off"
          spellCheck={false}
          value={text}
          onChange={(event) => onChange(event.target.value)}
        />
        <p className="field-problem" role="alert">
          {problem}
        </p>
      </form>
      {children}
    </Dialog>
  );
}
