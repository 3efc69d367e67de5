import { AudioWaveform, Brush, Film, Images, Play, Replace, Shapes, Square } from 'lucide-react';
import { useEffect, useState } from 'react';
import { messageOf } from '../../../engine/internal.ts';
import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import type { Asset } from '../../../sheets/project.ts';
import { edit, useProject } from '../../core/document/store.ts';
import { KindAndMenu, NodeLinks } from '../fields/parts.tsx';
import { InspectorFrame } from '../../core/shell/inspector-panel.tsx';
import { reveal } from '../../core/shell/reveal.ts';
import { askTypeName } from '../types/commands.ts';
import { addType } from '../types/edits.ts';
import { Button } from '../../ui/button.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import './assets.css';
import { bytesOf, describeBytes, usersOfImage } from './assets.ts';
import { editAnimations, replaceAsset } from './commands.ts';
import { imageNode, pngSize } from '../nodes/image-look.ts';
import { drawOn, isMadeSound, makeSound } from './making.tsx';
import { NinePatchSection } from './nine-patch-section.tsx';
import { measureImage, measureSound } from './read-asset.ts';
import { promptForFrames } from './sprite-sheet/pack-files.ts';
import { AssetIcon } from './section.tsx';

/** The preview enlarges an image that is at most this high. */
const LARGEST_PIXEL_ART = 64;

async function describe({ kind, data }: Asset): Promise<string> {
  if (kind === 'sound') return `${(await measureSound(data)).toFixed(1)} s`;
  const { width, height } = await measureImage(data);
  return `${width} × ${height} px`;
}

function Facts({ asset }: { asset: Asset }) {
  const [facts, setFacts] = useState('');
  useEffect(() => {
    let isCurrent = true;
    void describe(asset)
      .then((measure) => `${measure} · ${describeBytes(bytesOf(asset))}`, messageOf)
      .then((text) => isCurrent && setFacts(text));
    return () => void (isCurrent = false);
  }, [asset]);
  return <p className="inspector-note">{facts}</p>;
}

function PlayButton({ data }: { data: string }) {
  const [isPlaying, setIsPlaying] = useState(false);
  useEffect(() => {
    if (!isPlaying) return undefined;
    const audio = new Audio(data);
    const stop = () => setIsPlaying(false);
    audio.addEventListener('ended', stop);
    audio.play().catch(stop);
    return () => audio.pause();
  }, [isPlaying, data]);
  return (
    <Button icon={isPlaying ? Square : Play} onClick={() => setIsPlaying(!isPlaying)}>
      {isPlaying ? 'Stop' : 'Listen'}
    </Button>
  );
}

async function makeType(image: string, data: string): Promise<void> {
  const name = await askTypeName('Add type with this image', image.charAt(0).toUpperCase() + image.slice(1));
  if (name === undefined) return;
  const size = await measureImage(data).catch(() => ({ width: 0, height: 0 }));
  edit('Add type', (project) => addType(project, name, imageNode(project, image, size)));
  reveal({ path: toPointer(['types', name]) });
}

export function AssetInspector({ places: [pointer = ''] }: { places: readonly string[] }) {
  const [, name = ''] = fromPointer(pointer);
  const project = useProject((whole) => whole);
  const asset = entryOf(project.assets, name);
  if (!asset) return null;
  const isImage = asset.kind === 'image';
  const isPixelArt = (pngSize(asset.data)?.height ?? Infinity) <= LARGEST_PIXEL_ART;
  const animations = namesOf(asset.animations);
  const users = usersOfImage(project, name);
  return (
    <InspectorFrame
      icon={<AssetIcon name={name} kind={asset.kind} />}
      title={name}
      aside={<KindAndMenu kind={asset.kind} pointer={pointer} />}
    >
      <FieldSection title="Preview">
        {isImage && (
          <img
            className="asset-preview"
            data-crisp={isPixelArt || undefined}
            src={asset.data}
            alt={name}
            draggable={false}
          />
        )}
        <Facts asset={asset} />
        <div className="inspector-buttons">
          {isImage && (
            <Button icon={Brush} onClick={() => drawOn(name)}>
              Draw
            </Button>
          )}
          {isMadeSound(asset) && (
            <Button icon={AudioWaveform} onClick={() => makeSound(name)}>
              Change…
            </Button>
          )}
          {isImage ? (
            <Button icon={Shapes} onClick={() => void makeType(name, asset.data)}>
              Make a type…
            </Button>
          ) : (
            <PlayButton data={asset.data} />
          )}
          <Button icon={Replace} onClick={() => replaceAsset(name)}>
            Replace…
          </Button>
        </div>
      </FieldSection>
      {isImage && (
        <FieldSection title="Animations">
          {animations.length > 0 && <p className="inspector-note">{animations.join(', ')}</p>}
          <div className="inspector-buttons">
            <Button icon={Film} onClick={() => void editAnimations(name)}>
              {animations.length > 0 ? 'Edit animations…' : 'Cut into animations…'}
            </Button>
            <Button icon={Images} onClick={() => promptForFrames(name)}>
              Add frames from files…
            </Button>
          </div>
        </FieldSection>
      )}
      {isImage && <NinePatchSection name={name} asset={asset} />}
      {isImage && (
        <FieldSection title="Shown by">
          {users.length > 0 ? (
            <NodeLinks places={users} />
          ) : (
            <p className="inspector-note">Nothing yet. Drag it into a scene, or choose it as a type’s image.</p>
          )}
        </FieldSection>
      )}
    </InspectorFrame>
  );
}
