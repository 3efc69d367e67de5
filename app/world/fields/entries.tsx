import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../ui/button.tsx';

export function Entry({ label, onRemove, children }: { label: string; onRemove: () => void; children: ReactNode }) {
  return (
    <div className="field-row-fields">
      {children}
      <IconButton icon={X} label={`Remove ${label}`} onClick={onRemove} />
    </div>
  );
}

/** `onAdd` is left out when there is nothing to add. */
export function Entries({
  label,
  noun,
  onAdd,
  children,
}: {
  label: string;
  noun: string;
  onAdd?: () => void;
  children: ReactNode;
}) {
  return (
    <div className="field inspector-stack">
      {children}
      <Button
        variant="quiet"
        className="inspector-add"
        icon={Plus}
        aria-label={`Add ${noun} to ${label}`}
        disabled={!onAdd}
        onClick={onAdd}
      >
        Add {noun}
      </Button>
    </div>
  );
}
