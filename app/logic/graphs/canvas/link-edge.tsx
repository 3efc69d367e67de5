import { BaseEdge, useEdge, useInternalNode, useReactFlow, type EdgeProps, type InternalNode } from '@xyflow/react';
import { createContext, useContext, useState, type PointerEvent } from 'react';
import { createPortal } from 'react-dom';
import { classNames } from '../../../ui/class-names.ts';
import type { Box, Point } from './layout.ts';
import { EndLink } from './linking.tsx';

/** Edges end beside a node's title. */
const INLET_DEPTH = 18;
const ARROW = 9;
const LEAST_GAP = 24;

function boxOf({ internals, measured: { width = 0, height = 0 } }: InternalNode): Box {
  return { ...internals.positionAbsolute, width, height };
}

/** An edge uses the sides that face each other, so that one that leads back does not run behind its nodes. */
function routeOf(outlet: Point, from: Box, to: Box) {
  const isAhead = to.x >= from.x + from.width + LEAST_GAP;
  const isBehind = to.x + to.width + LEAST_GAP <= from.x;
  const [leaves, arrives] = [isBehind ? -1 : 1, isAhead ? 1 : -1];
  const start = isBehind ? { x: from.x, y: outlet.y } : outlet;
  // On the right, the title has its own outlet.
  const depth = isAhead ? Math.min(INLET_DEPTH, to.height / 2) : Math.min(INLET_DEPTH * 2, to.height * 0.8);
  const tip = { x: isAhead ? to.x : to.x + to.width, y: to.y + depth };
  const end = { x: tip.x - arrives * ARROW, y: tip.y };
  const bend = isAhead || isBehind ? Math.max(30, Math.abs(end.x - start.x) / 2) : 60;
  const [first, second] = [start.x + leaves * bend, end.x - arrives * bend];
  return {
    curve: `M${start.x},${start.y} C${first},${start.y} ${second},${end.y} ${end.x},${end.y}`,
    arrow: `M${tip.x},${tip.y} L${end.x},${end.y - ARROW / 2} v${ARROW} Z`,
    start,
    end,
    middle: { x: (start.x + end.x + 3 * (first + second)) / 8, y: (start.y + end.y) / 2 },
  };
}

/** An arrow. With `data.isMovable`, its head can be dragged to another node, which makes a link from the same outlet. */
function Arrow({ source, target, sourceHandleId, sourceX, sourceY, label, data }: EdgeProps) {
  const [from, to] = [useInternalNode(source), useInternalNode(target)];
  const flow = useReactFlow();
  const endLink = useContext(EndLink);
  const [held, setHeld] = useState<Point>();
  if (!from || !to) return undefined;
  const goal = held ? { ...held, width: 0, height: 0 } : boxOf(to);
  const { curve, arrow, start, end, middle } = routeOf({ x: sourceX, y: sourceY }, boxOf(from), goal);

  function follow({ currentTarget, pointerId, clientX: x, clientY: y }: PointerEvent): void {
    if (currentTarget.hasPointerCapture(pointerId)) setHeld(flow.screenToFlowPosition({ x, y }));
  }
  function letGo({ clientX: x, clientY: y }: PointerEvent): void {
    if (held) endLink?.({ source, outlet: sourceHandleId ?? undefined }, { x, y });
  }
  return (
    <>
      <BaseEdge path={curve} label={label} labelX={middle.x} labelY={middle.y} />
      {start.x !== sourceX && <circle className="canvas-arrow" cx={start.x} cy={start.y} r={4} />}
      <path className="canvas-arrow" d={arrow} />
      {data?.isMovable === true && (
        <circle
          className="canvas-grip nopan"
          cx={end.x}
          cy={end.y}
          r={ARROW}
          onPointerDown={(event) => event.button === 0 && event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={follow}
          onPointerUp={letGo}
          onLostPointerCapture={() => setHeld(undefined)}
        />
      )}
    </>
  );
}

/** React Flow gives each edge an SVG of its own, and hundreds of those slow every frame. A crowded canvas has one for all. */
export const SharedSvg = createContext<SVGSVGElement | null>(null);

export function LinkEdge(props: EdgeProps) {
  const svg = useContext(SharedSvg);
  const edge = useEdge(props.id);
  if (!svg) return <Arrow {...props} />;
  const className = classNames('react-flow__edge nopan', edge?.className, props.selected && 'selected');
  return createPortal(
    <g className={className}>
      <Arrow {...props} />
    </g>,
    svg,
  );
}
