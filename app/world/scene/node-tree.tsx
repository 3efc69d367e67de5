import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronRight, EyeOff } from 'lucide-react';
import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type DragEvent,
  type KeyboardEvent,
  type MouseEvent,
} from 'react';
import { useProject } from '../../core/document/store.ts';
import { useView } from '../../core/document/view.ts';
import { NodeIcon } from '../../core/pictures/node-icon.tsx';
import { ancestorsOf } from '../nodes/places.ts';
import { labelOf } from '../nodes/values.ts';
import { clamp } from '../../ui/clamp.ts';
import { ContextMenu, type MenuEntry } from '../../ui/menu.tsx';
import { canMoveTo, moveInTree, type Relation } from './edits.ts';
import { layOut, placesOf, type Placed } from './layout.ts';
import { commit } from './placing.ts';
import { bringIntoView, select, situationIn, toggled } from './state.ts';

const ROW_HEIGHT = 26;
const INDENT = 14;
const PAGE = 10;
const MEDIA_TYPE = 'application/x-playsheet-rows';

const hasChildren = ({ node }: Placed) => (node.children?.length ?? 0) > 0;

/** The index of the row in which an event happened, or -1. */
function rowAt({ target }: MouseEvent): number {
  return Number(
    (target instanceof Element ? target.closest('[data-index]')?.getAttribute('data-index') : undefined) ?? -1,
  );
}

/** Dragging rows onto the middle of another makes them its children, and onto its edge its siblings. */
function useRowDragging(scene: string, rows: readonly Placed[]) {
  const [target, setTarget] = useState<{ anchor: Placed; relation: Relation }>();
  function targetAt(event: DragEvent): typeof target {
    const offset =
      (event.clientY - event.currentTarget.getBoundingClientRect().top + event.currentTarget.scrollTop) / ROW_HEIGHT;
    const row = rows[Math.floor(offset)];
    const anchor = row ?? rows.findLast(({ parent }) => !parent);
    if (!anchor || !event.dataTransfer.types.includes(MEDIA_TYPE)) return undefined;
    const share = row ? offset % 1 : 1;
    const relation = share < 0.25 ? 'before' : share > 0.75 ? 'after' : 'inside';
    return canMoveTo(situationIn(scene).selected, anchor) ? { anchor, relation } : undefined;
  }
  const handlers = {
    onDragOver(event: DragEvent) {
      const found = targetAt(event);
      if (found) event.preventDefault();
      if (found?.anchor !== target?.anchor || found?.relation !== target?.relation) setTarget(found);
    },
    onDragLeave: () => setTarget(undefined),
    onDrop(event: DragEvent) {
      const found = targetAt(event);
      const { project, selected } = situationIn(scene);
      setTarget(undefined);
      if (!found) return;
      event.preventDefault();
      commit('Move in the tree', moveInTree(project, scene, selected, found.anchor, found.relation));
    },
  };
  return { target, handlers };
}

export function NodeTree({ scene, menu }: { scene: string; menu: () => MenuEntry[] }) {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const layout = useProject((project) => layOut(project, scene));
  const inspected = useView((view) => view.inspected);
  const [collapsed, setCollapsed] = useState<readonly string[]>([]);

  const chosen = useMemo(() => inspected.filter((place) => layout.byPlace.has(place)), [inspected, layout]);
  const isChosen = useMemo(() => new Set(chosen), [chosen]);
  // What is selected is never hidden.
  const closed = useMemo(() => {
    const open = new Set(collapsed.length > 0 ? chosen.flatMap(ancestorsOf) : []);
    return new Set(collapsed.filter((place) => !open.has(place)));
  }, [collapsed, chosen]);
  const rows = useMemo(() => {
    const isShown = ({ parent }: Placed): boolean => !parent || (!closed.has(parent.place) && isShown(parent));
    return layout.nodes.filter(isShown);
  }, [layout, closed]);
  const indexOf = (place: string | undefined) => rows.findIndex((row) => row.place === place);
  const current = indexOf(chosen.at(-1));

  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  const items = virtualizer.getVirtualItems();
  useEffect(() => {
    if (current >= 0) virtualizer.scrollToIndex(current);
  }, [current, virtualizer]);
  const { target, handlers } = useRowDragging(scene, rows);

  /** A range runs from the first node that was chosen, and ends on this row, from which keys go on. */
  function choose(index: number, keys: Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>): void {
    const row = rows[index];
    if (!row) return;
    const start = keys.shiftKey && chosen.length > 0 ? indexOf(chosen[0]) : index;
    const range = start <= index ? rows.slice(start, index + 1) : rows.slice(index, start + 1).toReversed();
    select(scene, keys.ctrlKey || keys.metaKey ? toggled(chosen, row.place) : placesOf(range));
    bringIntoView(scene, row);
  }

  function fold(row: Placed): void {
    const others = collapsed.filter((place) => place !== row.place);
    setCollapsed(closed.has(row.place) ? others : [...others, row.place]);
    if (chosen.some((place) => ancestorsOf(place).includes(row.place))) select(scene, [row.place]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const row = rows[current];
    const isOpen = row !== undefined && hasChildren(row) && !closed.has(row.place);
    const goTo = (index: number) => () => choose(clamp(index, 0, rows.length - 1), event);
    const move = new Map([
      ['ArrowDown', goTo(current + 1)],
      ['ArrowUp', goTo(current - 1)],
      ['PageDown', goTo(current + PAGE)],
      ['PageUp', goTo(current - PAGE)],
      ['Home', goTo(0)],
      ['End', goTo(rows.length)],
      ['ArrowRight', row && hasChildren(row) && !isOpen ? () => fold(row) : goTo(current + Number(isOpen))],
      ['ArrowLeft', isOpen ? () => fold(row) : goTo(row?.parent ? indexOf(row.parent.place) : current)],
    ]).get(event.key);
    if (!move) return;
    event.preventDefault();
    move();
  }

  function onClick(event: MouseEvent): void {
    const row = rows[rowAt(event)];
    if (row && event.target instanceof Element && event.target.closest('.scene-row-fold[data-state]')) fold(row);
    else if (row) choose(rowAt(event), event);
    else select(scene, []);
  }
  function claimRow(event: MouseEvent): void {
    const row = rows[rowAt(event)];
    if (row && !isChosen.has(row.place)) select(scene, [row.place]);
  }

  if (rows.length === 0) return <p className="scene-tree scene-tree-empty">The scene’s nodes will be listed here.</p>;
  return (
    <ContextMenu entries={menu}>
      <div
        ref={scroller}
        className="scene-tree"
        role="tree"
        aria-label={`Nodes of ${scene}`}
        aria-multiselectable
        aria-activedescendant={items.some(({ index }) => index === current) ? `${id}${current}` : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onClick={onClick}
        onContextMenu={claimRow}
        onDragStart={(event) => {
          claimRow(event);
          event.dataTransfer.setData(MEDIA_TYPE, '');
        }}
        {...handlers}
      >
        <div style={{ height: virtualizer.getTotalSize() + ROW_HEIGHT }}>
          {items.map(({ index, start }) => {
            const row = rows[index];
            if (!row) return null;
            const isOpen = hasChildren(row) ? !closed.has(row.place) : undefined;
            return (
              <div
                key={row.place}
                id={`${id}${index}`}
                className="scene-row"
                role="treeitem"
                aria-level={row.depth + 1}
                aria-selected={isChosen.has(row.place)}
                aria-expanded={isOpen}
                data-index={index}
                data-current={index === current || undefined}
                data-drop={target?.anchor === row ? target.relation : undefined}
                draggable
                style={{ top: start, height: ROW_HEIGHT, paddingLeft: row.depth * INDENT }}
              >
                <span className="scene-row-fold" data-state={isOpen}>
                  {isOpen !== undefined && <ChevronRight aria-hidden />}
                </span>
                <span className="sidebar-item-icon">
                  <NodeIcon looks={row.figure} />
                </span>
                <span className="truncated">{labelOf(row.node)}</span>
                {!row.figure.visible && <EyeOff className="muted" role="img" aria-label="hidden" />}
              </div>
            );
          })}
        </div>
      </div>
    </ContextMenu>
  );
}
