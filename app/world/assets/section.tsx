import { Volume2 } from 'lucide-react';
import { entriesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { NODE_DEFAULTS } from '../../../sheets/project.ts';
import { getProject, useProject } from '../../core/document/store.ts';
import { draggableAs } from '../nodes/dragged.ts';
import { NodeIcon } from '../../core/pictures/node-icon.tsx';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { showLibrary } from './library.tsx';
import { drawOn } from './making.tsx';
import { imageNode } from '../nodes/image-look.ts';

export function AssetIcon({ name, kind }: { name: string; kind: string }) {
  return kind === 'image' ? <NodeIcon looks={{ ...NODE_DEFAULTS, image: name }} /> : <Volume2 aria-hidden />;
}

function draggableImage(name: string) {
  const dragging = draggableAs((item) => {
    const { naturalWidth: width = 0, naturalHeight: height = 0 } = item.querySelector('img') ?? {};
    return imageNode(getProject(), name, { width, height });
  });
  return { ...dragging, onDoubleClick: () => drawOn(name) };
}

export function AssetsSection() {
  const assets = useProject((project) => project.assets);
  return (
    <SidebarSection
      title="Assets"
      addLabel="Add images or sounds"
      onAdd={showLibrary}
      hint="Draw images, make sounds, take them from the starter set, or drop files here."
    >
      {entriesOf(assets).map(([name, { kind }]) => (
        <SidebarItem
          key={name}
          pointer={toPointer(['assets', name])}
          name={name}
          icon={<AssetIcon name={name} kind={kind} />}
          {...(kind === 'image' && draggableImage(name))}
        />
      ))}
    </SidebarSection>
  );
}
