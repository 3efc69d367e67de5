import { defineBehavior, modulo, setting } from '../../engine/index.ts';

/** The most copies of an image to draw. More would be smaller than a pixel, and would stall the frame. */
const MAX_COPIES = 20_000;

const help = "Of one copy. With 0 it is the image's own.";
const width = setting.number('width', { default: 0, unit: 'px', min: 0, help });
const height = setting.number('height', { default: 0, unit: 'px', min: 0, help });
const offset = setting.point('offset', {
  default: { x: 0, y: 0 },
  relative: true,
  help: 'Change it in play to scroll the pattern.',
});

interface PatternCopy {
  start: number;
  length: number;
  /** The part of a copy that it shows, from 0 to 1. */
  from: number;
  share: number;
}

/** Lists the visible copies along one axis, with those at the ends clipped to the node. */
function piecesOf(room: number, size: number, shift: number, seenFrom: number, seenTo: number): PatternCopy[] {
  const first = Math.max(-room / 2, seenFrom);
  const pieces: PatternCopy[] = [];
  let at = first - modulo(first + room / 2 - shift, size);
  for (; at < Math.min(room / 2, seenTo) && pieces.length <= MAX_COPIES; at += size) {
    const start = Math.max(at, -room / 2);
    const length = Math.min(at + size, room / 2) - start;
    pieces.push({ start, length, from: (start - at) / size, share: length / size });
  }
  return pieces;
}

export const pattern = defineBehavior({
  id: 'pattern',
  title: 'Repeating image',
  help: "Repeats the node's image over its box rather than stretching it, for backgrounds, floors and walls.",
  settings: [width, height, offset],
  drawsStill: true,
  draw(brush, look) {
    const own = look.image === '' ? undefined : brush.sizeOf(look.image);
    if (!own) return brush.node();
    const { left, top, right, bottom } = brush.visible;
    const { x, y } = look.get(offset);
    const columns = piecesOf(Math.abs(look.width), look.get(width) || own.width, x, left, right);
    const rows = piecesOf(Math.abs(look.height), look.get(height) || own.height, y, top, bottom);
    if (columns.length * rows.length > MAX_COPIES) return brush.node();
    for (const row of rows) {
      for (const column of columns) {
        const part = { left: column.from, top: row.from, width: column.share, height: row.share };
        brush.image(look.image, column.start, row.start, column.length, row.length, { frame: look.frame, part });
      }
    }
    brush.node({ image: '', shape: 'none' });
  },
});
