import { ArrowLeft } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { CheckedProject } from '../../../../engine/index.ts';
import type { Diagnostic } from '../../../../sheets/diagnostic.ts';
import { headLinesOf } from '../../../../sheets/blocks.ts';
import { fromPointer, valueAt } from '../../../../sheets/pointer.ts';
import type { Step } from '../../../../sheets/project.ts';
import type { LineContext } from '../../code/language/context.ts';
import { useChecked } from '../../../core/document/checked.ts';
import { withFix } from '../../../core/document/fixes.ts';
import { withValueAt } from '../../../core/document/update.ts';
import { Button, IconButton } from '../../../ui/button.tsx';
import { CheckboxField } from '../../../ui/fields.tsx';
import { Kbd } from '../../../ui/kbd.tsx';
import { useLatest } from '../../../ui/use-latest.ts';
import { headSentence } from '../sentences/head-sentence.ts';
import { NamedIcon } from '../../../ui/named-icon.tsx';
import { sentenceOf } from '../sentences/sentence-of.ts';
import { SentenceView } from '../sentences/sentence-view.tsx';
import { tinted, type Tints } from '../sentences/sentence.ts';
import { Finding } from './finding.tsx';
import './forms.css';
import { COMPARE } from './language-recipes.ts';
import { isRequired, titleOf, type Draft, type Slot } from './recipe.ts';
import { composed, filledIn, resultOf, reviewOf, surroundingsOf, type Destination, type Review } from './review.ts';
import { SlotField } from './slot-field.tsx';

interface LineFormProps {
  initial: Draft;
  destination: Destination;
  /** The label of the button that accepts. */
  action: 'Add' | 'Save';
  onSubmit: (step: Step) => void;
  onCancel: () => void;
  /** Goes to the picker, to choose something else. */
  onBack?: () => void;
}

const textAt = (root: Step, pointer: string): string => String(valueAt(root, fromPointer(pointer)));

function contextOf(
  draft: Draft,
  values: string[],
  place: number,
  checked: CheckedProject,
  destination: Destination,
): LineContext {
  const { step, places } = composed(draft, values.with(place, 'none'));
  const { field, span } = places[place] ?? { field: '', span: { start: 0, end: 0 } };
  const { product } = draft.recipe;
  const isLine = product === 'trigger' || product === 'condition' || product === 'action';
  const line = textAt(step, field);
  return {
    role: isLine ? product : 'expression',
    environment: destination.environmentIn(checked),
    tints: destination.tints,
    notesOf(text) {
      const { notes, pointer } = destination.inspect(checked, withValueAt(step, fromPointer(field), text), product);
      const own = pointer + field;
      return { notes: notes.lines.get(own), diagnostics: notes.diagnostics.filter(({ path }) => path === own) };
    },
    around: { before: line.slice(0, span.start), after: line.slice(span.end) },
  };
}

function Preview({ review, checked, tints }: { review: Review; checked: CheckedProject; tints: Tints | undefined }) {
  const { step, pointer, notes } = review;
  const lines = typeof step === 'string' ? [{ text: step, path: [] }] : headLinesOf(step);
  if (lines.length === 0) return undefined;
  return (
    <p className="form-preview" role="status" aria-label="Preview">
      {lines.map(({ text, path: [field] }) => {
        const line = notes.lines.get(field === undefined ? pointer : `${pointer}/${field}`);
        const sentence = sentenceOf(text, line?.role ?? 'action', line, checked);
        const whole = typeof step === 'string' ? sentence : headSentence(sentence, step, String(field));
        return <SentenceView key={String(field)} sentence={tinted(whole, tints)} symbols={checked.symbols} />;
      })}
    </p>
  );
}

function NegationChoice({
  negation,
  onChange,
}: {
  negation: NonNullable<Review['negation']>;
  onChange: (isForNone: boolean) => void;
}) {
  return (
    <div className="form-preview form-readings" role="radiogroup" aria-label="Which do you mean?">
      {[negation.isNoneLikely, !negation.isNoneLikely].map((isForNone) => (
        <label key={String(isForNone)} className="checkbox-field">
          <input
            type="radio"
            name="reading"
            checked={isForNone === negation.isForNone}
            onChange={() => onChange(isForNone)}
          />
          {(isForNone ? negation.forNone : negation.forEach).words}
        </label>
      ))}
    </div>
  );
}

/** The first slot that needs filling in; or else the first that the user has yet to see to. */
function firstToFill(initial: Draft, slots: readonly Slot[], values: readonly string[]): number {
  const candidates = [
    slots.findIndex((slot, place) => isRequired(slot) && values[place] === ''),
    slots.findIndex(
      (slot, place) => initial.values[place] === undefined && slot.type !== 'node' && slot.form !== 'operator',
    ),
    slots.findIndex(({ form }) => form === 'value'),
  ];
  return candidates.find((place) => place >= 0) ?? 0;
}

/** Fills in a recipe. It belongs in a bare dialog. */
export function LineForm({ initial, destination, action, onSubmit, onCancel, onBack }: LineFormProps) {
  const checked = useChecked();
  const form = useRef<HTMLFormElement>(null);
  const [draft, setDraft] = useState(initial);
  const [hasTried, setHasTried] = useState(false);
  const { recipe } = draft;
  const surroundings = useMemo(
    () => surroundingsOf(checked, destination, recipe.product),
    [checked, destination, recipe],
  );
  const { slots, values } = filledIn(draft, surroundings);
  const review = reviewOf(draft, values, checked, destination);
  const latest = useLatest(review);
  const [focused] = useState(() => firstToFill(initial, slots, values));

  const focus = (selector: string) => form.current?.querySelector<HTMLElement>(selector)?.focus();
  function change(place: number, value: string): void {
    setDraft((old) => ({ ...old, values: recipe.slots.map((_, at) => (at === place ? value : old.values[at])) }));
  }
  function submit(): void {
    // A field may have handed over its last change in this very event.
    flushSync(() => setDraft((same) => same));
    const { isSound, unusable, findings } = latest.current;
    if (isSound) return onSubmit(resultOf(latest.current));
    const unfilled = unusable.findIndex(Boolean);
    // Enter in a field before an empty one just moves on.
    const here = Number(document.activeElement?.closest<HTMLElement>('[data-slot]')?.dataset.slot);
    if (!(here < unfilled)) setHasTried(true);
    if (unfilled < 0 && findings.some(({ diagnostic }) => diagnostic.missing)) return focus('.finding-remedy');
    focus(`[data-slot="${unfilled < 0 ? findings[0]?.slot : unfilled}"] :is(input, textarea, [role="textbox"])`);
  }
  function fix(slot: number, diagnostic: Diagnostic): void {
    const { field, span } = review.places[slot] ?? { field: '', span: { start: 0, end: 0 } };
    const line = textAt(review.step, field);
    const fixed = withFix(line, diagnostic);
    change(slot, fixed.slice(span.start, span.end + fixed.length - line.length));
  }
  const findingsOf = (slot: number) =>
    review.findings
      .filter((finding) => finding.slot === slot)
      .map(({ diagnostic }) => (
        <Finding
          key={diagnostic.message}
          diagnostic={diagnostic}
          line={textAt(review.step, diagnostic.path.slice(review.pointer.length))}
          notes={review.notes.lines.get(diagnostic.path)}
          onFix={slot < 0 ? undefined : () => fix(slot, diagnostic)}
          onRemedied={() => focus('[type="submit"]')}
        />
      ));

  return (
    <form
      ref={form}
      className="line-form"
      aria-label={recipe.title}
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <div className="form-header">
        <NamedIcon name={recipe.icon} />
        <h3>{recipe.title}</h3>
        <p className="muted">{recipe.help}</p>
      </div>
      {review.negation ? (
        <NegationChoice negation={review.negation} onChange={(isForNone) => setDraft({ ...draft, isForNone })} />
      ) : (
        <Preview review={review} checked={checked} tints={destination.tints} />
      )}
      <div className="form-slots">
        {slots.map((slot, place) => (
          <div key={`${slot.name} ${slot.type} ${slot.control} ${slot.refers}`} className="form-slot" data-slot={place}>
            <span className="form-label">{titleOf(slot)}</span>
            <div>
              <SlotField
                slot={slot}
                surroundings={surroundings}
                context={contextOf(draft, values, place, checked, destination)}
                value={values[place] ?? ''}
                autoFocus={place === focused && draft === initial}
                onChange={(value) => change(place, value)}
              />
              {slot.help && <p className="form-hint">{slot.help}</p>}
              <div aria-live="polite">
                {hasTried && review.unusable[place] && (
                  <p className="finding finding-error">{review.unusable[place]}</p>
                )}
                {findingsOf(place)}
              </div>
            </div>
          </div>
        ))}
        {findingsOf(-1)}
      </div>
      <div className="form-footer">
        {onBack && <IconButton icon={ArrowLeft} label="Choose something else" onClick={onBack} />}
        {recipe.product === 'condition' && (recipe !== COMPARE || initial.isInverted) && (
          <CheckboxField
            showLabel
            label="Invert"
            value={draft.isInverted ?? false}
            onCommit={(isInverted) => setDraft({ ...draft, isInverted })}
          />
        )}
        <span className="form-footer-gap" />
        {hasTried && !review.isSound && !review.unusable.some(Boolean) && (
          <Button variant="quiet" onClick={() => onSubmit(resultOf(review))}>
            {action} with the mistake
          </Button>
        )}
        <Button onClick={onCancel}>Cancel</Button>
        <Button variant="primary" type="submit" autoFocus={slots.length === 0}>
          {action} <Kbd shortcut="Enter" />
        </Button>
      </div>
    </form>
  );
}
