import {
  ArrowDown,
  ArrowDownToLine,
  ArrowUp,
  ArrowUpToLine,
  ClipboardPaste,
  Copy,
  CopyPlus,
  IndentDecrease,
  IndentIncrease,
  ListTree,
  Magnet,
  Maximize,
  RotateCcw,
  RotateCw,
  Scissors,
  Tag,
  Trash2,
  ZoomIn,
  ZoomOut,
  type LucideIcon,
} from 'lucide-react';
import { flushSync } from 'react-dom';
import { CLIPBOARD_KEYS } from '../../core/commands/clipboard.ts';
import type { Command } from '../../core/commands/command.ts';
import { nameMenuOf } from '../../core/shell/names.ts';
import { showPanel } from '../../core/shell/panels.ts';
import { focusRegion } from '../../core/shell/region.tsx';
import type { MenuEntry } from '../../ui/menu.tsx';
import * as actions from './actions.ts';
import { middleOf, zoomed } from './camera.ts';
import type { TreeMove } from './edits.ts';
import { TURN_STEP } from './gestures.ts';
import { placesOf } from './layout.ts';
import { cameraOf, moveCamera, select, setOption, situationIn, useSceneEditor } from './state.ts';
import { turned } from './transform.ts';

const ZOOM_STEP = 1.25;
const ARROWS = [
  { name: 'left', key: 'ArrowLeft', size: 'narrower', x: -1, y: 0 },
  { name: 'right', key: 'ArrowRight', size: 'wider', x: 1, y: 0 },
  { name: 'up', key: 'ArrowUp', size: 'shorter', x: 0, y: -1 },
  { name: 'down', key: 'ArrowDown', size: 'taller', x: 0, y: 1 },
];

type Run = Command['run'];

function command(label: string, icon: LucideIcon, keys: string[], run: Run, more?: Partial<Command>) {
  return { label, keys, run, group: 'Scene', ...more, icon };
}

function key(label: string, keys: string[], run: Run, more?: Partial<Command>): Command {
  return { label, keys, run, group: 'Scene', keysOnly: true, ...more };
}

function option(label: string, icon: LucideIcon, shortcut: string, name: 'snaps' | 'showsTree' | 'showsLabels') {
  const isChecked = () => useSceneEditor.getState()[name];
  return command(label, icon, [shortcut], () => setOption(name, !isChecked()), { isChecked });
}

function arrowKeys(scene: string, onSelection: Partial<Command>): Command[] {
  const grid = () => useSceneEditor.getState().gridSize;
  return ARROWS.flatMap(({ name, key: arrow, size, x, y }) => {
    const grown = (length: number, sign: number) => (length + sign * grid() > 0 ? length + sign * grid() : length);
    const resize = () =>
      actions.reframe(scene, 'Resize', (frame) => ({
        ...frame,
        width: grown(frame.width, x),
        height: grown(frame.height, y),
      }));
    return [
      key(`Move ${name} by a pixel, or pan`, [arrow], () => actions.nudge(scene, { x, y }, 1)),
      key(`Move ${name} by a grid cell`, [`Shift+${arrow}`], () => actions.nudge(scene, { x, y }, grid())),
      key(`Make ${size}`, [`Alt+${arrow}`], resize, onSelection),
    ];
  });
}

/** All that can be done in a scene's tab, by what its toolbar and its menu show. */
export function commandsFor(scene: string) {
  const onSelection = { isEnabled: () => situationIn(scene).selected.length > 0 };
  const zoom = (factor: number) => moveCamera(scene, (view, stage) => zoomed(view, factor, middleOf(stage)));
  const turn = (degrees: number) => () => actions.reframe(scene, 'Turn', (frame, hub) => turned(frame, degrees, hub));
  const inTree = (label: string, icon: LucideIcon, shortcut: string, move: TreeMove) =>
    command(label, icon, [shortcut], () => actions.moveSelectedInTree(scene, move, label), {
      isEnabled: () => actions.canMoveInTree(scene, move),
    });

  const tools = {
    duplicate: command('Duplicate nodes', CopyPlus, ['Mod+D'], () => actions.duplicate(scene), onSelection),
    remove: command('Delete nodes', Trash2, ['Delete', 'Backspace'], () => actions.remove(scene), {
      ...onSelection,
      danger: true,
    }),
    snap: option('Snap to the grid', Magnet, 'G', 'snaps'),
    labels: option('Show labels', Tag, 'L', 'showsLabels'),
    tree: option('Show the tree of nodes', ListTree, 'T', 'showsTree'),
    zoomOut: command('Zoom out', ZoomOut, ['-'], () => zoom(1 / ZOOM_STEP)),
    zoomIn: command('Zoom in', ZoomIn, ['+', '='], () => zoom(ZOOM_STEP)),
    actualSize: command('Zoom to 100%', ZoomIn, ['0'], () => zoom(1 / cameraOf(scene).scale)),
    fit: command('Zoom to fit', Maximize, ['F'], () => actions.zoomToFit(scene)),
  };
  const clipboard = [
    command('Cut nodes', Scissors, [CLIPBOARD_KEYS.cut], () => actions.writeClipboard(actions.cut(scene)), onSelection),
    command('Copy nodes', Copy, [CLIPBOARD_KEYS.copy], () => actions.writeClipboard(actions.copy(scene)), onSelection),
    command('Paste nodes', ClipboardPaste, [CLIPBOARD_KEYS.paste], async () =>
      actions.paste(scene, await actions.readClipboard()),
    ),
  ];
  const arranging = [
    inTree('Bring to front', ArrowDownToLine, 'Mod+Shift+ArrowDown', 'last'),
    inTree('Bring forward', ArrowDown, 'Mod+ArrowDown', 'later'),
    inTree('Send backward', ArrowUp, 'Mod+ArrowUp', 'earlier'),
    inTree('Send to back', ArrowUpToLine, 'Mod+Shift+ArrowUp', 'first'),
    inTree('Make a child of the node above', IndentIncrease, 'Mod+ArrowRight', 'in'),
    inTree('Take out of its parent', IndentDecrease, 'Mod+ArrowLeft', 'out'),
  ];
  const others = [
    command('Turn clockwise', RotateCw, ['R'], turn(TURN_STEP), onSelection),
    command('Turn anticlockwise', RotateCcw, ['Shift+R'], turn(-TURN_STEP), onSelection),
    key('Select the next node', ['N'], () => actions.selectNeighbour(scene, 1)),
    key('Select the previous node', ['Shift+N'], () => actions.selectNeighbour(scene, -1)),
    key('Select all nodes', ['Mod+A'], () => select(scene, placesOf(situationIn(scene).layout.nodes)), {
      keysOnly: false,
    }),
    key('Select nothing', ['Escape'], () => select(scene, []), onSelection),
    key('Edit in the inspector', ['Enter'], editInInspector),
    ...arrowKeys(scene, onSelection),
  ];
  function naming(): Command[] {
    const { selected } = situationIn(scene);
    const [only] = selected;
    if (selected.length !== 1 || only?.node.name === undefined) return [];
    return nameMenuOf({ path: `${only.place}/name` }).map((item) => ({ ...item, group: 'Scene' }));
  }
  return {
    tools,
    all: (): Command[] => [...Object.values(tools), ...clipboard, ...arranging, ...others, ...naming()],
    menu: (): MenuEntry[] => [
      ...clipboard,
      tools.duplicate,
      ...naming(),
      'separator',
      ...arranging,
      'separator',
      tools.remove,
    ],
  };
}

function editInInspector(): void {
  flushSync(() => showPanel('side'));
  focusRegion('inspector', 'input, select');
}

export type SceneCommands = ReturnType<typeof commandsFor>;
