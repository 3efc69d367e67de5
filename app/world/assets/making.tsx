/** Opens the pixel editor and the sound maker, which load on demand. */
import { lazy, Suspense } from 'react';
import type { Size } from '../../../engine/internal.ts';
import { entryOf, isObject, namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Asset } from '../../../sheets/project.ts';
import { freeName } from '../../core/document/names.ts';
import { editAt, getProject } from '../../core/document/store.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { isDialogOpen, showDialog } from '../../ui/dialogs.tsx';
import { lastFrames } from './last-frames.ts';

export const ImageTab = lazy(() => import('./pixel-editor/index.tsx'));
export const SoundMaker = lazy(() => import('./sound-maker/sound-maker.tsx'));
const DrawingDialog = lazy(async () => ({ default: (await import('./pixel-editor/index.tsx')).DrawingDialog }));

export const NEW_IMAGE_SIZE: Size = { width: 16, height: 16 };

/** In a tab; or over the dialog that is open, so that what was filled in there is kept. */
export function drawOn(name: string, frame?: number): void {
  if (frame !== undefined) lastFrames.set(name, frame);
  if (!isDialogOpen()) return reveal({ path: toPointer(['assets', name, 'data']) });
  showDialog((close) => (
    <Suspense>
      <DrawingDialog image={name} onClose={close} />
    </Suspense>
  ));
}

function blankPng({ width, height }: Size): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.toDataURL();
}

/** Returns its name. `coalesce` lets the next edit, which puts it to use, join this one. */
export function addBlankImage(suggested = 'sprite', size = NEW_IMAGE_SIZE, coalesce?: string): string {
  const name = freeName(suggested, namesOf(getProject().assets));
  editAt('Add image', ['assets', name], { kind: 'image', data: blankPng(size) }, { coalesce });
  return name;
}

export const isMadeSound = (asset: Asset | undefined): boolean => asset?.kind === 'sound' && isObject(asset.synth);

/** Opens a made sound again, or with no name makes a new one. */
export function makeSound(existing?: string): void {
  showDialog((close) => {
    function save(name: string, asset: Asset): void {
      close();
      const changed = { ...entryOf(getProject().assets, name), seconds: undefined, ...asset };
      editAt(existing === undefined ? 'Add sound' : 'Change sound', ['assets', name], changed);
      if (existing === undefined) reveal({ path: toPointer(['assets', name]) });
    }
    return (
      <Suspense>
        <SoundMaker name={existing} onSave={save} onClose={close} />
      </Suspense>
    );
  });
}
