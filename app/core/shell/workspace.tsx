import type { ReactNode } from 'react';
import { classNames } from '../../ui/class-names.ts';
import { BottomPanels } from './bottom-panels.tsx';
import { InspectorPanel } from './inspector-panel.tsx';
import { usePanels } from './panels.ts';
import { Region } from './region.tsx';
import { Sidebar } from './sidebar.tsx';
import { SizedPanel } from './split.tsx';
import { TabArea } from './tab-area.tsx';

function Panels({ game }: { game: ReactNode }) {
  const hasSidebar = usePanels((panels) => panels.sidebar === 'open');
  const hasSide = usePanels((panels) => panels.side === 'open');
  const isEnlarged = usePanels((panels) => panels.isGameEnlarged);
  const isUpright = usePanels((panels) => panels.shape.isUpright);
  return (
    <div className={classNames('split-main', isUpright ? 'split-column' : 'split-row')}>
      <div className="split-main split-row">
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
      </div>
      <SizedPanel panel="side" edge={isUpright ? 'top' : 'left'} label="Resize the game and the inspector">
        <div className={isUpright ? 'split-row' : 'split-column'} inert={!hasSide}>
          <SizedPanel panel="game" edge={isUpright ? 'right' : 'bottom'} label="Resize the inspector">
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

/** Turning a tablet changes only classes here, so that no panel is mounted anew. */
export function Workspace({ game, help }: Record<'game' | 'help', ReactNode>) {
  const hasHelp = usePanels((panels) => panels.help === 'open');
  const isEnlarged = usePanels((panels) => panels.isGameEnlarged);
  const isNarrow = usePanels((panels) => panels.shape.isNarrow);
  return (
    <div className={isNarrow ? 'split-column' : 'split-row'}>
      <Panels game={game} />
      {hasHelp && (
        <SizedPanel panel="help" edge={isNarrow ? 'top' : 'left'} label="Resize the help">
          <Region panel="help" label="Help" inert={isEnlarged}>
            {help}
          </Region>
        </SizedPanel>
      )}
    </div>
  );
}
