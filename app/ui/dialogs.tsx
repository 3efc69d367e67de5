import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { Button, type ButtonVariant } from './button.tsx';
import { Dialog } from './dialog.tsx';
import { ErrorBoundary } from './error-boundary.tsx';
import { toast } from './toasts.tsx';

interface OpenDialog {
  id: number;
  content: ReactNode;
  close: () => void;
}

const useDialogs = create<{ open: readonly OpenDialog[] }>(() => ({ open: [] }));
let lastId = 0;

/** Opens a `<Dialog>` from anywhere. Returns what closes it. */
export function showDialog(render: (close: () => void) => ReactNode): () => void {
  const id = ++lastId;
  const close = () => useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.id !== id) }));
  useDialogs.setState(({ open }) => ({ open: [...open, { id, content: render(close), close }] }));
  return close;
}

export const isDialogOpen = (): boolean => useDialogs.getState().open.length > 0;

/**
 * Takes the place of a dialog that has crashed. Whoever was typing in that dialog is still typing, so the focus rests on the
 * message, where those keys can neither press a button nor reach the sheet behind.
 */
function CrashedDialog({ message, onClose }: { message: string; onClose: () => void }) {
  const footer = <Button onClick={onClose}>OK</Button>;
  return (
    <Dialog title="That dialog stopped working" description="Your project is intact." footer={footer} onClose={onClose}>
      <code ref={focusOn} role="alert" tabIndex={-1}>
        {message}
      </code>
    </Dialog>
  );
}

function focusOn(element: HTMLElement | null): void {
  element?.focus();
}

/** A dialog's own error boundary goes with it, so an error in its clean-up ends here. */
function FailedCleanUp({ message, retry }: { message: string; retry: () => void }) {
  useEffect(() => {
    toast(`A dialog did not close properly, but your project is intact. ${message}`, { tone: 'error' });
    retry();
  }, [message, retry]);
  return null;
}

export function DialogHost() {
  const open = useDialogs((state) => state.open);
  return (
    <ErrorBoundary name="dialog" fallback={(message, retry) => <FailedCleanUp message={message} retry={retry} />}>
      {open.map(({ id, content, close }) => (
        <ErrorBoundary
          key={id}
          name="dialog"
          fallback={(message) => <CrashedDialog message={message} onClose={close} />}
        >
          {content}
        </ErrorBoundary>
      ))}
    </ErrorBoundary>
  );
}

interface Question<Answer extends string> {
  title: string;
  description?: ReactNode;
  details?: ReactNode;
  /** Shown after a Cancel button, which has the focus. */
  answers: readonly { value: Answer; label: string; variant?: ButtonVariant }[];
}

/** Gives `undefined` when the user backs out. */
export function ask<Answer extends string>(question: Question<Answer>): Promise<Answer | undefined> {
  const { title, description, details, answers } = question;
  return new Promise((resolve) => {
    showDialog((close) => {
      const answer = (value?: Answer) => () => {
        close();
        resolve(value);
      };
      const buttons = answers.map(({ value, label, variant }) => (
        <Button key={value} variant={variant} onClick={answer(value)}>
          {label}
        </Button>
      ));
      const footer = (
        <>
          <Button onClick={answer()}>Cancel</Button>
          {buttons}
        </>
      );
      return (
        <Dialog title={title} description={description} onClose={answer()} footer={footer} width={500}>
          {details}
        </Dialog>
      );
    });
  });
}
