/** A type's events, and what it takes over from the types that it extends. */
import { ArrowUpRight, Rows3 } from 'lucide-react';
import { methodsOf } from '../../../engine/internal.ts';
import { numberedBlocksOf } from '../../../sheets/block-names.ts';
import { entriesOf, entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { sheetOf } from '../../../sheets/holders.ts';
import { toPointer, valueAt, type Path } from '../../../sheets/pointer.ts';
import { PROPERTY_DEFAULTS, type Project } from '../../../sheets/project.ts';
import { baseOf, lineageOf, resolvedType, subtypesOf } from '../../../sheets/types.ts';
import { useChecked } from '../../core/document/checked.ts';
import { editAt, useProject } from '../../core/document/store.ts';
import { inspect } from '../../core/document/view.ts';
import type { TabProps } from '../../core/shell/feature.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { SheetView } from '../../logic/events/sheet/sheet-view.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { FieldRow, FieldSection } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { NodeLinks } from '../fields/parts.tsx';

export function openEventsOf(type: string): void {
  reveal({ path: toPointer(['types', type, 'events']) });
}

const eventCountOf = (project: Project, name: string): number =>
  numberedBlocksOf(project, { section: 'types', name }).length;

/** The types whose events run before this one's own, in that order. */
function basesWithEvents(project: Project, type: string): string[] {
  return lineageOf(project, type)
    .slice(1)
    .filter((base) => eventCountOf(project, base) > 0)
    .toReversed();
}

export function TypeEventsView(tab: TabProps) {
  const project = useProject((whole) => whole);
  const bases = basesWithEvents(project, tab.name);
  if (!sheetOf(project, { section: 'types', name: tab.name })) {
    return (
      <EmptyState icon={Rows3} title="This type cannot have events">
        Its file has a field “events” that holds something else, which is kept as it is.
      </EmptyState>
    );
  }
  return (
    <>
      {bases.length > 0 && (
        <div className="bar">
          <span className="muted">Before these, it runs</span>
          {bases.map((base) => (
            <Button key={base} variant="quiet" icon={Rows3} onClick={() => openEventsOf(base)}>
              {countOf(eventCountOf(project, base), 'event')} of {base}
            </Button>
          ))}
        </div>
      )}
      <SheetView {...tab} />
    </>
  );
}

export function ExtendsRow({ type }: { type: string }) {
  const project = useProject((whole) => whole);
  const base = baseOf(project, type);
  const written = entryOf(project.types, type)?.extends;
  const possible = namesOf(project.types).filter((other) => !lineageOf(project, other).includes(type));
  return (
    <FieldRow
      label="Extends"
      help="It takes over all of that type, except what it sets itself, and counts as one of it."
    >
      <Select
        label="Extends"
        value={typeof written === 'string' ? written : ''}
        options={[{ value: '', label: 'Nothing' }, ...possible]}
        onCommit={(name) => editAt('Change what a type extends', ['types', type, 'extends'], name || undefined)}
      />
      {base !== undefined && (
        <IconButton
          icon={ArrowUpRight}
          label={`Edit the type ${base}`}
          onClick={() => inspect(toPointer(['types', base]))}
        />
      )}
    </FieldRow>
  );
}

/** The names of the values and children that a type has from its base, and of those for which it has its own. */
function inheritanceOf(project: Project, type: string): { taken: string[]; overridden: string[] } {
  const [own, base = {}] = [entryOf(project.types, type), resolvedType(project, baseOf(project, type))];
  const paths: Path[] = [
    ...namesOf(PROPERTY_DEFAULTS)
      .filter((name) => Object.hasOwn(base, name))
      .map((name) => [name]),
    ...namesOf(base.variables).map((name) => ['variables', name]),
    ...entriesOf(base.behaviors).flatMap(([id]) => {
      const settings = namesOf(entryOf(own?.behaviors, id));
      return settings.length > 0 ? settings.map((name) => ['behaviors', id, name]) : [['behaviors', id, '']];
    }),
  ];
  const parts = [
    ...paths.map((path) => ({
      label: path
        .slice(path.length > 1 ? 1 : 0)
        .join(' ')
        .trim(),
      isOwn: valueAt(own, path) !== undefined,
    })),
    ...(base.children ?? []).flatMap(({ name }) =>
      name === undefined ? [] : [{ label: name, isOwn: own?.children?.some((child) => child.name === name) ?? false }],
    ),
  ];
  const labelsOf = (isOwn: boolean): string[] => parts.filter((part) => part.isOwn === isOwn).map(({ label }) => label);
  return { taken: labelsOf(false), overridden: labelsOf(true) };
}

export function TypeEventsSection({ type }: { type: string }) {
  const checked = useChecked();
  const { project } = checked;
  const [, ...bases] = lineageOf(project, type);
  const subtypes = subtypesOf(project, type);
  const count = eventCountOf(project, type);
  const methods = methodsOf(checked.environmentIn({ section: 'types', name: type }));
  const functionsOf = (types: readonly string[]): string[] => [
    ...new Set(methods.filter(({ owner }) => types.includes(owner.set)).map(({ name }) => `${name}()`)),
  ];
  const [own, inherited] = [functionsOf([type]), functionsOf(bases)];
  const { taken, overridden } = inheritanceOf(project, type);
  const lists = [
    ['Takes over', [...taken, ...inherited.filter((name) => !own.includes(name))]],
    ['Overrides', [...overridden, ...inherited.filter((name) => own.includes(name))]],
  ] as const;
  return (
    <>
      <FieldSection title="Events">
        {basesWithEvents(project, type).map((base) => (
          <button key={base} type="button" className="inspector-link" onClick={() => openEventsOf(base)}>
            <Rows3 aria-hidden /> {countOf(eventCountOf(project, base), 'event')}{' '}
            <span className="muted">from {base}</span>
          </button>
        ))}
        <button type="button" className="inspector-link" onClick={() => openEventsOf(type)}>
          <Rows3 aria-hidden /> {count > 0 ? `${countOf(count, 'event')} of its own` : `Write events for every ${type}`}
        </button>
      </FieldSection>
      {bases.length > 0 && (
        <FieldSection title={`From ${bases[0]}`}>
          {lists.map(([label, names]) => (
            <FieldRow key={label} label={label}>
              <span className="inspector-text">{names.join(', ') || 'Nothing'}</span>
            </FieldRow>
          ))}
        </FieldSection>
      )}
      {subtypes.length > 0 && (
        <FieldSection title="Extended by">
          <NodeLinks places={subtypes.map((name) => toPointer(['types', name]))} saysWhere={false} />
        </FieldSection>
      )}
    </>
  );
}
