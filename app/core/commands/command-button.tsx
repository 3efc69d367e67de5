import type { LucideIcon } from 'lucide-react';
import { IconButton } from '../../ui/button.tsx';
import { isEnabled, type Command } from './command.ts';

/** A command as an icon. Its parent must render again when the command's availability changes. */
export function CommandButton({ command, className }: { command: Command & { icon: LucideIcon }; className?: string }) {
  return (
    <IconButton
      icon={command.icon}
      label={command.label}
      shortcut={command.keys?.[0]}
      className={className}
      disabled={!isEnabled(command)}
      aria-pressed={command.isChecked?.()}
      onClick={() => void command.run()}
    />
  );
}
