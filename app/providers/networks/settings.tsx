import {
  LOSSES,
  OPTIMIZERS,
  type Augmentation,
  type OptimizerOptions,
  type Shape,
} from '../../../providers/learning/network/spec.ts';
import type { ProjectNetwork } from '../../../providers/learning/neural/section.ts';
import { titleFrom } from '../../../sheets/title.ts';
import { CheckboxField, FieldRow, FieldSection, NumberField } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { editNetwork } from './edits.ts';
import { Layers } from './layers.tsx';

interface Props {
  name: string;
  network: ProjectNetwork;
}

const METHODS = { sgd: 'SGD', momentum: 'SGD with momentum', adam: 'Adam', amsgrad: 'AMSGrad' };

function PictureSettings({ name, network: { augment = {} }, shape }: Props & { shape: Shape }) {
  const resize = (change: Partial<Shape>, run?: string) =>
    editNetwork('Change inputs', name, (network) => ({ ...network, inputs: { ...shape, ...change } }), run);
  const vary = (change: Augmentation, run?: string) =>
    editNetwork('Change variation', name, (network) => ({ ...network, augment: { ...augment, ...change } }), run);
  const side = (key: 'width' | 'height') => (
    <NumberField
      label={`Picture ${key}`}
      unit="px"
      min={4}
      max={128}
      value={shape[key]}
      onCommit={(size, run) => resize({ [key]: Math.round(size) }, run)}
    />
  );
  const share = (key: 'shift' | 'stretch') => (
    <FieldRow label={`${titleFrom(key)} by up to`}>
      <NumberField
        label={titleFrom(key)}
        unit="%"
        min={0}
        max={90}
        value={Math.round(100 * (augment[key] ?? 0))}
        onCommit={(percent, run) => vary({ [key]: percent / 100 }, run)}
      />
    </FieldRow>
  );
  return (
    <>
      <FieldSection title="What it sees">
        <FieldRow label="Size">
          {side('width')}
          {side('height')}
        </FieldRow>
        <FieldRow label="Colours" help="Pictures that were added without colours stay grey.">
          <CheckboxField
            label="Sees colours"
            value={shape.channels === 3}
            onCommit={(sees) => resize({ channels: sees ? 3 : 1 })}
          />
        </FieldRow>
      </FieldSection>
      <FieldSection title="How pictures vary in teaching">
        <FieldRow label="Turn by up to" help="With 180, it learns them at any angle.">
          <NumberField
            label="Turn"
            unit="°"
            min={0}
            max={180}
            value={augment.turn ?? 0}
            onCommit={(turn, run) => vary({ turn }, run)}
          />
        </FieldRow>
        {share('shift')}
        {share('stretch')}
        <FieldRow label="Flip">
          <CheckboxField
            showLabel
            label="Left and right"
            value={augment.flipX ?? false}
            onCommit={(flipX) => vary({ flipX })}
          />
          <CheckboxField
            showLabel
            label="Top and bottom"
            value={augment.flipY ?? false}
            onCommit={(flipY) => vary({ flipY })}
          />
        </FieldRow>
      </FieldSection>
    </>
  );
}

export function Settings({ name, network }: Props) {
  const { inputs, optimizer = {}, loss = 'usual' } = network;
  const { method = 'adam', rate, clipNorm = 0 } = optimizer;
  const change = (fields: Partial<ProjectNetwork>, run?: string) =>
    editNetwork('Change network', name, (latest) => ({ ...latest, ...fields }), run);
  const tune = (options: OptimizerOptions, run?: string) => change({ optimizer: { ...optimizer, ...options } }, run);
  const losses = (['usual', ...LOSSES] as const).map((value) => ({
    value,
    label: value === 'usual' ? 'To suit the last layer' : titleFrom(value),
  }));
  return (
    <>
      {typeof inputs === 'number' ? (
        <FieldSection title="What it takes">
          <FieldRow label="Inputs">
            <NumberField
              label="Inputs"
              unit="numbers"
              min={1}
              value={inputs}
              onCommit={(count, run) => change({ inputs: Math.round(count) }, run)}
            />
          </FieldRow>
        </FieldSection>
      ) : (
        <PictureSettings name={name} network={network} shape={inputs} />
      )}
      <Layers name={name} network={network} />
      <FieldSection title="Training">
        <FieldRow label="Method">
          <Select
            label="Method"
            value={method}
            options={OPTIMIZERS.map((value) => ({ value, label: METHODS[value] }))}
            onCommit={(next) => tune({ method: next })}
          />
        </FieldRow>
        <FieldRow label="Learning rate" help="How far one step moves it.">
          <NumberField
            label="Learning rate"
            placeholder="The method's own"
            min={0}
            step={0.001}
            value={rate}
            onCommit={(next, run) => tune({ rate: next }, run)}
          />
        </FieldRow>
        <FieldRow
          label="Clip gradients at"
          help="Keeps one bad example from throwing it far off. With 0 nothing is clipped."
        >
          <NumberField
            label="Clip gradients at"
            min={0}
            value={clipNorm}
            onCommit={(next, run) => tune({ clipNorm: next || undefined }, run)}
          />
        </FieldRow>
        <FieldRow label="Loss" help="How a wrong answer is measured.">
          <Select
            label="Loss"
            value={loss}
            options={losses}
            onCommit={(next) => change({ loss: next === 'usual' ? undefined : next })}
          />
        </FieldRow>
      </FieldSection>
    </>
  );
}
