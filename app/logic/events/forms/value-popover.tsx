import { useState } from 'react';
import { flushSync } from 'react-dom';
import type { LineContext } from '../../code/language/context.ts';
import { Button } from '../../../ui/button.tsx';
import { Popover } from '../../../ui/popover.tsx';
import { useLatest } from '../../../ui/use-latest.ts';
import { chipValueOf } from './chip-value.ts';
import type { SentencePart } from '../sentences/sentence.ts';
import type { NamesInScope } from './choices.ts';
import { titleOf } from './recipe.ts';
import { syntaxProblem } from './review.ts';
import { SlotField } from './slot-field.tsx';

interface ValuePopoverProps {
  anchor: Element;
  line: string;
  part: SentencePart;
  surroundings: NamesInScope;
  context: LineContext;
  /** Gets the whole line, or nothing if the user backed out. */
  onClose: (line?: string) => void;
}

/** Edits the one value that a chip stands for. */
export function ValuePopover({ anchor, line, part, surroundings, context, onClose }: ValuePopoverProps) {
  const [{ slot, span, lineWith }] = useState(() => chipValueOf(line, part, surroundings));
  const [value, setValue] = useState(line.slice(span.start, span.end));
  const [hasTried, setHasTried] = useState(false);
  const latest = useLatest(value);
  const problem = syntaxProblem(slot, value);

  function finish(text: string): void {
    if (syntaxProblem(slot, text) === undefined) onClose(lineWith(text));
  }
  function submit(): void {
    flushSync(() => setHasTried(true));
    finish(latest.current);
  }

  return (
    <Popover
      open
      label={`Edit ${titleOf(slot).toLowerCase()}`}
      className="value-popover"
      anchor={anchor}
      onOpenChange={() => onClose()}
      onPointerDownOutside={() => finish(latest.current)}
      onCloseAutoFocus={(event) => event.preventDefault()}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          submit();
        }}
      >
        <SlotField
          autoFocus
          slot={slot}
          surroundings={surroundings}
          context={{ ...context, around: { before: line.slice(0, span.start), after: line.slice(span.end) } }}
          value={value}
          onChange={(text, isFinal) => (isFinal ? finish(text) : setValue(text))}
        />
        <Button variant="primary" type="submit">
          Done
        </Button>
      </form>
      {hasTried && problem && (
        <p className="finding finding-error" role="alert">
          {problem}
        </p>
      )}
      {part.kind === 'number' && <p className="form-hint">You can also drag a number sideways while the game runs.</p>}
    </Popover>
  );
}
