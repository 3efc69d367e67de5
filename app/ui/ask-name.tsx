import { useState } from 'react';
import { showDialog } from './dialogs.tsx';
import { NameDialog } from './name-dialog.tsx';

interface NameQuestion {
  title: string;
  description?: string;
  initial: string;
  /** The label of the button that accepts, such as "Add". */
  action: string;
  /** Why a name will not do, if it will not. */
  validate?: (name: string) => string | undefined;
}

function Asking({ question, onDone }: { question: NameQuestion; onDone: (name?: string) => void }) {
  const [text, setText] = useState(question.initial);
  const name = text.trim();
  const problem = name === '' ? 'Type a name.' : question.validate?.(name);
  return (
    <NameDialog
      title={question.title}
      description={question.description}
      label="Name"
      action={question.action}
      text={text}
      problem={problem}
      onChange={setText}
      onAccept={() => onDone(name)}
      onClose={() => onDone()}
    />
  );
}

/** Gives `undefined` when the user backs out. */
export function askName(question: NameQuestion): Promise<string | undefined> {
  return new Promise((resolve) => {
    showDialog((close) => (
      <Asking
        question={question}
        onDone={(name) => {
          close();
          resolve(name);
        }}
      />
    ));
  });
}
