import { useId, useMemo } from 'react';
import { ColorField, toHex } from '../../../ui/color-field.tsx';
import { NumberField } from '../../../ui/fields.tsx';
import { colorOf, colorsIn, hexOf, opacityOf, type Bitmap, type Color } from '../pixels/bitmap.ts';
import { PALETTE } from '../pixels/palette.ts';
import { useTools } from './tools.ts';

/** An image with more is a photo or a gradient, whose first colours would be of no use. */
const MOST_OWN_COLORS = 96;
/** An object lists its digits first, which would put the greys before the ink. */
const STANDARD = [...new Set([PALETTE.k, ...Object.values(PALETTE)])].map((hex) => colorOf(hex));

const percentOf = (color: Color) => Math.round(opacityOf(color) * 100);

/** Whoever chooses a colour means to draw with it. */
function choose(color: Color): void {
  useTools.setState(({ tool }) => ({ color, tool: ['eraser', 'picker', 'hand'].includes(tool) ? 'pencil' : tool }));
}

function Swatches({ label, colors }: { label: string; colors: readonly Color[] }) {
  const group = useId();
  const chosen = useTools((tools) => tools.color);
  return (
    <div className="pixel-swatches" role="radiogroup" aria-label={label}>
      {colors.map((color) => {
        const name = hexOf(color) + (opacityOf(color) < 1 ? `, ${percentOf(color)}%` : '');
        return (
          <input
            key={color}
            type="radio"
            name={group}
            aria-label={name}
            title={name}
            checked={color === chosen}
            style={{ backgroundColor: `color-mix(in srgb, ${hexOf(color)} ${percentOf(color)}%, transparent)` }}
            onChange={() => choose(color)}
            onClick={() => choose(color)}
          />
        );
      })}
    </div>
  );
}

export function Colors({ bitmap }: { bitmap: Bitmap }) {
  const color = useTools((tools) => tools.color);
  const found = useMemo(() => colorsIn(bitmap, MOST_OWN_COLORS + 1), [bitmap]);
  const own = found.length > MOST_OWN_COLORS ? [] : found.toSorted((one, other) => one - other);
  return (
    <>
      <Swatches label="Palette" colors={STANDARD} />
      <ColorField
        label="Colour"
        value={hexOf(color)}
        onCommit={(css) => choose(colorOf(toHex(css), opacityOf(color)))}
      />
      <NumberField
        label="Opacity"
        before="Opacity"
        unit="%"
        min={1}
        max={100}
        value={percentOf(color)}
        onCommit={(percent) => choose(colorOf(hexOf(color), percent / 100))}
      />
      {own.length > 0 && <h3 className="caption">In this image</h3>}
      {own.length > 0 && <Swatches label="Colours in this image" colors={own} />}
    </>
  );
}
