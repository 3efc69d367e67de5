/** The pixel editor stands in a tab, or in a dialog when it is called for from one. */
import { useState } from 'react';
import { entryOf } from '../../../../sheets/dictionary.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import { CommandButton } from '../../../core/commands/command-button.tsx';
import { useDocument, useProject } from '../../../core/document/store.ts';
import type { TabProps } from '../../../core/shell/feature.ts';
import { focusRegion } from '../../../core/shell/region.tsx';
import { reveal, useReveal } from '../../../core/shell/reveal.ts';
import { redoCommand, undoCommand } from '../../../core/shell/shell-commands.tsx';
import { Button } from '../../../ui/button.tsx';
import { Dialog } from '../../../ui/dialog.tsx';
import { EmptyState } from '../../../ui/empty-state.tsx';
import { PixelEditor } from './pixel-editor.tsx';

export default function ImageTab({ name, pointer }: TabProps) {
  const isImage = useProject((project) => entryOf(project.assets, name)?.kind === 'image');
  useReveal(pointer, () => queueMicrotask(() => focusRegion('tab')));
  if (!isImage) return <EmptyState title="This is a sound. The inspector plays and changes it." />;
  return <PixelEditor name={name} onCopied={(copy) => reveal({ path: toPointer(['assets', copy, 'data']) })} />;
}

export function DrawingDialog({ image, onClose }: { image: string; onClose: () => void }) {
  const [name, setName] = useState(image);
  const { past, project } = useDocument();
  const [opened] = useState(project);
  // Undo stops short of what was done before the dialog opened, which lies out of sight behind it.
  const undo = { ...undoCommand, isEnabled: () => past.length > 0 && project !== opened };
  return (
    <Dialog bare title={`Draw ${name}`} width={860} onClose={onClose}>
      <div className="pixel-dialog">
        <PixelEditor key={name} name={name} onCopied={setName} dialogKeys={[undo, redoCommand]} />
        <div className="bar">
          <span className="bar-title truncated">{name}</span>
          <span className="bar-tools">
            <CommandButton command={undo} />
            <CommandButton command={redoCommand} />
            <Button variant="primary" onClick={onClose}>
              Done
            </Button>
          </span>
        </div>
      </div>
    </Dialog>
  );
}
