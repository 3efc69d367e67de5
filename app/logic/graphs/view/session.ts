import type { ReactFlowInstance, Viewport } from '@xyflow/react';
import { createStore } from 'zustand';
import type { GraphKind } from '../../../../engine/index.ts';
import { entryOf } from '../../../../sheets/dictionary.ts';
import type { Outcome } from '../../../../sheets/edits/outcome.ts';
import { blockAt } from '../../../../sheets/edits/places.ts';
import type { Graph } from '../../../../sheets/graphs.ts';
import { isWithin, toPointer } from '../../../../sheets/pointer.ts';
import { editAt, getProject, useDocument, type EditOptions } from '../../../core/document/store.ts';
import type { SheetSource } from '../../events/sheet/home.ts';
import { SheetSession } from '../../events/sheet/session.ts';
import {
  blockAround,
  blockOf,
  isBlockEvent,
  nodeAround,
  placeOf,
  sheetOf,
  toGraphPointer,
  toSheetPointer,
  whyNotIn,
  withSheet,
} from '../edits/as-sheet.ts';
import { typeOf } from '../edits/kinds.ts';
import { withAllPlaced } from '../edits/positions.ts';

function graphNamed(name: string, kind: GraphKind): Graph {
  return entryOf(getProject().graphs, name) ?? { kind: kind.id };
}

function homeOfGraph(name: string, kind: GraphKind): SheetSource {
  const prefix = toPointer(['graphs', name]);
  const graph = () => graphNamed(name, kind);
  return {
    pathOf: (pointer) => prefix + toGraphPointer(graph(), pointer),
    pointerOf: (path) => (isWithin(path, prefix) ? toSheetPointer(graph(), path.slice(prefix.length)) : undefined),
    environmentIn: (checked) => checked.environmentOfGraph(name),
    inspect: (checked, block, top) =>
      checked.inspectGraphBlock(name, placeOf(graph(), top).node, isBlockEvent(block) ? blockOf(block) : { type: '' }),
    write: (label, sheet, options) =>
      editAt(label, ['graphs', name], withSheet(withAllPlaced(graph(), kind), sheet), options),
  };
}

interface FieldState {
  /** The template that is being typed and the slot whose edge was clicked, as pointers in the sheet. */
  readonly template: string | undefined;
  readonly edge: string | undefined;
}

/** A graph that is being edited. Its items are named by their pointers in `sheetOf(graph)`. */
export class GraphSession extends SheetSession {
  readonly kind: GraphKind;
  readonly fields = createStore<FieldState>(() => ({ template: undefined, edge: undefined }));
  flow: ReactFlowInstance | undefined;
  viewport: Viewport | undefined;

  constructor(name: string, kind: GraphKind) {
    super(name, sheetOf(graphNamed(name, kind)), homeOfGraph(name, kind));
    this.kind = kind;
    this.store.subscribe(({ selection, sheet }, before) => {
      if (selection !== before.selection) this.fields.setState({ edge: undefined });
      if (sheet !== before.sheet) this.fields.setState({ template: undefined });
    });
  }

  /** With the positions that are shown, so that no node jumps at the first edit of a graph that had none. */
  get graph(): Graph {
    return withAllPlaced(graphNamed(this.name, this.kind), this.kind);
  }

  get selectedNodes(): string[] {
    return this.selected.filter((item) => item === nodeAround(item)).map((item) => this.nameAt(item));
  }

  nameAt(item: string): string {
    return placeOf(this.graph, item).node;
  }

  /** The type of the block that an item is or lies in. */
  typeAt(item: string | undefined) {
    const event = blockAt(this.sheet, blockAround(item) ?? '');
    return typeOf(this.kind, isBlockEvent(event) ? event.own : undefined);
  }

  showOn(flow: ReactFlowInstance | undefined): void {
    if (!flow) this.viewport = this.flow?.getViewport();
    this.flow = flow;
  }

  override apply(label: string, outcome: Outcome, options?: EditOptions): void {
    const refusal = 'sheet' in outcome ? whyNotIn(this.kind, this.sheet, outcome.sheet) : undefined;
    super.apply(label, refusal === undefined ? outcome : { refusal }, options);
  }

  /** Puts an edit of nodes, slots or positions into the document. */
  change(label: string, graph: Graph, selection?: readonly string[], options?: EditOptions): void {
    if (graph !== this.graph) editAt(label, ['graphs', this.name], graph, options);
    if (selection) this.show(selection);
  }
}

let known = { opening: -1, sessions: new Map<string, GraphSession>() };

/** It outlives its view, so that a tab comes back as it was left. */
export function sessionOf(name: string, kind: GraphKind): GraphSession {
  const { opening } = useDocument.getState();
  if (known.opening !== opening) known = { opening, sessions: new Map() };
  let session = known.sessions.get(name);
  if (session?.kind !== kind) known.sessions.set(name, (session = new GraphSession(name, kind)));
  return session;
}
