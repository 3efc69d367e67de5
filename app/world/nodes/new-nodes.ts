import { Circle, Image, Puzzle, Square, SquareDashed, Type } from 'lucide-react';
import { screenOf, type SceneNode } from '../../../sheets/project.ts';
import { getChecked } from '../../core/document/checked.ts';
import { freeName } from '../../core/document/names.ts';
import { getProject } from '../../core/document/store.ts';
import type { MenuEntry } from '../../ui/menu.tsx';
import { namesInUse } from './names.ts';
import { pictureOfType } from './type-picture.tsx';

/** The `z` of texts and widgets, so that what a game creates later passes behind them. */
const FRONT = 100;

const PLAIN_NODES = [
  { label: 'Box', icon: Square, node: {} },
  { label: 'Circle', icon: Circle, node: { shape: 'circle' } },
  { label: 'Text', icon: Type, node: { width: 160, shape: 'none', text: 'Text', textSize: 24, z: FRONT } },
  { label: 'Empty node', icon: SquareDashed, node: { shape: 'none' } },
] as const;

/** A node of the screen's size, behind all others, to be given a colour or an image. */
export function backgroundEntry(add: (node: SceneNode) => void): MenuEntry {
  const { width, height } = screenOf(getProject());
  const node = { x: width / 2, y: height / 2, width, height, color: '#7dd3fc', z: -FRONT };
  return { label: 'Background', icon: Image, run: () => add({ name: nameFor('background'), ...node }) };
}

/** Events need a name to speak of a button or a bar. */
function nameFor(behavior: string): string {
  return freeName(behavior.charAt(0).toUpperCase() + behavior.slice(1), namesInUse(getProject()).keys());
}

/** Offers a node of each of these types, and those that need none. */
export function newNodeMenu(types: readonly string[], add: (node: SceneNode) => void): MenuEntry[] {
  const starters = [...getChecked().vocabulary.behaviors.values()].filter(({ starter }) => starter);
  return [
    ...types.map((type) => ({ label: type, picture: pictureOfType(type), run: () => add({ type }) })),
    ...(types.length > 0 ? (['separator'] as const) : []),
    ...PLAIN_NODES.map(({ label, icon, node }) => ({ label, icon, run: () => add({ ...node }) })),
    ...starters.map(({ id, title, starter, blocksClicks }) => ({
      label: title,
      icon: Puzzle,
      run: () => add({ name: nameFor(id), ...starter, ...(blocksClicks ? { z: FRONT } : {}), behaviors: { [id]: {} } }),
    })),
  ];
}
