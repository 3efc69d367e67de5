import { lazy, Suspense, useState } from 'react';
import { Dialog } from '../../ui/dialog.tsx';
import { showDialog } from '../../ui/dialogs.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import type { StartView } from './views.ts';

const StartPage = lazy(() => import('./start-page.tsx'));

function Start({ first, onClose }: { first: StartView; onClose: () => void }) {
  const [view, setView] = useState(first);
  return (
    <Dialog bare isTall title={view} width={1120} onClose={onClose}>
      <Suspense fallback={<EmptyState title="Loading…" />}>
        <StartPage view={view} onView={setView} onClose={onClose} />
      </Suspense>
    </Dialog>
  );
}

export function showStartPage(view: StartView): void {
  showDialog((close) => <Start first={view} onClose={close} />);
}
