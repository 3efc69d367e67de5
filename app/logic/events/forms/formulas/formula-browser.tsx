import { Delete, Undo2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { isError } from '../../../../../sheets/diagnostic.ts';
import { COMPARISONS, type BinaryOperator } from '../../../../../sheets/lines/syntax.ts';
import { Button, IconButton } from '../../../../ui/button.tsx';
import { classNames } from '../../../../ui/class-names.ts';
import { Dialog } from '../../../../ui/dialog.tsx';
import { problemsOf, type LineContext } from '../../../code/language/context.ts';
import { isChip, type SentencePart } from '../../sentences/sentence.ts';
import '../../sentences/sentences.css';
import { OPERATOR_SIGNS } from '../../sentences/writer.ts';
import { titleOf, type Slot } from '../recipe.ts';
import {
  afterNumber,
  blanksIn,
  selecting,
  startBuilding,
  withBrackets,
  withDigit,
  withNot,
  withOperator,
  withoutSelected,
  withValue,
  type Building,
} from './building.ts';
import { entriesOfResult, entriesSuiting, subjectsOf } from './entries.ts';
import { EntryList } from './entry-list.tsx';
import './formulas.css';
import { useLiveTexts } from './live-texts.ts';
import { inputAt, readFormula, surroundingsIn } from './reading.ts';

const OPERATORS: readonly BinaryOperator[] = ['+', '-', '*', '/', ...COMPARISONS, 'and', 'or'];
const DIGITS = '1 2 3 4 5 6 7 8 9 0 . -'.split(' ');

export interface FormulaBrowserProps {
  /** What the formula is for, such as "Times". */
  label: string;
  value: string;
  context: LineContext;
  /** The field that the whole formula fills. */
  slot?: Slot | undefined;
  onDone: (source: string) => void;
  onClose: () => void;
}

/** All that can go in a formula, from which one is put together by clicking. */
export function FormulaBrowser({ label, value, context, slot, onDone, onClose }: FormulaBrowserProps) {
  const [surroundings] = useState(() => surroundingsIn(context));
  const subjects = useMemo(() => subjectsOf(surroundings), [surroundings]);
  const [building, setBuilding] = useState(() => startBuilding(value));
  const [earlier, setEarlier] = useState<readonly Building[]>([]);
  const { text, selected } = building;
  const { sentence, notes } = useMemo(() => readFormula(text, surroundings), [text, surroundings]);
  const blanks = blanksIn(text);
  // A value that is picked after a number goes in the next blank.
  const open = blanks.length > 0 ? afterNumber(building) : building;
  const isWhole = open.selected.end - open.selected.start === text.length;
  const input = isWhole ? slot : inputAt(notes, open.selected);
  const own = text.slice(open.selected.start, open.selected.end);
  const result = notes?.types.findLast(
    ({ span }) => span.start === open.selected.start && span.end === open.selected.end,
  );
  const suiting = useMemo(() => {
    const forInput = entriesSuiting(surroundings, input);
    return forInput.length > 0 || !result ? forInput : entriesOfResult(surroundings, own, result);
  }, [surroundings, input, own, result]);
  const problems = blanks.length > 0 ? [] : problemsOf(text, context);
  const problem = problems.find(isError) ?? problems[0];
  const live = useLiveTexts([text]).get(text);

  function change(next: Building): void {
    if (next.text !== text) setEarlier([...earlier, building]);
    setBuilding(next);
  }
  function undo(): void {
    setBuilding(earlier.at(-1) ?? building);
    setEarlier(earlier.slice(0, -1));
  }
  function finish(): void {
    if (blanks.length > 0) return;
    onClose();
    onDone(text);
  }
  function piece(part: SentencePart, place: number) {
    const isBlank = blanks.some(({ start, end }) => start === part.span.start && end === part.span.end) && isChip(part);
    const name = isBlank ? inputAt(notes, part.span) : undefined;
    return (
      <button
        key={place}
        type="button"
        className={classNames(isBlank ? 'formula-blank' : `sentence-${part.kind}`, isChip(part) && 'chip')}
        aria-pressed={selected.start <= part.span.start && part.span.end <= selected.end}
        aria-hidden={part.text.trim() === '' || undefined}
        tabIndex={part.text.trim() === '' ? -1 : undefined}
        onClick={() => change(selecting(building, part.span))}
      >
        {isBlank ? (name ? titleOf(name).toLowerCase() : 'a value') : part.text}
      </button>
    );
  }
  const key = (sign: string, next: () => Building, name?: string) => (
    <button key={sign} type="button" aria-label={name} title={name} onClick={() => change(next())}>
      {sign}
    </button>
  );
  // With blanks left, an operator goes on from the number itself.
  const beforeOperator = blanks.length > 0 ? building : afterNumber(building);

  return (
    <Dialog bare title={`Values for ${label}`} width={760} onClose={onClose}>
      {/* It stands within a form or a field, which must not take its keys and clicks for their own. */}
      <div
        className="formula-browser"
        role="presentation"
        onKeyDown={(event) => event.key === 'Tab' || event.stopPropagation()}
        onClick={(event) => event.stopPropagation()}
      >
        <EntryList
          subjects={subjects}
          suiting={suiting}
          onPick={({ source }) => change(withValue(open, source))}
          onDone={finish}
        />
        <div className="formula-bench" role="presentation" onMouseDown={(event) => event.preventDefault()}>
          <div className="formula-keys" role="group" aria-label="Signs">
            {OPERATORS.map((operator) =>
              key(OPERATOR_SIGNS[operator] ?? operator, () => withOperator(beforeOperator, operator)),
            )}
            {key('not', () => withNot(open))}
            {key('( )', () => withBrackets(building), 'Put brackets round it all')}
          </div>
          <div className="formula-keys" role="group" aria-label="Digits">
            {DIGITS.map((digit) => key(digit === '-' ? '±' : digit, () => withDigit(building, digit)))}
            <IconButton
              icon={Delete}
              label="Take out the selected part"
              onClick={() => change(withoutSelected(building))}
            />
            <IconButton icon={Undo2} label="Undo the last click" disabled={earlier.length === 0} onClick={undo} />
          </div>
          <div className="formula-shown">
            <p className="sentence" role="group" aria-label="Formula">
              {sentence.parts.map(piece)}
            </p>
            {live !== undefined && (
              <output className="formula-live" aria-live="off" aria-label="Its value now">
                {live}
              </output>
            )}
          </div>
        </div>
        <div className="formula-footer">
          <p className={classNames('finding', problem && `finding-${problem.severity}`)} role="status">
            {problem?.message}
          </p>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" disabled={blanks.length > 0} onClick={finish}>
            Use it
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
