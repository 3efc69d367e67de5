import { Dices, Download, Play, Undo2 } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { entryOf, namesOf, withoutEntry } from '../../../../sheets/dictionary.ts';
import type { Asset } from '../../../../sheets/project.ts';
import { titleFrom } from '../../../../sheets/title.ts';
import { freeName } from '../../../core/document/names.ts';
import { getProject, useProject } from '../../../core/document/store.ts';
import { download, fileNameFor } from '../../../core/files/download.ts';
import { Button, IconButton } from '../../../ui/button.tsx';
import { Dialog } from '../../../ui/dialog.tsx';
import { FieldBox, NumberField } from '../../../ui/fields.tsx';
import { Segmented } from '../../../ui/segmented.tsx';
import { bytesOf, sizeProblem } from '../assets.ts';
import { listen, stopListening } from '../listen.ts';
import { PRESETS } from '../synth/presets.ts';
import {
  onSlider,
  positionOf,
  settingsOf,
  SLIDER_NAMES,
  SLIDERS,
  valueAtPosition,
  varied,
  WAVES,
  type Slider,
  type SoundSettings,
} from '../synth/settings.ts';
import { soundAsset, synthesize, toWav } from '../synth/synthesize.ts';
import './sound-maker.css';
import { Waveform } from './waveform.tsx';

/** In milliseconds: a sound plays once its settings have rested this long. */
const REST = 140;
const RATIO_STOPS = 200;

interface SliderRowProps {
  slider: Slider;
  value: number;
  disabled: boolean;
  onChange: (value: number) => void;
}

function SliderRow({ slider, value, disabled, onChange }: SliderRowProps) {
  const { label, help, min, max, step, unit, isRatio } = slider;
  function slide(to: number): void {
    if (!isRatio) return onChange(to);
    const reached = valueAtPosition(slider, to / RATIO_STOPS);
    // At the low end several stops give one value, and an arrow key must still get on.
    const direction = Math.sign(to - Math.round(positionOf(slider, value) * RATIO_STOPS));
    onChange(reached === value && Math.abs(direction) === 1 ? onSlider(slider, value + direction * step) : reached);
  }
  const range = isRatio
    ? { min: 0, max: RATIO_STOPS, value: Math.round(positionOf(slider, value) * RATIO_STOPS) }
    : { min, max, step, value };
  return (
    <div className="sound-slider" title={help}>
      <span className="muted">{label}</span>
      <input
        type="range"
        aria-label={`${label} slider`}
        aria-valuetext={`${value} ${unit}`}
        disabled={disabled}
        {...range}
        onChange={(event) => slide(event.target.valueAsNumber)}
      />
      <NumberField
        {...{ label, min, max, step, unit, value, disabled }}
        onCommit={(to) => onChange(onSlider(slider, to))}
      />
    </div>
  );
}

interface Take {
  readonly settings: SoundSettings;
  /** The preset that it comes from, which names a new sound. */
  readonly preset: string;
  /** The slider that made it. A run of moves of one slider is one take. */
  readonly moved?: string;
}

export interface SoundMakerProps {
  /** The made sound to change. Without it, a new one is made. */
  name?: string;
  onSave: (name: string, asset: Asset) => void;
  onClose: () => void;
}

export default function SoundMaker({ name: existing, onSave, onClose }: SoundMakerProps) {
  const assets = useProject((project) => project.assets);
  const [first] = useState<Take>(() => ({
    preset: existing === undefined ? 'coin' : '',
    settings: existing === undefined ? PRESETS.coin : settingsOf(entryOf(assets, existing)?.synth),
  }));
  const [takes, setTakes] = useState<readonly Take[]>([]);
  const [typed, setTyped] = useState<string>();
  const take = takes.at(-1) ?? first;
  const { settings, preset } = take;
  const samples = useMemo(() => synthesize(settings), [settings]);
  const asset = useMemo(() => soundAsset(settings), [settings]);
  const name = existing ?? typed?.trim() ?? freeName(preset, namesOf(assets));
  const isTaken = existing === undefined && entryOf(assets, name) !== undefined;
  const nameProblem =
    name === '' ? 'Type a name.' : isTaken ? `There is already an asset called “${name}”.` : undefined;
  const problem = sizeProblem({ ...getProject(), assets: withoutEntry(assets, name) }, bytesOf(asset));

  // Each take is heard, even one that is the same as the last.
  useEffect(() => {
    const timer = setTimeout(() => listen(asset.data), take.moved === undefined ? 0 : REST);
    return () => {
      clearTimeout(timer);
      stopListening();
    };
  }, [asset, take]);

  function change(changes: Partial<Take>): void {
    const next = { settings, preset, ...changes };
    setTakes([...(next.moved !== undefined && next.moved === take.moved ? takes.slice(0, -1) : takes), next]);
  }
  function save(): void {
    if (!nameProblem && !problem) onSave(name, asset);
  }

  const footer = (
    <>
      {existing === undefined && (
        <FieldBox
          label="Sound name"
          before="Name"
          problem={nameProblem}
          autoComplete="off"
          value={typed ?? name}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            event.preventDefault();
            save();
          }}
        />
      )}
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={Boolean(nameProblem ?? problem)} onClick={save}>
        {existing === undefined ? 'Add sound' : 'Save'}
      </Button>
    </>
  );
  return (
    <Dialog title={existing === undefined ? 'Make a sound' : `Change ${existing}`} width={720} {...{ footer, onClose }}>
      <div className="sound-presets" role="group" aria-label="Presets">
        {Object.entries(PRESETS).map(([each, start]) => (
          <Button key={each} aria-pressed={each === preset} onClick={() => change({ preset: each, settings: start })}>
            {titleFrom(each)}
          </Button>
        ))}
      </div>
      <div className="sound-waveform">
        <Waveform samples={samples} />
        <span className="muted">{settings.length} s</span>
      </div>
      <div className="sound-actions">
        <Button icon={Play} onClick={() => listen(asset.data)}>
          Play
        </Button>
        <Button icon={Dices} onClick={() => change({ settings: varied(settings, Math.random) })}>
          Another like this
        </Button>
        <IconButton
          icon={Undo2}
          label="Back to the sound before"
          disabled={takes.length === 0}
          onClick={() => setTakes(takes.slice(0, -1))}
        />
        <IconButton
          icon={Download}
          label="Download as WAV"
          onClick={() => download(fileNameFor(name, '.wav'), toWav(samples), 'audio/wav')}
        />
        <Segmented
          label="Wave"
          value={settings.wave}
          options={WAVES.map((value) => ({ value, label: titleFrom(value) }))}
          onChange={(wave) => change({ settings: { ...settings, wave } })}
        />
      </div>
      <div className="sound-sliders">
        {SLIDER_NAMES.map((each) => (
          <SliderRow
            key={each}
            slider={SLIDERS[each]}
            value={settings[each]}
            disabled={each === 'interval' && settings.notes === 1}
            onChange={(value) => change({ settings: { ...settings, [each]: value }, moved: each })}
          />
        ))}
      </div>
      {problem && (
        <p className="field-problem" role="alert">
          {problem}
        </p>
      )}
    </Dialog>
  );
}
