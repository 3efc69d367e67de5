import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../commands/command-button.tsx';
import { useDocument } from '../document/store.ts';
import icon from '../../ui/icon.svg';
import { Kbd } from '../../ui/kbd.tsx';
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

export function TopBar({ project, transport, exporter }: Record<'project' | 'transport' | 'exporter', ReactNode>) {
  return (
    <header className="top-bar">
      <div className="top-bar-group">
        <h1 className="top-bar-logo">
          <img src={icon} alt="Playsheet" width={20} height={20} />
        </h1>
        {project}
        <HistoryButtons />
      </div>
      <div className="top-bar-group">{transport}</div>
      <div className="top-bar-group">
        {panelCommands.map((command) => (
          <CommandButton key={command.label} command={command} className="muted" />
        ))}
        <button type="button" className="top-bar-search" onClick={paletteCommand.run}>
          <Search aria-hidden />
          <span className="truncated">{paletteCommand.label}</span>
          <Kbd shortcut="Mod+K" />
        </button>
        {exporter}
      </div>
    </header>
  );
}
