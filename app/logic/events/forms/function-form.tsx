import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { INPUT_TYPES } from '../../../../engine/internal.ts';
import { printName } from '../../../../sheets/lines/print.ts';
import { useChecked } from '../../../core/document/checked.ts';
import { freeName } from '../../../core/document/names.ts';
import { Button, IconButton } from '../../../ui/button.tsx';
import { FieldBox } from '../../../ui/fields.tsx';
import { FormDialog } from '../../../ui/form-dialog.tsx';
import { Select } from '../../../ui/select.tsx';
import './forms.css';

export interface FunctionHead {
  readonly name: string;
  /** `was` is the place that an input had when the form opened. */
  readonly inputs: readonly { readonly name: string; readonly type: string; readonly was?: number }[];
}

export function signatureOf({ name, inputs }: FunctionHead): string {
  return `${printName(name)}(${inputs.map((input) => `${printName(input.name)}: ${printName(input.type)}`).join(', ')})`;
}

interface FunctionFormProps {
  title: string;
  action: string;
  initial: FunctionHead;
  /** The names of the other functions. */
  taken: readonly string[];
  /** Gives the reason if it refuses. */
  onSubmit: (head: FunctionHead) => string | undefined;
  onClose: () => void;
}

function problemOf({ name, inputs }: FunctionHead, taken: readonly string[]): string | undefined {
  if (name === '') return 'Give the function a name.';
  if (taken.includes(name)) return `There is a function named “${name}” already.`;
  if (inputs.some((input) => input.name === '')) return 'Give each input a name.';
  return new Set(inputs.map((input) => input.name)).size < inputs.length ? 'Two inputs have the same name.' : undefined;
}

export function FunctionForm({ title, action, initial, taken, onSubmit, onClose }: FunctionFormProps) {
  const { symbols } = useChecked();
  const [name, setName] = useState(initial.name);
  const [inputs, setInputs] = useState(initial.inputs);
  const [refusal, setRefusal] = useState<string>();
  const head = { name: name.trim(), inputs: inputs.map((input) => ({ ...input, name: input.name.trim() })) };
  const problem = problemOf(head, taken);
  const types = [
    ...INPUT_TYPES.map((value) => ({ value, label: value === 'boolean' ? 'true or false' : value })),
    ...symbols.names.keys(),
  ];
  const addInput = () =>
    setInputs([
      ...inputs,
      {
        name: freeName(
          'amount',
          inputs.map((input) => input.name),
        ),
        type: 'number',
      },
    ]);

  return (
    <FormDialog
      title={title}
      description="Steps with a name, which any event can run."
      className="function-form"
      action={action}
      isReady={problem === undefined}
      onEdit={() => setRefusal(undefined)}
      onAccept={() => {
        const reason = onSubmit(head);
        if (reason === undefined) onClose();
        else setRefusal(reason);
      }}
      onClose={onClose}
    >
      <span className="caption">Name</span>
      <FieldBox
        label="Name"
        problem={undefined}
        autoFocus
        value={name}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setName(event.target.value)}
      />
      <span className="caption">Inputs</span>
      {inputs.map((input, place) => (
        <div key={place} className="choice-field-boxes">
          <FieldBox
            label={`Name of input ${place + 1}`}
            problem={undefined}
            autoFocus={input.was === undefined}
            value={input.name}
            onFocus={(event) => event.target.select()}
            onChange={(event) => setInputs(inputs.with(place, { ...input, name: event.target.value }))}
          />
          <Select
            label={`Type of input ${place + 1}`}
            value={input.type}
            options={types}
            onCommit={(type) => setInputs(inputs.with(place, { ...input, type }))}
          />
          <IconButton
            icon={X}
            label={`Remove input ${place + 1}`}
            onClick={() => setInputs(inputs.toSpliced(place, 1))}
          />
        </div>
      ))}
      <Button variant="quiet" icon={Plus} onClick={addInput}>
        Add an input
      </Button>
      {(problem ?? refusal) && (
        <p className="finding finding-error" role="alert">
          {problem ?? refusal}
        </p>
      )}
    </FormDialog>
  );
}
