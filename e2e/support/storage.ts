import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';

/** All that the editor of the first release left in a browser: its IndexedDB and its localStorage. */
export const FIRST_RELEASE = JSON.parse(readFileSync('tooling/frozen/format-1/browser.json', 'utf8'));

/** By the browser's own API, on a page without the editor, so that none of today's code has a hand in it. */
export async function putInBrowser(page: Page, stored: object): Promise<void> {
  await page.route('/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }), { times: 1 });
  await page.goto('/blank');
  await page.evaluate(async (dump) => {
    for (const [key, text] of Object.entries<string>(dump.localStorage)) localStorage.setItem(key, text);
    const opening = indexedDB.open(dump.name, dump.version);
    opening.addEventListener('upgradeneeded', () => {
      for (const { name, keyPath, indexes, records } of dump.stores) {
        const store = opening.result.createObjectStore(name, { keyPath });
        for (const index of indexes) store.createIndex(index.name, index.keyPath);
        for (const record of records) store.add(record);
      }
    });
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    opening.result.close();
  }, stored);
}

/** What a browser holds once this project, and no other, has been saved in it. */
export function storageWith(project: { name?: string }): object {
  const id = 'test';
  const records = {
    projects: [{ id, name: project.name ?? 'Untitled', savedAt: 1, revision: id }],
    texts: [{ id, text: JSON.stringify(project) }],
  };
  const stores = FIRST_RELEASE.stores.map((store) => ({ ...store, records: records[store.name] ?? [] }));
  return { ...FIRST_RELEASE, localStorage: {}, stores };
}
