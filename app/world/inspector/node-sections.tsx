import { ArrowUpRight, Plus, Trash2 } from 'lucide-react';
import { namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { PROPERTY_DEFAULTS, type Project, type SceneNode } from '../../../sheets/project.ts';
import { useChecked } from '../../core/document/checked.ts';
import { freeName } from '../../core/document/names.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { withValueAt } from '../../core/document/update.ts';
import { inspect } from '../../core/document/view.ts';
import { newNodeMenu } from '../nodes/new-nodes.ts';
import { typeNameAt } from '../nodes/places.ts';
import { effectiveValue, namesIn, withMoreChildren } from '../nodes/values.ts';
import { HelpButton } from '../../core/shell/help.tsx';
import { deleteMenuItem, menuFor } from '../../core/shell/named-things.ts';
import { removePart } from '../types/edits.ts';
import { IconButton } from '../../ui/button.tsx';
import { showDialog } from '../../ui/dialogs.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import { Menu } from '../../ui/menu.tsx';
import { VariableDialog } from '../variables/variable-dialog.tsx';
import { extraSections } from './extra-sections.ts';
import { MoreMenu, NodeLinks } from '../fields/parts.tsx';
import { PresetMenu } from './preset-menu.tsx';
import { BehaviorSection, SlotRow } from './rows.tsx';
import { variableSlot } from '../fields/slots.ts';
import type { Selection } from '../fields/subject.ts';
import { typeOfValue } from '../fields/field-spec.ts';
import { childrenOfType, lineageOf, resolvedType } from '../../../sheets/types.ts';
import { isMadeOfEvents } from '../../../engine/internal.ts';
import { reveal } from '../../core/shell/reveal.ts';

function promptForNodeVariable(selection: Selection): void {
  const taken = selection.nodes.flatMap((node) => namesIn(selection.project, node, 'variables'));
  function problemOf(name: string): string | undefined {
    if (Object.hasOwn(PROPERTY_DEFAULTS, name)) return `Every node has “${name}” already.`;
    return taken.includes(name) ? `There is already a variable called “${name}” here.` : undefined;
  }
  showDialog((close) => (
    <VariableDialog
      description="Each node keeps its own value, such as its health."
      initialName={freeName('hp', taken)}
      problemOf={problemOf}
      onClose={close}
      onAdd={(name, first) =>
        selection.change('Add variable', (_, node) => withValueAt(node, ['variables', name], first))
      }
    />
  ));
}

export function NodeVariables({ selection }: { selection: Selection }) {
  const { project, places, nodes } = selection;
  function row(name: string) {
    const path = ['variables', name];
    const values = nodes.map((node) => effectiveValue(project, node, path));
    if (new Set(values.map(typeOfValue)).size > 1) return null;
    const pointer = `${places[0]}${toPointer(path)}`;
    const remove = deleteMenuItem(pointer, () => edit('Delete variable', (now) => removePart(now, places, path)));
    return (
      <SlotRow key={name} subject={selection} slots={[variableSlot(name, values[0])]}>
        {!selection.inherits('variables', name) && (
          <span className="inspector-row-end">
            <MoreMenu label={`More for ${name}`} entries={() => [...menuFor(pointer), { ...remove, keys: [] }]} />
          </span>
        )}
      </SlotRow>
    );
  }
  const names = selection.shared('variables');
  const add = <IconButton icon={Plus} label="Add a variable here" onClick={() => promptForNodeVariable(selection)} />;
  return (
    <FieldSection title="Variables" action={add}>
      {names.length > 0 ? (
        names.map(row)
      ) : (
        <p className="inspector-note">Values that each node keeps, such as its health.</p>
      )}
    </FieldSection>
  );
}

export function NodeBehaviors({ selection }: { selection: Selection }) {
  const { behaviors } = useChecked().vocabulary;
  const ids = selection.shared('behaviors');
  // A behavior that hides a provider's is listed under two keys, and a project writes its name.
  const declared = [...behaviors].flatMap(([id, each]) =>
    isMadeOfEvents(each) && id !== each.title ? [] : { ...each, id },
  );
  return (
    <>
      {ids.map((id) => {
        if (extraSections().some((section) => section.behaviors.includes(id))) return null;
        const behavior = declared.find((each) => each.id === id) ?? {
          id,
          title: id,
          help: 'No provider that is loaded has this behavior.',
          settings: [],
        };
        const label = `Remove ${behavior.title}`;
        const remove = () => edit(label, (project) => removePart(project, selection.places, ['behaviors', id]));
        const action = selection.inherits('behaviors', id) ? (
          <span className="inspector-note">from its type</span>
        ) : (
          <IconButton icon={Trash2} label={label} onClick={remove} />
        );
        const open = isMadeOfEvents(behavior) && (
          <IconButton
            icon={ArrowUpRight}
            label={`Open the events of ${id}`}
            onClick={() => reveal({ path: toPointer(['behaviors', id]) })}
          />
        );
        const actions = (
          <span className="bar-tools">
            {open}
            <HelpButton topic={{ behavior: id }} about={behavior.title} />
            {action}
          </span>
        );
        return (
          <BehaviorSection key={id} subject={selection} behavior={behavior} action={actions}>
            <PresetMenu selection={selection} behavior={behavior} />
          </BehaviorSection>
        );
      })}
    </>
  );
}

/** Whether making a node of one type makes a node of the other. */
function contains(project: Project, outer: string, inner: string, seen = new Set<string>()): boolean {
  if (lineageOf(project, outer).includes(inner)) return true;
  if (seen.has(outer)) return false;
  seen.add(outer);
  const holds = ({ type, children = [] }: SceneNode): boolean =>
    (type !== undefined && contains(project, type, inner, seen)) || children.some(holds);
  return holds(resolvedType(project, outer) ?? {});
}

export function NodeChildren({ selection, place, node }: { selection: Selection; place: string; node: SceneNode }) {
  const placesIn = (parent: string, children: readonly SceneNode[] = []) =>
    children.map((_, at) => `${parent}/children/${at}`);
  const inherited = childrenOfType(selection.project, node.type ?? node.extends ?? '').map(({ path }) =>
    toPointer(path),
  );
  const own = placesIn(place, node.children);
  const owner = typeNameAt(place.split('/', 3).join('/'));

  function add(child: SceneNode): void {
    selection.change('Add child', (project, parent) => withMoreChildren(project, parent, [child]));
    inspect(`${place}/children/${own.length}`);
  }
  const entries = () => {
    const project = getProject();
    return newNodeMenu(
      namesOf(project.types).filter((type) => owner === undefined || !contains(project, type, owner)),
      add,
    );
  };
  const action = (
    <Menu entries={entries} align="end">
      <button type="button" className="icon-button" aria-label="Add child">
        <Plus aria-hidden />
      </button>
    </Menu>
  );
  return (
    <FieldSection title="Children" action={action}>
      {inherited.length > 0 && <NodeLinks places={inherited} />}
      {own.length > 0 && <NodeLinks places={own} saysWhere={false} />}
      {inherited.length + own.length === 0 && (
        <p className="inspector-note">Parts that move and turn with it, such as a gun.</p>
      )}
    </FieldSection>
  );
}
