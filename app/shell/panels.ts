import { createRef } from 'react';
import type { PanelImperativeHandle } from 'react-resizable-panels';
import { create } from 'zustand';

export type Collapsible = 'sidebar' | 'side' | 'bottom';

interface PanelsState extends Record<Collapsible, 'open' | 'collapsed'> {
  isGameEnlarged: boolean;
  /** The title of the bottom panel that is in front. */
  bottomTitle: string | undefined;
}

export const usePanels = create<PanelsState>(() => ({
  sidebar: 'open',
  side: 'open',
  bottom: 'open',
  isGameEnlarged: false,
  bottomTitle: undefined,
}));

export const panelHandles = {
  sidebar: createRef<PanelImperativeHandle>(),
  side: createRef<PanelImperativeHandle>(),
  bottom: createRef<PanelImperativeHandle>(),
};

/** In pixels. */
export const USUAL_SIZES = { sidebar: 200, side: 400, bottom: 150 };

export function showPanel(panel: Collapsible): void {
  const handle = panelHandles[panel].current;
  if (!handle?.isCollapsed()) return;
  handle.expand();
  // After a reload the library has forgotten the size before the collapse, and opens the panel only a crack.
  if (handle.getSize().inPixels < USUAL_SIZES[panel]) handle.resize(USUAL_SIZES[panel]);
  usePanels.setState({ [panel]: 'open' });
}

export function togglePanel(panel: Collapsible): void {
  const handle = panelHandles[panel].current;
  if (handle?.isCollapsed()) showPanel(panel);
  else handle?.collapse();
}

export function showBottomPanel(title: string): void {
  usePanels.setState({ bottomTitle: title });
  showPanel('bottom');
}

export function setGameEnlarged(isGameEnlarged: boolean): void {
  if (isGameEnlarged) showPanel('side');
  usePanels.setState({ isGameEnlarged });
}
