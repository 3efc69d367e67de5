import { useMemo } from 'react';
import { create } from 'zustand';
import type { NamedTile } from '../../../providers/tiles/grid.ts';
import type { Cell } from '../../../providers/tiles/rows.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import type { Project } from '../../../sheets/project.ts';
import { getProject, useDocument, useProject } from '../../core/document/store.ts';
import { useView } from '../../core/document/view.ts';
import { layOut, placedAt } from '../../world/scene/layout.ts';
import { clamp } from '../../ui/clamp.ts';
import { isTileMap, mapOf, type PlacedMap } from './edits.ts';
import { terrainsOf } from './terrains.ts';

export type Tool = 'brush' | 'eraser' | 'rectangle' | 'fill';

interface Painting {
  /** The place of the map that is being painted. Painting ends when anything else is selected. */
  place: string | undefined;
  tool: Tool;
  /** Of the chosen tile. */
  symbol: string;
  /** The terrain that is painted in place of that tile, if any. */
  terrain: string | undefined;
  cursor: Cell;
  /** The first corner of a rectangle that is being made with keys. */
  corner: Cell | undefined;
}

export const usePainting = create<Painting>(() => ({
  place: undefined,
  tool: 'brush',
  symbol: '',
  terrain: undefined,
  cursor: { column: 0, row: 0 },
  corner: undefined,
}));

export function stopPainting(): void {
  usePainting.setState({ place: undefined, corner: undefined });
}

useView.subscribe(({ inspected }) => {
  const { place } = usePainting.getState();
  if (place !== undefined && (inspected.length !== 1 || inspected[0] !== place)) stopPainting();
});
useDocument.subscribe((now, before) => {
  if (now.opening !== before.opening) stopPainting();
});

function mapAt(project: Project, scene: string, place: string | undefined): PlacedMap | undefined {
  const [placed] = place === undefined ? [] : placedAt(layOut(project, scene), [place]);
  const map = placed && isTileMap(project, placed.node) ? mapOf(project, placed) : undefined;
  return map && map.grid.columns > 0 && entryOf(project.tilesets, map.tileset) ? map : undefined;
}

export function paintedMap(scene: string): PlacedMap | undefined {
  return mapAt(getProject(), scene, usePainting.getState().place);
}

export function usePaintedMap(scene: string): PlacedMap | undefined {
  const place = usePainting((painting) => painting.place);
  const project = useProject((whole) => whole);
  return useMemo(() => mapAt(project, scene, place), [project, scene, place]);
}

/** The first tile, until another is chosen. */
export function chosenTile(
  { grid: { legend } }: PlacedMap,
  symbol = usePainting.getState().symbol,
): NamedTile | undefined {
  return legend.get(symbol) ?? [...legend.values()][0];
}

/** Choosing a tile means to paint with it. */
export function chooseTile(symbol: string): void {
  usePainting.setState(({ tool }) => ({ symbol, terrain: undefined, tool: tool === 'eraser' ? 'brush' : tool }));
}

export function chosenTerrain({ grid }: PlacedMap, name = usePainting.getState().terrain): string | undefined {
  return name !== undefined && terrainsOf(grid.legend).has(name) ? name : undefined;
}

export function chooseTerrain(terrain: string): void {
  usePainting.setState(({ tool }) => ({ terrain, tool: tool === 'eraser' ? 'brush' : tool }));
}

export function cellWithin({ grid }: PlacedMap, { column, row }: Cell): Cell {
  return {
    column: clamp(column, 0, grid.columns - 1),
    row: clamp(row, 0, grid.rows.length - 1),
  };
}
