/** The drawing tools, and their options, which all images share. */
import {
  Circle,
  Eraser,
  Hand,
  PaintBucket,
  Pencil,
  Pipette,
  Slash,
  Square,
  SquareDashedMousePointer,
} from 'lucide-react';
import { create } from 'zustand';
import type { Point } from '../../../../engine/index.ts';
import { boundsOf, CLEAR, colorOf, contains, copyOf, type Bitmap, type Color, type Rect } from '../pixels/bitmap.ts';
import { PALETTE } from '../pixels/palette.ts';
import { brushAt, constrained, figure, line, patch, rectBetween, type Plot } from '../pixels/shapes.ts';

export const TOOLS = [
  { tool: 'pencil', label: 'Pencil', icon: Pencil, key: 'B', hint: 'The right button erases. Alt picks a colour.' },
  { tool: 'eraser', label: 'Eraser', icon: Eraser, key: 'E', hint: 'Makes pixels clear.' },
  { tool: 'fill', label: 'Fill', icon: PaintBucket, key: 'F', hint: 'With Shift it fills all of that colour.' },
  { tool: 'line', label: 'Line', icon: Slash, key: 'L', hint: 'Shift keeps it level, upright or diagonal.' },
  { tool: 'box', label: 'Box', icon: Square, key: 'R', hint: 'Shift makes a square.' },
  { tool: 'ellipse', label: 'Ellipse', icon: Circle, key: 'C', hint: 'Shift makes a circle.' },
  {
    tool: 'select',
    label: 'Select and move',
    icon: SquareDashedMousePointer,
    key: 'S',
    hint: 'Drag round a part, then drag that part. Alt moves a copy.',
  },
  { tool: 'picker', label: 'Pick a colour', icon: Pipette, key: 'I', hint: 'Takes the colour of a pixel.' },
  { tool: 'hand', label: 'Pan', icon: Hand, key: 'H', hint: 'So do Space, the middle button, and two fingers.' },
] as const;

export type Tool = (typeof TOOLS)[number]['tool'];
export const LARGEST_BRUSH = 32;

export interface ToolOptions {
  tool: Tool;
  color: Color;
  size: number;
  /** Of boxes and ellipses. */
  isFilled: boolean;
  /** Whatever is drawn is drawn on the other side too. */
  mirrorsX: boolean;
  mirrorsY: boolean;
  showsOnion: boolean;
  showsGrid: boolean;
}

export const useTools = create<ToolOptions>(() => ({
  tool: 'pencil',
  color: colorOf(PALETTE.r),
  size: 1,
  isFilled: false,
  mirrorsX: false,
  mirrorsY: false,
  showsOnion: true,
  showsGrid: true,
}));

/** Gives the frame as it is once the stroke has reached a pixel. */
export type Stroke = (to: Point, hasShift: boolean) => Bitmap;

/** A selection keeps a stroke within it. */
export function beginStroke(frame: Bitmap, start: Point, options: ToolOptions, selection?: Rect): Stroke {
  const { tool, size, mirrorsX, mirrorsY } = options;
  const color = tool === 'eraser' ? CLEAR : options.color;
  const bounds = boundsOf(frame);
  let [drawn, last] = [frame, start];

  function set(x: number, y: number): void {
    if (contains(bounds, { x, y }) && contains(selection ?? bounds, { x, y }))
      drawn.pixels[y * frame.width + x] = color;
  }
  const plot: Plot = (x, y) => {
    const [farX, farY] = [frame.width - 1 - x, frame.height - 1 - y];
    set(x, y);
    if (mirrorsX) set(farX, y);
    if (mirrorsY) set(x, farY);
    if (mirrorsX && mirrorsY) set(farX, farY);
  };
  const dab: Plot = (x, y) => figure('box', brushAt({ x, y }, size), Infinity, bounds, plot);

  return (to, hasShift) => {
    const isFreehand = tool === 'pencil' || tool === 'eraser';
    const end = hasShift ? constrained(start, to, tool === 'line') : to;
    if (tool === 'fill' && drawn !== frame) return drawn;
    drawn = copyOf(isFreehand ? drawn : frame);
    if (isFreehand) line(last, to, dab);
    else if (tool === 'line') line(start, end, dab);
    else if (tool === 'fill') patch(frame, start, hasShift, plot);
    else if (tool === 'box' || tool === 'ellipse')
      figure(tool, rectBetween(start, end), options.isFilled ? Infinity : size, bounds, plot);
    last = to;
    return drawn;
  };
}
