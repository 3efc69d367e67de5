import { useSyncExternalStore } from 'react';

/** How far a finger may wander and still count as resting, in pixels. */
export const FINGER_SLACK = 10;

const coarse = () => matchMedia('(pointer: coarse)');

function onChange(listener: () => void): () => void {
  const query = coarse();
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}

/** Whether the main pointer is a finger. */
export function useIsTouch(): boolean {
  return useSyncExternalStore(onChange, () => coarse().matches);
}

/** For `onOpenAutoFocus`. A search box that took the focus would bring up a keyboard over the list beneath it. */
export function focusUnlessTouch(event: Event): void {
  if (coarse().matches) event.preventDefault();
}
