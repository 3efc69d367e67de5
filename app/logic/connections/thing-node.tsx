import type { Node, NodeProps } from '@xyflow/react';
import { Crosshair, ListOrdered, Radio, SquareFunction, Variable, Workflow, Zap, type LucideIcon } from 'lucide-react';
import { Inlet, Outlet } from '../graphs/canvas/linking.tsx';
import { NodeIcon, type Looks } from '../../core/pictures/node-icon.tsx';
import { reveal } from '../../core/shell/reveal.ts';
import { IconButton } from '../../ui/button.tsx';
import { narrowTo } from './focus.ts';
import type { Thing, ThingKind } from './map.ts';

export type ThingNode = Node<{ thing: Thing; looks: Looks }>;

export const KIND_NAMES: Record<ThingKind, string> = {
  nodes: 'Type',
  variable: 'Variable',
  signal: 'Signal',
  event: 'Event',
  function: 'Function',
  rule: 'Rule',
  graph: 'Graph',
};

const ICONS: Record<Exclude<ThingKind, 'nodes'>, LucideIcon> = {
  variable: Variable,
  signal: Radio,
  event: Zap,
  function: SquareFunction,
  rule: ListOrdered,
  graph: Workflow,
};

export function ThingView({ data: { thing, looks } }: NodeProps<ThingNode>) {
  const { id, kind, label, pointer } = thing;
  const Icon = kind === 'nodes' ? undefined : ICONS[kind];
  return (
    <div className="thing" data-kind={kind}>
      <Inlet />
      <button type="button" className="thing-name" title={label} onClick={() => reveal({ path: pointer })}>
        {Icon ? <Icon aria-hidden /> : <NodeIcon looks={looks} />}
        <span className="thing-label">{label}</span>
      </button>
      <IconButton icon={Crosshair} label={`Narrow to ${label}`} onClick={() => narrowTo(id)} />
      <Outlet
        isConnectable={kind === 'nodes'}
        title={kind === 'nodes' ? 'Drag to a type to start an event' : undefined}
      />
    </div>
  );
}
