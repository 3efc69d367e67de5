import type { GameInput } from '../game.ts';
import type { Size } from './geometry.ts';

const SIDES = ['Top', 'Right', 'Bottom', 'Left'] as const;

/** Tells a game whose screen grows how large its canvas is. That goes in as input, so recordings hold it. */
export class WindowShape {
  private readonly canvas: HTMLCanvasElement;
  private size = '';
  private description = '';
  private toldAt = -1;

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
  }

  /** `believed` is what the game last heard, which a restore can change. */
  tell(input: GameInput, tick: number, believed: string, { width, height }: Size): void {
    const size = `${width} ${height}`;
    if (size !== this.size) this.description = [(this.size = size), ...this.insets()].join(' ');
    if (believed === this.description || tick === this.toldAt) return;
    this.toldAt = tick;
    input.notify('window', this.description);
  }

  /** How far a phone's notch and bars reach into the canvas. Only CSS knows, so it is asked through a harmless property. */
  private insets(): number[] {
    const { canvas } = this;
    const view = canvas.ownerDocument.defaultView;
    if (!view) return [];
    canvas.style.scrollPadding = SIDES.map((side) => `env(safe-area-inset-${side.toLowerCase()})`).join(' ');
    const style = view.getComputedStyle(canvas);
    const { top, right, bottom, left } = canvas.getBoundingClientRect();
    const gaps = { Top: top, Right: view.innerWidth - right, Bottom: view.innerHeight - bottom, Left: left };
    return SIDES.map((side) =>
      Math.max(0, Math.round(Number.parseFloat(style[`scrollPadding${side}`]) - Math.max(0, gaps[side])) || 0),
    );
  }
}
