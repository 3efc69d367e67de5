import type { GameInput } from '../game.ts';
import type { Effect } from '../provider/looks.ts';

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
    signal.addEventListener('abort', () => this.follow([]), { once: true });
  }

  follow(effects: readonly Effect[]): void {
    const { style } = this.canvas;
    const cursor = effects.findLast((effect) => effect.kind === 'cursor')?.cursor ?? this.ownCursor;
    if (style.cursor !== cursor) style.cursor = cursor;
    this.showTitle?.(effects.findLast((effect) => effect.kind === 'title')?.text);
    this.setFullscreen(effects.some((effect) => effect.kind === 'fullscreen'));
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
