import type { ReactNode } from 'react';
import './field.css';
import { FormDialog } from './form-dialog.tsx';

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

export function NameDialog({ label, text, problem, onChange, children, ...dialog }: NameDialogProps) {
  return (
    <FormDialog {...dialog} isReady={problem === undefined}>
      <div>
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
      </div>
      {children}
    </FormDialog>
  );
}
