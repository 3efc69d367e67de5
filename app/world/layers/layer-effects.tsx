import { Plus, WandSparkles } from 'lucide-react';
import type { Behavior } from '../../../engine/index.ts';
import { entriesOf } from '../../../sheets/dictionary.ts';
import type { SceneNode } from '../../../sheets/project.ts';
import { useChecked } from '../../core/document/checked.ts';
import { freeName } from '../../core/document/names.ts';
import { getProject, useProject } from '../../core/document/store.ts';
import { FieldSection } from '../../ui/fields.tsx';
import { Menu } from '../../ui/menu.tsx';
import { NodeLinks } from '../fields/parts.tsx';
import { namesInUse } from '../nodes/names.ts';
import { placesWhere } from '../nodes/places.ts';
import { placeInOpenScene } from '../scene/placing.ts';

const suitsLayer = ({ settings }: Behavior): boolean =>
  settings.some(({ name, choices }) => name === 'appliesTo' && choices?.includes('layer'));

/** A layer's effect is a node in it. So each scene has its own, and events change and tween it as they do any node. */
function effectNode(layer: string, { id }: Behavior): SceneNode {
  const name = freeName(id.charAt(0).toUpperCase() + id.slice(1), namesInUse(getProject()).keys());
  const look: SceneNode = id === 'mask' ? { shape: 'circle', width: 300, height: 300 } : { shape: 'none' };
  return { name, layer, ...look, behaviors: { [id]: { appliesTo: 'layer' } } };
}

export function LayerEffects({ layer }: { layer: string }) {
  const project = useProject((whole) => whole);
  const { behaviors } = useChecked().vocabulary;
  const places = placesWhere(
    project,
    (node) => node.layer === layer && entriesOf(node.behaviors).some(([, { appliesTo }]) => appliesTo === 'layer'),
  );
  const entries = () =>
    [...behaviors.values()].filter(suitsLayer).map((behavior) => ({
      label: behavior.title,
      icon: WandSparkles,
      run: () => placeInOpenScene(effectNode(layer, behavior)),
    }));
  const action = (
    <Menu entries={entries} align="end">
      <button type="button" className="icon-button" aria-label="Add an effect to the layer">
        <Plus aria-hidden />
      </button>
    </Menu>
  );
  return (
    <FieldSection title="Effects" action={action}>
      {places.length > 0 ? (
        <NodeLinks places={places} />
      ) : (
        <p className="inspector-note">A blur, a shadow or other colours for all of this layer, in the open scene.</p>
      )}
    </FieldSection>
  );
}
