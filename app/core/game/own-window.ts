import { create } from 'zustand';
import { screenOf } from '../../../sheets/project.ts';
import { clamp } from '../../ui/clamp.ts';
import { toast } from '../../ui/toasts.tsx';
import { getProject } from '../document/store.ts';
import { setGameEnlarged } from '../shell/panels.ts';

/** The window in which the game is shown, while it has one. It is the same game, so edits and the debugger reach it. */
export const useOwnWindow = create<{ own: Window | undefined }>(() => ({ own: undefined }));

const STYLE =
  'margin: 0; height: 100vh; overflow: hidden; display: grid; place-items: center; background: #0c0e14; container-type: size';
const LEAST_WIDTH = 640;

export function closeOwnWindow(): void {
  const { own } = useOwnWindow.getState();
  useOwnWindow.setState({ own: undefined });
  own?.close();
}

export function openOwnWindow(): void {
  const { width, height } = screenOf(getProject());
  const scale = clamp(
    Math.max(1, LEAST_WIDTH / width),
    0,
    0.85 * Math.min(screen.availWidth / width, screen.availHeight / height),
  );
  const own = open('', '', `popup,width=${Math.round(width * scale)},height=${Math.round(height * scale)}`);
  if (!own)
    return toast('The browser did not open a window. Allow pop-ups for this page, and try again.', { tone: 'error' });
  own.document.documentElement.lang = 'en';
  own.document.head.append(
    Object.assign(own.document.createElement('meta'), { name: 'viewport', content: 'width=device-width' }),
  );
  own.document.body.style.cssText = STYLE;
  own.addEventListener('pagehide', () => useOwnWindow.getState().own === own && closeOwnWindow());
  // The game runs in the editor's page, and ends with it.
  addEventListener('pagehide', closeOwnWindow);
  setGameEnlarged(false);
  useOwnWindow.setState({ own });
}

/** A canvas writes only in the fonts of its own document, and a game's fonts are loaded into the editor's. */
export function shareFonts({ document: theirs }: Window): void {
  for (const face of document.fonts)
    if (face.family.startsWith('playsheet') && !theirs.fonts.has(face)) theirs.fonts.add(face);
}
