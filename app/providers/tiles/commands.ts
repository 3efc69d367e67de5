import { Grid3x3, Paintbrush } from 'lucide-react';
import type { Cell } from '../../../providers/tiles/rows.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import type { Command } from '../../core/commands/command.ts';
import { edit, endStep } from '../../core/document/store.ts';
import { middleOf, pinned, visibleBox } from '../../world/scene/camera.ts';
import { isInside } from '../../world/scene/layout.ts';
import { commit } from '../../world/scene/placing.ts';
import { middleOfView, moveCamera, select, situationIn } from '../../world/scene/state.ts';
import { focusRegion } from '../../core/shell/region.tsx';
import { addTileMap, isTileMap, mapOf, readyToPaint, withRows, type PlacedMap } from './edits.ts';
import {
  cellWithin,
  chooseTerrain,
  chooseTile,
  chosenTerrain,
  chosenTile,
  paintedMap,
  stopPainting,
  usePainting,
} from './state.ts';
import { terrainsOf } from './terrains.ts';
import { beginStroke, pickTile, TOOLS, type Stroke } from './tools.ts';

const GROUP = 'Painting tiles';
const KEY_STROKE = 'stroke by keys';
const ARROWS = [
  { name: 'left', arrow: 'ArrowLeft', across: -1, down: 0 },
  { name: 'right', arrow: 'ArrowRight', across: 1, down: 0 },
  { name: 'up', arrow: 'ArrowUp', across: 0, down: -1 },
  { name: 'down', arrow: 'ArrowDown', across: 0, down: 1 },
];

function addMap(scene: string): void {
  const { project, layout } = situationIn(scene);
  const names = [
    ...namesOf(project.types),
    ...namesOf(project.variables),
    ...layout.nodes.flatMap(({ node }) => node.name ?? []),
  ];
  commit('Add tile map', addTileMap(project, scene, names));
  startPainting(scene);
}

/** The selected map, or else the scene's first, or else a new one. */
function startPainting(scene: string): void {
  const { project, layout, selected } = situationIn(scene);
  const placed = [...selected, ...layout.nodes].find(({ node }) => isTileMap(project, node));
  if (!placed) return addMap(scene);
  edit('Set up tile map', () => readyToPaint(project, mapOf(project, placed)));
  select(scene, [placed.place]);
  usePainting.setState({ place: placed.place });
  const map = paintedMap(scene);
  if (map) usePainting.setState({ cursor: cellWithin(map, map.grid.cellAt(middleOfView(scene))) });
  focusRegion('tab');
}

export function paintTilesCommand(scene: string) {
  const isChecked = () => paintedMap(scene) !== undefined;
  const run = () => (isChecked() ? stopPainting() : startPainting(scene));
  return { label: 'Paint tiles', group: 'Scene', icon: Paintbrush, keys: ['P'], isChecked, run };
}

export function addTileMapCommand(scene: string): Command {
  return { label: 'Add a tile map', group: 'Scene', icon: Grid3x3, run: () => addMap(scene) };
}

export function toolCommands() {
  return TOOLS.map(({ tool, label, icon, key }) => ({
    label,
    icon,
    group: GROUP,
    keys: [key],
    isChecked: () => usePainting.getState().tool === tool,
    run: () => usePainting.setState({ tool, corner: undefined }),
  }));
}

function finish(map: PlacedMap, stroke: Stroke, end: Cell, coalesce?: string): void {
  edit(stroke.label, (project) => withRows(project, map, stroke.reach(end)), { coalesce });
}

/** A rectangle takes two presses, one for each corner. */
function applyTool(map: PlacedMap, cursor: Cell, erases: boolean): void {
  const { tool, corner } = usePainting.getState();
  if (tool === 'rectangle' && !corner) return usePainting.setState({ corner: cursor });
  finish(map, beginStroke(map, corner ?? cursor, erases), cursor);
  usePainting.setState({ corner: undefined });
}

function moveCursor(scene: string, map: PlacedMap, cursor: Cell): void {
  usePainting.setState({ cursor });
  const point = map.grid.centerOf(cursor);
  moveCamera(scene, (view, stage) =>
    isInside(point, visibleBox(view, stage)) ? view : pinned(point, middleOf(stage), view.scale),
  );
}

function chooseNeighbour(map: PlacedMap, step: number): void {
  const symbols = [...map.grid.legend.keys()];
  chooseTile(symbols.at((symbols.indexOf(chosenTile(map)?.symbol ?? '') + step) % symbols.length) ?? '');
}

function chooseNextTerrain(map: PlacedMap): void {
  const names = [...terrainsOf(map.grid.legend).keys()];
  const next = names[(names.findIndex((name) => name === chosenTerrain(map)) + 1) % names.length];
  if (next !== undefined) chooseTerrain(next);
}

function key(label: string, keys: string[], run: Command['run']): Command {
  return { label, keys, run, group: GROUP, keysOnly: true };
}

function keysFor(scene: string, map: PlacedMap): Command[] {
  const { corner, tool, cursor: wanted } = usePainting.getState();
  const cursor = cellWithin(map, wanted);
  const moves = ARROWS.flatMap(({ name, arrow, across, down }) => {
    const next = cellWithin(map, { column: cursor.column + across, row: cursor.row + down });
    return [
      key(`Go a tile ${name}`, [arrow], () => {
        endStep();
        moveCursor(scene, map, next);
      }),
      key(`Paint ${name}`, [`Shift+${arrow}`], () => {
        finish(map, beginStroke(map, cursor, tool === 'eraser', 'brush'), next, KEY_STROKE);
        moveCursor(scene, map, next);
      }),
    ];
  });
  return [
    ...moves,
    key('Use the tool here', ['Enter'], () => applyTool(map, cursor, false)),
    key('Erase with the tool here', ['Shift+Enter'], () => applyTool(map, cursor, true)),
    key('Erase this tile', ['Delete', 'Backspace'], () => finish(map, beginStroke(map, cursor, true, 'brush'), cursor)),
    key('Choose the tile that is here', ['I'], () => pickTile(map, cursor)),
    key('Choose the next tile', ['N'], () => chooseNeighbour(map, 1)),
    key('Choose the previous tile', ['Shift+N'], () => chooseNeighbour(map, -1)),
    key('Choose the next terrain', ['T'], () => chooseNextTerrain(map)),
    key('Stop painting', ['Escape'], () => (corner ? usePainting.setState({ corner: undefined }) : stopPainting())),
  ];
}

export function paintingCommands(scene: string): Command[] {
  const map = paintedMap(scene);
  return [
    paintTilesCommand(scene),
    addTileMapCommand(scene),
    ...(map ? [...toolCommands(), ...keysFor(scene, map)] : []),
  ];
}
