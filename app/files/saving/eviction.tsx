import { Download, ShieldAlert, X } from 'lucide-react';
import { create } from 'zustand';
import { getProject } from '../../core/document/store.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { preferences } from '../../ui/preferences.ts';
import { downloadProject } from '../../core/files/download.ts';

const DISMISSED = 'eviction-notice-dismissed';

export const EVICTION_WARNING =
  'This browser may delete your projects when it runs short of space, or after a long time away.';

/** Browsers treat a site's storage as a cache, unless they have agreed to keep it. */
export const useEviction = create(() => ({ isPossible: false, isDismissed: preferences.getItem(DISMISSED) !== null }));

let hasAsked = false;

/** Firefox puts the question to the user, so it is asked only once there is a project to keep. */
export async function askForPersistence(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  try {
    useEviction.setState({ isPossible: !(await navigator.storage.persist()) });
  } catch {
    // A page that is served over plain HTTP cannot ask at all.
    useEviction.setState({ isPossible: true });
  }
}

function dismiss(): void {
  preferences.setItem(DISMISSED, 'true');
  useEviction.setState({ isDismissed: true });
}

export function EvictionNotice() {
  const { isPossible, isDismissed } = useEviction();
  if (!isPossible || isDismissed) return null;
  return (
    <aside className="notice" aria-label="Storage">
      <ShieldAlert aria-hidden />
      <p>{EVICTION_WARNING} Download a copy now and then.</p>
      <Button icon={Download} onClick={() => downloadProject(getProject())}>
        Download the project
      </Button>
      <IconButton icon={X} label="Dismiss the storage warning" onClick={dismiss} />
    </aside>
  );
}
