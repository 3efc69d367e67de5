import type { GameInput } from '../game.ts';
import { keyNamed, usPrintOf } from '../keys.ts';

function hasLayoutMap(keyboard: unknown): keyboard is { getLayoutMap(): Promise<ReadonlyMap<string, string>> } {
  return typeof keyboard === 'object' && keyboard !== null && 'getLayoutMap' in keyboard;
}

/**
 * Tells a game what is printed on the player's keys, where that differs from a US keyboard, by notices such as
 * `keyPrint` with `W Z`. Some browsers give the whole layout. In the others a key is learnt when it is pressed.
 */
export function watchKeyPrints(page: Document, input: GameInput, signal: AbortSignal): void {
  const told = new Map<string, string>();
  const tell = (code: string, typed: string): void => {
    const key = keyNamed(code) ?? '';
    const usual = usPrintOf(key);
    // The capital of ß is SS, which no key shows.
    const print = typed.toUpperCase().length === 1 ? typed.toUpperCase() : typed;
    if (usual === undefined || !/^\S$/u.test(typed) || print === (told.get(key) ?? usual) || signal.aborted) return;
    told.set(key, print);
    input.notify('keyPrint', `${key} ${print}`);
  };
  const askLayout = async (): Promise<void> => {
    const keyboard: unknown = Reflect.get(page.defaultView?.navigator ?? {}, 'keyboard');
    if (hasLayoutMap(keyboard)) for (const [code, typed] of await keyboard.getLayoutMap()) tell(code, typed);
  };
  // A frame of another origin is refused the layout.
  const ask = (): void => void askLayout().catch(() => undefined);
  ask();
  page.defaultView?.addEventListener('focus', ask, { signal });
  const learn = (event: KeyboardEvent): void => {
    const isModified = ['Shift', 'Alt', 'AltGraph', 'Control', 'Meta'].some((name) => event.getModifierState(name));
    if (!isModified) tell(event.code, event.key);
  };
  // A browser's autofill sends key events that are of no keyboard.
  page.addEventListener('keydown', (event) => 'getModifierState' in event && learn(event), { signal });
}
