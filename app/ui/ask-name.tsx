import { useId, useState } from 'react';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import { showDialog } from './dialogs.tsx';
import './field.css';

interface NameQuestion {
  title: string;
  description?: string;
  initial: string;
  /** The label of the button that accepts, such as "Add". */
  action: string;
  /** Why a name will not do, if it will not. */
  validate?: (name: string) => string | undefined;
}

function NameDialog({ question, onDone }: { question: NameQuestion; onDone: (name?: string) => void }) {
  const id = useId();
  const [text, setText] = useState(question.initial);
  const name = text.trim();
  const problem = name === '' ? 'Type a name.' : question.validate?.(name);
  const footer = (
    <>
      <Button onClick={() => onDone()}>Cancel</Button>
      <Button variant="primary" type="submit" form={id} disabled={problem !== undefined}>
        {question.action}
      </Button>
    </>
  );
  return (
    <Dialog title={question.title} description={question.description} onClose={() => onDone()} footer={footer}>
      <form
        id={id}
        onSubmit={(event) => {
          event.preventDefault();
          if (!problem) onDone(name);
        }}
      >
        <input
          className="input"
          aria-label="Name"
          aria-invalid={problem !== undefined}
          autoComplete="off"
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <p className="field-problem" role="alert">
          {problem}
        </p>
      </form>
    </Dialog>
  );
}

/** Gives `undefined` when the user backs out. */
export function askName(question: NameQuestion): Promise<string | undefined> {
  return new Promise((resolve) => {
    showDialog((close) => (
      <NameDialog
        question={question}
        onDone={(name) => {
          close();
          resolve(name);
        }}
      />
    ));
  });
}
