import { AudioWaveform, Brush, FileImage, FolderOpen, Images } from 'lucide-react';
import { entriesOf, entryOf } from '../../../sheets/dictionary.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { getProject } from '../../core/document/store.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { goTo } from '../../core/shell/named-things.ts';
import { AssetButtons } from './asset-buttons.tsx';
import { kindOfFile } from './assets.ts';
import { assetMenu, importAsset, offerToPack, promptForAssets } from './commands.ts';
import { drawNewImage, showLibrary } from './library.tsx';
import { ImageTab, makeSound } from './making.tsx';
import { AssetsSection } from './section.tsx';
import { promptForFrames } from './sprite-sheet/pack-files.ts';
import { AssetInspector } from './asset-inspector.tsx';

function nameAt(pointer: string, project: Project): string | undefined {
  const [section, name = ''] = fromPointer(pointer);
  return section === 'assets' && entryOf(project.assets, name) ? name : undefined;
}

function placeOf(pointer: string, project: Project): string | undefined {
  const name = nameAt(pointer, project);
  return name === undefined ? undefined : toPointer(['assets', name]);
}

export const assetsFeature: Feature = {
  tabKinds: [{ section: 'assets', noun: 'image', icon: Brush, opensFor: 'data' }],
  tabViews: [{ section: 'assets', label: 'Drawing', View: ImageTab }],
  assetTools: [AssetButtons],
  sidebarSections: [AssetsSection],
  inspectors: [{ placeOf, View: AssetInspector }],
  fileReaders: [{ takes: (file) => kindOfFile(file) !== undefined, read: importAsset, readTogether: offerToPack }],
  commands: () => [
    {
      label: 'Add images or sounds…',
      group: 'Project',
      icon: FileImage,
      keywords: ['asset', 'starter set', 'library', 'sprite', 'audio', 'art', 'tiles'],
      run: showLibrary,
    },
    {
      label: 'Import image or sound files…',
      group: 'Project',
      icon: FolderOpen,
      keywords: ['asset', 'sprite', 'audio', 'upload'],
      run: promptForAssets,
    },
    {
      label: 'Draw a new image',
      group: 'Project',
      icon: Brush,
      keywords: ['pixel editor', 'sprite', 'paint', 'art', 'piskel'],
      run: drawNewImage,
    },
    {
      label: 'Make a sound…',
      group: 'Project',
      icon: AudioWaveform,
      keywords: ['effect', 'audio', 'sfx', 'synthesizer'],
      run: () => makeSound(),
    },
    {
      label: 'Make animations from image files…',
      group: 'Project',
      icon: Images,
      keywords: ['frames', 'pack', 'sprite', 'sheet'],
      run: () => promptForFrames(),
    },
    ...entriesOf(getProject().assets).map(([name, { kind }]) =>
      goTo(`${name} ${kind}`, FileImage, toPointer(['assets', name])),
    ),
  ],
  menuOf(pointer) {
    const name = nameAt(pointer, getProject());
    return name === undefined ? [] : assetMenu(name);
  },
};
