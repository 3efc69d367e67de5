import type { Plugin } from 'vite';

const PREFIX = '\0late-entry:';

/**
 * `providers/library.ts` takes each entry whole. An entry that the first screen imports too would then bring all its
 * exports there, so each is taken through a module that only the library imports.
 */
export const lateEntries: Plugin = {
  name: 'late-entries',
  apply: 'build',
  enforce: 'pre',
  resolveId: {
    filter: { id: /\/index\.ts$/ },
    async handler(id, importer) {
      const entry = importer?.endsWith('providers/library.ts') ? await this.resolve(id, importer) : null;
      return entry && PREFIX + entry.id;
    },
  },
  load: (id) => (id.startsWith(PREFIX) ? `export * from ${JSON.stringify(id.slice(PREFIX.length))};` : undefined),
};
