import { entriesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { useProject } from '../../core/document/store.ts';
import '../fields/inspector.css';
import { CheckboxField } from '../../ui/fields.tsx';

interface TypeChecklistProps {
  /** The places of the types that are ticked. */
  chosen: readonly string[];
  onChange: (place: string, isChosen: boolean) => void;
}

export function TypeChecklist({ chosen, onChange }: TypeChecklistProps) {
  const types = entriesOf(useProject((project) => project.types));
  if (types.length === 0) return <p className="muted">There are no types yet. Add one first.</p>;
  return (
    <div className="inspector-checklist">
      {types.map(([name]) => {
        const place = toPointer(['types', name]);
        const onCommit = (isChosen: boolean) => onChange(place, isChosen);
        return <CheckboxField key={name} label={name} showLabel value={chosen.includes(place)} onCommit={onCommit} />;
      })}
    </div>
  );
}
