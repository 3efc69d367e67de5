import { entryOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Tunable } from '../../../sheets/tunables.ts';
import { editAt, useProject } from '../../core/document/store.ts';
import { ProblemsAt } from '../fields/parts.tsx';
import { CheckboxField, FieldRow, FieldSection, NumberField } from '../../ui/fields.tsx';
import { rangeAround, stepOf } from './ranges.ts';

/** Gives a number variable of the project a slider. */
export function SliderSection({ name, value }: { name: string; value: number }) {
  const range = useProject((project) => entryOf(project.tunables, name));
  const path = ['tunables', name];
  const change = (field: keyof Tunable) => (number: number, coalesce?: string) =>
    editAt('Change a slider', [...path, field], number, { coalesce });
  return (
    <FieldSection title="Tuning">
      <CheckboxField
        label="Show a slider under the game"
        showLabel
        value={range !== undefined}
        onCommit={(isOn) =>
          editAt(isOn ? 'Add a slider' : 'Remove a slider', path, isOn ? rangeAround(value) : undefined)
        }
      />
      {range && (
        <FieldRow label="Range">
          <NumberField label="Least" value={range.min} onCommit={change('min')} />
          <NumberField label="Most" value={range.max} onCommit={change('max')} />
        </FieldRow>
      )}
      {range && range.min < range.max && (
        <FieldRow label="Step">
          <NumberField
            label="Step"
            min={0.000001}
            step={stepOf(range)}
            value={stepOf(range)}
            onCommit={change('step')}
          />
        </FieldRow>
      )}
      <ProblemsAt place={toPointer(path)} />
    </FieldSection>
  );
}
