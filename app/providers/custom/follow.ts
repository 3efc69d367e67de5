/** Brings the modules of `playsheet edit --provider` into the editor, and again whenever one of their files changes. */
import * as v from 'valibot';
import { messageOf, type ProviderBundle } from '../../../engine/internal.ts';
import { setOwnProviders } from '../../core/document/checked.ts';
import { restartGame, useGame } from '../../core/game/running.ts';
import { watchChanges } from '../../core/files/watch-changes.ts';
import { toast, withdrawToast } from '../../ui/toasts.tsx';
import { fetchIconsOf } from './icons.ts';
import { runBundle } from './run-bundle.ts';
import { useCustomProviders } from '../../core/document/custom-providers.ts';

const BUNDLE = v.object({
  script: v.string(),
  roots: v.array(v.string()),
  places: v.array(v.string()),
  entries: v.array(v.string()),
});

async function install(bundle: ProviderBundle): Promise<readonly string[]> {
  const { providers, warnings } = await runBundle(bundle);
  useCustomProviders.setState({ providers, bundle });
  setOwnProviders(providers);
  fetchIconsOf(providers);
  // The state that the old providers kept means nothing to the new ones.
  const { game } = useGame.getState();
  if (game) restartGame(game.scene);
  return warnings;
}

/** Settles once the first version is in, or has been reported. A version that fails leaves the last one in place. */
export async function followProviders(url: string): Promise<void> {
  let seen: string | undefined;
  let failure: string | undefined;

  async function refresh(): Promise<void> {
    const response = await fetch(url, { cache: 'no-store' });
    const text = await response.text();
    if (text === seen) return;
    const isFirst = seen === undefined;
    seen = text;
    withdrawToast(failure);
    if (!response.ok) throw new Error(text);
    const warnings = await install(v.parse(BUNDLE, JSON.parse(text)));
    if (!isFirst) toast('Your providers have changed, and the new version is loaded.');
    for (const warning of warnings) toast(warning);
  }

  function report(error: unknown): void {
    const outcome = useCustomProviders.getState().bundle ? 'stay as they were' : 'are not loaded';
    withdrawToast(failure);
    failure = `Your providers ${outcome}. ${messageOf(error)}`;
    toast(failure, { tone: 'error' });
  }

  let latest = refresh().catch(report);
  watchChanges(url, () => void (latest = latest.then(refresh).catch(report)));
  await latest;
}
