import { Braces, WandSparkles, X } from 'lucide-react';
import { Fragment, useLayoutEffect, useRef, useState, type KeyboardEvent } from 'react';
import { isError } from '../../../../../sheets/diagnostic.ts';
import { IconButton } from '../../../../ui/button.tsx';
import '../../../../ui/field.css';
import { problemsOf, type LineContext } from '../../../code/language/context.ts';
import { textOf } from '../../sentences/sentence.ts';
import '../forms.css';
import { FormulaBrowser } from './formula-browser.tsx';
import './formulas.css';
import { readFormula, surroundingsIn } from './reading.ts';
import {
  plainParts,
  splicedInWords,
  valueParts,
  withTypedValues,
  withValueReplaced,
  type TextParts,
} from './text-parts.ts';

/** Stands for a line break, which an input cannot hold. */
const BREAK = '↵';

interface TextProps {
  label: string;
  parts: TextParts;
  /** That of the whole text. */
  context: LineContext;
  onChange: (parts: TextParts) => void;
}

/** Where a value within the text stands. Anything can be joined to a text, so no type is wrong there. */
function contextOfValue(context: LineContext): LineContext {
  const { before = '', after = '' } = context.around ?? {};
  return { ...context, around: { before: `${before}'' + (`, after: `)${after}` } };
}

/** Says so if the words hold what looks like a value, and offers to make it one. */
export function TypedValuesHint({ parts, context, onChange }: Omit<TextProps, 'label'>) {
  const { meant, typed } = withTypedValues(parts);
  if (typed.length === 0) return undefined;
  const mistake = typed.flatMap((source) => problemsOf(source, contextOfValue(context))).find(isError);
  return (
    <p className="finding finding-warning" role="status">
      This is shown just as it is typed. {mistake && `It could not be a value either: ${mistake.message}`}
      {!mistake && (
        <button type="button" className="finding-remedy" onClick={() => onChange(meant)}>
          <WandSparkles aria-hidden />
          Show the value of {typed.join(' and ')}
        </button>
      )}
    </p>
  );
}

/** Opens the formula browser for a value that is to go into a text. */
export function InsertValueButton({
  label,
  context,
  onInsert,
}: Pick<TextProps, 'label' | 'context'> & { onInsert: (parts: TextParts) => void }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <IconButton icon={Braces} label={`Insert a value into ${label}`} onClick={() => setIsOpen(true)} />
      {isOpen && (
        <FormulaBrowser
          label={label}
          value=""
          context={contextOfValue(context)}
          onDone={(source) => onInsert(valueParts(source))}
          onClose={() => setIsOpen(false)}
        />
      )}
    </>
  );
}

interface Caret {
  readonly place: number;
  readonly start: number;
  readonly end: number;
}

/** A field for words, with chips among them for values. */
export function TextWithValues({
  label,
  parts,
  context,
  onChange,
  autoFocus,
  placeholder,
}: TextProps & { autoFocus?: boolean; placeholder?: string | undefined }) {
  const { words, values } = parts;
  const box = useRef<HTMLDivElement>(null);
  const lastCaret = useRef<Caret>(undefined);
  const [wanted, putCaret] = useState<Omit<Caret, 'end'>>();
  const [edited, setEdited] = useState<number>();
  const surroundings = values.length > 0 ? surroundingsIn(context) : undefined;

  useLayoutEffect(() => {
    const input = wanted && box.current?.querySelectorAll('input')[wanted.place];
    input?.focus();
    if (wanted) input?.setSelectionRange(wanted.start, wanted.start);
  }, [wanted]);

  function insert(inserted: TextParts): void {
    const last = words.length - 1;
    const atEnd = { place: last, start: words[last]?.length ?? 0, end: Infinity };
    // Words that are all selected were selected by the focus, and are not meant to go.
    const { place, end } = lastCaret.current && lastCaret.current.place <= last ? lastCaret.current : atEnd;
    onChange(splicedInWords(parts, place, end, end, inserted));
    putCaret({ place: place + inserted.values.length, start: inserted.values.length > 0 ? 0 : end });
  }
  function remove(place: number): void {
    onChange(withValueReplaced(parts, place, plainParts('')));
    putCaret({ place, start: words[place]?.length ?? 0 });
  }
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>, place: number): void {
    const { key, shiftKey, currentTarget: input } = event;
    const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
    const [isAfterChip, isBeforeChip] = [end === 0 && place > 0, start === input.value.length && place < values.length];
    if (key === 'Backspace' && isAfterChip) remove(place - 1);
    else if (key === 'Delete' && isBeforeChip) remove(place);
    else if (key === 'ArrowLeft' && isAfterChip) putCaret({ place: place - 1, start: words[place - 1]?.length ?? 0 });
    else if (key === 'ArrowRight' && isBeforeChip) putCaret({ place: place + 1, start: 0 });
    else if (key === 'Enter' && shiftKey) {
      onChange(splicedInWords(parts, place, start, end, plainParts('\n')));
      putCaret({ place, start: start + 1 });
    } else return;
    event.preventDefault();
  }

  return (
    <div className="text-with-values">
      <div className="formula-field">
        <div ref={box} className="input text-runs">
          {words.map((text, place) => {
            const [shown, value] = [text.replaceAll('\n', BREAK), values[place]];
            const title =
              value !== undefined && surroundings ? textOf(readFormula(value, surroundings).sentence) : undefined;
            return (
              <Fragment key={place}>
                <span className="text-run" data-text={shown}>
                  <input
                    aria-label={place === 0 ? label : `${label}, after value ${place}`}
                    autoFocus={autoFocus && place === 0}
                    autoComplete="off"
                    size={1}
                    placeholder={values.length === 0 ? placeholder : undefined}
                    value={shown}
                    onFocus={(event) => values.length === 0 && !wanted && event.target.select()}
                    onBlur={({ target }) =>
                      (lastCaret.current = { place, start: target.selectionStart ?? 0, end: target.selectionEnd ?? 0 })
                    }
                    onChange={(event) =>
                      onChange({ values, words: words.with(place, event.target.value.replaceAll(BREAK, '\n')) })
                    }
                    onKeyDown={(event) => onKeyDown(event, place)}
                  />
                </span>
                {title !== undefined && (
                  <span className="text-value">
                    <button
                      type="button"
                      className="truncated"
                      title="Change this value"
                      onClick={() => setEdited(place)}
                    >
                      {title}
                    </button>
                    <button type="button" aria-label={`Take ${title} out of ${label}`} onClick={() => remove(place)}>
                      <X aria-hidden />
                    </button>
                  </span>
                )}
              </Fragment>
            );
          })}
        </div>
        <InsertValueButton label={label} context={context} onInsert={insert} />
      </div>
      <TypedValuesHint
        parts={parts}
        context={context}
        onChange={(meant) => {
          onChange(meant);
          putCaret({ place: meant.values.length, start: meant.words.at(-1)?.length ?? 0 });
        }}
      />
      {edited !== undefined && (
        <FormulaBrowser
          label={label}
          value={values[edited] ?? ''}
          context={contextOfValue(context)}
          onDone={(source) => onChange(withValueReplaced(parts, edited, valueParts(source)))}
          onClose={() => setEdited(undefined)}
        />
      )}
    </div>
  );
}
