import { Layers } from 'lucide-react';
import { entryOf } from '../../../sheets/dictionary.ts';
import { LAYER_DEFAULTS } from '../../../sheets/looks.ts';
import { fromPointer } from '../../../sheets/pointer.ts';
import { editAt, useProject } from '../../core/document/store.ts';
import { KindAndMenu, NodeLinks } from '../fields/parts.tsx';
import { InspectorFrame } from '../../core/shell/inspector-panel.tsx';
import { CheckboxField, FieldRow, FieldSection, NumberField } from '../../ui/fields.tsx';
import { usersOfLayer } from './edits.ts';
import { LayerEffects } from './layer-effects.tsx';

export function LayerInspector({ places: [pointer = ''] }: { places: readonly string[] }) {
  const [, name = ''] = fromPointer(pointer);
  const project = useProject((whole) => whole);
  const { order, parallax, parallaxY, fixed, sortByY, visible, opacity, timeScale } = {
    ...LAYER_DEFAULTS,
    ...entryOf(project.layers, name),
  };
  const users = usersOfLayer(project, name);
  const setter = (key: keyof typeof LAYER_DEFAULTS) => (value: number | boolean, coalesce?: string) =>
    editAt('Change layer', ['layers', name, key], value === LAYER_DEFAULTS[key] ? undefined : value, { coalesce });
  return (
    <InspectorFrame icon={<Layers aria-hidden />} title={name} aside={<KindAndMenu kind="layer" pointer={pointer} />}>
      <FieldSection title="Layer">
        <FieldRow label="Order" help="Higher is drawn on top. Nodes in no layer have 0.">
          <NumberField label="Order" value={order} onCommit={setter('order')} />
        </FieldRow>
        <FieldRow label="Fixed" help="It stays on the screen, whatever the camera does.">
          <CheckboxField label="Fixed" value={fixed} onCommit={setter('fixed')} />
        </FieldRow>
        {!fixed && (
          <FieldRow
            label="Parallax"
            help="How much it moves with the camera: 1 as the scene does, less for what is far away."
          >
            <NumberField label="Parallax" value={parallax} step={0.05} unit="×" onCommit={setter('parallax')} />
          </FieldRow>
        )}
        {!fixed && (
          <FieldRow label="Up and down" help="The parallax up and down, if it differs from that across.">
            <NumberField
              label="Vertical movement with the camera"
              value={typeof parallaxY === 'number' ? parallaxY : parallax}
              step={0.05}
              unit="×"
              onCommit={(value, coalesce) =>
                editAt('Change layer', ['layers', name, 'parallaxY'], value === parallax ? undefined : value, {
                  coalesce,
                })
              }
            />
          </FieldRow>
        )}
        <FieldRow label="Sort by y" help="Whatever stands lower is drawn in front.">
          <CheckboxField label="Sort by y" value={sortByY} onCommit={setter('sortByY')} />
        </FieldRow>
        <FieldRow label="Visible" help="When a scene starts. Events can show and hide it.">
          <CheckboxField label="Visible" value={visible} onCommit={setter('visible')} />
        </FieldRow>
        <FieldRow label="Opacity">
          <NumberField label="Opacity" value={opacity} min={0} max={1} step={0.05} onCommit={setter('opacity')} />
        </FieldRow>
        <FieldRow label="Time scale" help="How fast its nodes move and animate. 0.5 is slow motion.">
          <NumberField
            label="Time scale"
            value={timeScale}
            min={0}
            max={100}
            step={0.05}
            unit="×"
            onCommit={setter('timeScale')}
          />
        </FieldRow>
      </FieldSection>
      <LayerEffects layer={name} />
      <FieldSection title="In this layer">
        {users.length > 0 ? (
          <NodeLinks places={users} />
        ) : (
          <p className="inspector-note">Nothing yet. Select a node or a type, and choose this as its layer.</p>
        )}
      </FieldSection>
    </InspectorFrame>
  );
}
