import { Asterisk, CopyPlus, Flag, Network, Pencil, Plus, Spline, Trash2 } from 'lucide-react';
import { entryOf } from '../../../../sheets/dictionary.ts';
import { ANY_NODE, startNodeOf } from '../../../../sheets/graphs.ts';
import { clipboardItems } from '../../../core/commands/clipboard.ts';
import {
  inGroup,
  isEnabled,
  keyCommand,
  menuOfSections,
  type Command,
  type UngroupedCommand,
} from '../../../core/commands/command.ts';
import type { Place } from '../../../core/document/view.ts';
import { eventAtCursor } from '../../events/sheet/adding.ts';
import { featureCommands, sheetCommands } from '../../events/sheet/commands.ts';
import { nameMenuOf } from '../../../core/shell/names.ts';
import type { MenuEntry } from '../../../ui/menu.tsx';
import { blockAround, nodeAround } from '../edits/as-sheet.ts';
import { hasField, isAnyNode, nounOf } from '../edits/kinds.ts';
import { partOf } from '../edits/operations.ts';
import {
  addAnyNode,
  addConditionAtCursor,
  addNode,
  askForBlock,
  connectAtCursor,
  nudgeNodes,
  openCursor,
  outletsAtCursor,
  removeSelection,
  tidy,
} from './actions.ts';
import { graphClipboardTargetOf, pasteNodes } from './clipboard.ts';
import { goToStart, moveCursor } from './navigation.ts';
import type { GraphSession } from './session.ts';

const NUDGE = 20;
const WAYS = [
  ['Up', { x: 0, y: -1 }],
  ['Down', { x: 0, y: 1 }],
  ['Left', { x: -1, y: 0 }],
  ['Right', { x: 1, y: 0 }],
] as const;

/** The sheet's own commands with these keys, where they apply. */
function fromSheet(session: GraphSession, applies: boolean, ...wanted: string[]): UngroupedCommand[] {
  return sheetCommands(session)
    .filter(({ keys }) => wanted.includes(keys?.[0] ?? ''))
    .map((command) => ({ ...command, isEnabled: () => applies && isEnabled(command) }));
}

/** Those that the toolbar shows. */
export function wholeGraphCommands(session: GraphSession) {
  const { kind } = session;
  return {
    addNode: { label: `Add ${nounOf(kind)}`, icon: Plus, keys: ['N'], run: () => addNode(session) },
    addAnyNode: {
      label: `Add “${kind.anyNode?.title ?? ''}”`,
      icon: Asterisk,
      isEnabled: () => kind.anyNode !== undefined && !entryOf(session.graph.nodes, ANY_NODE),
      run: () => addAnyNode(session),
    },
    tidy: {
      label: 'Lay out',
      icon: Network,
      keys: ['Shift+L'],
      keywords: ['arrange', 'tidy'],
      run: () => tidy(session),
    },
  };
}

function addCommands(session: GraphSession): Command[] {
  const { cursor } = session.state;
  const type = session.typeAt(cursor);
  const event = eventAtCursor(session);
  const isNested = event !== undefined && event !== blockAround(event);
  return inGroup('Add to the graph', [
    {
      label: 'Add block…',
      icon: Plus,
      keys: ['B'],
      isEnabled: () => cursor !== undefined,
      run: () => askForBlock(session, session.nameAt(cursor ?? '')),
    },
    {
      label: 'Connect to…',
      icon: Spline,
      keys: ['L'],
      isEnabled: () => outletsAtCursor(session).length > 0,
      run: () => connectAtCursor(session),
    },
    {
      label: hasField(type, 'trigger') ? 'Add trigger or condition' : 'Add condition',
      icon: Plus,
      keys: ['C'],
      isEnabled: () => (['trigger', 'conditions', 'steps'] as const).some((field) => hasField(type, field)),
      run: () => addConditionAtCursor(session),
    },
    ...fromSheet(session, hasField(type, 'steps'), 'A', 'S', 'Shift+A'),
    ...fromSheet(session, isNested || hasField(type, 'conditions'), 'Shift+C'),
    ...fromSheet(session, isNested, 'X', 'Q'),
  ]);
}

function editCommands(session: GraphSession): Command[] {
  const { graph, kind, selectedNodes, state } = session;
  const { cursor = '' } = state;
  const node = cursor === nodeAround(cursor) ? session.nameAt(cursor) : undefined;
  const isNamed = node !== undefined && !isAnyNode(kind, node);
  const isInside = selectedNodes.length === 0;
  return inGroup('Edit the graph', [
    { label: 'Edit', icon: Pencil, keys: ['Enter'], isEnabled: () => cursor !== '', run: () => openCursor(session) },
    ...(isNamed ? nameMenuOf({ path: session.pathOf(cursor) }) : []),
    {
      label: 'Make it the start',
      icon: Flag,
      keys: ['Shift+S'],
      isEnabled: () => isNamed && node !== startNodeOf(graph),
      run: () => session.change('Set the start', { ...graph, start: node }),
    },
    ...fromSheet(session, isInside, 'T', 'M', 'D', 'I', 'O', ...WAYS.map(([way]) => `Mod+Arrow${way}`)),
  ]);
}

function clipboardCommands(session: GraphSession): Command[] {
  const { graph, selectedNodes, selected } = session;
  const duplicate = () => pasteNodes(session, 'Duplicate', partOf(graph, selectedNodes));
  return inGroup('Edit the graph', [
    ...clipboardItems(graphClipboardTargetOf(session)),
    ...(selectedNodes.length > 0
      ? [{ label: 'Duplicate', icon: CopyPlus, keys: ['Mod+D'], run: duplicate }]
      : fromSheet(session, true, 'Mod+D')),
    {
      label: 'Delete',
      icon: Trash2,
      keys: ['Delete', 'Backspace'],
      danger: true,
      isEnabled: () => selected.length > 0,
      run: () => removeSelection(session),
    },
  ]);
}

function moveCommands(session: GraphSession): Command[] {
  const { cursor } = session.state;
  const node = nodeAround(cursor);
  const nudges = WAYS.map(([way, { x, y }]) =>
    keyCommand(`Move the node ${way.toLowerCase()}`, `Mod+Arrow${way}`, () =>
      nudgeNodes(session, { x: x * NUDGE, y: y * NUDGE }),
    ),
  );
  return inGroup('Move in the graph', [
    ...WAYS.map(([way, step]) => keyCommand(way, `Arrow${way}`, () => moveCursor(session, step, false))),
    ...WAYS.map(([way, step]) =>
      keyCommand(`Select ${way.toLowerCase()}ward`, `Shift+Arrow${way}`, () => moveCursor(session, step, true)),
    ),
    ...(session.selectedNodes.length > 0 ? nudges : []),
    keyCommand('To the start', 'Home', () => goToStart(session)),
    keyCommand('Select all', 'Mod+A', () =>
      session.select((session.sheet.events ?? []).map((_, index) => `/events/${index}`)),
    ),
    keyCommand('Out, then select nothing', 'Escape', () =>
      session.select(node === undefined || node === cursor ? [] : [node]),
    ),
  ]);
}

/** For the graph as it is now. */
export function graphViewCommands(session: GraphSession): Command[] {
  return [
    ...inGroup('Add to the graph', Object.values(wholeGraphCommands(session))),
    ...[addCommands, editCommands, featureCommands, clipboardCommands, moveCommands].flatMap((commandsOf) =>
      commandsOf(session),
    ),
  ];
}

/** `name` is a name in a line that the menu was opened on. */
export function graphMenu(session: GraphSession, name: Place | undefined): MenuEntry[] {
  const naming = name
    ? nameMenuOf({ ...name, path: session.pathOf(name.path) }).map((item) => ({ ...item, keys: [] }))
    : [];
  const editing = editCommands(session).filter(({ keys }) => !/Left|Right/.test(keys?.[0] ?? ''));
  const adding =
    session.state.cursor === undefined
      ? Object.values(wholeGraphCommands(session))
      : addCommands(session).filter(({ keys }) => !keys?.[0]?.startsWith('Shift'));
  return menuOfSections([naming, editing, featureCommands(session), adding, clipboardCommands(session)]);
}
