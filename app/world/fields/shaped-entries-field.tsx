import { entriesOf, isObject, withEntry, withEntryRenamed, withoutEntry } from '../../../sheets/dictionary.ts';
import type { Dictionary, Json, Project } from '../../../sheets/project.ts';
import { useProject } from '../../core/document/store.ts';
import { titleFrom } from '../../../sheets/title.ts';
import { nodeAt } from '../nodes/places.ts';
import { effectiveValue, namesIn } from '../nodes/values.ts';
import { FieldRow } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { Entries, Entry } from './entries.tsx';
import { type CollectionFieldProps } from './field-spec.ts';
import { namesReferredTo } from './references.ts';
import { typeOfValue } from './field-spec.ts';

function keysOffered(project: Project, refers: string, place: string | undefined): string[] {
  const node = place === undefined ? undefined : nodeAt(project, place);
  if (refers !== 'nodeVariables' || !node) return namesReferredTo(project, refers);
  const isNumber = (name: string) => typeof effectiveValue(project, node, ['variables', name]) === 'number';
  return namesIn(project, node, 'variables').filter(isNumber);
}

interface ShapedEntriesProps extends CollectionFieldProps<Dictionary<Json>> {
  refers: string;
  /** The fields of each entry, with their defaults. */
  shape: Dictionary<Json>;
}

/** A record whose keys name something, and whose entries all have the same few fields. */
export function ShapedEntriesField({
  label,
  place,
  refers,
  shape,
  value: record,
  onCommit,
  Field,
}: ShapedEntriesProps) {
  const project = useProject((whole) => whole);
  const unused = keysOffered(project, refers, place).filter((key) => !Object.hasOwn(record, key));
  const [next] = unused;
  const entries = entriesOf(record);
  return (
    <Entries
      label={label}
      noun="entry"
      onAdd={next === undefined ? undefined : () => onCommit({ ...record, [next]: {} })}
    >
      {entries.map(([key, entry], index) => {
        const given = isObject(entry) && !Array.isArray(entry) ? entry : {};
        return (
          <div key={index} className="inspector-stack">
            <Entry label={`${label} ${key}`} onRemove={() => onCommit(withoutEntry(record, key))}>
              <Select
                label={`${label} name ${index + 1}`}
                value={key}
                options={[key, ...unused]}
                onCommit={(to) => onCommit(withEntryRenamed(record, key, to))}
              />
            </Entry>
            {entriesOf(shape).map(([field, initial]) => (
              <FieldRow key={field} label={titleFrom(field)}>
                <Field
                  label={`${titleFrom(field)} of ${key}`}
                  spec={{ type: typeOfValue(initial) }}
                  value={given[field] ?? initial}
                  onCommit={(value, coalesce) => {
                    const changed = value === initial ? withoutEntry(given, field) : withEntry(given, field, value);
                    onCommit(withEntry(record, key, changed), coalesce);
                  }}
                />
              </FieldRow>
            ))}
          </div>
        );
      })}
      {entries.length === 0 && next === undefined && refers === 'nodeVariables' && (
        <p className="inspector-note">Give it a number variable first, such as health.</p>
      )}
    </Entries>
  );
}
