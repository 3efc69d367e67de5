/** What makes the tutorial something to follow: steps to tick off, and names that point at their controls. */
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { preferences } from '../ui/preferences.ts';
import { toast } from '../ui/toasts.tsx';

const KEY = 'tutorial-steps';

const useDone = create<{ done: readonly string[] }>(() => ({ done: preferences.getItem(KEY)?.split(' ') ?? [] }));

export function Step({ anchor, number, children }: { anchor: string; number: number; children: ReactNode }) {
  const id = `${anchor}/${number}`;
  const { done } = useDone();
  function toggle(): void {
    const now = done.includes(id) ? done.filter((each) => each !== id) : [...done, id];
    useDone.setState({ done: now });
    preferences.setItem(KEY, now.join(' '));
  }
  return (
    <li className="help-step">
      <input type="checkbox" aria-label={`Step ${number} is done`} checked={done.includes(id)} onChange={toggle} />
      <div>{children}</div>
    </li>
  );
}

const CONTROLS = 'button, [role="tab"], .field-row-label';

function controlNamed(name: string): Element | undefined {
  const isNamed = ({ ariaLabel, textContent }: Element): boolean =>
    // A sheet's buttons have a plus before their words, and a key after them.
    ariaLabel === name || textContent.replace(/^\+ | [A-Z]$/g, '').trim() === name;
  return [...document.querySelectorAll(CONTROLS)].find(
    (control) =>
      isNamed(control) && !control.closest('[data-region="help"], [inert]') && control.getClientRects().length > 0,
  );
}

function pointAt(name: string): void {
  const control = controlNamed(name);
  if (!control) return toast(`“${name}” is not on the screen now. It shows once the steps before it are done.`);
  control.scrollIntoView({ block: 'nearest' });
  const ring = { outline: '3px solid #f59e0b', outlineOffset: '-1px', opacity: 1 };
  control.animate([ring, { ...ring, outlineColor: 'transparent' }, ring], { duration: 800, iterations: 3 });
}

export function ControlName({ name }: { name: string }) {
  return (
    <button type="button" className="help-control" aria-label={`Show where “${name}” is`} onClick={() => pointAt(name)}>
      {name}
    </button>
  );
}
