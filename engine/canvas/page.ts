import type { GameInput } from '../game.ts';
import type { Effect } from '../provider/looks.ts';

/** One notch of a wheel in pixels, lines and pages, which are the units of `deltaMode`. */
const UNITS_PER_NOTCH = [100, 3, 1];

export interface PageOptions {
  readonly showTitle: ((title: string | undefined) => void) | undefined;
  /** Aborting it removes every listener, and puts the page back as it was. */
  readonly signal: AbortSignal;
}

/** Carries out what a game asks of its page, and tells it of the focus and of full screen. */
export class Page {
  private readonly canvas: HTMLCanvasElement;
  /** What goes into full screen: the canvas, or the marked element round it that also holds the page's own controls. */
  private readonly frame: Element;
  private readonly input: GameInput;
  private readonly showTitle: PageOptions['showTitle'];
  private readonly ownCursor: string;
  private wantsFullscreen = false;
  private wantsWheel = false;

  constructor(canvas: HTMLCanvasElement, input: GameInput, { showTitle, signal }: PageOptions) {
    this.canvas = canvas;
    this.frame = canvas.closest('[data-playsheet-frame]') ?? canvas;
    this.input = input;
    this.showTitle = showTitle;
    this.ownCursor = canvas.style.cursor;
    const { defaultView } = canvas.ownerDocument;
    defaultView?.addEventListener('blur', () => input.notify('focus', false), { signal });
    defaultView?.addEventListener('focus', () => input.notify('focus', true), { signal });
    this.frame.addEventListener('fullscreenchange', () => input.notify('fullscreen', this.isFullscreen), { signal });
    canvas.addEventListener('wheel', (event) => this.turnWheel(event), { signal, passive: false });
    signal.addEventListener('abort', () => this.follow([]), { once: true });
  }

  follow(effects: readonly Effect[]): void {
    const { style } = this.canvas;
    const cursor = effects.findLast((effect) => effect.kind === 'cursor')?.cursor ?? this.ownCursor;
    if (style.cursor !== cursor) style.cursor = cursor;
    this.showTitle?.(effects.findLast((effect) => effect.kind === 'title')?.text);
    this.wantsWheel = effects.some((effect) => effect.kind === 'wheel');
    this.setFullscreen(effects.some((effect) => effect.kind === 'fullscreen'));
  }

  private turnWheel(event: WheelEvent): void {
    // With Control, the wheel zooms the page.
    if (event.ctrlKey) return;
    if (this.wantsWheel) event.preventDefault();
    const perNotch = UNITS_PER_NOTCH[event.deltaMode] ?? 1;
    if (event.deltaY !== 0) this.input.notify('wheel', event.deltaY / perNotch);
    if (event.deltaX !== 0) this.input.notify('wheelAcross', event.deltaX / perNotch);
  }

  private get isFullscreen(): boolean {
    return this.frame.matches(':fullscreen');
  }

  private setFullscreen(isWanted: boolean): void {
    if (isWanted === this.wantsFullscreen) return;
    this.wantsFullscreen = isWanted;
    if (isWanted !== this.isFullscreen)
      this.switchFullscreen(isWanted).catch(() => this.input.notify('fullscreen', this.isFullscreen));
  }

  /** It is async so that a browser without `requestFullscreen` gives a rejection too, and does not throw. */
  private async switchFullscreen(isOn: boolean): Promise<void> {
    await (isOn ? this.frame.requestFullscreen() : this.canvas.ownerDocument.exitFullscreen());
  }
}
