import { Handle, Position } from '@xyflow/react';
import { createContext } from 'react';
import type { Point } from './layout.ts';

/** A link that the user has drawn and let go of. */
export interface Link {
  readonly source: string;
  /** The `id` of its outlet, if that has one. */
  readonly outlet: string | undefined;
  /** Absent if it ended on empty space. */
  readonly target: string | undefined;
  /** Where it ended, in the coordinates of nodes. */
  readonly at: Point;
}

/** Ends a link at a point of the window. */
export const EndLink = createContext<((link: Pick<Link, 'source' | 'outlet'>, onScreen: Point) => void) | undefined>(
  undefined,
);

/** Every node that edges lead to needs one. It is not seen: links are dropped anywhere on the node. */
export function Inlet() {
  return <Handle type="target" position={Position.Left} className="canvas-inlet" isConnectable={false} />;
}

interface OutletProps {
  id?: string;
  title?: string;
  isConnected?: boolean;
  isConnectable?: boolean;
}

/** The dot that edges start from, at the right of the nearest positioned element. */
export function Outlet({ isConnected = false, ...handle }: OutletProps) {
  return (
    <Handle
      type="source"
      position={Position.Right}
      className="canvas-outlet"
      data-connected={isConnected}
      {...handle}
    />
  );
}
