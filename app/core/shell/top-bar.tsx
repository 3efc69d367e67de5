import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../commands/command-button.tsx';
import { useDocument } from '../document/store.ts';
import icon from '../../ui/icon.svg';
import { Kbd } from '../../ui/kbd.tsx';
import { Tooltip } from '../../ui/tooltip.tsx';
import type { Command } from '../commands/command.ts';
import { helpCommand } from './help.tsx';
import { ModifierMenu } from './modifier-menu.tsx';
import { paletteCommand, panelCommands, redoCommand, undoCommand } from './shell-commands.tsx';

function HistoryButtons() {
  const undoLabel = useDocument((state) => state.past.at(-1)?.label);
  const redoLabel = useDocument((state) => state.future.at(-1)?.label);
  return (
    <>
      <CommandButton command={{ ...undoCommand, label: undoLabel ? `Undo: ${undoLabel}` : 'Undo' }} />
      <CommandButton command={{ ...redoCommand, label: redoLabel ? `Redo: ${redoLabel}` : 'Redo' }} />
    </>
  );
}

interface TopBarProps extends Record<'project' | 'transport' | 'exporter', ReactNode> {
  /** What a click on the logo does. */
  home: Command;
}

export function TopBar({ project, transport, exporter, home }: TopBarProps) {
  return (
    <header className="top-bar">
      <div className="top-bar-group">
        <h1 className="visually-hidden">Playsheet</h1>
        <Tooltip text={home.label}>
          <button type="button" className="icon-button" aria-label={home.label} onClick={() => void home.run()}>
            <img src={icon} alt="" width={20} height={20} />
          </button>
        </Tooltip>
        {project}
        <HistoryButtons />
        <ModifierMenu />
      </div>
      <div className="top-bar-group">{transport}</div>
      <div className="top-bar-group">
        {panelCommands.map((command) => (
          <CommandButton key={command.label} command={command} className="muted" />
        ))}
        <CommandButton command={helpCommand} className="muted" />
        <button type="button" className="top-bar-search" aria-label={paletteCommand.label} onClick={paletteCommand.run}>
          <Search aria-hidden />
          <span className="truncated">{paletteCommand.label}</span>
          <Kbd shortcut="Mod+K" />
        </button>
        {exporter}
      </div>
    </header>
  );
}
