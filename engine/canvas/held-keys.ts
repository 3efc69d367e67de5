import type { GameInput } from '../game.ts';

/** Several things can hold one key, such as both Shift keys or two fingers. It is up once they all let go. */
export class HeldKeys {
  private readonly input: GameInput;
  private readonly keysByHolder = new Map<string, string>();

  constructor(input: GameInput) {
    this.input = input;
  }

  press(holder: string, key: string): void {
    this.keysByHolder.set(holder, key);
    this.input.press(key);
  }

  release(holder: string): void {
    const key = this.keysByHolder.get(holder);
    this.keysByHolder.delete(holder);
    if (key !== undefined && ![...this.keysByHolder.values()].includes(key)) this.input.release(key);
  }

  /** Presses what is held once more, for a game that has forgotten it. */
  repeat(): void {
    for (const key of this.keysByHolder.values()) this.input.press(key);
  }

  /** Keys that the host pressed itself stay down. */
  releaseAll(): void {
    // The player has not let go of the button, so this is no click.
    if ([...this.keysByHolder.values()].includes('MouseLeft')) this.input.notify('mouseCancelled');
    for (const holder of this.keysByHolder.keys()) this.release(holder);
  }
}
