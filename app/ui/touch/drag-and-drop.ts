/** HTML's drag and drop for a finger. Browsers differ in whether they have it, so the editor sends the events itself. */

export interface Spot {
  readonly clientX: number;
  readonly clientY: number;
}

/** Within this many pixels of a list's top or bottom, a drag scrolls it. */
const SCROLL_ZONE = 40;
const SCROLL_STEP = 8;

function scrollNear(element: Element | null, { clientY }: Spot): void {
  if (!element) return;
  const scrolls = element.scrollHeight > element.clientHeight && getComputedStyle(element).overflowY === 'auto';
  if (!scrolls) return scrollNear(element.parentElement, { clientX: 0, clientY });
  const { top, bottom } = element.getBoundingClientRect();
  element.scrollBy(0, SCROLL_STEP * (Number(clientY > bottom - SCROLL_ZONE) - Number(clientY < top + SCROLL_ZONE)));
}

export class FingerDrag {
  private readonly source: Element;
  private readonly dataTransfer = new DataTransfer();
  private readonly label = document.createElement('div');
  private spot: Spot;
  private over: Element | null = null;
  private isAccepted = false;
  private frame = 0;

  constructor(source: Element, spot: Spot) {
    this.source = source;
    this.spot = spot;
    this.label.className = 'tooltip touch-label';
    this.label.textContent = (source.querySelector('.truncated') ?? source).textContent;
    document.body.append(this.label);
    this.send(source, 'dragstart');
    this.scroll();
  }

  move({ clientX, clientY }: Spot): void {
    this.spot = { clientX, clientY };
    this.label.style.translate = `calc(${clientX}px - 50%) ${clientY - 56}px`;
    const over = document.elementFromPoint(clientX, clientY);
    if (over !== this.over) this.send(this.over, 'dragleave', over);
    this.over = over;
    this.isAccepted = this.send(over, 'dragover');
  }

  end(isKept: boolean): void {
    cancelAnimationFrame(this.frame);
    this.label.remove();
    this.send(this.over, isKept && this.isAccepted ? 'drop' : 'dragleave');
    this.send(this.source, 'dragend');
  }

  private readonly scroll = (): void => {
    this.frame = requestAnimationFrame(this.scroll);
    scrollNear(this.over, this.spot);
  };

  /** Returns whether a listener took the event. */
  private send(target: Element | null, type: string, relatedTarget: Element | null = null): boolean {
    const { dataTransfer, spot } = this;
    const event = new DragEvent(type, { bubbles: true, cancelable: true, dataTransfer, relatedTarget, ...spot });
    return target?.dispatchEvent(event) === false;
  }
}
