import { ChevronDown } from 'lucide-react';
import './field.css';

export interface Option<Value extends string> {
  value: Value;
  label: string;
}

interface SelectProps<Value extends string> {
  label: string;
  /** One that is not among the options is shown as it is, so that nothing changes unasked. */
  value: string;
  options: readonly (Value | Option<Value>)[];
  onCommit: (value: Value) => void;
  disabled?: boolean;
  autoFocus?: boolean;
}

export function Select<Value extends string>({ label, value, options, onCommit, ...props }: SelectProps<Value>) {
  const choices = options.map((option) => (typeof option === 'string' ? { value: option, label: option } : option));
  return (
    <div className="field select">
      <select
        {...props}
        className="input"
        aria-label={label}
        value={value}
        onChange={(event) => {
          const choice = choices.find((each) => each.value === event.target.value);
          if (choice) onCommit(choice.value);
        }}
      >
        {!choices.some((choice) => choice.value === value) && <option disabled>{value}</option>}
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </select>
      <ChevronDown aria-hidden />
    </div>
  );
}
