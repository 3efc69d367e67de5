import type { ComponentProps, ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { preferences } from '../ui/preferences.ts';
import { BottomPanels } from './bottom-panels.tsx';
import { InspectorPanel } from './inspector-panel.tsx';
import { panelHandles, usePanels, USUAL_SIZES, type Collapsible } from './panels.ts';
import { Region } from './region.tsx';
import { Sidebar } from './sidebar.tsx';
import { TabArea } from './tab-area.tsx';

const BAR_HEIGHT = 38;

function RememberedGroup({ id, ...props }: ComponentProps<typeof Group> & { id: string }) {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id,
    storage: preferences,
    onlySaveAfterUserInteractions: false,
  });
  return <Group id={id} defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged} {...props} />;
}

function CollapsiblePanel({ id, ...props }: ComponentProps<typeof Panel> & { id: Collapsible }) {
  const handle = panelHandles[id];
  return (
    <Panel
      id={id}
      panelRef={handle}
      collapsible
      defaultSize={USUAL_SIZES[id]}
      groupResizeBehavior="preserve-pixel-size"
      onResize={() => usePanels.setState({ [id]: handle.current?.isCollapsed() ? 'collapsed' : 'open' })}
      {...props}
    />
  );
}

export function Workspace({ game }: { game: ReactNode }) {
  const { sidebar, side, isGameEnlarged } = usePanels();
  return (
    <RememberedGroup id="columns" className="workspace">
      <CollapsiblePanel id="sidebar" minSize={150} maxSize="30%">
        <Region panel="sidebar" label="Project" inert={sidebar === 'collapsed' || isGameEnlarged}>
          <Sidebar />
        </Region>
      </CollapsiblePanel>
      <Separator className="separator" aria-label="Resize the project panel" inert={isGameEnlarged} />
      <Panel id="centre" minSize={320} inert={isGameEnlarged}>
        <RememberedGroup id="centre-rows" orientation="vertical">
          <Panel id="tabs" minSize={160}>
            <Region panel="tab" label="Editor" inert={isGameEnlarged}>
              <TabArea />
            </Region>
          </Panel>
          <Separator className="separator" aria-label="Resize the bottom panel" />
          <CollapsiblePanel id="bottom" minSize={100} collapsedSize={BAR_HEIGHT}>
            <Region panel="bottom" label="Messages" inert={isGameEnlarged}>
              <BottomPanels />
            </Region>
          </CollapsiblePanel>
        </RememberedGroup>
      </Panel>
      <Separator className="separator" aria-label="Resize the game and the inspector" inert={isGameEnlarged} />
      <CollapsiblePanel id="side" minSize={260} maxSize="60%" inert={side === 'collapsed'}>
        <RememberedGroup id="side-rows" orientation="vertical">
          <Panel
            id="game"
            defaultSize={BAR_HEIGHT + USUAL_SIZES.side * 0.75}
            minSize={120}
            groupResizeBehavior="preserve-pixel-size"
          >
            <Region
              panel="game"
              label="Game"
              className={isGameEnlarged ? 'region-enlarged' : undefined}
              inert={side === 'collapsed'}
            >
              {game}
            </Region>
          </Panel>
          <Separator className="separator" aria-label="Resize the inspector" inert={isGameEnlarged} />
          <Panel id="inspector" minSize={BAR_HEIGHT}>
            <Region panel="inspector" label="Inspector" inert={side === 'collapsed' || isGameEnlarged}>
              <InspectorPanel />
            </Region>
          </Panel>
        </RememberedGroup>
      </CollapsiblePanel>
    </RememberedGroup>
  );
}
