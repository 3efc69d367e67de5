import { SquareFunction } from 'lucide-react';
import { useMemo, useState } from 'react';
import { printValue } from '../../../../sheets/lines/print.ts';
import type { LineContext } from '../../code/language/context.ts';
import { IconButton } from '../../../ui/button.tsx';
import type { ControlProps } from './choice-field.tsx';
import type { NamesInScope } from './choices.ts';
import { controlOf } from './controls.tsx';
import './forms.css';
import { FormulaField } from './formulas/formula-field.tsx';
import { titleOf, type Slot } from './recipe.ts';

interface SlotFieldProps extends Pick<ControlProps, 'value' | 'onChange' | 'autoFocus'> {
  slot: Slot;
  surroundings: NamesInScope;
  /** For completion, when the value is typed as a formula. */
  context: LineContext;
}

function placeholderOf(slot: Slot): string | undefined {
  if (slot.default !== undefined && typeof slot.default !== 'object') return printValue(slot.default);
  return slot.optional || slot.default !== undefined ? 'Optional' : undefined;
}

/** The control that suits a slot, and a switch from it to a formula. */
export function SlotField({ slot, surroundings, context, value, onChange, autoFocus }: SlotFieldProps) {
  const control = useMemo(() => controlOf(slot, surroundings), [slot, surroundings]);
  const [wantsFormula, setWantsFormula] = useState(() => value !== '' && control?.shows?.(value) === false);
  const [hasSwitched, setHasSwitched] = useState(false);
  const placeholder = placeholderOf(slot);
  const props = {
    label: titleOf(slot),
    value,
    onChange,
    autoFocus: autoFocus || hasSwitched,
    ...(placeholder && { placeholder }),
  };

  function toggle(): void {
    if (wantsFormula && !control?.shows?.(value)) onChange('');
    setWantsFormula(!wantsFormula);
    setHasSwitched(true);
  }

  return (
    <div className="slot-field">
      {control && !wantsFormula ? (
        control.render(props, context)
      ) : (
        <FormulaField
          {...props}
          slot={slot}
          className="slot-formula"
          context={context}
          selection={{ start: hasSwitched ? value.length : 0, end: value.length }}
          showProblem={false}
          onChange={(text) => onChange(text)}
        />
      )}
      {slot.unit && <span className="slot-unit muted">{slot.unit}</span>}
      {control?.shows && (
        <IconButton
          icon={SquareFunction}
          label={`Formula for ${props.label}`}
          aria-pressed={wantsFormula}
          onClick={toggle}
        />
      )}
    </div>
  );
}
