import { Plus } from 'lucide-react';
import { useState } from 'react';
import { messageOf, type Size } from '../../../../engine/internal.ts';
import { entryOf, namesOf } from '../../../../sheets/dictionary.ts';
import type { Animation } from '../../../../sheets/looks.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import { getChecked } from '../../../core/document/checked.ts';
import { freeName } from '../../../core/document/names.ts';
import { edit, editAt, getProject, useProject } from '../../../core/document/store.ts';
import { renameAt } from '../../../core/shell/names.ts';
import { Button } from '../../../ui/button.tsx';
import { Dialog } from '../../../ui/dialog.tsx';
import { showDialog } from '../../../ui/dialogs.tsx';
import { NumberField } from '../../../ui/fields.tsx';
import { toast } from '../../../ui/toasts.tsx';
import { measureImage } from '../read-asset.ts';
import { AnimationForm } from './animation-form.tsx';
import { cutInto, framesBetween, gridOf, isOnOtherImage, renameOnImage, type Grid } from './cutting.ts';
import { FrameGrid } from './frame-grid.tsx';
import './sprite-sheet.css';

const USUAL_NAMES = ['idle', 'run', 'jump'];

function Cut({ name, image, grid: { frame, columns, rows } }: { name: string; image: Size; grid: Grid }) {
  const cut = (size: Partial<Size>, coalesce?: string) =>
    edit('Cut into frames', (project) => cutInto(project, name, frame, { ...frame, ...size }), { coalesce });
  const side = (key: keyof Size) => ({
    value: frame[key],
    min: 1,
    max: image[key],
    unit: 'px',
    onCommit: (size: number, coalesce?: string) => cut({ [key]: Math.floor(size) }, coalesce),
  });
  const count = (key: keyof Size) => ({
    min: 1,
    max: image[key],
    onCommit: (parts: number, coalesce?: string) =>
      cut({ [key]: Math.floor(image[key] / Math.floor(parts)) }, coalesce),
  });
  return (
    <div className="sprite-cut">
      <NumberField
        label="Columns"
        before={<span className="muted">Columns</span>}
        value={columns}
        {...count('width')}
      />
      <NumberField label="Rows" before={<span className="muted">Rows</span>} value={rows} {...count('height')} />
      <NumberField label="Frame width" before={<span className="muted">Width</span>} {...side('width')} />
      <NumberField label="Frame height" before={<span className="muted">Height</span>} {...side('height')} />
    </div>
  );
}

/** Rewrites the lines that name it too, unless they could mean another image's. */
async function renameAnimation(image: string, from: string, to: string): Promise<string | undefined> {
  const project = getProject();
  if (!isOnOtherImage(project, image, from) && !isOnOtherImage(project, image, to))
    return renameAt({ path: toPointer(['assets', image, 'animations', from]) }, to);
  const settings = [...getChecked().vocabulary.behaviors.values()].flatMap(({ id, settings: all }) =>
    all.filter(({ refers }) => refers === 'animations').map(({ name }) => ['behaviors', id, name]),
  );
  edit('Rename animation', () => renameOnImage(project, image, from, to, settings));
  return undefined;
}

function SheetDialog({ name, image, onClose }: { name: string; image: Size; onClose: () => void }) {
  const asset = useProject((project) => entryOf(project.assets, name));
  const [place, setPlace] = useState(0);
  if (!asset) return null;
  const grid = gridOf(asset, image);
  const names = namesOf(asset.animations);
  const chosen = names[Math.min(place, names.length - 1)];
  const animation = chosen === undefined ? undefined : entryOf(asset.animations, chosen);
  const pathOf = (each: string) => ['assets', name, 'animations', each];
  const show = (each: string) => setPlace(namesOf(entryOf(getProject().assets, name)?.animations).indexOf(each));

  function add(frames: number[]): void {
    const added = USUAL_NAMES.find((usual) => !names.includes(usual)) ?? freeName('animation', names);
    editAt('Add animation', pathOf(added), { frames });
    show(added);
  }

  function change(changes: Partial<Animation>, coalesce?: string): void {
    if (chosen !== undefined) editAt('Change animation', pathOf(chosen), { ...animation, ...changes }, { coalesce });
  }

  function pick(frame: number, isRange: boolean): void {
    if (!animation) return add([frame]);
    const last = animation.frames.at(-1);
    const added = isRange && last !== undefined ? framesBetween(last, frame).slice(1) : [frame];
    change({ frames: [...animation.frames, ...added] });
  }

  async function rename(from: string, to: string): Promise<void> {
    const refusal = await renameAnimation(name, from, to);
    if (refusal === undefined) show(to);
    else toast(refusal, { tone: 'error' });
  }

  function validateName(text: string): string | undefined {
    if (text.trim() === '') return 'Type a name.';
    return text.trim() !== chosen && names.includes(text.trim())
      ? 'This image has an animation of that name.'
      : undefined;
  }

  return (
    <Dialog
      title={`Animations of ${name}`}
      description="Say how the sheet is cut, then click frames to make animations. A node plays them with the Animator behavior."
      width={760}
      onClose={onClose}
      footer={
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      }
    >
      <div className="sprite-editor">
        <Cut name={name} image={image} grid={grid} />
        <FrameGrid data={asset.data} image={image} grid={grid} chosen={animation?.frames ?? []} onPick={pick} />
        <div className="sprite-names" role="group" aria-label="Animations">
          {names.map((each) => (
            <Button key={each} variant="quiet" aria-pressed={each === chosen} onClick={() => show(each)}>
              {each}
            </Button>
          ))}
          <Button icon={Plus} onClick={() => add([])}>
            Add animation
          </Button>
        </div>
        {animation && chosen !== undefined && (
          <AnimationForm
            data={asset.data}
            grid={grid}
            name={chosen}
            animation={animation}
            validateName={validateName}
            onRename={(to) => void (to.trim() !== chosen && rename(chosen, to.trim()))}
            onChange={change}
            onDelete={() => editAt('Delete animation', pathOf(chosen), undefined)}
          />
        )}
      </div>
    </Dialog>
  );
}

export async function showSpriteSheet(name: string, data: string): Promise<void> {
  try {
    const image = await measureImage(data);
    if (image.width * image.height === 0) throw new Error('It has no size of its own.');
    showDialog((close) => <SheetDialog name={name} image={image} onClose={close} />);
  } catch (error) {
    toast(`“${name}” cannot be cut. ${messageOf(error)}`, { tone: 'error' });
  }
}
