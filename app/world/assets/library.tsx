import { AudioWaveform, Brush, FolderOpen } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { showDialog } from '../../ui/dialogs.tsx';
import { promptForAssets } from './commands.ts';
import { addBlankImage, drawOn, makeSound } from './making.tsx';

const Chooser = lazy(() => import('./chooser/chooser.tsx'));

export const drawNewImage = (): void => drawOn(addBlankImage());

/** All the ways to get assets, for no field in particular. */
export function showLibrary(): void {
  showDialog((close) => {
    const closing = (run: () => void) => () => {
      close();
      run();
    };
    const actions = [
      { icon: FolderOpen, label: 'Import files…', onClick: closing(promptForAssets) },
      { icon: Brush, label: 'Draw a new image', onClick: closing(drawNewImage) },
      { icon: AudioWaveform, label: 'Make a sound…', onClick: closing(makeSound) },
    ];
    return (
      <Suspense>
        <Chooser title="Add images or sounds" actions={actions} onClose={close} />
      </Suspense>
    );
  });
}
