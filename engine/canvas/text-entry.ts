import type { GameInput } from '../game.ts';
import type { TypingEffect } from '../provider/looks.ts';

/** Below 16 px, phones zoom in on a field. */
const UNSEEN = 'position: fixed; width: 1px; height: 1px; padding: 0; border: 0; opacity: 0; font-size: 16px';

/** Takes typing through an unseen field of the page, so that every script, pasting and a phone's keyboard work. */
export class TextEntry {
  private readonly canvas: HTMLCanvasElement;
  private readonly input: GameInput;
  private readonly field: HTMLInputElement;
  private node: number | undefined;
  private tick = 0;
  /**
   * The tick at which the user last typed. Until a later tick, the game's text is out of date and must not overwrite
   * the field.
   */
  private typedAt = -1;

  constructor(canvas: HTMLCanvasElement, input: GameInput, signal: AbortSignal) {
    this.canvas = canvas;
    this.input = input;
    const field = (this.field = canvas.ownerDocument.createElement('input'));
    field.style.cssText = UNSEEN;
    field.autocomplete = 'off';
    field.tabIndex = -1;
    field.addEventListener('input', () => this.tell(), { signal });
    field.addEventListener('keyup', () => input.notify('caret', field.selectionEnd ?? 0), { signal });
    field.addEventListener('keydown', (event) => this.endBy(event), { signal });
    canvas.addEventListener('keydown', (event) => this.typeOnCanvas(event), { signal, capture: true });
    signal.addEventListener('abort', () => field.remove(), { once: true });
  }

  follow(effect: TypingEffect | undefined, tick: number): void {
    const { canvas, field } = this;
    const { activeElement, body } = canvas.ownerDocument;
    const isNew = effect?.node !== this.node;
    this.node = effect?.node;
    this.tick = tick;
    if (!effect) {
      if (activeElement === field) canvas.focus({ preventScroll: true });
      if (isNew) field.remove();
      return;
    }
    if (isNew) {
      const { left, top } = canvas.getBoundingClientRect();
      Object.assign(field.style, { left: `${left}px`, top: `${top}px` });
      field.ariaLabel = effect.label;
      if (!field.isConnected) canvas.after(field);
    }
    field.maxLength = effect.maxLength;
    if (field.value !== effect.text && (isNew || tick !== this.typedAt)) field.value = effect.text;
    if (canvas.matches(':fullscreen')) canvas.focus({ preventScroll: true });
    // The focus is never taken from anything else on the page.
    else if (activeElement === canvas || (isNew && activeElement === body)) field.focus({ preventScroll: true });
  }

  private tell(): void {
    this.typedAt = this.tick;
    this.input.notify('text', this.field.value);
    this.input.notify('caret', this.field.selectionEnd ?? 0);
  }

  private endBy({ key, isComposing }: KeyboardEvent): void {
    if (isComposing) return;
    if (key === 'Enter') this.input.notify('submit');
    if (key === 'Escape' || key === 'Tab') this.input.notify('leave');
  }

  /** While the canvas is in full screen, nothing beside it can have the focus. */
  private typeOnCanvas(event: KeyboardEvent): void {
    if (this.node === undefined || event.ctrlKey || event.metaKey) return;
    const { field } = this;
    event.stopImmediatePropagation();
    this.endBy(event);
    if (event.key === 'Backspace') field.value = field.value.replace(/.$/u, '');
    else if (/^.$/u.test(event.key)) field.value += event.key;
    else return;
    event.preventDefault();
    this.tell();
  }
}
