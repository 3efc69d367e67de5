import type { Brush, Look } from '../../engine/index.ts';
import { placeLines } from './layout.ts';
import { innerSizeOf, layoutOf, style } from './style.ts';

/** Draws a node with its text in its style, as far as the first `shown` characters. */
export function drawStyled(brush: Brush, look: Look, shown = Infinity): void {
  if (!brush.write) return brush.node();
  brush.node({ text: '' });
  const layout = layoutOf(look);
  const { width, height } = innerSizeOf(look);
  const vertical = look.get(style.verticalAlign);
  const top =
    vertical === 'top' ? -height / 2 : vertical === 'bottom' ? height / 2 - layout.height : -layout.height / 2;
  const [outline, blur] = [look.get(style.outline), look.get(style.shadowBlur)];
  const [x, y] = [look.get(style.shadowX), look.get(style.shadowY)];

  const margin = layout.size + outline + 2 * blur + Math.abs(x) + Math.abs(y);
  const reach = Math.max(width / 2, layout.width) + margin;
  const { visible } = brush;
  if (visible.left > reach || visible.right < -reach) return;
  const mirrors = look.get(style.mirrorAlign);
  const lines = placeLines(layout, { left: -width / 2, top, width, align: look.textAlign, mirrors, shown }).filter(
    ({ baseline, runs }) => {
      const extent = runs.reduce((most, { size }) => Math.max(most, size), 0) + margin;
      return baseline + extent > visible.top && baseline - extent < visible.bottom;
    },
  );
  if (lines.length === 0) return;
  brush.write({
    lines,
    color: look.textColor,
    outline: outline > 0 ? { width: outline, color: look.get(style.outlineColor) } : undefined,
    shadow: x !== 0 || y !== 0 || blur > 0 ? { x, y, blur, color: look.get(style.shadowColor) } : undefined,
  });
}

/** How far beyond the node's box its text may reach. */
export function overhangOf(look: Look): number {
  const { width, height, size } = layoutOf(look);
  const inner = innerSizeOf(look);
  const [x, y] = [look.get(style.shadowX), look.get(style.shadowY)];
  const trimmings = look.get(style.outline) + 2 * look.get(style.shadowBlur) + Math.max(Math.abs(x), Math.abs(y));
  return Math.max(0, width - inner.width, height - inner.height) + size / 2 + trimmings;
}
