import { Ellipsis } from 'lucide-react';
import { fromPointer, isWithin } from '../../../sheets/pointer.ts';
import { useChecked } from '../../core/document/checked.ts';
import { useProject } from '../../core/document/store.ts';
import { NodeIcon } from '../../core/pictures/node-icon.tsx';
import { nodeAt, typeNameAt } from '../nodes/places.ts';
import { labelOf, propertiesOf } from '../nodes/values.ts';
import { menuFor } from '../../core/shell/named-things.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { Menu, type MenuEntry } from '../../ui/menu.tsx';
import './inspector.css';

const MOST_LINKS = 30;
const MOST_PROBLEMS = 4;

export function MoreMenu({ label, entries }: { label: string; entries: () => readonly MenuEntry[] }) {
  return (
    <Menu entries={entries} align="end">
      <button type="button" className="icon-button" aria-label={label}>
        <Ellipsis aria-hidden />
      </button>
    </Menu>
  );
}

/** The right of an inspector's heading: what kind of thing it shows, and what can be done to that. */
export function KindAndMenu({ kind, pointer }: { kind: string; pointer: string }) {
  return (
    <>
      <span className="inspector-kind">{kind}</span>
      <MoreMenu label={`More for this ${kind}`} entries={() => menuFor(pointer)} />
    </>
  );
}

export function ProblemsAt({ place }: { place: string }) {
  const problems = useChecked().diagnostics.filter(({ path }) => isWithin(path, place));
  return problems.slice(0, MOST_PROBLEMS).map(({ severity, message }, index) => (
    <p key={index} className="inspector-problem" data-severity={severity}>
      {message}
    </p>
  ));
}

function whereIs(place: string): string {
  return typeNameAt(place) === undefined ? `in ${fromPointer(place)[1]}` : 'type';
}

/** Types and nodes, each of which a click inspects. */
export function NodeLinks({ places, saysWhere = true }: { places: readonly string[]; saysWhere?: boolean }) {
  const project = useProject((whole) => whole);
  return (
    <ul className="field">
      {places.slice(0, MOST_LINKS).map((place) => {
        const node = nodeAt(project, place) ?? {};
        return (
          <li key={place}>
            <button type="button" className="inspector-link" onClick={() => reveal({ path: place })}>
              <NodeIcon looks={propertiesOf(project, node)} />
              <span className="truncated">{typeNameAt(place) ?? labelOf(node)}</span>
              {saysWhere && <span className="muted truncated">{whereIs(place)}</span>}
            </button>
          </li>
        );
      })}
      {places.length > MOST_LINKS && <li className="inspector-note">…and {places.length - MOST_LINKS} more.</li>}
    </ul>
  );
}
