import './button.css';
import { describeShortcut, type Shortcut } from './keys.ts';

/** A hint beside a label. It stays out of the control's name unless it is `spoken`. */
export function Kbd({ shortcut, spoken = false }: { shortcut: Shortcut; spoken?: boolean }) {
  return (
    <kbd className="kbd" aria-hidden={!spoken}>
      {describeShortcut(shortcut)}
    </kbd>
  );
}
