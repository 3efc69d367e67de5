import { type ReactNode } from 'react';
import { activatePanel, PanelContext, type PanelId } from '../commands/registry.ts';
import { useDocument } from '../document/store.ts';
import { classNames } from '../../ui/class-names.ts';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';

/** Contains a crash, and tries again at the next edit, since undoing may well mend it. */
export function Guarded({ name, children }: { name: string; children: ReactNode }) {
  const project = useDocument((state) => state.project);
  return (
    <ErrorBoundary name={name} retryOn={project}>
      {children}
    </ErrorBoundary>
  );
}

interface RegionProps {
  panel: PanelId;
  label: string;
  className?: string;
  inert?: boolean;
  children: ReactNode;
}

/** One panel: a landmark, a scope for commands, and a stop for F6. */
export function Region({ panel, label, className, inert, children }: RegionProps) {
  const activate = () => activatePanel(panel);
  return (
    <section
      className={classNames('region', className)}
      aria-label={label}
      data-region={panel}
      inert={inert}
      onFocusCapture={activate}
      onPointerDownCapture={activate}
    >
      <PanelContext value={panel}>
        <Guarded name={`${label.toLowerCase()} panel`}>{children}</Guarded>
      </PanelContext>
    </section>
  );
}

const TABBABLE = 'button:enabled:not([tabindex="-1"]), input:enabled, select:enabled, textarea, [tabindex="0"]';

/** Focuses what a panel marks as `data-main-focus`, or else the first of its `controls`. */
export function focusRegion(panel: string, controls = TABBABLE): void {
  const region = document.querySelector(`[data-region="${panel}"]`);
  const target =
    region?.querySelector('[data-main-focus]') ??
    region?.querySelector('.region-body')?.querySelector(controls) ??
    region?.querySelector(controls);
  if (target instanceof HTMLElement) target.focus();
}

export function focusNextRegion(direction: 1 | -1): void {
  const regions = [...document.querySelectorAll<HTMLElement>('[data-region]:not([inert])')];
  const current = regions.findIndex((region) => region.contains(document.activeElement));
  const next = regions.at((Math.max(current, direction === 1 ? -1 : 0) + direction) % regions.length);
  if (next?.dataset.region) focusRegion(next.dataset.region);
}
