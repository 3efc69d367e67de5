// These two come first, so that the features' styles can override them.
import './ui/base.css';
import './core/shell/shell.css';
import { createRoot } from 'react-dom/client';
import { messageOf } from '../engine/internal.ts';
import { runShortcut } from './core/commands/keyboard.ts';
import { fetchAllProviders } from './core/document/checked.ts';
import { endStep } from './core/document/store.ts';
import { Editor } from './editor.tsx';
import { FEATURES } from './features.ts';
import { followAddress, openFirstProject } from './files/saving/opening.ts';
import { installFeatures } from './core/shell/feature.ts';
import { loadLateFeatures } from './core/shell/late.ts';
import { leaveFocusToUser } from './core/shell/reveal.ts';
import { startTheme } from './ui/theme.ts';
import { toast } from './ui/toasts.tsx';

startTheme();
installFeatures(FEATURES);
addEventListener('keydown', runShortcut);
addEventListener('pointerdown', endStep, { capture: true });
addEventListener('pointerdown', leaveFocusToUser, { capture: true });
addEventListener('focusin', endStep);
for (const type of ['pointerdown', 'keydown']) {
  addEventListener(type, fetchAllProviders, { once: true, capture: true });
}
for (const type of ['pointermove', 'pointerdown', 'keydown', 'dragenter']) {
  addEventListener(type, () => void loadLateFeatures(), { once: true, capture: true });
}

// Error boundaries see only what goes wrong in rendering. A command that fails must not fail silently either.
const report = (error: unknown) => toast(`That did not work: ${messageOf(error)}`, { tone: 'error' });
addEventListener('error', (event) => event.error instanceof Error && report(event.error));
// Monaco rejects the promises of work that it has called off.
addEventListener('unhandledrejection', (event) => messageOf(event.reason) !== 'Canceled' && report(event.reason));

addEventListener('hashchange', followAddress);
// A project that says the user's own lines must not show errors while those are on their way.
const providers = document.querySelector<HTMLMetaElement>('meta[name="playsheet-providers"]')?.content;
if (providers === undefined) void openFirstProject();
else
  void import('./providers/custom/follow.ts')
    .then(({ followProviders }) => followProviders(providers))
    .finally(() => void openFirstProject());

const root = document.querySelector('#root');
if (root) createRoot(root).render(<Editor />);
