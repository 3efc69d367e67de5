import { FileWarning } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import { useCommands } from './core/commands/registry.ts';
import { DropZone } from './files/transfer/drop-zone.tsx';
import { ExportMenu } from './files/transfer/export-menu.tsx';
import { GamePanel } from './core/game/game-panel.tsx';
import { Transport } from './core/game/transport.tsx';
import { ProjectMenu } from './files/project-menu.tsx';
import { useOpening } from './files/saving/opening.ts';
import { Notice, SaveState } from './files/saving/save-state.tsx';
import { useSession } from './files/saving/session.ts';
import { startPageCommand } from './files/start/commands.ts';
import { Welcome } from './files/start/welcome.tsx';
import { HelpPanel } from './help/feature.tsx';
import { Guarded } from './core/shell/region.tsx';
import { shellCommands } from './core/shell/shell-commands.tsx';
import { TopBar } from './core/shell/top-bar.tsx';
import { Workspace } from './core/shell/workspace.tsx';
import { DialogHost } from './ui/dialogs.tsx';
import { EmptyState } from './ui/empty-state.tsx';
import { ToastHost } from './ui/toasts.tsx';

function OpenProject() {
  useCommands(shellCommands);
  const project = (
    <>
      <ProjectMenu />
      <SaveState />
    </>
  );
  return (
    <div className="editor">
      <TopBar project={project} transport={<Transport />} exporter={<ExportMenu />} home={startPageCommand} />
      <Notice welcome={<Welcome />} />
      <main className="editor-main">
        <Guarded name="workspace">
          <Workspace game={<GamePanel />} help={<HelpPanel />} />
        </Guarded>
      </main>
      <DropZone />
    </div>
  );
}

export function Editor() {
  const isOpen = useSession((session) => session.saver !== undefined);
  const fileProblem = useOpening((opening) => opening.fileProblem);
  return (
    <Tooltip.Provider delayDuration={500} disableHoverableContent>
      {isOpen && <OpenProject />}
      {fileProblem && (
        <EmptyState icon={FileWarning} title="The file cannot be opened">
          {fileProblem} It will open here as soon as it is mended.
        </EmptyState>
      )}
      <DialogHost />
      <ToastHost />
    </Tooltip.Provider>
  );
}
