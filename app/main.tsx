// These two come first, so that the features' styles can override them.
import './ui/base.css';
import './core/shell/shell.css';
import { createRoot } from 'react-dom/client';
import providerIcons from 'virtual:provider-icons';
import { messageOf } from '../engine/internal.ts';
import { runShortcut } from './core/commands/keyboard.ts';
import { endStep } from './core/document/store.ts';
import { Editor } from './editor.tsx';
import { FEATURES } from './features.ts';
import { followAddress, openFirstProject } from './files/saving/opening.ts';
import { servedFile } from './files/saving/file-home.ts';
import { showStartPage } from './files/start/showing.tsx';
import { showsAtLaunch } from './files/start/views.ts';
import { installFeatures } from './core/shell/feature.ts';
import { followWindow } from './core/shell/panels.ts';
import { startTheme } from './ui/theme.ts';
import { toast } from './ui/toasts.tsx';
import { startTouch } from './ui/touch/gestures.ts';
import { CrashPage } from './crash-page.tsx';
import { addIcons } from './ui/named-icon.tsx';

startTouch();
addEventListener('keydown', runShortcut);
addEventListener('pointerdown', endStep, { capture: true });
addEventListener('focusin', endStep);
// Error boundaries see only what goes wrong in rendering. A command that fails must not fail silently either.
const report = (error: unknown) => toast(`That did not work: ${messageOf(error)}`, { tone: 'error' });
addEventListener('error', (event) => event.error instanceof Error && report(event.error));
// Monaco rejects the promises of work that it has called off.
addEventListener('unhandledrejection', (event) => messageOf(event.reason) !== 'Canceled' && report(event.reason));

addEventListener('resize', followWindow);
addEventListener('hashchange', followAddress);

const root = createRoot(document.querySelector('#root') ?? document.body, { onUncaughtError: crash });

function crash(error: unknown): void {
  console.error(error);
  root.render(<CrashPage message={messageOf(error)} />);
}

async function start(): Promise<void> {
  startTheme();
  addIcons(providerIcons);
  installFeatures(FEATURES);
  root.render(<Editor />);
  // A project that uses the user's own lines must not show errors while those are on their way.
  const providers = document.querySelector<HTMLMetaElement>('meta[name="playsheet-providers"]')?.content;
  if (providers !== undefined)
    await import('./providers/custom/follow.ts')
      .then(({ followProviders }) => followProviders(providers))
      .catch(report);
  // An address that names a project, as a reload's does, goes straight to it.
  const showsStartPage = showsAtLaunch() && location.hash === '' && !servedFile();
  await openFirstProject();
  if (showsStartPage) showStartPage('Start');
}

start().catch(crash);
