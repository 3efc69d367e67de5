import { Download, RotateCcw, TriangleAlert } from 'lucide-react';
import { getProject, useDocument } from './core/document/store.ts';
import { downloadProject } from './core/files/download.ts';
import { Button } from './ui/button.tsx';
import { EmptyState } from './ui/empty-state.tsx';

/** The last resort, for an error that no panel's boundary has caught. The document lives outside React, so it is still there. */
export function CrashPage({ message }: { message: string }) {
  const hasProject = useDocument((state) => state.opening > 0);
  const actions = (
    <>
      {hasProject && (
        <Button icon={Download} variant="primary" onClick={() => downloadProject(getProject())}>
          Download the project
        </Button>
      )}
      <Button icon={RotateCcw} onClick={() => location.reload()}>
        Reload the editor
      </Button>
    </>
  );
  return (
    <main className="editor" role="alert">
      <EmptyState icon={TriangleAlert} title="The editor stopped working" actions={actions}>
        Your projects are intact. <code>{message}</code>
      </EmptyState>
    </main>
  );
}
