/** Keeps React Flow's nodes and edges in step with the graph. Those that an edit leaves alone are not drawn again. */
import type { Edge, Node, NodeChangeset } from '@xyflow/react';
import { createStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { CheckedProject } from '../../../../engine/index.ts';
import { entriesOf, entryOf, namesOf } from '../../../../sheets/dictionary.ts';
import { blockPointer, startNodeOf } from '../../../../sheets/graphs.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import type { GroupBlock } from '../../../../sheets/project.ts';
import { getChecked } from '../../../core/document/checked.ts';
import { useDocument } from '../../../core/document/store.ts';
import { shareUnchanged } from '../../../core/document/update.ts';
import { SheetNotes } from '../../events/sheet/notes.ts';
import { groupsOf, nodeAround, sheetOf } from '../edits/as-sheet.ts';
import { isAnyNode, titleOfNode } from '../edits/kinds.ts';
import { blocksIn, slotsOf, withPositions } from '../edits/operations.ts';
import { useLive } from './live.ts';
import type { GraphSession } from './session.ts';

export type CardData = {
  readonly session: GraphSession;
  readonly notes: SheetNotes;
  readonly group: GroupBlock;
  readonly isStart: boolean;
  /** The other values that the node's card depends on. It is drawn again when one of them changes. */
  readonly basis: readonly unknown[];
};

export type CardNode = Node<CardData>;

function findingsByNode({ diagnostics }: CheckedProject, { home }: GraphSession): Map<string | undefined, string> {
  const findings = new Map<string | undefined, string>();
  for (const diagnostic of diagnostics) {
    const node = nodeAround(home.pointerOf(diagnostic.path));
    if (node !== undefined) findings.set(node, (findings.get(node) ?? '') + JSON.stringify(diagnostic));
  }
  return findings;
}

function nodesOf(session: GraphSession, earlier: readonly CardNode[]): CardNode[] {
  const { graph, shownSheet, state } = session;
  const checked = getChecked();
  const hasDraft = shownSheet !== state.sheet;
  const notes = new SheetNotes(checked, session.home, state.sheet);
  const findings = findingsByNode(checked, session);
  const parts = entriesOf<unknown>({ ...checked.project }).flatMap(([key, part]) => (key === 'graphs' ? [] : [part]));
  const [start, names] = [startNodeOf(graph), JSON.stringify(namesOf(graph.nodes))];

  return groupsOf(shownSheet).map((group, index) => {
    const [id, before] = [`/events/${index}`, earlier[index]];
    const isStart = group.group === start;
    const basis = [group, isStart, findings.get(id), names, checked.vocabulary, ...parts];
    const isDrafted = hasDraft && group !== state.sheet.events?.[index];
    const data =
      before && shallow(before.data.basis, basis)
        ? before.data
        : {
            session,
            group,
            isStart,
            basis,
            notes: isDrafted ? new SheetNotes(checked, session.home, shownSheet, true) : notes,
          };
    const [x, y] = entryOf(graph.positions, group.group) ?? [0, 0];
    const position = before?.dragging ? before.position : shareUnchanged(before?.position, { x, y });
    const zIndex = nodeAround(state.cursor) === id ? 1 : 0;
    const node = { ...before, id, type: 'card', data, position, zIndex, selected: state.selection.has(id) };
    return before && shallow(before, node) ? before : node;
  });
}

function edgesOf({ graph, kind, state, fields }: GraphSession): Edge[] {
  const ids = new Map(namesOf(graph.nodes).map((name, index) => [name, `/events/${index}`]));
  const cameThrough = useLive.getState().position?.cameThrough;
  return slotsOf(graph, kind).flatMap(({ node, place, field, to }) => {
    const [source, target] = [ids.get(node), ids.get(to)];
    if (source === undefined || target === undefined || isAnyNode(kind, to)) return [];
    const block = `${source}/events/${place}`;
    const id = block + toPointer([field]);
    const look = blocksIn(graph, node)[place]?.disabled ? 'off' : cameThrough === blockPointer(node, place) && 'live';
    return {
      id,
      source,
      target,
      sourceHandle: id,
      selected: state.selection.has(block) && (fields.getState().edge ?? id) === id,
      className: look ? `graph-edge-${look}` : '',
      ariaLabel: `From ${titleOfNode(kind, node)} to ${to}`,
      data: { isMovable: true },
    };
  });
}

export class Drawing {
  readonly store = createStore<{ nodes: CardNode[]; edges: Edge[] }>(() => ({ nodes: [], edges: [] }));
  private readonly session: GraphSession;

  constructor(session: GraphSession) {
    this.session = session;
  }

  /** Returns what stops it. */
  follow(): () => void {
    const { session } = this;
    const redraw = () => this.redraw();
    const takeDocument = () => {
      session.follow(sheetOf(session.graph));
      redraw();
    };
    takeDocument();
    const stops = [
      useDocument.subscribe(({ project }, before) => project !== before.project && takeDocument()),
      session.store.subscribe(redraw),
      session.fields.subscribe(redraw),
      useLive.subscribe(({ position }, before) => position?.cameThrough !== before.position?.cameThrough && redraw()),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** A drag stays here until it ends, and then is one edit. */
  readonly onNodesChange = (changes: NodeChangeset<CardNode>): void => {
    const { session } = this;
    const nodes = changes.applyTo(this.store.getState().nodes);
    this.store.setState({ nodes });
    const selects = changes.getByType('select');
    if (selects.length > 0) {
      const chosen = nodes.filter((node) => node.selected).map(({ id }) => id);
      session.select(chosen, selects.findLast((change) => change.selected)?.id ?? chosen.at(-1));
    }
    const dropped = new Set(changes.getByType('position').flatMap(({ id, dragging }) => (dragging ? [] : [id])));
    if (dropped.size === 0) return;
    const moves = nodes
      .filter(({ id }) => dropped.has(id))
      .map(({ data, position }) => [data.group.group, position] as const);
    session.change('Move', withPositions(session.graph, new Map(moves)));
  };

  private redraw(): void {
    const { nodes, edges } = this.store.getState();
    const fresh = nodesOf(this.session, nodes);
    this.store.setState({
      nodes: shallow(nodes, fresh) ? nodes : fresh,
      edges: shareUnchanged(edges, edgesOf(this.session)),
    });
  }
}
