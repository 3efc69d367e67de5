import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { clamp } from '../../ui/clamp.ts';
import { hidePanel, PANEL_LIMITS, resizePanel, sizeOf, togglePanel, usePanels, type Resizable } from './panels.ts';
import './split.css';

const KEY_STEP = 24;

interface SizedPanelProps {
  panel: Resizable;
  /** The edge at which its splitter stands. */
  edge: 'left' | 'right' | 'top' | 'bottom';
  /** The splitter's name. */
  label: string;
  children: ReactNode;
}

/** A panel with a remembered size, beside one that takes the rest. Its splitter is dragged, or moved by the arrows. */
export function SizedPanel({ panel, edge, label, children }: SizedPanelProps) {
  const size = usePanels((panels) => sizeOf(panel, panels));
  const isCollapsed = usePanels((panels) => panel !== 'game' && panels[panel] === 'collapsed');
  const isCovered = usePanels((panels) => panels.isGameEnlarged);
  const box = useRef<HTMLDivElement>(null);
  const drag = useRef({ from: 0, size: 0 });

  const { least, most } = PANEL_LIMITS[panel];
  const isAcross = edge === 'left' || edge === 'right';
  const outward = edge === 'right' || edge === 'bottom' ? 1 : -1;
  const largest = () => Math.round(most * (isAcross ? innerWidth : innerHeight));
  // A small window may have squeezed it below its remembered size.
  const shownSize = () => (isAcross ? box.current?.offsetWidth : box.current?.offsetHeight) ?? size;
  const positionOf = (event: PointerEvent) => (isAcross ? event.clientX : event.clientY);
  const resize = (wanted: number) => resizePanel(panel, clamp(wanted, least, largest()));

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { from: positionOf(event), size: shownSize() };
  }

  function onPointerMove(event: PointerEvent): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const wanted = drag.current.size + outward * (positionOf(event) - drag.current.from);
    if (panel !== 'game' && wanted < least / 2) hidePanel(panel);
    else resize(wanted);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [back, forward] = isAcross ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    if (event.key === 'Enter' && panel !== 'game') togglePanel(panel);
    else if (event.key === forward) resize(shownSize() + outward * KEY_STEP);
    else if (event.key === back) resize(shownSize() - outward * KEY_STEP);
    else return;
    event.preventDefault();
  }

  const splitter = (
    <div
      className="splitter"
      role="separator"
      tabIndex={0}
      inert={isCovered}
      aria-label={label}
      aria-orientation={isAcross ? 'vertical' : 'horizontal'}
      aria-valuenow={isCollapsed ? 0 : size}
      aria-valuemin={0}
      aria-valuemax={largest()}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onDoubleClick={() => resize(usePanels.getState().shape.usual[panel])}
    />
  );
  return (
    <>
      {outward < 0 && splitter}
      <div
        ref={box}
        className={`split-sized split-${panel}`}
        style={isCollapsed ? undefined : { flex: `0 1 ${size}px` }}
      >
        {children}
      </div>
      {outward > 0 && splitter}
    </>
  );
}
