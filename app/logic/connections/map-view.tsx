import { ReactFlowProvider, type Edge } from '@xyflow/react';
import { Waypoints } from 'lucide-react';
import { useDeferredValue, useMemo } from 'react';
import type { SymbolTable } from '../../../engine/internal.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { useChecked } from '../../core/document/checked.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { looksOfNodes } from '../events/sentences/node-looks.ts';
import { useGame } from '../../core/game/running.ts';
import { Canvas } from '../graphs/canvas/canvas.tsx';
import { laidOut } from '../graphs/canvas/layout.ts';
import type { Link } from '../graphs/canvas/linking.tsx';
import { reveal } from '../../core/shell/reveal.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Select } from '../../ui/select.tsx';
import './connections.css';
import { connectionsOf } from './derive.ts';
import { narrowTo, useFocus } from './focus.ts';
import { narrowed, type Connection, type ConnectionMap, type Thing } from './map.ts';
import { withEventBetween } from './new-event.ts';
import { KIND_NAMES, ThingView, type ThingNode } from './thing-node.tsx';
import { usePulses } from './use-pulses.ts';

const NODE_TYPES = { thing: ThingView };
/** More than this cannot be read, and takes seconds to lay out. */
const MOST_THINGS_SHOWN = 250;
const EVERYTHING = '';

function sizeOf({ kind, label }: Thing) {
  const width = Math.min(210, 74 + Math.ceil(label.length * 7.2));
  return { width, height: kind === 'event' || kind === 'rule' ? 46 : 34 };
}

function nodesOf({ things, connections }: ConnectionMap, symbols: SymbolTable): ThingNode[] {
  const positions = laidOut(
    things.map((thing) => ({ id: thing.id, ...sizeOf(thing) })),
    connections,
  );
  return things.map((thing) => ({
    id: thing.id,
    type: 'thing',
    position: positions.get(thing.id) ?? { x: 0, y: 0 },
    ...sizeOf(thing),
    // React Flow lets no click reach a node that can be neither selected nor dragged.
    style: { pointerEvents: 'all' },
    data: { thing, looks: looksOfNodes(symbols, thing.label) },
  }));
}

function goToLine(connection: Connection | undefined): void {
  const [line] = connection?.lines ?? [];
  if (line) reveal({ path: line.pointer });
}

function Drawing({ map, symbols }: { map: ConnectionMap; symbols: SymbolTable }) {
  const lit = usePulses();
  const nodes = useMemo(() => nodesOf(map, symbols), [map, symbols]);
  const things = useMemo(() => new Map(map.things.map((thing) => [thing.id, thing])), [map]);
  const edges = map.connections.map(({ id, source, target, lines }): Edge => ({
    id,
    source,
    target,
    ariaLabel: `${things.get(source)?.label} to ${things.get(target)?.label}`,
    className: lines.some(({ runsWith }) => lit.has(runsWith)) ? 'connection connection-firing' : 'connection',
  }));

  function startEvent({ source, target = '' }: Link): void {
    const [from, to] = [things.get(source), things.get(target)];
    if (from?.kind !== 'nodes' || to?.kind !== 'nodes') return;
    const { project, path } = withEventBetween(getProject(), [from.label, to.label], useGame.getState().game?.scene);
    edit('Add event', () => project);
    reveal({ path: toPointer(path) });
  }

  return (
    <Canvas
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      nodesDraggable={false}
      nodesFocusable={false}
      elementsSelectable={false}
      onEdgeClick={(_, edge) => goToLine(map.connections.find(({ id }) => id === edge.id))}
      onLink={startEvent}
    />
  );
}

export function MapView() {
  const checked = useDeferredValue(useChecked());
  const whole = useMemo(() => connectionsOf(checked), [checked]);
  const wanted = useFocus((state) => state.focus);
  const focus = whole.things.find(({ id }) => id === wanted)?.id;
  const map = useMemo(() => (focus === undefined ? whole : narrowed(whole, focus)), [whole, focus]);
  const options = whole.things
    .map(({ id, kind, label }) => ({ value: id, label: `${KIND_NAMES[kind]}: ${label}` }))
    .toSorted((one, other) => one.label.localeCompare(other.label));

  if (whole.things.length === 0) {
    return (
      <EmptyState icon={Waypoints} title="Nothing to connect yet">
        Add a type or an event, and this map will show what causes what.
      </EmptyState>
    );
  }
  return (
    <div className="connections">
      <div className="bar connections-bar">
        <Select
          label="Narrow to"
          value={focus ?? EVERYTHING}
          options={[{ value: EVERYTHING, label: 'Everything' }, ...options]}
          onCommit={(id) => narrowTo(id || undefined)}
        />
        <span className="connections-hint truncated">
          Click an arrow to go to its line. Drag from one type to another to start an event.
        </span>
      </div>
      {map.things.length > MOST_THINGS_SHOWN ? (
        <EmptyState icon={Waypoints} title="Too much for one map">
          This would show {map.things.length} things. Narrow it to one with at most {MOST_THINGS_SHOWN} neighbours.
        </EmptyState>
      ) : (
        <ReactFlowProvider key={focus}>
          <Drawing map={map} symbols={checked.symbols} />
        </ReactFlowProvider>
      )}
    </div>
  );
}
