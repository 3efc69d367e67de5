/** Controls for one field of one item. Each edit is a step of the undo history. */
import { useShallow } from 'zustand/react/shallow';
import { LARGEST_COUNT } from '../../../providers/inventory/section.ts';
import type { Path } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { editAt, useProject } from '../../core/document/store.ts';
import { parseNumber, TextField } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';

/** Empty text removes the field. */
export function editField(name: string, field: Path, value: unknown, coalesce?: string): void {
  editAt(`Edit the item ${name}`, ['items', name, ...field], value === '' ? undefined : value, { coalesce });
}

interface FieldProps<Value> {
  /** The item's. */
  name: string;
  field: Path;
  label: string;
  value: Value;
}

export function CountField({
  name,
  field,
  value,
  min,
  ...props
}: FieldProps<number> & { min: number; disabled?: boolean }) {
  function validate(text: string): string | undefined {
    const count = parseNumber(text) ?? NaN;
    if (count > LARGEST_COUNT) return `The most is ${LARGEST_COUNT}.`;
    return Number.isInteger(count) && count >= min ? undefined : `Type a whole number, ${min} or more.`;
  }
  return (
    <TextField
      {...props}
      value={String(value)}
      validate={validate}
      onCommit={(text) => editField(name, field, parseNumber(text))}
    />
  );
}

interface NameFieldProps extends FieldProps<string | undefined> {
  namesIn: (project: Project) => string[];
  /** What choosing nothing is called. */
  none: string;
}

/** Chooses among things of the project by name. */
export function NameField({ name, field, label, value = '', namesIn, none }: NameFieldProps) {
  const names = useProject(useShallow(namesIn));
  const options = [{ value: '', label: none }, ...names];
  return <Select label={label} value={value} options={options} onCommit={(chosen) => editField(name, field, chosen)} />;
}
