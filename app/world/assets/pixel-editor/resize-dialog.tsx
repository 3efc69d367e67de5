import { useState } from 'react';
import type { Size } from '../../../../engine/internal.ts';
import { ASSET_LIMITS } from '../../../../sheets/limits.ts';
import { CheckboxField, FieldBox, FieldRow, parseNumber } from '../../../ui/fields.tsx';
import { FormDialog } from '../../../ui/form-dialog.tsx';
import { Select } from '../../../ui/select.tsx';
import { MOST_PIXELS, type Drawing } from './drawing.ts';
import { resized, type Fit } from './frames.ts';

const FITS = [
  { value: 'middle', label: 'Stays in the middle' },
  { value: 'bottom', label: 'Stays at the bottom' },
  { value: 'corner', label: 'Stays at the top left' },
  { value: 'scale', label: 'Is scaled to fit' },
] as const;

function problemOf({ width, height }: Size, frames: number): string | undefined {
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1)) return 'Type whole numbers, 1 or more.';
  const isTooLarge = width * height * frames > MOST_PIXELS || Math.max(width, height) > ASSET_LIMITS.imageSide;
  return isTooLarge ? 'That is too large to draw on. All frames together can have two million pixels.' : undefined;
}

export function ResizeDialog({ drawing, frame, onClose }: { drawing: Drawing; frame: Size; onClose: () => void }) {
  const [typed, setTyped] = useState({ width: String(frame.width), height: String(frame.height) });
  const [keepsShape, setKeepsShape] = useState(true);
  const [fit, setFit] = useState<Fit>('middle');
  const size = { width: parseNumber(typed.width) ?? NaN, height: parseNumber(typed.height) ?? NaN };
  const problem = problemOf(size, drawing.frameCount);

  function type(side: keyof Size, other: keyof Size, text: string): void {
    const matching = Math.round(((parseNumber(text) ?? 0) * frame[other]) / frame[side]);
    setTyped({ ...typed, ...(keepsShape && matching > 0 && { [other]: String(matching) }), [side]: text });
  }
  const field = (label: string, side: keyof Size, other: keyof Size) => (
    <FieldBox
      label={label}
      unit="px"
      inputMode="numeric"
      problem={undefined}
      value={typed[side]}
      onFocus={(event) => event.target.select()}
      onChange={(event) => type(side, other, event.target.value)}
    />
  );
  function accept(): void {
    const isSame = size.width === frame.width && size.height === frame.height;
    if (isSame || drawing.rearrange('Resize image', (sheet) => resized(sheet, size, fit))) onClose();
  }
  return (
    <FormDialog
      title={`Resize ${drawing.name}`}
      description="Every frame gets the new size."
      action="Resize"
      isReady={problem === undefined}
      onAccept={accept}
      onClose={onClose}
    >
      <FieldRow label="Size">
        {field('Width', 'width', 'height')}
        {field('Height', 'height', 'width')}
      </FieldRow>
      <FieldRow label="">
        <CheckboxField showLabel label="Keep proportions" value={keepsShape} onCommit={setKeepsShape} />
      </FieldRow>
      <FieldRow label="The picture">
        <Select label="The picture" value={fit} options={FITS} onCommit={setFit} />
      </FieldRow>
      {problem && (
        <p className="field-problem" role="alert">
          {problem}
        </p>
      )}
    </FormDialog>
  );
}
