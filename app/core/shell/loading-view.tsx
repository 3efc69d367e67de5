import { Suspense, useEffect, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { isWithin } from '../../../sheets/pointer.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { runShortcut } from '../commands/keyboard.ts';
import { useView } from '../document/view.ts';
import { focusRegion } from './region.tsx';

/** What the placeholder of a view has taken in on the view's behalf. */
class TypeAhead {
  hasFocus = false;
  readonly presses: KeyboardEvent[] = [];

  setFocus(hasFocus: boolean): void {
    this.hasFocus = hasFocus;
  }

  hold(press: KeyboardEvent): void {
    runShortcut(press);
    if (press.defaultPrevented || press.key === 'Tab') return;
    if (!press.ctrlKey && !press.metaKey && !/^F\d+$/.test(press.key)) press.preventDefault();
    this.presses.push(press);
  }

  handOver(): void {
    if (!this.hasFocus && this.presses.length === 0) return;
    const elsewhere = this.hasFocus ? null : document.activeElement;
    if (elsewhere || document.activeElement === document.body) focusRegion('tab');
    for (const press of this.presses.splice(0)) flushSync(() => pressAgain(press));
    if (elsewhere instanceof HTMLElement) elsewhere.focus();
    this.hasFocus = false;
  }
}

/** A browser tells listeners of a key press that a script makes, but does not type it. */
function pressAgain(press: KeyboardEvent): void {
  const isUnused = document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', press));
  if (!isUnused || press.ctrlKey || press.metaKey) return;
  if (press.key === 'Backspace') document.execCommand('delete');
  else if (press.key === 'Enter') document.execCommand('insertLineBreak');
  else if (/^.$/u.test(press.key)) document.execCommand('insertText', false, press.key);
}

function Placeholder({ tab, typeAhead }: { tab: string; typeAhead: TypeAhead }) {
  const element = useRef<HTMLDivElement>(null);
  const place = useView((view) => view.revealing);
  useEffect(() => {
    if (!place || place.keepsFocus || !isWithin(place.path, tab)) return;
    element.current?.focus();
    // The view will still show the place. Whether it gets the focus depends on where that is by then.
    useView.setState({ revealing: { ...place, keepsFocus: true } });
  }, [place, tab]);
  return (
    <div
      ref={element}
      className="loading-view"
      role="textbox"
      aria-label="Loading"
      tabIndex={0}
      data-main-focus
      data-takes-keys
      onFocus={() => typeAhead.setFocus(true)}
      onBlur={() => typeAhead.setFocus(false)}
      onKeyDown={(event) => typeAhead.hold(event.nativeEvent)}
    >
      <EmptyState title="Loading…" />
    </div>
  );
}

function Loaded({ typeAhead }: { typeAhead: TypeAhead }) {
  useEffect(() => {
    // Each key is rendered before the next, which React does not allow from within an effect.
    queueMicrotask(() => typeAhead.handOver());
  }, [typeAhead]);
  return null;
}

/** Shows a tab's view, which may be lazy. Until it is there, a placeholder holds the focus and the keys for it. */
export function LoadingView({ tab, children }: { tab: string; children: ReactNode }) {
  const [typeAhead] = useState(() => new TypeAhead());
  return (
    <Suspense fallback={<Placeholder tab={tab} typeAhead={typeAhead} />}>
      {children}
      <Loaded typeAhead={typeAhead} />
    </Suspense>
  );
}
