import { useMemo, useState } from 'react';
import { messageOf } from '../../../engine/internal.ts';
import { FormulaField } from '../../logic/events/forms/formulas/formula-field.tsx';
import { useChecked } from '../../core/document/checked.ts';
import { Button } from '../../ui/button.tsx';
import { NumberField } from '../../ui/fields.tsx';
import { lineInScene } from '../../logic/search/sources/test-lines.ts';

interface AdderProps {
  /** Whose names are offered. */
  scene: string | undefined;
  firstTick: number;
  lastTick?: number;
  usualTick: number;
  onTick?: (tick: number) => void;
  /** Throws if the expression has no value then. */
  onAdd: (tick: number, expression: string) => void | Promise<void>;
}

/** Asks for a tick and an expression, whose value at that tick is to be expected. */
export function ExpressionAdder({ scene, firstTick, lastTick, usualTick, onTick, onAdd }: AdderProps) {
  const checked = useChecked();
  const context = useMemo(() => lineInScene(checked, scene, 'expression'), [checked, scene]);
  const [tick, setTick] = useState(usualTick);
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string>();

  async function add(expression: string): Promise<void> {
    if (expression === '') return;
    try {
      await onAdd(tick, expression);
      setText('');
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  return (
    <div className="tests-adder">
      <NumberField
        label="Tick of the expectation"
        before={<span className="muted">tick</span>}
        value={tick}
        min={firstTick}
        max={lastTick}
        onCommit={(typed) => {
          setTick(Math.round(typed));
          onTick?.(Math.round(typed));
        }}
      />
      <FormulaField
        label="Expression to expect"
        placeholder="Any expression, to expect its value"
        value={text}
        context={context}
        showProblem={false}
        onChange={(typed) => {
          setText(typed);
          setProblem(undefined);
        }}
        onCommit={(typed) => void add(typed.trim())}
      />
      <Button disabled={text.trim() === ''} onClick={() => void add(text.trim())}>
        Expect
      </Button>
      {problem && (
        <p className="field-problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
