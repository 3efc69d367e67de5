import { useMemo, useState } from 'react';
import type { CheckedProject } from '../../../engine/index.ts';
import { checkBinding, leadOf, selfSetOf, type BlockNotes } from '../../../engine/internal.ts';
import { entriesOf, namesOf, withEntry, withEntryRenamed, withoutEntry } from '../../../sheets/dictionary.ts';
import { fromPointer } from '../../../sheets/pointer.ts';
import { PROPERTY_DEFAULTS, type Dictionary, type Json } from '../../../sheets/project.ts';
import type { LineContext } from '../../logic/code/language/context.ts';
import { FormulaField } from '../../logic/events/forms/formulas/formula-field.tsx';
import { useChecked } from '../../core/document/checked.ts';
import { nodeAt, typeNameAt } from '../nodes/places.ts';
import { namesIn } from '../nodes/values.ts';
import { Select } from '../../ui/select.tsx';
import { Entries, Entry } from './entries.tsx';
import type { ValueFieldProps } from './field-spec.ts';

/** Text comes first, since a label is what is bound most. */
function targetsAt({ project, vocabulary }: CheckedProject, place: string): string[] {
  const node = nodeAt(project, place) ?? {};
  const settings = namesIn(project, node, 'behaviors').flatMap((id) => {
    const own = vocabulary.behaviors.get(id)?.settings ?? [];
    const isThisOne = own.some(({ options }) => options.control === 'bindings');
    return isThisOne ? [] : own.flatMap(({ name, refers }) => (refers === 'graphs' ? [] : [`${id}.${name}`]));
  });
  return [...new Set(['text', ...namesIn(project, node, 'variables'), ...settings, ...namesOf(PROPERTY_DEFAULTS)])];
}

/** The expression that leaves a target as it is. */
const itself = (target: string): string => leadOf(target).replace(/ = $/, '');

/** Where the expression of a node's binding stands. */
export function bindingContext(
  checked: CheckedProject,
  place: string,
  target: string,
  expression: string,
): LineContext {
  const node = nodeAt(checked.project, place) ?? {};
  const set = selfSetOf(checked.project, node, typeNameAt(place) ?? node.type);
  const [home] = checked.homesOfBinding({ target, expression, set, path: fromPointer(place) });
  const { environment } = home ?? checked.logicOf(undefined);
  const before = leadOf(target);
  return {
    role: 'action',
    environment,
    around: { before, after: '' },
    notesOf(line) {
      const notes: BlockNotes = { lines: new Map(), runsFor: new Map(), diagnostics: [] };
      const { remarks } = checkBinding(environment, { target, expression: line.slice(before.length), set }, notes);
      return { notes: notes.lines.get(''), diagnostics: remarks.diagnostics };
    },
  };
}

interface ExpressionProps {
  place: string;
  target: string;
  value: string;
  onCommit: (expression: string) => void;
}

function Expression({ place, target, value, onCommit }: ExpressionProps) {
  const checked = useChecked();
  const [draft, setDraft] = useState<string>();
  const context = useMemo(() => bindingContext(checked, place, target, value), [checked, place, target, value]);
  function commit(text: string): void {
    setDraft(undefined);
    if (text !== value) onCommit(text);
  }
  return (
    <FormulaField
      label={`Expression for ${target}`}
      value={draft ?? value}
      context={context}
      onChange={setDraft}
      onCommit={commit}
      onBlur={commit}
      onCancel={() => setDraft(undefined)}
    />
  );
}

export function BindingsField({
  label,
  place,
  value: bindings,
  onCommit,
}: ValueFieldProps<Dictionary<Json>> & { place: string }) {
  const unused = targetsAt(useChecked(), place).filter((target) => !Object.hasOwn(bindings, target));
  const [next] = unused;
  function retarget(from: string, to: string): void {
    const renamed = withEntryRenamed(bindings, from, to);
    onCommit(bindings[from] === itself(from) ? withEntry(renamed, to, itself(to)) : renamed);
  }
  return (
    <Entries
      label={label}
      noun="binding"
      onAdd={next === undefined ? undefined : () => onCommit(withEntry(bindings, next, itself(next)))}
    >
      {entriesOf(bindings).map(([target, expression], index) => (
        <div key={index} className="inspector-stack">
          <Entry label={`the binding of ${target}`} onRemove={() => onCommit(withoutEntry(bindings, target))}>
            <Select
              label={`Bound property ${index + 1}`}
              value={target}
              options={[target, ...unused]}
              onCommit={(to) => retarget(target, to)}
            />
          </Entry>
          <Expression
            place={place}
            target={target}
            value={typeof expression === 'string' ? expression : JSON.stringify(expression)}
            onCommit={(text) => onCommit(withEntry(bindings, target, text))}
          />
        </div>
      ))}
    </Entries>
  );
}
