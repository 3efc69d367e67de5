import { ReactFlowProvider, useNodesInitialized, useReactFlow, useViewportStore, type Edge } from '@xyflow/react';
import { useCallback, useEffect, useLayoutEffect, useRef, useState, type MouseEvent } from 'react';
import { useStore } from 'zustand';
import type { CheckedProject, GraphKind } from '../../../../engine/index.ts';
import { entryOf } from '../../../../sheets/dictionary.ts';
import { itemAround, parentOf } from '../../../../sheets/edits/places.ts';
import { leaveClipboardKeys, listenToClipboard } from '../../../core/commands/clipboard.ts';
import { useCommands } from '../../../core/commands/registry.ts';
import { useChecked } from '../../../core/document/checked.ts';
import type { Place } from '../../../core/document/view.ts';
import { idOfItem } from '../../events/sheet/dragging.ts';
import { notesOf } from '../../events/sheet/editing.ts';
import { nameUnder } from '../../events/sheet/pointing.ts';
import { useSheetState } from '../../events/sheet/session.ts';
import { ChipEditor } from '../../events/sheet/sheet-view.tsx';
import type { TabProps } from '../../../core/shell/feature.ts';
import { useReveal } from '../../../core/shell/reveal.ts';
import { EmptyState } from '../../../ui/empty-state.tsx';
import { ContextMenu } from '../../../ui/menu.tsx';
import { Canvas } from '../canvas/canvas.tsx';
import { linkingTypeIn, nounOf } from '../edits/kinds.ts';
import { graphSettingOf } from '../edits/runners.ts';
import { GRAPHS } from '../graph-commands.ts';
import { addNode, finishLink } from './actions.ts';
import { graphClipboardTargetOf } from './clipboard.ts';
import { graphMenu, graphViewCommands } from './commands.ts';
import { Drawing } from './drawing.ts';
import './graph.css';
import { useWatching } from './live.ts';
import { bringCursorIntoSight, MANY_NODES, NEAR_ZOOM } from './navigation.ts';
import { NodeCard } from './node-card.tsx';
import { itemUnder } from './pointing.ts';
import { sessionOf, type GraphSession } from './session.ts';
import { Toolbar } from './toolbar.tsx';

const NODE_TYPES = { card: NodeCard };
/** A new node takes some frames to be measured and shown. */
const MOST_WAITED_FRAMES = 30;

function useCursorInSight(session: GraphSession): void {
  useEffect(() => {
    let frame = 0;
    const attempt = (left: number): void => {
      frame = requestAnimationFrame(() => bringCursorIntoSight(session) || left === 0 || attempt(left - 1));
    };
    const stop = session.store.subscribe(({ scrolls, cursor }, before) => {
      if (scrolls === before.scrolls || cursor === undefined) return;
      cancelAnimationFrame(frame);
      attempt(MOST_WAITED_FRAMES);
    });
    return () => {
      stop();
      cancelAnimationFrame(frame);
    };
  }, [session]);
}

function GraphCanvas({ session, isFar }: { session: GraphSession; isFar: boolean }) {
  const [drawing] = useState(() => new Drawing(session));
  const { nodes, edges } = useStore(drawing.store);
  const flow = useReactFlow();
  useLayoutEffect(() => {
    const stop = drawing.follow();
    return stop;
  }, [drawing]);
  useLayoutEffect(() => {
    session.showOn(flow);
    return () => session.showOn(undefined);
  }, [session, flow]);
  const isSparing = useNodesInitialized() && nodes.length > MANY_NODES;
  const [viewport] = useState(session.viewport);
  const selectNothing = useCallback(() => session.select([]), [session]);
  const selectEdge = useCallback(
    (_: unknown, { id }: Edge) => {
      session.select([parentOf(id)]);
      session.fields.setState({ edge: id });
    },
    [session],
  );
  return (
    <Canvas
      {...{ nodes, edges }}
      nodeTypes={NODE_TYPES}
      data-sparing={isSparing || undefined}
      onlyRenderVisibleElements={nodes.length > MANY_NODES && !isFar}
      fitView={!viewport}
      defaultViewport={viewport}
      nodesFocusable={false}
      disableKeyboardA11y
      panActivationKeyCode={null}
      onNodesChange={drawing.onNodesChange}
      onPaneClick={selectNothing}
      onEdgeClick={selectEdge}
      onEdgeContextMenu={selectEdge}
      onLink={(link) => finishLink(session, link)}
    />
  );
}

function Hint({ session }: { session: GraphSession }) {
  const { kind } = session;
  const count = useSheetState(session, ({ sheet }) => sheet.events?.length ?? 0);
  const noun = nounOf(kind);
  if (count === 0) {
    return (
      <EmptyState icon={GRAPHS.icon} title={`This ${kind.title.toLowerCase()} has no ${noun} yet`}>
        {kind.help} Double-click anywhere to add a {noun}, or press N.
      </EmptyState>
    );
  }
  if (count > 1 || !linkingTypeIn(kind, '')) return undefined;
  return <p className="graph-hint muted">Drag from the dot beside a name to empty space to make the next {noun}.</p>;
}

function Editor({ name, pointer, kind, checked }: TabProps & { kind: GraphKind; checked: CheckedProject }) {
  const [session] = useState(() => sessionOf(name, kind));
  const pointed = useRef<Place>(undefined);
  const cursor = useSheetState(session, (state) => state.cursor);
  const isFar = useViewportStore(({ transform }) => transform[2] < NEAR_ZOOM);
  const attach = useCallback((element: HTMLElement | null) => session.attach(element), [session]);
  const held = kind.self === 'runner' ? graphSettingOf(checked.vocabulary, kind.id) : undefined;

  useWatching(session, held?.behavior);
  useCursorInSight(session);
  useCommands(() => graphViewCommands(session));
  useEffect(() => {
    const stop = listenToClipboard(graphClipboardTargetOf(session));
    return stop;
  }, [session]);
  useReveal(pointer, ({ path }) => {
    const item = itemAround(session.sheet, session.home.pointerOf(path) ?? '');
    if (item !== undefined) session.show([item]);
    session.focus();
  });

  function noteMenuTarget(event: MouseEvent): void {
    pointed.current = nameUnder(session, event);
    if (!(event.target instanceof Element) || event.target.closest('.react-flow__edge')) return;
    const item = itemUnder(event.target);
    if (item === undefined || !session.state.selection.has(item)) session.select(item === undefined ? [] : [item]);
  }
  /** React Flow keeps a press from moving the focus. The body of a node sees to it by itself. */
  function takeFocus({ target, currentTarget }: MouseEvent): void {
    if (target instanceof Element && currentTarget.contains(target) && !target.closest('.graph-node-body'))
      session.focus();
  }
  function addNodeOnPane({ target, clientX: x, clientY: y }: MouseEvent): void {
    if (target instanceof Element && target.matches('.react-flow__pane'))
      addNode(session, session.flow?.screenToFlowPosition({ x, y }));
  }
  return (
    <>
      <Toolbar session={session} checked={checked} held={held} />
      <div className="sheet graph">
        <ContextMenu entries={() => graphMenu(session, pointed.current)}>
          <div
            role="presentation"
            className="graph-frame"
            onKeyDown={leaveClipboardKeys}
            onPointerDownCapture={takeFocus}
            onContextMenu={noteMenuTarget}
            onDoubleClick={addNodeOnPane}
          >
            <div
              ref={attach}
              className="graph-area"
              role="application"
              aria-label={`${kind.title} ${name}`}
              aria-activedescendant={cursor && idOfItem(cursor)}
              tabIndex={0}
              data-main-focus
              data-far={isFar || undefined}
            >
              <GraphCanvas session={session} isFar={isFar} />
            </div>
          </div>
        </ContextMenu>
        <Hint session={session} />
        <ChipEditor session={session} notes={notesOf(session)} />
      </div>
    </>
  );
}

export default function GraphView(tab: TabProps) {
  const checked = useChecked();
  const id = entryOf(checked.project.graphs, tab.name)?.kind ?? '';
  const kind = checked.vocabulary.graphKinds.get(id);
  if (!kind) {
    return (
      <EmptyState icon={GRAPHS.icon} title={`No provider that is loaded has graphs of the kind “${id}”`}>
        The graph is kept as it is, and its JSON can be edited.
      </EmptyState>
    );
  }
  return (
    <ReactFlowProvider key={id}>
      <Editor {...tab} kind={kind} checked={checked} />
    </ReactFlowProvider>
  );
}
