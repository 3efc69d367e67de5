import { entriesOf, isObject, namesOf, withEntry, withEntryRenamed, withoutEntry } from '../../../sheets/dictionary.ts';
import { screenOf, type Dictionary, type Json, type Project } from '../../../sheets/project.ts';
import { freeName } from '../../core/document/names.ts';
import { useProject } from '../../core/document/store.ts';
import { TextField } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import type { FieldSpec, CollectionFieldProps } from './field-spec.ts';
import { namesReferredTo } from './references.ts';
import { Entries, Entry } from './entries.tsx';

const PATH_STEP = 64;

function nextItem(project: Project, spec: FieldSpec, last: Json | undefined): Json | undefined {
  if (spec.control !== 'path') return spec.refers ? namesReferredTo(project, spec.refers)[0] : (last ?? 0);
  const { width, height } = screenOf(project);
  return isObject(last) ? { x: Number(last.x) + PATH_STEP, y: Number(last.y) } : { x: width / 2, y: height / 2 };
}

export function ListField({ label, spec, value: items, onCommit, Field }: CollectionFieldProps<Json[]>) {
  const project = useProject((whole) => whole);
  const isPath = spec.control === 'path';
  const itemSpec: FieldSpec = { type: isPath ? 'point' : spec.refers ? 'text' : 'any', refers: spec.refers };
  const next = nextItem(project, spec, items.at(-1));
  return (
    <Entries
      label={label}
      noun={isPath ? 'point' : 'item'}
      onAdd={next === undefined ? undefined : () => onCommit([...items, next])}
    >
      {items.map((item, index) => (
        <Entry key={index} label={`${label} ${index + 1}`} onRemove={() => onCommit(items.toSpliced(index, 1))}>
          <Field
            label={`${label} ${index + 1}`}
            spec={itemSpec}
            value={item}
            onCommit={(value, coalesce) => onCommit(items.with(index, value), coalesce)}
          />
        </Entry>
      ))}
    </Entries>
  );
}

/** With `refers`, its keys name entries of the project, and its values are amounts of them. */
export function RecordField({
  label,
  spec: { refers },
  value: record,
  onCommit,
  Field,
}: CollectionFieldProps<Dictionary<Json>>) {
  const project = useProject((whole) => whole);
  const keys = namesOf(record);
  const unused = refers
    ? namesReferredTo(project, refers).filter((name) => !keys.includes(name))
    : [freeName('field', keys)];
  const [next] = unused;
  function keyProblem(key: string, from: string): string | undefined {
    if (key === '') return 'Type a name.';
    return key !== from && keys.includes(key) ? `There is already a field called “${key}”.` : undefined;
  }
  return (
    <Entries
      label={label}
      noun={refers ? 'entry' : 'field'}
      onAdd={next === undefined ? undefined : () => onCommit(withEntry(record, next, refers ? 1 : 0))}
    >
      {entriesOf(record).map(([key, value], index) => {
        const keyProps = {
          label: `${label} name ${index + 1}`,
          value: key,
          onCommit: (to: string) => onCommit(withEntryRenamed(record, key, to)),
        };
        return (
          <Entry key={index} label={`${label} ${key}`} onRemove={() => onCommit(withoutEntry(record, key))}>
            {refers ? (
              <Select {...keyProps} options={[key, ...unused]} />
            ) : (
              <TextField {...keyProps} validate={(text) => keyProblem(text, key)} />
            )}
            <Field
              label={`${label} ${key}`}
              spec={{ type: refers && typeof value === 'number' ? 'number' : 'any' }}
              value={value}
              onCommit={(changed, coalesce) => onCommit(withEntry(record, key, changed), coalesce)}
            />
          </Entry>
        );
      })}
      {refers && keys.length === 0 && next === undefined && (
        <p className="inspector-note">The project has no {refers} yet.</p>
      )}
    </Entries>
  );
}
