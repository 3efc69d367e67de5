import { useId, type ComponentProps, type ReactNode } from 'react';
import { clamp } from './clamp.ts';
import './field.css';
import { useDraft } from './use-draft.ts';

/** Every field has a `label`, which is its accessible name. `FieldRow` shows one beside it. */
interface FieldProps<Value> extends Pick<ComponentProps<'input'>, 'placeholder' | 'disabled' | 'autoFocus' | 'list'> {
  label: string;
  value: Value;
  onCommit: (value: Value) => void;
}

interface FieldBoxProps extends ComponentProps<'input'> {
  label: string;
  problem: string | undefined;
  before?: ReactNode;
  unit?: string;
}

export function FieldBox({ label, problem, before, unit, ...input }: FieldBoxProps) {
  const problemId = useId();
  return (
    <div className="field">
      <div className="input field-box">
        {before}
        <input aria-label={label} aria-describedby={problem && problemId} {...input} />
        {unit && <span className="muted">{unit}</span>}
      </div>
      {problem && (
        <p id={problemId} className="field-problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

interface TextFieldProps extends FieldProps<string> {
  /** Why a text will not do, if it will not. */
  validate?: (text: string) => string | undefined;
  before?: ReactNode;
}

export function TextField({ value, validate, onCommit, ...box }: TextFieldProps) {
  const { inputProps, problem } = useDraft({ value, validate, onCommit });
  return <FieldBox {...box} {...inputProps} problem={problem} />;
}

interface NumberFieldProps extends Omit<FieldProps<number | undefined>, 'onCommit'> {
  /** `coalesce` is given for a run of arrow keys: pass it on to `edit`, so that the run is one step. */
  onCommit: (value: number, coalesce?: string) => void;
  min?: number;
  max?: number;
  /** What an arrow key adds; ten times as much with Shift. */
  step?: number;
  unit?: string;
  /** Something short before the number, such as "X". */
  before?: ReactNode;
}

/** Takes a decimal comma too, except where it could separate thousands. */
export function parseNumber(text: string): number | undefined {
  const spelled = text.trim().replace('−', '-');
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(spelled) || !/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(spelled))
    return undefined;
  const number = Number(spelled.replace(',', '.'));
  return Number.isFinite(number) ? number : undefined;
}

const ARROW_SIGNS = new Map([
  ['ArrowUp', 1],
  ['ArrowDown', -1],
]);

/** A `value` of `undefined` leaves it empty, as for several things that differ. */
export function NumberField({ value, onCommit, min = -Infinity, max = Infinity, step = 1, ...box }: NumberFieldProps) {
  const id = useId();
  const { inputProps, problem, discard } = useDraft({
    value: String(value ?? ''),
    validate(text) {
      const number = parseNumber(text);
      if (number === undefined) return 'Type a number, such as 1200 or 0.5.';
      if (number < min) return `The least is ${min}.`;
      return number > max ? `The most is ${max}.` : undefined;
    },
    onCommit: (text) => onCommit(parseNumber(text) ?? 0),
  });
  return (
    <FieldBox
      {...box}
      {...inputProps}
      problem={problem}
      inputMode="decimal"
      onFocus={(event) => event.target.select()}
      onKeyDown={(event) => {
        const sign = ARROW_SIGNS.get(event.key);
        if (!sign) return inputProps.onKeyDown(event);
        event.preventDefault();
        const stepped = (parseNumber(inputProps.value) ?? value ?? 0) + sign * step * (event.shiftKey ? 10 : 1);
        discard();
        onCommit(clamp(Number(stepped.toPrecision(12)), min, max), id);
      }}
    />
  );
}

export function CheckboxField({
  label,
  value,
  onCommit,
  disabled,
  showLabel,
}: FieldProps<boolean> & { showLabel?: boolean }) {
  return (
    <label className="checkbox-field">
      <input type="checkbox" checked={value} disabled={disabled} onChange={(event) => onCommit(event.target.checked)} />
      <span className={showLabel ? undefined : 'visually-hidden'}>{label}</span>
    </label>
  );
}

/** A caption on the left, and one or more fields on the right. */
export function FieldRow({ label, help, children }: { label: ReactNode; help?: string; children: ReactNode }) {
  return (
    <div className="field-row">
      <span className="field-row-label" title={help}>
        {label}
      </span>
      <div className="field-row-fields">{children}</div>
    </div>
  );
}

export function FieldSection({ title, action, children }: { title: string; action?: ReactNode; children: ReactNode }) {
  return (
    <div className="field-section" role="group" aria-label={title}>
      <div className="field-section-header">
        <h3 className="caption truncated">{title}</h3>
        {action}
      </div>
      {children}
    </div>
  );
}
