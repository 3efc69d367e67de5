import { ArrowUpRight, Copy, MapPin, Shapes, Trash2 } from 'lucide-react';
import { namesOf } from '../../../sheets/dictionary.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import type { SceneNode } from '../../../sheets/project.ts';
import { edit, editAt, getProject, useProject } from '../../core/document/store.ts';
import { withValueAt } from '../../core/document/update.ts';
import { inspect } from '../../core/document/view.ts';
import { AddBehavior } from '../behaviors/add-behavior.tsx';
import { confirmRemoval } from '../nodes/confirm-removal.ts';
import { nameProblem } from '../nodes/names.ts';
import { NodeIcon } from '../../core/pictures/node-icon.tsx';
import { parentOf, placesWhere, removeNodes, typeNameAt } from '../nodes/places.ts';
import { labelOf, propertiesOf } from '../nodes/values.ts';
import { renameAt } from '../../core/shell/names.ts';
import { InspectorFrame } from '../../core/shell/inspector-panel.tsx';
import { menuFor } from '../../core/shell/named-things.ts';
import { askToMakeType, MAKE_TYPE } from '../types/make-type.tsx';
import { ExtendsRow, TypeEventsSection } from '../types/type-events.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { FieldRow, FieldSection, TextField } from '../../ui/fields.tsx';
import type { MenuItem } from '../../ui/menu.tsx';
import { Select } from '../../ui/select.tsx';
import { toast } from '../../ui/toasts.tsx';
import { MIXED } from '../fields/field-spec.ts';
import { StyleTextButton } from './style-text-button.tsx';
import { extraSections } from './extra-sections.ts';
import { GroupsRow } from './groups-row.tsx';
import { NodeBehaviors, NodeChildren, NodeVariables } from './node-sections.tsx';
import { KindAndMenu, MoreMenu, NodeLinks, ProblemsAt } from '../fields/parts.tsx';
import { LookSection, PoseRows } from './rows.tsx';
import { Selection } from '../fields/subject.ts';
import { placeInOpenScene } from '../scene/placing.ts';

/** Events follow a node to its new name, unless other nodes keep the old one or have the new one. */
async function nameNode(place: string, from: string | undefined, to: string): Promise<void> {
  const namesakes = placesWhere(getProject(), ({ name }) => name === from || name === to);
  if (from === undefined || to === '' || namesakes.length > 1)
    return editAt('Name node', [...fromPointer(place), 'name'], to || undefined);
  const refusal = from === to ? undefined : renameAt({ path: `${place}/name` }, to);
  if (refusal) toast(refusal, { tone: 'error' });
}

function NameRow({ selection, node }: { selection: Selection; node: SceneNode }) {
  return (
    <FieldRow label="Name" help="With a name, events can speak of this node alone.">
      <TextField
        label="Node name"
        value={node.name ?? ''}
        placeholder={node.type === undefined ? 'Name it to use it in events' : 'None'}
        validate={(text) => nameProblem(selection.project, text.trim(), 'node')}
        onCommit={(name) => void nameNode(selection.places[0] ?? '', node.name, name.trim())}
      />
    </FieldRow>
  );
}

function TypeRow({ selection }: { selection: Selection }) {
  const { project, nodes, places } = selection;
  const [node = {}] = nodes;
  const { type } = node;
  const isMixed = nodes.some((other) => other.type !== type);
  return (
    <FieldRow label="Type" help="A node has its type’s values, except those that it sets itself.">
      <Select
        label="Type"
        value={isMixed ? MIXED : (type ?? '')}
        options={[{ value: '', label: 'None' }, ...namesOf(project.types)]}
        onCommit={(name) =>
          selection.change('Change type', (_, each) => withValueAt(each, ['type'], name || undefined))
        }
      />
      {type !== undefined && !isMixed && (
        <IconButton
          icon={ArrowUpRight}
          label={`Edit the type ${type}`}
          onClick={() => inspect(toPointer(['types', type]))}
        />
      )}
      {places.length === 1 && (
        <IconButton icon={Shapes} label={MAKE_TYPE} onClick={() => askToMakeType(places[0] ?? '')} />
      )}
    </FieldRow>
  );
}

function nodeMenu({ places, nodes }: Selection): MenuItem[] {
  const isNamed = places.length === 1 && nodes[0]?.name !== undefined;
  return [
    ...(isNamed ? menuFor(`${places[0]}/name`) : []),
    ...(places.length === 1
      ? [{ label: `${MAKE_TYPE}…`, icon: Shapes, run: () => askToMakeType(places[0] ?? '') }]
      : []),
    {
      label: 'Delete',
      icon: Trash2,
      danger: true,
      async run() {
        if (await confirmRemoval(places)) edit('Delete node', (project) => removeNodes(project, places));
      },
    },
  ];
}

/** For a type, a node, or several nodes at once. */
export function NodeInspector({ places }: { places: readonly string[] }) {
  const project = useProject((whole) => whole);
  const selection = new Selection(project, places);
  const [place = ''] = places;
  const [node = {}] = selection.nodes;
  const isOne = places.length === 1;
  const type = typeNameAt(place);
  const parent = isOne ? parentOf(place) : undefined;
  const aside =
    type === undefined ? (
      <>
        {isOne && <span className="inspector-kind">node</span>}
        <MoreMenu label="More for the selection" entries={() => nodeMenu(selection)} />
      </>
    ) : (
      <KindAndMenu kind="type" pointer={place} />
    );
  const footer = (
    <>
      <AddBehavior selection={selection} />
      {type !== undefined && (
        <Button icon={MapPin} onClick={() => placeInOpenScene({ type })}>
          Place in scene
        </Button>
      )}
    </>
  );
  // A node that has a type seldom has a look of its own, so its variables and behaviors come first.
  const isTyped = (node.type ?? node.extends) !== undefined;
  const look = (
    <LookSection
      subject={selection}
      textTool={<StyleTextButton selection={selection} />}
      hasSides={
        node.children !== undefined ||
        selection.shared('behaviors').some((id) => id === 'hitbox' || id === 'namedPoints')
      }
    />
  );
  return (
    <InspectorFrame
      icon={isOne ? <NodeIcon looks={propertiesOf(project, node)} /> : <Copy aria-hidden />}
      title={isOne ? (type ?? labelOf(node)) : countOf(places.length, 'node')}
      aside={aside}
      footer={footer}
    >
      {isOne && <ProblemsAt place={place} />}
      <FieldSection title={type === undefined ? 'Node' : `Every ${type}`}>
        {parent !== undefined && (
          <FieldRow label="Child of">
            <NodeLinks places={[parent]} saysWhere={false} />
          </FieldRow>
        )}
        {type === undefined && isOne && <NameRow selection={selection} node={node} />}
        {type === undefined ? <TypeRow selection={selection} /> : <ExtendsRow type={type} />}
        <PoseRows subject={selection} hasPosition={type === undefined} />
        <GroupsRow selection={selection} />
      </FieldSection>
      {type !== undefined && <TypeEventsSection type={type} />}
      {!isTyped && look}
      <NodeVariables selection={selection} />
      <NodeBehaviors selection={selection} />
      {isTyped && look}
      {extraSections().map(({ View }, at) => (
        <View key={at} selection={selection} />
      ))}
      {isOne && <NodeChildren selection={selection} place={place} node={node} />}
    </InspectorFrame>
  );
}
