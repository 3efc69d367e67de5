import { create } from 'zustand';
import type { Provider } from '../../../engine/index.ts';
import type { ProviderBundle } from '../../../engine/internal.ts';

/** The user's own providers, from `playsheet edit --provider`, as they last loaded. */
export const useCustomProviders = create<{ providers: readonly Provider[]; bundle: ProviderBundle | undefined }>(
  () => ({ providers: [], bundle: undefined }),
);
