import { ArrowDown, ArrowUp, Ellipsis, Plus, Trash2 } from 'lucide-react';
import { ACTIVATIONS, type LayerSpec } from '../../../providers/learning/network/spec.ts';
import type { ProjectNetwork } from '../../../providers/learning/neural/section.ts';
import { titleFrom } from '../../../sheets/title.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { FieldRow, FieldSection, NumberField } from '../../ui/fields.tsx';
import { Menu } from '../../ui/menu.tsx';
import { Select } from '../../ui/select.tsx';
import { editNetwork } from './edits.ts';

const NEW_LAYERS: readonly LayerSpec[] = [
  { type: 'dense', size: 16, activation: 'relu' },
  { type: 'convolution', filters: 8, activation: 'relu' },
  { type: 'maxPool' },
  { type: 'averagePool' },
  { type: 'dropout', rate: 0.1 },
  { type: 'batchNorm' },
  { type: 'flatten' },
  { type: 'activation', activation: 'relu' },
  { type: 'softmax' },
];

interface FieldsProps {
  layer: LayerSpec;
  /** Such as "layer 2", for the fields' names. */
  of: string;
  onChange: (layer: LayerSpec, coalesce?: string) => void;
}

function LayerFields({ layer, of, onChange }: FieldsProps) {
  const count = (
    what: string,
    value: number | undefined,
    change: (value: number) => LayerSpec,
    unit = what.toLowerCase(),
  ) => (
    <NumberField
      label={`${what} of ${of}`}
      unit={unit}
      min={1}
      value={value}
      onCommit={(next, run) => onChange(change(Math.round(next)), run)}
    />
  );
  const { type } = layer;
  const slides = type === 'convolution' || type === 'maxPool' || type === 'averagePool';
  return (
    <>
      {type === 'dense' && count('Outputs', layer.size, (size) => ({ ...layer, size }))}
      {type === 'convolution' && count('Filters', layer.filters, (filters) => ({ ...layer, filters }))}
      {slides &&
        count(
          'Window',
          typeof layer.window === 'object' ? undefined : (layer.window ?? (type === 'convolution' ? 3 : 2)),
          (window) => ({ ...layer, window }),
          'px',
        )}
      {type === 'dropout' && (
        <NumberField
          label={`Rate of ${of}`}
          min={0}
          max={0.9}
          step={0.05}
          value={layer.rate}
          onCommit={(rate, run) => onChange({ ...layer, rate }, run)}
        />
      )}
      {(type === 'dense' || type === 'convolution' || type === 'activation') && (
        <Select
          label={`Activation of ${of}`}
          value={layer.activation ?? 'linear'}
          options={ACTIVATIONS}
          onCommit={(activation) => onChange({ ...layer, activation })}
        />
      )}
    </>
  );
}

export function Layers({ name, network: { layers } }: { name: string; network: ProjectNetwork }) {
  const save = (label: string, next: readonly LayerSpec[], coalesce?: string) =>
    editNetwork(label, name, (network) => ({ ...network, layers: next }), coalesce);
  function add(layer: LayerSpec): void {
    // The last dense layer gives the answer, and a layer with a window needs a picture, so a new one goes before those.
    const slides = ['convolution', 'maxPool', 'averagePool'].includes(layer.type);
    const place = slides
      ? layers.findIndex(({ type }) => type === 'flatten' || type === 'dense')
      : layers.findLastIndex(({ type }) => type === 'dense');
    save('Add layer', layers.toSpliced(place < 0 || layer.type === 'softmax' ? layers.length : place, 0, layer));
  }
  function menu(layer: LayerSpec, place: number) {
    const others = layers.toSpliced(place, 1);
    return [
      {
        label: 'Move up',
        icon: ArrowUp,
        isEnabled: () => place > 0,
        run: () => save('Move layer', others.toSpliced(place - 1, 0, layer)),
      },
      {
        label: 'Move down',
        icon: ArrowDown,
        isEnabled: () => place < others.length,
        run: () => save('Move layer', others.toSpliced(place + 1, 0, layer)),
      },
      { label: 'Delete layer', icon: Trash2, danger: true, run: () => save('Delete layer', others) },
    ];
  }
  const adding = (
    <Menu align="end" entries={NEW_LAYERS.map((layer) => ({ label: titleFrom(layer.type), run: () => add(layer) }))}>
      <Button variant="quiet" icon={Plus}>
        New layer
      </Button>
    </Menu>
  );
  return (
    <FieldSection title="Layers" action={adding}>
      {layers.map((layer, place) => (
        <FieldRow key={place} label={`${place + 1}. ${titleFrom(layer.type)}`}>
          <div className="network-row network-grow">
            <LayerFields
              layer={layer}
              of={`layer ${place + 1}`}
              onChange={(next, run) => save('Change layer', layers.with(place, next), run)}
            />
          </div>
          <Menu align="end" entries={() => menu(layer, place)}>
            <IconButton icon={Ellipsis} label={`More for layer ${place + 1}`} />
          </Menu>
        </FieldRow>
      ))}
    </FieldSection>
  );
}
