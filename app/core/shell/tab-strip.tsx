import { Tabs } from 'radix-ui';
import { useEffect, useRef, type ReactNode } from 'react';

/** A row of tabs that scrolls when it is too long, by a plain wheel too. The active tab is kept in sight. */
export function TabStrip({ label, active, children }: { label: string; active: string; children: ReactNode }) {
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = strip.current;
    if (!element || active === '') return undefined;
    // An observer reports once at its start, and again when the window or the tools beside the tabs take room away.
    const observer = new ResizeObserver(() =>
      element.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [active]);
  return (
    <Tabs.List
      ref={strip}
      className="bar-tabs"
      aria-label={label}
      onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
    >
      {children}
    </Tabs.List>
  );
}
