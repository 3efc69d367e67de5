import * as v from 'valibot';
import { useView } from '../../core/document/view.ts';

const KEY = 'playsheet:open-tabs';
const schema = v.object({ home: v.string(), tabs: v.array(v.string()), activeTab: v.optional(v.string()) });

/** Brings back the tabs that this page had open on this project before a reload. Returns what stops it. */
export function keepTabsOverReloads(home: string): () => void {
  try {
    const { home: earlierHome, tabs, activeTab } = v.parse(schema, JSON.parse(sessionStorage.getItem(KEY) ?? ''));
    if (earlierHome === home && tabs.length > 0) useView.setState({ tabs, activeTab });
  } catch {
    // Nothing was kept, or storage is blocked.
  }
  return useView.subscribe(({ tabs, activeTab }, before) => {
    if (tabs === before.tabs && activeTab === before.activeTab) return;
    try {
      sessionStorage.setItem(KEY, JSON.stringify({ home, tabs, activeTab }));
    } catch {
      // The project opens on its first sheet then.
    }
  });
}
