import type { GameInput } from '../game.ts';
import type { Effect } from '../provider/looks.ts';

export interface PageOptions {
  readonly setsTitle: boolean;
  /** Removes every listener, and puts the page back as it was. */
  readonly signal: AbortSignal;
}

/** Carries out what a game asks of its page, and tells it of the focus and of full screen. */
export class Page {
  private readonly canvas: HTMLCanvasElement;
  private readonly input: GameInput;
  private readonly setsTitle: boolean;
  private readonly ownCursor: string;
  /** While the game's title is shown. */
  private ownTitle: string | undefined;
  private wantsFullscreen = false;

  constructor(canvas: HTMLCanvasElement, input: GameInput, { setsTitle, signal }: PageOptions) {
    this.canvas = canvas;
    this.input = input;
    this.setsTitle = setsTitle;
    this.ownCursor = canvas.style.cursor;
    const { defaultView } = canvas.ownerDocument;
    defaultView?.addEventListener('blur', () => input.notify('focus', false), { signal });
    defaultView?.addEventListener('focus', () => input.notify('focus', true), { signal });
    canvas.addEventListener('fullscreenchange', () => input.notify('fullscreen', this.isFullscreen), { signal });
    signal.addEventListener('abort', () => this.follow([]), { once: true });
  }

  follow(effects: readonly Effect[]): void {
    const { style } = this.canvas;
    const cursor = effects.findLast((effect) => effect.kind === 'cursor')?.cursor ?? this.ownCursor;
    if (style.cursor !== cursor) style.cursor = cursor;
    if (this.setsTitle) this.showTitle(effects.findLast((effect) => effect.kind === 'title')?.text);
    this.setFullscreen(effects.some((effect) => effect.kind === 'fullscreen'));
  }

  private get isFullscreen(): boolean {
    return this.canvas.matches(':fullscreen');
  }

  private showTitle(title: string | undefined): void {
    const page = this.canvas.ownerDocument;
    const shown = title ?? this.ownTitle;
    this.ownTitle = title === undefined ? undefined : (this.ownTitle ?? page.title);
    if (shown !== undefined && page.title !== shown) page.title = shown;
  }

  private setFullscreen(isWanted: boolean): void {
    if (isWanted === this.wantsFullscreen) return;
    this.wantsFullscreen = isWanted;
    if (isWanted !== this.isFullscreen)
      this.switchFullscreen(isWanted).catch(() => this.input.notify('fullscreen', this.isFullscreen));
  }

  /** Also fails where a browser has no full screen for a canvas. */
  private async switchFullscreen(isOn: boolean): Promise<void> {
    await (isOn ? this.canvas.requestFullscreen() : this.canvas.ownerDocument.exitFullscreen());
  }
}
