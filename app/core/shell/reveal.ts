import { useEffect } from 'react';
import { isWithin } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { activatePanel } from '../commands/registry.ts';
import { getProject } from '../document/store.ts';
import { inspect, openTab, useView, type Place } from '../document/view.ts';
import { useLatest } from '../../ui/use-latest.ts';
import { fromFeatures, type Inspector } from './feature.ts';
import { setGameEnlarged, showPanel } from './panels.ts';
import { tabOf } from './tabs.ts';

export function inspectorOf(pointer: string, project: Project): { inspector: Inspector; place: string } | undefined {
  for (const inspector of fromFeatures((feature) => feature.inspectors)) {
    const place = inspector.placeOf(pointer, project);
    if (place !== undefined) return { inspector, place };
  }
  return undefined;
}

/** Shows any place in the document: opens its tab, which selects it, and puts it in the inspector if one takes it. */
export function reveal(place: Place): void {
  const { path } = place;
  const found = tabOf(path, getProject());
  const part = found?.kind.opensFor;
  const tab = part === undefined || isWithin(path, `${found?.pointer}/${part}`) ? found : undefined;
  const inspected = inspectorOf(path, getProject());
  setGameEnlarged(false);
  if (inspected) inspect(inspected.place);
  if (!tab) {
    if (!inspected) inspect();
    return showPanel('side');
  }
  openTab(tab.pointer);
  activatePanel('tab');
  useView.setState({ revealing: place });
}

/**
 * Tells a tab's view, once, of each place in it that is revealed, even if that was before the view had loaded. The view
 * should select it, scroll to it and take the focus. The place may be the tab itself.
 */
export function useReveal(tab: string, onReveal: (place: Place) => void): void {
  const place = useView((view) => view.revealing);
  const latest = useLatest(onReveal);
  useEffect(() => {
    if (!place || !isWithin(place.path, tab)) return;
    useView.setState({ revealing: undefined });
    // Nothing in an inert element can take the focus, however the view goes about it.
    const shield = place.keepsFocus ? document.querySelector('.tab-body') : undefined;
    shield?.toggleAttribute('inert', true);
    try {
      latest.current(place);
    } finally {
      shield?.toggleAttribute('inert', false);
    }
  }, [place, tab, latest]);
}
