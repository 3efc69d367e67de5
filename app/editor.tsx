import { Tooltip } from 'radix-ui';
import { useCommands } from './commands/registry.ts';
import { shellCommands } from './shell/shell-commands.tsx';
import './shell/shell.css';
import { TopBar } from './shell/top-bar.tsx';
import { Workspace } from './shell/workspace.tsx';
import { DialogHost } from './ui/dialogs.tsx';
import { ToastHost } from './ui/toasts.tsx';

export function Editor() {
  useCommands(shellCommands);
  return (
    <Tooltip.Provider delayDuration={500} disableHoverableContent>
      <div className="editor">
        <TopBar project={null} transport={null} exporter={null} />
        <main className="editor-main">
          <Workspace game={null} />
        </main>
      </div>
      <DialogHost />
      <ToastHost />
    </Tooltip.Provider>
  );
}
