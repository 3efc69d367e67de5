/** What pointers and keys do on the frame that is being drawn: strokes, and the selection. */
import { createStore } from 'zustand';
import type { Point } from '../../../../engine/index.ts';
import { cancelStep, endStep } from '../../../core/document/store.ts';
import { clamp } from '../../../ui/clamp.ts';
import {
  blit,
  boundsOf,
  CLEAR,
  cleared,
  colorAt,
  contains,
  copyOf,
  cropped,
  opacityOf,
  type Bitmap,
  type Rect,
} from '../pixels/bitmap.ts';
import { rectBetween } from '../pixels/shapes.ts';
import { Drawing } from './drawing.ts';
import { beginStroke, useTools } from './tools.ts';

/** How often the game is handed a stroke that is still being drawn, in milliseconds. */
const LIVE_INTERVAL = 120;
/** Larger images take so long to pack that the pencil would stutter. The game gets their strokes when they end. */
const MOST_LIVE_PIXELS = 256 * 256;

/** Pixels that were lifted or pasted. Until the selection ends, moving them bares what they covered. */
interface Floating {
  readonly beneath: Bitmap;
  readonly piece: Bitmap;
}

interface SessionState {
  /** The frame as the gesture under way has it. */
  draft: Bitmap | undefined;
  selection: Rect | undefined;
  floating: Floating | undefined;
  /** The pixel under the pointer, or the one that the arrow keys have reached. */
  cursor: Point | undefined;
}

interface Gesture {
  readonly label: string;
  readonly reach: (to: Point, hasShift: boolean) => void;
  readonly end?: () => void;
}

export interface Modifiers {
  readonly hasShift?: boolean;
  readonly hasAlt?: boolean;
  readonly erases?: boolean;
  /** A finger that rests may be the first of two, so nothing is saved until it moves or lifts. */
  readonly isFinger?: boolean;
}

const UNSELECTED = { selection: undefined, floating: undefined };
let gestures = 0;

export class Session {
  readonly drawing: Drawing;
  readonly store = createStore<SessionState>(() => ({ draft: undefined, cursor: undefined, ...UNSELECTED }));
  private gesture: Gesture | undefined;
  private step = '';
  private resting: Point | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(name: string) {
    this.drawing = new Drawing(name);
  }

  /** Returns what closes it. */
  open(): () => void {
    const stops = [
      this.drawing.interruptions.subscribe(() => {
        this.forgetGesture();
        this.deselect();
      }),
      useTools.subscribe(({ tool }, before) => tool !== before.tool && this.release()),
      this.drawing.follow(),
    ];
    return () => {
      this.forgetGesture();
      for (const stop of stops) stop();
    };
  }

  get isPressed(): boolean {
    return this.gesture !== undefined;
  }

  get selection(): Rect | undefined {
    return this.store.getState().selection;
  }

  press(at: Point, { hasShift = false, hasAlt = false, erases = false, isFinger = false }: Modifiers = {}): void {
    this.release();
    const picture = this.drawing.picture();
    const options = useTools.getState();
    if (!picture || options.tool === 'hand') return;
    this.resting = isFinger ? at : undefined;
    this.step = `drawing ${++gestures}`;
    if (options.tool === 'select') {
      const isOnIt = this.selection !== undefined && contains(this.selection, at);
      this.gesture = isOnIt ? this.moving(picture, at, hasAlt) : this.selecting(picture, at);
    } else if (options.tool === 'picker' || hasAlt) this.gesture = picking(picture);
    else {
      const stroke = beginStroke(picture, at, erases ? { ...options, color: CLEAR } : options, this.selection);
      this.store.setState({ floating: undefined });
      this.gesture = {
        label: erases || options.tool === 'eraser' ? 'Erase' : 'Draw',
        reach: (to, isConstrained) => this.store.setState({ draft: stroke(to, isConstrained) }),
      };
    }
    this.reach(at, hasShift);
  }

  /** Moves the cursor, and with it the gesture if one is under way. */
  reach(to: Point, hasShift = false): void {
    const { cursor } = this.store.getState();
    if (cursor?.x !== to.x || cursor.y !== to.y) this.store.setState({ cursor: to });
    if (!this.gesture) return;
    this.gesture.reach(to, hasShift);
    if (to.x === this.resting?.x && to.y === this.resting.y) return;
    if ((this.drawing.sheet?.bitmap.pixels.length ?? Infinity) <= MOST_LIVE_PIXELS)
      this.timer ??= setTimeout(() => this.saveDraft(), LIVE_INTERVAL);
  }

  release(): void {
    if (!this.gesture) return;
    const { end } = this.gesture;
    this.saveDraft();
    this.forgetGesture();
    end?.();
    endStep();
  }

  /** Takes back the gesture that is under way. */
  cancel(): void {
    if (!this.gesture) return;
    if (this.store.getState().floating) this.deselect();
    this.forgetGesture();
    cancelStep(this.step);
  }

  selectAll(): void {
    const { sheet } = this.drawing;
    useTools.setState({ tool: 'select' });
    this.store.setState({ selection: sheet && boundsOf(sheet.grid.frame), floating: undefined });
  }

  deselect(): void {
    this.store.setState(UNSELECTED);
  }

  /** The selected pixels, or else the whole frame. */
  copy(): Bitmap | undefined {
    const picture = this.drawing.picture();
    return picture && this.lifted(picture).piece;
  }

  /** Clears the selected pixels, or else the whole frame. */
  erase(): void {
    const picture = this.drawing.picture();
    if (picture) this.drawing.save('Erase', this.lifted(picture).beneath);
    this.deselect();
  }

  paste(piece: Bitmap, wanted: Point): void {
    const beneath = this.drawing.picture();
    if (!beneath) return;
    const x = clamp(wanted.x, 0, Math.max(0, beneath.width - piece.width));
    const y = clamp(wanted.y, 0, Math.max(0, beneath.height - piece.height));
    useTools.setState({ tool: 'select' });
    this.keep('Paste', this.float({ beneath, piece }, { x, y }));
  }

  nudge(by: Point): void {
    const [picture, at] = [this.drawing.picture(), this.selection];
    if (picture && at)
      this.keep('Move pixels', this.float(this.lifted(picture), { x: at.x + by.x, y: at.y + by.y }), 'nudge pixels');
  }

  /** Changes the selected pixels, or else the whole frame, about their middle. */
  transform(label: string, change: (piece: Bitmap) => Bitmap): void {
    const picture = this.drawing.picture();
    if (!picture) return;
    const { selection } = this;
    const { x, y, width, height } = selection ?? boundsOf(picture);
    const { beneath, piece: before } = this.lifted(picture);
    const piece = change(before);
    const at = { x: x + Math.trunc((width - piece.width) / 2), y: y + Math.trunc((height - piece.height) / 2) };
    this.keep(label, this.float({ beneath, piece }, at));
    // What no longer fits the frame stays selected, so that the next turn or a move brings its ends back.
    if (!selection && piece.width === width) this.deselect();
  }

  private keep(label: string, picture: Bitmap, coalesce?: string): void {
    if (!this.drawing.save(label, picture, coalesce)) this.deselect();
  }

  private lifted(picture: Bitmap): Floating {
    const { selection = boundsOf(picture), floating } = this.store.getState();
    return floating ?? { beneath: cleared(picture, selection), piece: cropped(picture, selection) };
  }

  /** Returns the frame with the piece at that place. */
  private float(floating: Floating, { x, y }: Point): Bitmap {
    const { beneath, piece } = floating;
    this.store.setState({ floating, selection: { x, y, width: piece.width, height: piece.height } });
    return blit(copyOf(beneath), piece, { x, y }, 'over');
  }

  private moving(picture: Bitmap, start: Point, copies: boolean): Gesture {
    const floating = { ...this.lifted(picture), ...(copies && { beneath: picture }) };
    const { x, y } = this.selection ?? start;
    const reach = (to: Point) =>
      this.store.setState({ draft: this.float(floating, { x: x + to.x - start.x, y: y + to.y - start.y }) });
    return { label: 'Move pixels', reach };
  }

  /** A click without a drag selects nothing. */
  private selecting({ width, height }: Bitmap, start: Point): Gesture {
    const within = ({ x, y }: Point) => ({ x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1) });
    this.deselect();
    return {
      label: 'Select',
      reach: (to) => {
        if (this.selection || to.x !== start.x || to.y !== start.y)
          this.store.setState({ selection: rectBetween(within(start), within(to)) });
      },
    };
  }

  private saveDraft(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { draft } = this.store.getState();
    if (draft && this.gesture) this.keep(this.gesture.label, draft, this.step);
  }

  private forgetGesture(): void {
    clearTimeout(this.timer);
    this.timer = this.gesture = undefined;
    this.store.setState({ draft: undefined });
  }
}

function picking(picture: Bitmap): Gesture {
  return {
    label: 'Pick a colour',
    reach({ x, y }) {
      const color = colorAt(picture, x, y);
      if (opacityOf(color) > 0) useTools.setState({ color });
    },
    end: () => useTools.setState(({ tool }) => ({ tool: tool === 'picker' ? 'pencil' : tool })),
  };
}
