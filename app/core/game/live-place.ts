import { inspect, useView } from '../document/view.ts';
import { useGame } from './running.ts';

/** The document has no such place: `/live/ID` stands for a node of the running game. */
export function livePlaceOf(id: number): string {
  return `/live/${id}`;
}

export function liveIdAt(pointer: string | undefined): number | undefined {
  const digits = /^\/live\/(\d+)$/.exec(pointer ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function inspectNeighbour(direction: 1 | -1): void {
  const id = liveIdAt(useView.getState().inspected[0]) ?? 0;
  const nodes = useGame.getState().game?.context.world.all.nodes() ?? [];
  const next =
    direction === 1
      ? (nodes.find((node) => node.id > id) ?? nodes[0])
      : (nodes.findLast((node) => node.id < id) ?? nodes.at(-1));
  if (next) inspect(livePlaceOf(next.id));
}
