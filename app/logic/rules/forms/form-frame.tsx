import { ArrowLeft } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { isError, type Diagnostic } from '../../../../sheets/diagnostic.ts';
import { isWithin } from '../../../../sheets/pointer.ts';
import type { CheckedProject } from '../../../../engine/index.ts';
import { Finding } from '../../events/forms/finding.tsx';
import '../../events/forms/forms.css';
import { NamedIcon } from '../../../ui/named-icon.tsx';
import { SentenceView } from '../../events/sentences/sentence-view.tsx';
import { Button, IconButton } from '../../../ui/button.tsx';
import { CheckboxField } from '../../../ui/fields.tsx';
import { Kbd } from '../../../ui/kbd.tsx';
import { useLatest } from '../../../ui/use-latest.ts';
import { diagnosticsOfDraft, readRule, type Row } from '../reading/read-rule.ts';
import './item-form.css';
import { tryOut, type ItemRequest } from './request.ts';

export interface FormProps {
  request: ItemRequest;
  /** The label of the button that accepts. */
  action: 'Add' | 'Save';
  onClose: () => void;
  /** Goes to the picker, to choose something else. */
  onBack?: () => void;
}

export interface Review {
  readonly row: Row | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** How an item would read in its place, and what would be wrong with it. */
export function reviewOf(checked: CheckedProject, request: ItemRequest, json: unknown): Review {
  const { list, index, rule, pointer } = tryOut(request, json);
  const { rows } = readRule(checked, request.name, list, index);
  const diagnostics = diagnosticsOfDraft(checked, request.name, rule).filter(({ path }) => isWithin(path, pointer));
  return { row: rows.find((row) => row.pointer === pointer), diagnostics };
}

export interface FormField {
  readonly id: string;
  readonly label: string;
  readonly control: ReactNode;
  readonly hint?: string;
  /** Why it cannot go into a rule at all. It is said once the user tries to. */
  readonly gap?: string;
}

interface FormFrameProps extends FormProps {
  checked: CheckedProject;
  heading: { title: string; help: string; icon?: string };
  review: Review;
  fields: readonly FormField[];
  /** The field that a diagnostic is about. */
  fieldOf: (diagnostic: Diagnostic) => string | undefined;
  inversion?: { value: boolean; onCommit: (isInverted: boolean) => void };
  onSubmit: () => void;
}

/** The form of a match or an action, laid out as the form of a sheet's line is. It belongs in a bare dialog. */
export function FormFrame(props: FormFrameProps) {
  const { checked, heading, review, fields, fieldOf, inversion, action, onClose, onBack } = props;
  const form = useRef<HTMLFormElement>(null);
  const [hasTried, setHasTried] = useState(false);
  const hasGaps = fields.some(({ gap }) => gap !== undefined);
  const diagnostics = hasGaps ? [] : review.diagnostics;
  const placeOf = (diagnostic: Diagnostic) => fields.findIndex(({ id }) => id === fieldOf(diagnostic));
  const error = diagnostics.find(isError);
  const faulty = hasGaps ? fields.findIndex(({ gap }) => gap !== undefined) : error && placeOf(error);
  const latest = useLatest({ faulty, onSubmit: props.onSubmit });

  const focus = (selector: string) => form.current?.querySelector<HTMLElement>(selector)?.focus();
  function accept(): void {
    onClose();
    latest.current.onSubmit();
  }
  function submit(): void {
    // A field may have handed over its last change in this very event.
    flushSync(() => setHasTried(true));
    if (latest.current.faulty === undefined) accept();
    else focus(`[data-slot="${latest.current.faulty}"] :is(input, textarea)`);
  }
  const findingsAt = (place: number) =>
    diagnostics
      .filter((diagnostic) => placeOf(diagnostic) === place)
      .map((diagnostic, index) => (
        <Finding
          key={index}
          diagnostic={diagnostic}
          line=""
          notes={undefined}
          onRemedied={() => focus('[type="submit"]')}
        />
      ));

  return (
    <form
      ref={form}
      className="line-form item-form"
      aria-label={heading.title}
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <div className="form-header">
        <NamedIcon name={heading.icon ?? 'box'} />
        <h3>{heading.title}</h3>
        <p className="muted">{heading.help}</p>
      </div>
      <p className="form-preview item-preview" role="status" aria-label="Preview">
        {review.row && review.row.core.kind !== 'malformed' ? (
          <SentenceView sentence={review.row.sentence} symbols={checked.symbols} />
        ) : (
          '…'
        )}
      </p>
      <div className="form-slots">
        {fields.map(({ id, label, control, hint, gap }, place) => (
          <div key={id} className="form-slot" data-slot={place}>
            <span className="form-label">{label}</span>
            <div>
              {control}
              {hint && <p className="form-hint">{hint}</p>}
              <div aria-live="polite">
                {hasTried && gap && <p className="finding finding-error">{gap}</p>}
                {findingsAt(place)}
              </div>
            </div>
          </div>
        ))}
        {findingsAt(-1)}
      </div>
      <div className="form-footer">
        {onBack && <IconButton icon={ArrowLeft} label="Choose something else" onClick={onBack} />}
        {inversion && <CheckboxField showLabel label="Invert" {...inversion} />}
        <span className="form-footer-gap" />
        {hasTried && error && (
          <Button variant="quiet" onClick={accept}>
            {action} with the mistake
          </Button>
        )}
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="primary" type="submit">
          {action} <Kbd shortcut="Enter" />
        </Button>
      </div>
    </form>
  );
}
