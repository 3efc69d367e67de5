import { createStore } from 'zustand';
import type { Point } from '../../../../engine/index.ts';
import { toScene, type Size, type View } from '../../../../engine/internal.ts';
import { clamp } from '../../../ui/clamp.ts';

const [LEAST_SCALE, MOST_SCALE] = [0.05, 96];
/** In CSS pixels: the room round a fitted frame, and how much of a panned one stays in sight. */
const MARGIN = 16;

/** Where the frame lies on the stage. It is fitted to the stage until the user zooms or pans. */
export class Viewport {
  readonly store = createStore<View>(() => ({ x: 0, y: 0, scale: 1 }));
  private stage: Size = { width: 0, height: 0 };
  private frame: Size = { width: 1, height: 1 };
  private isFitted = true;

  measure(stage: Size, frame: Size): void {
    if (frame.width !== this.frame.width || frame.height !== this.frame.height) this.isFitted = true;
    [this.stage, this.frame] = [stage, frame];
    if (this.isFitted) this.fit();
  }

  fit(): void {
    const { stage, frame } = this;
    const room = Math.min((stage.width - 2 * MARGIN) / frame.width, (stage.height - 2 * MARGIN) / frame.height);
    const scale = clamp(room >= 2 ? Math.floor(room) : room, LEAST_SCALE, MOST_SCALE);
    this.show({ scale, x: (stage.width - frame.width * scale) / 2, y: (stage.height - frame.height * scale) / 2 });
    this.isFitted = true;
  }

  /** What is at that point of the stage stays there. */
  zoom(factor: number, about: Point = { x: this.stage.width / 2, y: this.stage.height / 2 }): void {
    const view = this.store.getState();
    const scale = clamp(view.scale * factor, LEAST_SCALE, MOST_SCALE);
    const { x, y } = toScene(view, about);
    this.show({ scale, x: about.x - x * scale, y: about.y - y * scale });
  }

  pan(by: Point): void {
    const view = this.store.getState();
    this.show({ ...view, x: view.x + by.x, y: view.y + by.y });
  }

  /** Pans just enough to show a pixel. */
  reveal(pixel: Point): void {
    const { x, y, scale } = this.store.getState();
    const missing = (at: number, length: number) => clamp(at, 0, Math.max(0, length - scale)) - at;
    const by = {
      x: missing(x + pixel.x * scale, this.stage.width),
      y: missing(y + pixel.y * scale, this.stage.height),
    };
    if (by.x !== 0 || by.y !== 0) this.pan(by);
  }

  pixelAt(onStage: Point): Point {
    const { x, y } = toScene(this.store.getState(), onStage);
    return { x: Math.floor(x), y: Math.floor(y) };
  }

  private show({ x, y, scale }: View): void {
    const { stage, frame } = this;
    this.isFitted = false;
    this.store.setState({
      scale,
      x: clamp(x, MARGIN - frame.width * scale, stage.width - MARGIN),
      y: clamp(y, MARGIN - frame.height * scale, stage.height - MARGIN),
    });
  }
}
