import { useState } from 'react';
import { variableField } from '../../../engine/internal.ts';
import { printName } from '../../../sheets/lines/print.ts';
import { useGame } from '../../core/game/running.ts';
import { PinButton } from '../probes/pin-button.tsx';
import { Popover } from '../../ui/popover.tsx';
import type { Slot } from '../../world/fields/subject.ts';
import { WhoChanged } from '../probes/who-changed.tsx';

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

interface LiveLabelProps {
  id: number;
  label: string;
  slots: readonly Slot[];
}

function Origins({ id, label, slots, opener, onClose }: LiveLabelProps & { opener: HTMLElement; onClose: () => void }) {
  return (
    <Popover
      label={`Who changed ${label}?`}
      className="inspector-origins"
      anchor={opener}
      open
      onOpenChange={onClose}
      onInteractOutside={(event) => event.target === opener && event.preventDefault()}
      onCloseAutoFocus={() => document.activeElement === document.body && opener.focus()}
    >
      {slots.map((slot) => {
        const expression = expressionOf(id, slot);
        return (
          <div key={slot.label}>
            <header>
              {slot.label}
              {expression !== undefined && <PinButton expression={expression} />}
            </header>
            <WhoChanged label={slot.label} name={fieldKeyOf(slot)} nodeId={id} onGo={onClose} />
          </div>
        );
      })}
    </Popover>
  );
}

/** The name of a live node's value, which opens who changed that. Its rows render often, so a closed popover is not there at all. */
export function LiveLabel(props: LiveLabelProps) {
  const [opener, setOpener] = useState<HTMLElement>();
  return (
    <>
      <button
        type="button"
        className="field-row-label inspector-live-label truncated"
        title={`Who changed ${props.label}?`}
        aria-haspopup="dialog"
        aria-expanded={opener !== undefined}
        onClick={({ currentTarget }) => setOpener(opener ? undefined : currentTarget)}
      >
        {props.label}
      </button>
      {opener && <Origins {...props} opener={opener} onClose={() => setOpener(undefined)} />}
    </>
  );
}
