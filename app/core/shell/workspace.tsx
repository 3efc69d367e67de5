import type { ReactNode } from 'react';
import { BottomPanels } from './bottom-panels.tsx';
import { InspectorPanel } from './inspector-panel.tsx';
import { usePanels } from './panels.ts';
import { Region } from './region.tsx';
import { Sidebar } from './sidebar.tsx';
import { SizedPanel } from './split.tsx';
import { TabArea } from './tab-area.tsx';

export function Workspace({ game }: { game: ReactNode }) {
  const hasSidebar = usePanels((panels) => panels.sidebar === 'open');
  const hasSide = usePanels((panels) => panels.side === 'open');
  const isEnlarged = usePanels((panels) => panels.isGameEnlarged);
  return (
    <div className="split-row">
      <SizedPanel panel="sidebar" edge="right" label="Resize the project panel">
        <Region panel="sidebar" label="Project" inert={!hasSidebar || isEnlarged}>
          <Sidebar />
        </Region>
      </SizedPanel>
      <div className="split-column split-centre">
        <Region panel="tab" label="Editor" className="split-rest" inert={isEnlarged}>
          <TabArea />
        </Region>
        <SizedPanel panel="bottom" edge="top" label="Resize the bottom panel">
          <Region panel="bottom" label="Messages" inert={isEnlarged}>
            <BottomPanels />
          </Region>
        </SizedPanel>
      </div>
      <SizedPanel panel="side" edge="left" label="Resize the game and the inspector">
        <div className="split-column" inert={!hasSide}>
          <SizedPanel panel="game" edge="bottom" label="Resize the inspector">
            <Region panel="game" label="Game" className={isEnlarged ? 'region-enlarged' : undefined} inert={!hasSide}>
              {game}
            </Region>
          </SizedPanel>
          <Region panel="inspector" label="Inspector" className="split-rest" inert={!hasSide || isEnlarged}>
            <InspectorPanel />
          </Region>
        </div>
      </SizedPanel>
    </div>
  );
}
