import { Suspense, type ReactNode } from 'react';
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

/** Opens a `<Dialog>`, which may be lazy, from anywhere. Returns what closes it. */
export function showDialog(render: (close: () => void) => ReactNode): () => void {
  const id = ++lastId;
  const close = () => useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.id !== id) }));
  useDialogs.setState(({ open }) => ({ open: [...open, { id, content: render(close), close }] }));
  return close;
}

export function DialogHost() {
  return useDialogs((state) => state.open).map(({ id, content, close }) => (
    <ErrorBoundary
      key={id}
      name="dialog"
      onError={(message) => {
        close();
        toast(`That dialog stopped working, but your project is intact. ${message}`, { tone: 'error' });
      }}
    >
      <Suspense>{content}</Suspense>
    </ErrorBoundary>
  ));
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
