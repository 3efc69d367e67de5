import { graphlib, layout } from '@dagrejs/dagre';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Box = Point & Size;

/** The top left corner of each box, so that none overlap and most links run from left to right. */
export function laidOut(
  boxes: readonly (Size & { readonly id: string })[],
  links: readonly { readonly source: string; readonly target: string }[],
): Map<string, Point> {
  // Dagre keeps its nodes in plain objects, where a name such as "constructor" is not safe.
  const keys = new Map(boxes.map(({ id }, place) => [id, `n${place}`]));
  const graph = new graphlib.Graph();
  graph.setGraph({ rankdir: 'LR', ranksep: 80, nodesep: 32 });
  const centered = boxes.map(({ id, width, height }) => ({ id, width, height, x: 0, y: 0 }));
  for (const [place, box] of centered.entries()) graph.setNode(`n${place}`, box);
  for (const { source, target } of links) {
    const [from, to] = [keys.get(source), keys.get(target)];
    if (from && to && from !== to) graph.setEdge(from, to, {});
  }
  layout(graph);
  return new Map(
    centered.map(({ id, x, y, width, height }) => [
      id,
      { x: Math.round(x - width / 2), y: Math.round(y - height / 2) },
    ]),
  );
}

/** The box that an arrow key leads to: the nearest on that side, with those straight ahead preferred. */
export function nearestToward<Other extends Box>(from: Box, others: readonly Other[], way: Point): Other | undefined {
  const costs = others.flatMap((other) => {
    const [dx, dy] = [other.x - from.x, other.y - from.y];
    const [ahead, aside] = [dx * way.x + dy * way.y, Math.abs(dx * way.y + dy * way.x)];
    return ahead > 0 ? [{ other, cost: ahead + aside * 2 }] : [];
  });
  return costs.toSorted((one, other) => one.cost - other.cost)[0]?.other;
}
