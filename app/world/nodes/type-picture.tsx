import type { ReactNode } from 'react';
import { getChecked } from '../../core/document/checked.ts';
import { NodeIcon } from '../../core/pictures/node-icon.tsx';
import { looksOfNodes } from '../../logic/events/sentences/node-looks.ts';

/** A type or a group in small, for an item of a menu. */
export function pictureOfType(name: string): ReactNode {
  return <NodeIcon looks={looksOfNodes(getChecked().symbols, name)} />;
}
