import {
  ArrowLeftToLine,
  ArrowRightToLine,
  BoxSelect,
  ClipboardPaste,
  Columns2,
  Copy,
  CopyPlus,
  Download,
  Eraser,
  Film,
  FlipHorizontal2,
  FlipVertical2,
  Grid3x3,
  Layers2,
  Maximize,
  Plus,
  RotateCw,
  Rows2,
  Scaling,
  Scissors,
  SquareDot,
  SquareStack,
  Trash2,
  ZoomIn,
  ZoomOut,
  type LucideIcon,
} from 'lucide-react';
import type { Point } from '../../../../engine/index.ts';
import { CLIPBOARD_KEYS } from '../../../core/commands/clipboard.ts';
import { inGroup, keyCommand, type Command } from '../../../core/commands/command.ts';
import { download, fileNameFor } from '../../../core/files/download.ts';
import { clamp } from '../../../ui/clamp.ts';
import { showDialog } from '../../../ui/dialogs.tsx';
import { flippedX, flippedY, outlined, turned } from '../pixels/bitmap.ts';
import { pngBytes, toPng } from '../pixels/png.ts';
import { showSpriteSheet } from '../sprite-sheet/sheet-dialog.tsx';
import { copy, cut, paste } from './clipboard.ts';
import type { Drawing } from './drawing.ts';
import { numbersOf, reordered, withFrameAfter } from './frames.ts';
import { ResizeDialog } from './resize-dialog.tsx';
import type { Session } from './session.ts';
import { LARGEST_BRUSH, TOOLS, useTools } from './tools.ts';
import type { Viewport } from './viewport.ts';

const GROUP = 'Drawing';
const ARROWS = [
  { name: 'left', arrow: 'ArrowLeft', x: -1, y: 0 },
  { name: 'right', arrow: 'ArrowRight', x: 1, y: 0 },
  { name: 'up', arrow: 'ArrowUp', x: 0, y: -1 },
  { name: 'down', arrow: 'ArrowDown', x: 0, y: 1 },
];

function command(
  label: string,
  icon: LucideIcon,
  key: string | undefined,
  run: Command['run'],
  more?: Partial<Command>,
) {
  return { ...more, label, icon, group: GROUP, keys: key === undefined ? [] : [key], run };
}

type Switch = 'isFilled' | 'mirrorsX' | 'mirrorsY' | 'showsOnion' | 'showsGrid';

function toggle(label: string, icon: LucideIcon, key: string, option: Switch) {
  const isChecked = () => useTools.getState()[option];
  return command(label, icon, key, () => useTools.setState({ [option]: !isChecked() }), { isChecked });
}

export const TOOL_COMMANDS = TOOLS.map(({ tool, label, icon, key }) =>
  command(label, icon, key, () => useTools.setState({ tool }), { isChecked: () => useTools.getState().tool === tool }),
);

export function moveFrame(drawing: Drawing, from: number, to: number): void {
  if (from === to) return;
  drawing.rearrange(
    'Move frame',
    (sheet) => reordered(sheet, numbersOf(sheet).toSpliced(from, 1).toSpliced(to, 0, from)),
    to,
  );
}

function frameCommands(drawing: Drawing) {
  function add(isCopy: boolean): void {
    const { frame, animation } = drawing.store.getState();
    drawing.rearrange('Add frame', (sheet) => withFrameAfter(sheet, frame, isCopy, animation), frame + 1);
  }
  const remove = () =>
    void drawing.rearrange('Delete frame', (sheet) => reordered(sheet, numbersOf(sheet).toSpliced(drawing.frame, 1)));
  const move = (by: number) => () => moveFrame(drawing, drawing.frame, drawing.frame + by);
  return {
    addFrame: command('Add an empty frame', Plus, 'N', () => add(false)),
    duplicateFrame: command('Duplicate the frame', CopyPlus, 'D', () => add(true)),
    frameEarlier: command('Move the frame earlier', ArrowLeftToLine, '<', move(-1), {
      isEnabled: () => drawing.frame > 0,
    }),
    frameLater: command('Move the frame later', ArrowRightToLine, '>', move(1), {
      isEnabled: () => drawing.frame < drawing.frameCount - 1,
    }),
    deleteFrame: command('Delete the frame', Trash2, 'Shift+Delete', remove, {
      isEnabled: () => drawing.frameCount > 1,
    }),
  };
}

/** Those that have a button or a menu item. */
export function commandsFor(session: Session, viewport: Viewport) {
  const { drawing } = session;
  function askSize(): void {
    const frame = drawing.sheet?.grid.frame;
    if (frame) showDialog((close) => <ResizeDialog drawing={drawing} frame={frame} onClose={close} />);
  }
  const png = () => (drawing.sheet ? toPng(drawing.sheet.bitmap) : '');
  const outline = () => session.transform('Outline', (piece) => outlined(piece, useTools.getState().color));
  return {
    ...frameCommands(drawing),
    filled: toggle('Fill boxes and ellipses', SquareStack, 'Shift+F', 'isFilled'),
    mirrorX: toggle('Mirror strokes left and right', Columns2, 'M', 'mirrorsX'),
    mirrorY: toggle('Mirror strokes up and down', Rows2, 'Shift+M', 'mirrorsY'),
    onion: toggle('Onion skin', Layers2, 'O', 'showsOnion'),
    grid: toggle('Pixel grid', Grid3x3, 'G', 'showsGrid'),
    flipX: command('Flip left and right', FlipHorizontal2, 'X', () => session.transform('Flip', flippedX)),
    flipY: command('Flip up and down', FlipVertical2, 'Y', () => session.transform('Flip', flippedY)),
    turn: command('Turn clockwise', RotateCw, 'T', () => session.transform('Turn', turned)),
    outline: command('Outline in this colour', SquareDot, undefined, outline),
    selectAll: command('Select all', BoxSelect, 'Mod+A', () => session.selectAll()),
    cut: command('Cut', Scissors, CLIPBOARD_KEYS.cut, () => cut(session)),
    copy: command('Copy', Copy, CLIPBOARD_KEYS.copy, () => copy(session)),
    paste: command('Paste', ClipboardPaste, CLIPBOARD_KEYS.paste, () => paste(session)),
    erase: command('Clear', Eraser, undefined, () => session.erase()),
    resize: command('Resize…', Scaling, undefined, askSize),
    animations: command('Edit animations…', Film, undefined, () => showSpriteSheet(drawing.name, png())),
    download: command('Download as PNG', Download, undefined, () =>
      download(fileNameFor(drawing.name, '.png'), pngBytes(png()), 'image/png'),
    ),
    zoomOut: command('Zoom out', ZoomOut, '-', () => viewport.zoom(1 / 2)),
    zoomIn: { ...command('Zoom in', ZoomIn, '+', () => viewport.zoom(2)), keys: ['+', '='] },
    fit: command('Zoom to fit', Maximize, '0', () => viewport.fit()),
  };
}

export type PixelCommands = ReturnType<typeof commandsFor>;

/** Drawing without a pointer. A line, a figure or a selection takes one Enter for each end. */
export function keysFor(session: Session, viewport: Viewport): Command[] {
  const { drawing } = session;
  const { width = 1, height = 1 } = drawing.sheet?.grid.frame ?? {};
  const within = ({ x, y }: Point) => ({ x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1) });
  const cursor = () => within(session.store.getState().cursor ?? { x: width >> 1, y: height >> 1 });
  const tool = () => useTools.getState().tool;

  function move(by: Point): void {
    if (tool() === 'select' && session.selection && !session.isPressed) return session.nudge(by);
    const to = within({ x: cursor().x + by.x, y: cursor().y + by.y });
    session.reach(to);
    viewport.reveal(to);
  }
  function drag(by: Point): void {
    if (session.isPressed || (tool() !== 'pencil' && tool() !== 'eraser')) return move(by);
    session.press(cursor());
    move(by);
    session.release();
  }
  function apply(erases: boolean): void {
    if (session.isPressed) return session.release();
    if (tool() === 'select' && session.selection) return session.deselect();
    session.press(cursor(), { erases });
    if (!['line', 'box', 'ellipse', 'select'].includes(tool())) session.release();
  }
  const resizeBrush = (by: number) => useTools.setState(({ size }) => ({ size: clamp(size + by, 1, LARGEST_BRUSH) }));
  const step = (by: number) => drawing.goTo((drawing.frame + by + drawing.frameCount) % drawing.frameCount);
  return inGroup(GROUP, [
    ...ARROWS.flatMap(({ name, arrow, ...by }) => [
      keyCommand(`Move the cursor or the selection ${name}`, arrow, () => move(by)),
      keyCommand(`Draw ${name}`, `Shift+${arrow}`, () => drag(by)),
    ]),
    keyCommand('Use the tool here', 'Enter', () => apply(false)),
    keyCommand('Erase with the tool here', 'Shift+Enter', () => apply(true)),
    {
      ...keyCommand('Clear the selection', 'Delete', () => session.erase()),
      keys: ['Delete', 'Backspace'],
      isEnabled: () => session.selection !== undefined,
    },
    {
      ...keyCommand('Cancel, or select nothing', 'Escape', () =>
        session.isPressed ? session.cancel() : session.deselect(),
      ),
      isEnabled: () => session.isPressed || session.selection !== undefined,
    },
    keyCommand('Smaller brush', '[', () => resizeBrush(-1)),
    keyCommand('Larger brush', ']', () => resizeBrush(1)),
    keyCommand('Previous frame', ',', () => step(-1)),
    keyCommand('Next frame', '.', () => step(1)),
  ]);
}
