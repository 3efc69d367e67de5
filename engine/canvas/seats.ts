interface Room {
  /** The game that was mounted or focused last comes last. */
  seats: Seat[];
  /** The page's own, while a game's is shown. */
  title?: string;
}

const rooms = new WeakMap<Document, Room>();

/** A game's share in what a page has only once: the keyboard and gamepads, the title, and the name for unnamed saves. */
export class Seat {
  /** The lowest that no other game with no name has, from 1. A game with a name has 0. */
  readonly numberAmongUnnamed: number = 0;
  private readonly canvas: HTMLCanvasElement;
  private readonly keys: 'focus' | 'page' | undefined;
  private readonly room: Room;
  private title: string | undefined;

  constructor(canvas: HTMLCanvasElement, keys: Seat['keys'], isUnnamed: boolean, signal: AbortSignal) {
    this.canvas = canvas;
    this.keys = keys;
    const room = (this.room = rooms.get(canvas.ownerDocument) ?? { seats: [] });
    rooms.set(canvas.ownerDocument, room);
    if (isUnnamed) {
      do this.numberAmongUnnamed++;
      while (room.seats.some((seat) => seat.numberAmongUnnamed === this.numberAmongUnnamed));
    }
    const others = (): Seat[] => room.seats.filter((seat) => seat !== this);
    room.seats.push(this);
    canvas.addEventListener('focus', () => (room.seats = [...others(), this]), { signal });
    const leave = (): void => {
      room.seats = others();
      this.showTitle(undefined);
    };
    signal.addEventListener('abort', leave, { once: true });
  }

  /** Whether keys and gamepads are meant for this game now. */
  get isListening(): boolean {
    if (this.keys === 'page' || this.canvas.matches(':focus')) return true;
    const { seats } = this.room;
    if (seats.some(({ canvas }) => canvas.matches(':focus'))) return false;
    return seats.findLast(({ keys, canvas }) => keys === undefined && canvas.isConnected) === this;
  }

  /** Of several games that want a title, the one that was mounted or focused last has it. */
  showTitle(title: string | undefined): void {
    const { room } = this;
    const page = this.canvas.ownerDocument;
    this.title = title;
    const wanted = room.seats.findLast((seat) => seat.title !== undefined)?.title;
    const shown = wanted ?? room.title;
    room.title = wanted === undefined ? undefined : (room.title ?? page.title);
    if (shown !== undefined && page.title !== shown) page.title = shown;
  }
}
