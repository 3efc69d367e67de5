import { useEffect, useState, type PointerEvent } from 'react';
import type { Size } from '../../../engine/internal.ts';
import { marginsOf, type Margins } from '../../../sheets/looks.ts';
import type { Asset } from '../../../sheets/project.ts';
import { editAt } from '../../core/document/store.ts';
import { clamp } from '../../ui/clamp.ts';
import { CheckboxField, FieldRow, FieldSection, NumberField } from '../../ui/fields.tsx';
import { FramePicture } from '../../core/pictures/frame-picture.tsx';
import { measureImage } from './read-asset.ts';
import { gridOf } from './sprite-sheet/cutting.ts';

/** In the order of the margins. */
const SIDES = [
  { name: 'Left', axis: 'width', isFar: false },
  { name: 'Top', axis: 'height', isFar: false },
  { name: 'Right', axis: 'width', isFar: true },
  { name: 'Bottom', axis: 'height', isFar: true },
] as const;
/** In CSS pixels. */
const PICTURE_SIZE = 180;

function useImageSize(data: string): Size | undefined {
  const [measured, setMeasured] = useState<{ data: string; size: Size }>();
  useEffect(() => {
    // The preview above tells of a damaged image.
    measureImage(data).then(
      (size) => setMeasured({ data, size }),
      () => {},
    );
  }, [data]);
  return measured?.data === data ? measured.size : undefined;
}

interface MarginsProps {
  data: string;
  frame: Size;
  margins: Margins;
  onChange: (margins: number[], coalesce?: string) => void;
}

function MarginFields({ data, frame, margins, onChange }: MarginsProps) {
  const zoom = PICTURE_SIZE / Math.max(frame.width, frame.height);
  const sides = SIDES.map((side, place) => {
    const most = Math.max(0, frame[side.axis] - 1 - (margins[(place + 2) % 4] ?? 0));
    const set = (margin: number, coalesce?: string) =>
      onChange(margins.with(place, clamp(Math.round(margin), 0, most)), coalesce);
    return { ...side, most, set, margin: margins[place] ?? 0 };
  });
  const [dragId, setDragId] = useState(0);
  return (
    <>
      {/* For the pointer alone: the keyboard has the fields below. */}
      <div className="nine-patch" style={{ width: frame.width * zoom, height: frame.height * zoom }} aria-hidden>
        <FramePicture data={data} size={frame} />
        {sides.map(({ name, axis, isFar, margin, set }) => {
          const fromSide = (length: number) => (isFar ? frame[axis] - length : length);
          function drag({ currentTarget: handle, pointerId, clientX, clientY }: PointerEvent): void {
            const box = handle.parentElement?.getBoundingClientRect();
            if (!box || !handle.hasPointerCapture(pointerId)) return;
            set(fromSide((axis === 'width' ? clientX - box.left : clientY - box.top) / zoom), `margin ${dragId}`);
          }
          return (
            <div
              key={name}
              className="nine-patch-handle"
              data-axis={axis}
              data-handle={`${name} margin`}
              title={`Drag the ${name.toLowerCase()} margin`}
              style={{ [axis === 'width' ? 'left' : 'top']: fromSide(margin) * zoom }}
              onPointerDown={(event) => {
                event.currentTarget.setPointerCapture(event.pointerId);
                setDragId(event.timeStamp);
              }}
              onPointerMove={drag}
            />
          );
        })}
      </div>
      {(['width', 'height'] as const).map((axis) => (
        <FieldRow key={axis} label={axis === 'width' ? 'Left, right' : 'Top, bottom'}>
          {sides
            .filter((side) => side.axis === axis)
            .map(({ name, margin, most, set }) => (
              <NumberField
                key={name}
                label={`${name} margin`}
                value={margin}
                min={0}
                max={most}
                unit="px"
                onCommit={set}
              />
            ))}
        </FieldRow>
      ))}
    </>
  );
}

export function NinePatchSection({ name, asset }: { name: string; asset: Asset }) {
  const size = useImageSize(asset.data);
  if (!size || size.width * size.height === 0) return null;
  const { frame } = gridOf(asset, size);
  const margins = marginsOf(asset);
  const change = (changed: number[] | undefined, coalesce?: string) =>
    editAt('Change margins', ['assets', name, 'margins'], changed, { coalesce });
  const thirds = SIDES.map(({ axis }) => Math.floor(frame[axis] / 3));
  return (
    <FieldSection title="Nine-patch">
      <FieldRow label="Keep corners" help="Only the middle stretches, as a panel or a button needs.">
        <CheckboxField
          label="Keep corners"
          value={!!margins}
          onCommit={(keeps) => change(keeps ? thirds : undefined)}
        />
      </FieldRow>
      {margins && <MarginFields data={asset.data} frame={frame} margins={margins} onChange={change} />}
    </FieldSection>
  );
}
