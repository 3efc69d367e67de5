import { AudioWaveform, Brush, FolderOpen, LibraryBig, Play } from 'lucide-react';
import { lazy, Suspense, useId, useState, type SyntheticEvent } from 'react';
import { entryOf } from '../../../sheets/dictionary.ts';
import type { Asset } from '../../../sheets/project.ts';
import { edit, editAt, getProject, useProject } from '../../core/document/store.ts';
import type { AssetToolsProps } from '../../core/shell/asset-tools.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { useLatest } from '../../ui/use-latest.ts';
import { addAsset } from './assets.ts';
import { chooseAssetFiles, readOrRefuse } from './commands.ts';
import { listen } from './listen.ts';
import { addBlankImage, drawOn, isMadeSound, makeSound, SoundMaker } from './making.tsx';

const Chooser = lazy(() => import('./chooser/chooser.tsx'));

const NOUNS = { image: 'an image', sound: 'a sound', any: 'an image or a sound' };
const stop = (event: SyntheticEvent) => event.stopPropagation();

export function AssetButtons({ label, kind, value, onChoose, hasWords, newImage, frame }: AssetToolsProps) {
  const asset = useProject((project) => entryOf(project.assets, value));
  const [open, setOpen] = useState<'chooser' | 'maker'>();
  const step = useId();
  const latest = useLatest(onChoose);
  const close = () => setOpen(undefined);

  function choose(name: string): void {
    close();
    latest.current(name, step);
  }
  function importFile(): void {
    chooseAssetFiles(kind, async (file) => {
      const read = await readOrRefuse(file, kind);
      if (!read) return;
      const { project, name } = addAsset(getProject(), file.name, read);
      edit(`Add ${read.kind}`, () => project, { coalesce: step });
      choose(name);
    });
  }
  function draw(): void {
    const name = addBlankImage(newImage?.name, newImage?.size, step);
    choose(name);
    // What has just closed hands the focus back first.
    setTimeout(() => drawOn(name));
  }
  function keepSound(name: string, made: Asset): void {
    editAt('Add sound', ['assets', name], made, { coalesce: step });
    choose(name);
  }

  const drawNew = { icon: Brush, label: 'Draw a new image', onClick: draw };
  const makeNew = { icon: AudioWaveform, label: 'Make a sound…', onClick: () => setOpen('maker') };
  const makers = kind === undefined ? [drawNew, makeNew] : [kind === 'image' ? drawNew : makeNew];
  const changers = [
    asset?.kind === 'image' && { icon: Brush, label: `Draw on ${value}`, onClick: () => drawOn(value, frame) },
    asset?.kind === 'sound' && { icon: Play, label: `Listen to ${value}`, onClick: () => listen(asset.data) },
    isMadeSound(asset) && { icon: AudioWaveform, label: `Change ${value}`, onClick: () => makeSound(value) },
  ].filter((each) => each !== false);
  const browse = { icon: LibraryBig, onClick: () => setOpen('chooser') };
  return (
    <span className="asset-buttons">
      {hasWords ? (
        <>
          <Button {...browse}>Starter set…</Button>
          <Button icon={FolderOpen} onClick={importFile}>
            Import…
          </Button>
          {makers.map(({ label: words, ...button }) => (
            <Button key={words} {...button}>
              {words}
            </Button>
          ))}
        </>
      ) : (
        <IconButton {...browse} label={`${label}: choose, import or make one`} />
      )}
      {(hasWords || asset ? changers : makers).map((button) => (
        <IconButton key={button.label} {...button} />
      ))}
      {/* Rendered here, a dialog leaves the popover round the field open. Its events are not that one's business. */}
      <span hidden role="presentation" onKeyDown={stop} onChange={stop} onClick={stop} onContextMenu={stop}>
        <Suspense>
          {open === 'maker' && <SoundMaker onSave={keepSound} onClose={close} />}
          {open === 'chooser' && (
            <Chooser
              title={`Choose ${NOUNS[kind ?? 'any']}`}
              {...{ kind, value, step }}
              actions={[{ icon: FolderOpen, label: 'Import a file…', onClick: importFile }, ...makers]}
              onChoose={choose}
              onClose={close}
            />
          )}
        </Suspense>
      </span>
    </span>
  );
}
