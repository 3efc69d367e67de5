/** What the games on one page share. */
interface SharedPage {
  /** The game that was mounted or focused last comes last. */
  shares: PageShare[];
  /** The page's own title, kept while a game's title is shown. */
  title?: string;
}

const sharedPages = new WeakMap<Document, SharedPage>();

/**
 * Several games can be on one page, which has only one keyboard, one set of gamepads, one title and one storage. This
 * is one game's share in them.
 */
export class PageShare {
  /** Tells the saves of unnamed games apart. It is the lowest free number from 1, or 0 for a game that has a name. */
  readonly numberAmongUnnamed: number = 0;
  private readonly canvas: HTMLCanvasElement;
  private readonly keys: 'focus' | 'page' | undefined;
  private readonly shared: SharedPage;
  private title: string | undefined;

  constructor(canvas: HTMLCanvasElement, keys: PageShare['keys'], isUnnamed: boolean, signal: AbortSignal) {
    this.canvas = canvas;
    this.keys = keys;
    const shared = (this.shared = sharedPages.get(canvas.ownerDocument) ?? { shares: [] });
    sharedPages.set(canvas.ownerDocument, shared);
    if (isUnnamed) {
      do this.numberAmongUnnamed++;
      while (shared.shares.some((share) => share.numberAmongUnnamed === this.numberAmongUnnamed));
    }
    const others = (): PageShare[] => shared.shares.filter((share) => share !== this);
    shared.shares.push(this);
    canvas.addEventListener('focus', () => (shared.shares = [...others(), this]), { signal });
    const leave = (): void => {
      shared.shares = others();
      this.showTitle(undefined);
    };
    signal.addEventListener('abort', leave, { once: true });
  }

  /** Whether keys and gamepads are meant for this game now. */
  get isListening(): boolean {
    if (this.keys === 'page' || this.canvas.matches(':focus')) return true;
    const { shares } = this.shared;
    if (shares.some(({ canvas }) => canvas.matches(':focus'))) return false;
    return shares.findLast(({ keys, canvas }) => keys === undefined && canvas.isConnected) === this;
  }

  /** Of several games that want a title, the one that was mounted or focused last has it. */
  showTitle(title: string | undefined): void {
    const { shared } = this;
    const page = this.canvas.ownerDocument;
    this.title = title;
    const wanted = shared.shares.findLast((share) => share.title !== undefined)?.title;
    const shown = wanted ?? shared.title;
    shared.title = wanted === undefined ? undefined : (shared.title ?? page.title);
    if (shown !== undefined && page.title !== shown) page.title = shown;
  }
}
