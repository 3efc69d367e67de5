import { useState } from 'react';
import { variableField } from '../../engine/world/fields.ts';
import { printName } from '../../sheets/lines/print.ts';
import { useGame } from '../game/running.ts';
import { PinButton } from '../probes/pin-button.tsx';
import { Popover } from '../ui/popover.tsx';
import type { Slot } from './subject.ts';
import { WhoChanged } from './who-changed.tsx';

function fieldKeyOf({ path, spec }: Slot): string {
  const [part, ...rest] = path;
  if (part === 'variables') return variableField(String(rest[0]), spec.type).key;
  return (part === 'behaviors' ? rest : path).join('.');
}

/** Nothing if no name stands for the node, since then no expression can speak of it. */
function expressionOf(id: number, { path }: Slot): string | undefined {
  const kind = useGame.getState().game?.context.world.find(id)?.kind;
  const name = kind?.name ?? kind?.type ?? kind?.groups[0];
  const members = path.length > 1 ? path.slice(1) : path;
  return name === undefined ? undefined : [name, ...members].map((each) => printName(String(each))).join('.');
}

/** The name of a live node's value, which opens who changed that. */
export function LiveLabel({ id, label, slots }: { id: number; label: string; slots: readonly Slot[] }) {
  const [isOpen, setOpen] = useState(false);
  const trigger = (
    <button type="button" className="field-row-label inspector-live-label truncated" title={`Who changed ${label}?`}>
      {label}
    </button>
  );
  return (
    <Popover
      label={`Who changed ${label}?`}
      className="inspector-origins"
      trigger={trigger}
      open={isOpen}
      onOpenChange={setOpen}
    >
      {slots.map((slot) => {
        const expression = isOpen ? expressionOf(id, slot) : undefined;
        return (
          <div key={slot.label}>
            <header>
              {slot.label}
              {expression !== undefined && <PinButton expression={expression} />}
            </header>
            <WhoChanged label={slot.label} name={fieldKeyOf(slot)} nodeId={id} onGo={() => setOpen(false)} />
          </div>
        );
      })}
    </Popover>
  );
}
