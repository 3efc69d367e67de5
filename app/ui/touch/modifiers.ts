import { create } from 'zustand';

export const MODIFIERS = ['shiftKey', 'ctrlKey', 'altKey'] as const;
export type Modifier = (typeof MODIFIERS)[number];

/** The key that counts as held at every touch, for those who have no keyboard. */
export const useHeldModifier = create<{ held: Modifier | undefined }>(() => ({ held: undefined }));

/** Menus and tabs ignore a press that comes with Ctrl. */
const TAKES_MODIFIERS = '[data-region] :not([aria-haspopup], [aria-haspopup] *, .bar, .bar *)';

export function applyHeldModifier(event: Event): void {
  const { held } = useHeldModifier.getState();
  if (held && event.target instanceof Element && event.target.matches(TAKES_MODIFIERS))
    Object.defineProperty(event, held, { value: true });
}
