import { namesOf } from '../../../sheets/dictionary.ts';
import { editAt, useProject } from '../../core/document/store.ts';
import { NumberField } from '../../ui/fields.tsx';
import { slidersOf, stepOf } from './ranges.ts';
import './tuning.css';

/** A slider sets the variable's first value, which the running game follows. So what feels right is already saved. */
export function Sliders() {
  const tunables = useProject((project) => project.tunables);
  const variables = useProject((project) => project.variables);
  if (namesOf(tunables).length === 0) return null;
  return (
    <div className="tuning" role="group" aria-label="Tunable values">
      {slidersOf({ tunables, variables }).map(({ name, range, value }) => {
        const bounds = { min: range.min, max: range.max, step: stepOf(range) };
        const tune = (next: number, coalesce?: string) =>
          editAt(`Tune ${name}`, ['variables', name], next, { coalesce });
        return (
          <div key={name} className="tuning-row">
            <span className="truncated" title={name}>
              {name}
            </span>
            <input
              type="range"
              aria-label={`${name} slider`}
              {...bounds}
              value={value}
              onChange={(event) => tune(event.target.valueAsNumber, `tune ${name}`)}
            />
            <NumberField label={name} {...bounds} value={value} onCommit={tune} />
          </div>
        );
      })}
    </div>
  );
}
