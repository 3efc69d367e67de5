import { createContext, useContext, useEffect, type RefObject } from 'react';
import { create } from 'zustand';
import { useLatest } from '../../ui/use-latest.ts';
import type { Command } from './command.ts';

export type PanelId = 'sidebar' | 'tab' | 'game' | 'inspector' | 'bottom' | 'help';

/** The panel that a component stands in. */
export const PanelContext = createContext<PanelId | undefined>(undefined);

/** The panel that last had the focus or the pointer. It stays active while a menu or the palette is open. */
const useActivePanel = create<{ panel: PanelId }>(() => ({ panel: 'tab' }));

export const activePanel = (): PanelId => useActivePanel.getState().panel;

export function activatePanel(panel: PanelId): void {
  if (useActivePanel.getState().panel !== panel) useActivePanel.setState({ panel });
}

interface Registration {
  panel: PanelId | undefined;
  commands: RefObject<readonly Command[] | (() => readonly Command[])>;
}

const offers = new Set<Registration>();

/**
 * Offers commands for as long as the component is mounted. Inside a panel, their keys work only while that panel is
 * active. The list may be a new one at each render.
 */
export function useCommands(commands: readonly Command[] | (() => readonly Command[])): void {
  const panel = useContext(PanelContext);
  const latest = useLatest(commands);
  useEffect(() => {
    const offer = { panel, commands: latest };
    offers.add(offer);
    return () => void offers.delete(offer);
  }, [panel, latest]);
}

function commandsWhere(isWanted: (panel: PanelId | undefined) => boolean): Command[] {
  return [...offers]
    .filter(({ panel }) => isWanted(panel))
    .flatMap(({ commands: { current } }) => (typeof current === 'function' ? current() : current));
}

/** The commands that keys reach now, those of the active panel first. */
export function activeCommands(): Command[] {
  const active = useActivePanel.getState().panel;
  return [...commandsWhere((panel) => panel === active), ...commandsWhere((panel) => panel === undefined)];
}

/** Every command on offer, those of panels first. */
export function allCommands(): Command[] {
  return [...commandsWhere((panel) => panel !== undefined), ...commandsWhere((panel) => panel === undefined)];
}
