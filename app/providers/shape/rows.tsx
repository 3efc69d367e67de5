import { Plus, RotateCcw, Trash2, WandSparkles } from 'lucide-react';
import { messageOf } from '../../../engine/internal.ts';
import { hitbox, hitboxBehavior, MOST_CORNERS } from '../../../providers/collision/service.ts';
import { NAMED_POINTS } from '../../../providers/points/service.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { toPointer, valueAt } from '../../../sheets/pointer.ts';
import { freeName } from '../../core/document/names.ts';
import { edit } from '../../core/document/store.ts';
import { renameAt } from '../../core/shell/names.ts';
import { askName } from '../../ui/ask-name.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { FieldRow, NumberField, TextField } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { toast } from '../../ui/toasts.tsx';
import { MIXED } from '../../world/fields/field-spec.ts';
import { PROPERTIES, settingSlot } from '../../world/fields/slots.ts';
import type { Selection, Slot } from '../../world/fields/subject.ts';
import { SlotRow } from '../../world/inspector/rows.tsx';
import { removePart } from '../../world/types/edits.ts';
import {
  boxThrough,
  hasOwnHitbox,
  hitboxIn,
  namedPointsIn,
  POINTS_PATH,
  tidyPoint,
  withHitbox,
  withHitboxShape,
} from './edits.ts';
import { withNamedPoint, withoutNamedPoint, type NamedPoint } from './edits.ts';
import { maskOf } from './pixels.ts';
import { frameOf, useShapeOptions } from './state.ts';
import { trace } from './trace.ts';

interface RowsProps {
  selection: Selection;
  /** The frame that is shown, if it is not the one that the node starts with. */
  frame?: number;
}

function hitboxSlot(name: 'x' | 'y' | 'width' | 'height', before: string): Slot {
  const slot = settingSlot(hitboxBehavior, hitbox[name]);
  return { ...slot, label: `Hitbox ${name}`, spec: { ...slot.spec, before } };
}

/** A box, circle or capsule that was chosen is fitted round the outline. Anything else becomes a polygon. */
async function traceImage({ selection, frame: chosen }: RowsProps): Promise<void> {
  const { image, frame } = frameOf(selection.project, selection.nodes[0] ?? {}, chosen);
  const asset = entryOf(selection.project.assets, image);
  try {
    const mask = asset && (await maskOf(asset, frame));
    const corners = mask ? trace(mask, useShapeOptions.getState().mostCorners).map(tidyPoint) : [];
    if (!mask || corners.length === 0) throw new Error('That frame is empty.');
    selection.change('Trace hitbox', (project, node) => {
      const isFitted =
        hasOwnHitbox(project, node) && ['box', 'circle', 'capsule'].includes(hitboxIn(project, node).shape);
      return withHitbox(
        project,
        node,
        isFitted ? boxThrough(trace(mask, MOST_CORNERS)) : { shape: 'polygon', corners },
      );
    });
  } catch (error) {
    toast(`“${image}” cannot be traced. ${messageOf(error)}`, { tone: 'error' });
  }
}

export function HitboxRows({ selection, frame }: RowsProps) {
  const { project, places, nodes } = selection;
  const mostCorners = useShapeOptions((options) => options.mostCorners);
  const [first = '', ...others] = nodes.map((node) =>
    hasOwnHitbox(project, node) ? hitboxIn(project, node).shape : '',
  );
  const shape = others.every((other) => other === first) ? first : MIXED;
  const hasBox = ['box', 'circle', 'capsule'].includes(shape);
  const canTrace = nodes.length === 1 && entryOf(project.assets, frameOf(project, nodes[0] ?? {}).image) !== undefined;
  const plain = selection.inherits('behaviors', hitboxBehavior.id) ? [] : [{ value: '', label: 'Its shape' }];
  function choose(chosen: string): void {
    if (chosen === '') edit('Remove hitbox', (now) => removePart(now, places, ['behaviors', hitboxBehavior.id]));
    else selection.change('Change hitbox', (now, node) => withHitboxShape(now, node, chosen));
  }
  return (
    <>
      <FieldRow label="Hitbox" help={hitboxBehavior.help}>
        <Select label="Hitbox" value={shape} options={[...plain, ...(hitbox.shape.choices ?? [])]} onCommit={choose} />
      </FieldRow>
      {hasBox && (
        <>
          <SlotRow
            subject={selection}
            slots={[hitboxSlot('x', 'X'), hitboxSlot('y', 'Y')]}
            label="Centre"
            help="from 0 to 1 across the picture."
          />
          <SlotRow
            subject={selection}
            slots={[hitboxSlot('width', 'W'), hitboxSlot('height', 'H')]}
            label="Extent"
            help="1 is the picture's size."
          />
        </>
      )}
      {canTrace && shape === 'polygon' && (
        <FieldRow label="Trace up to">
          <NumberField
            label="Most corners to trace"
            unit="corners"
            min={3}
            max={MOST_CORNERS}
            value={mostCorners}
            onCommit={(most) => useShapeOptions.setState({ mostCorners: Math.floor(most) })}
          />
        </FieldRow>
      )}
      {canTrace && (
        <Button
          variant="quiet"
          className="inspector-add"
          icon={WandSparkles}
          onClick={() => void traceImage({ selection, frame })}
        >
          {hasBox ? 'Fit to the image' : 'Trace the image'}
        </Button>
      )}
    </>
  );
}

export function PivotRow({ selection }: RowsProps) {
  const help =
    'what it is placed by, and turns, flips and grows about. 0, 0 is its top left, and 1, 1 its bottom right.';
  return <SlotRow subject={selection} slots={[PROPERTIES.pivotX, PROPERTIES.pivotY]} label="Pivot" help={help} />;
}

export function ChildRows({ selection }: RowsProps) {
  return (
    <>
      <SlotRow subject={selection} slots={[PROPERTIES.upright]} help="it does not take on its parent’s angle." />
      <SlotRow subject={selection} slots={[PROPERTIES.orbits]} help="it swings round its parent when that turns." />
      <SlotRow
        subject={selection}
        slots={[PROPERTIES.flipWithParent]}
        help="it changes sides, and is flipped, along with its parent."
      />
    </>
  );
}

/** For one type or node. */
export function PointRows({ selection, frame: chosen, isPerFrame = false }: RowsProps & { isPerFrame?: boolean }) {
  const { project, places, nodes } = selection;
  const [node = {}] = nodes;
  const frame = frameOf(project, node, chosen);
  const points = namedPointsIn(project, node, frame);
  const names = points.map(({ name }) => name);

  function rename(from: string, to: string): void {
    const owner = valueAt(node, POINTS_PATH) === undefined ? toPointer(['types', node.type ?? '']) : places[0];
    const refusal = renameAt({ path: `${owner}${toPointer([...POINTS_PATH, from])}` }, to);
    if (refusal) toast(refusal, { tone: 'error' });
  }
  function move(point: NamedPoint, axis: 'x' | 'y', share: number, coalesce?: string): void {
    const only = isPerFrame || point.isOfFrame ? frame : undefined;
    selection.change(
      'Move point',
      (now, each) => withNamedPoint(now, each, point.name, { ...point, [axis]: share }, only),
      coalesce,
    );
  }
  function remove(name: string): void {
    if (names.length === 1 && !selection.inherits('behaviors', NAMED_POINTS))
      edit('Delete point', (now) => removePart(now, places, ['behaviors', NAMED_POINTS]));
    else selection.change('Delete point', (now, each) => withoutNamedPoint(now, each, name));
  }
  async function add(): Promise<void> {
    const validate = (name: string) => (names.includes(name) ? 'It has a point of that name.' : undefined);
    const description = 'A place on the picture, such as a muzzle or a hand.';
    const name = await askName({
      title: 'Add a named point',
      description,
      initial: freeName('muzzle', names),
      action: 'Add',
      validate,
    });
    if (name !== undefined)
      selection.change('Add point', (now, each) => withNamedPoint(now, each, name, { x: 1, y: 0.5 }));
  }

  return (
    <>
      {points.map((point) => (
        <div key={point.name} className="shape-point-row" role="group" aria-label={`Named point ${point.name}`}>
          <TextField
            label="Name of the point"
            value={point.name}
            onCommit={(name) => rename(point.name, name.trim())}
          />
          {(['x', 'y'] as const).map((axis) => (
            <NumberField
              key={axis}
              label={`${point.name} ${axis}`}
              before={axis.toUpperCase()}
              step={0.01}
              value={point[axis]}
              onCommit={(share, coalesce) => move(point, axis, share, coalesce)}
            />
          ))}
          {point.isOfFrame ? (
            <IconButton
              icon={RotateCcw}
              label={`Use the usual place of ${point.name} in frame ${frame.frame}`}
              onClick={() =>
                selection.change('Reset point', (now, each) => withoutNamedPoint(now, each, point.name, frame))
              }
            />
          ) : (
            <IconButton icon={Trash2} label={`Delete ${point.name}`} onClick={() => remove(point.name)} />
          )}
        </div>
      ))}
      <Button variant="quiet" className="inspector-add" icon={Plus} onClick={() => void add()}>
        Add a named point
      </Button>
    </>
  );
}
