import { entryOf, isObject, namesOf, withEntry, withoutEntry } from '../../../sheets/dictionary.ts';
import type { Dictionary, Json, Project, SceneNode } from '../../../sheets/project.ts';
import { useChecked } from '../../core/document/checked.ts';
import {
  joinParts,
  plainParts,
  sourceOfText,
  valueParts,
  type TextParts,
} from '../../logic/events/forms/formulas/text-parts.ts';
import {
  InsertValueButton,
  TextWithValues,
  TypedValuesHint,
} from '../../logic/events/forms/formulas/text-with-values.tsx';
import { bindingContext } from '../fields/bindings-field.tsx';
import { PROPERTIES } from '../fields/slots.ts';
import type { Selection } from '../fields/subject.ts';
import { effectiveValue, withOwnValue, withoutOwnValue } from '../nodes/values.ts';
import type { ReactNode } from 'react';

const BINDINGS = ['behaviors', 'bind', 'to'];

function bindingsIn(value: unknown): Dictionary<Json> {
  const entries = Object.entries(isObject(value) ? value : {});
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}

/** What the scene editor shows, where no game runs: the words, with the first value of each variable. */
function previewOf(project: Project, { words, values }: TextParts): string {
  const shown = values.map((source) => {
    const first = entryOf(project.variables, source);
    return first === undefined || typeof first === 'object' ? '…' : String(first);
  });
  return words.map((text, place) => text + (shown[place] ?? '')).join('');
}

/** A text with values is a binding of `text`. The Bind behavior comes and goes with it, unless it has more to do. */
export function withText(project: Project, node: SceneNode, parts: TextParts): SceneNode {
  const worded = withOwnValue(project, node, ['text'], previewOf(project, parts));
  const before = bindingsIn(effectiveValue(project, node, BINDINGS));
  if (parts.values.length > 0)
    return withOwnValue(project, worded, BINDINGS, withEntry(before, 'text', sourceOfText(parts)));
  const rest = withoutEntry(before, 'text');
  const bare = withoutOwnValue(project, worded, BINDINGS.slice(0, -1));
  const isNeeded = namesOf(rest).length > 0 || effectiveValue(project, bare, BINDINGS) !== undefined;
  return isNeeded ? withOwnValue(project, worded, BINDINGS, rest) : bare;
}

/** A node's text. `plainRow` shows one that has no values, with a tool beside its field. */
export function TextRow({ selection, plainRow }: { selection: Selection; plainRow: (tool?: ReactNode) => ReactNode }) {
  const checked = useChecked();
  const [place] = selection.places;
  const text = selection.get(PROPERTIES.text);
  if (place === undefined || typeof text !== 'string') return plainRow();
  const bound = entryOf(bindingsIn(selection.get({ path: BINDINGS })), 'text');
  const context = bindingContext(checked, place, 'text', typeof bound === 'string' ? bound : "''");
  const change = (parts: TextParts, coalesce?: string) =>
    selection.change('Change Text', (project, node) => withText(project, node, parts), coalesce);

  if (typeof bound !== 'string') {
    const parts = plainParts(text);
    return (
      <>
        {plainRow(
          <InsertValueButton label="Text" context={context} onInsert={(value) => change(joinParts(parts, value))} />,
        )}
        <TypedValuesHint parts={parts} context={context} onChange={change} />
      </>
    );
  }
  const parts = valueParts(bound);
  return (
    <div className="field-row" data-wide>
      <span className="field-row-label">Text</span>
      <div className="field-row-fields">
        <TextWithValues
          label="Text"
          parts={parts}
          context={context}
          onChange={(next) => change(next, next.values === parts.values ? `text of ${place}` : undefined)}
        />
      </div>
    </div>
  );
}
