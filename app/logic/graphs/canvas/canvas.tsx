import {
  Background,
  MiniMap,
  Panel,
  ReactFlow,
  SelectionMode,
  useReactFlow,
  ViewportPortal,
  type Edge,
  type Node,
  type OnConnectEnd,
  type ReactFlowProps,
} from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useCallback, useState } from 'react';
import type { Command } from '../../../core/commands/command.ts';
import { useCommands } from '../../../core/commands/registry.ts';
import { IconButton } from '../../../ui/button.tsx';
import { useLatest } from '../../../ui/use-latest.ts';
import './canvas.css';
import type { Point } from './layout.ts';
import { LinkEdge, SharedSvg } from './link-edge.tsx';
import { EndLink, type Link } from './linking.tsx';

export const FITTING = { padding: 36, maxZoom: 1 };
const EDGE_TYPES = { default: LinkEdge };
const MORE_KEYS = ['Shift', 'Control', 'Meta'];
const MANY_EDGES = 150;
const MINIMAP_SIZE = { width: 132, height: 88 };

interface CanvasProps<Shown extends Node> extends ReactFlowProps<Shown> {
  nodes: Shown[];
  edges: Edge[];
  onLink?: (link: Link) => void;
}

function ViewButtons() {
  const flow = useReactFlow();
  const commands = [
    { label: 'Zoom in', icon: ZoomIn, keys: ['=', '+'], run: () => void flow.zoomIn() },
    { label: 'Zoom out', icon: ZoomOut, keys: ['-'], run: () => void flow.zoomOut() },
    { label: 'Show everything', icon: Maximize, keys: ['0'], run: () => void flow.fitView(FITTING) },
  ];
  useCommands(commands.map((command): Command => ({ ...command, group: 'View' })));
  return (
    <Panel position="bottom-left" className="canvas-buttons">
      {commands.map(({ label, icon, run }) => (
        <IconButton key={label} icon={icon} label={label} onClick={run} />
      ))}
    </Panel>
  );
}

/** React Flow in the editor's look, inside a `ReactFlowProvider`. Drag pans, Shift and drag selects, the wheel zooms. */
export function Canvas<Shown extends Node>({ onLink, children, ...props }: CanvasProps<Shown>) {
  const flow = useReactFlow();
  const latest = useLatest(onLink);
  const [sharedSvg, setSharedSvg] = useState<SVGSVGElement | null>(null);
  const isCrowded = props.edges.length > MANY_EDGES;
  const endLink = useCallback(
    (link: Pick<Link, 'source' | 'outlet'>, onScreen: Point) => {
      const under = document.elementsFromPoint(onScreen.x, onScreen.y);
      if (!under.some((element) => element.matches('.canvas'))) return;
      const target = under.find((element) => element.matches('.react-flow__node'))?.getAttribute('data-id');
      latest.current?.({ ...link, target: target ?? undefined, at: flow.screenToFlowPosition(onScreen) });
    },
    [flow, latest],
  );
  const onConnectEnd = useCallback<OnConnectEnd>(
    (event, { fromHandle }) => {
      const end = 'changedTouches' in event ? event.changedTouches[0] : event;
      if (end && fromHandle)
        endLink({ source: fromHandle.nodeId, outlet: fromHandle.id ?? undefined }, { x: end.clientX, y: end.clientY });
    },
    [endLink],
  );

  return (
    <EndLink value={endLink}>
      <SharedSvg value={sharedSvg}>
        <ReactFlow
          className="canvas"
          data-crowded={isCrowded || undefined}
          fitView
          fitViewOptions={FITTING}
          minZoom={0.05}
          maxZoom={2}
          edgeTypes={EDGE_TYPES}
          deleteKeyCode={null}
          multiSelectionKeyCode={MORE_KEYS}
          selectionMode={SelectionMode.Partial}
          zoomOnDoubleClick={false}
          connectOnClick={false}
          connectionDragThreshold={6}
          edgesFocusable={false}
          attributionPosition="top-right"
          onConnectEnd={onConnectEnd}
          {...props}
        >
          {isCrowded ? (
            <ViewportPortal>
              <svg ref={setSharedSvg} className="canvas-edges" aria-hidden />
            </ViewportPortal>
          ) : (
            <Background gap={20} />
          )}
          <ViewButtons />
          <MiniMap pannable zoomable ariaLabel="Minimap" style={MINIMAP_SIZE} />
          {children}
        </ReactFlow>
      </SharedSvg>
    </EndLink>
  );
}
