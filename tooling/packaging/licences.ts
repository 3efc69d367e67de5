import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { normalizePath, type Plugin } from 'vite';

const MANIFEST = v.object({ name: v.string(), version: v.string(), license: v.optional(v.string(), 'see below') });
const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice|thirdpartynotices)/i;

function noticeOf(folder: string): string {
  const read = (name: string) => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license } = v.parse(MANIFEST, JSON.parse(read('package.json')));
  const texts = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  return [`==== ${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
}

/** Puts beside a build the licences of the packages in it. Vite's own list leaves out fonts and further notices. */
export function thirdPartyLicences(others: readonly string[] = []): Plugin {
  let root = '';
  return {
    name: 'third-party-licences',
    configResolved: (config) => void ({ root } = config),
    generateBundle(_, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames.map((name) => join(root, name)),
      );
      const folders = new Set(sources.flatMap((path) => PACKAGE_FOLDER.exec(normalizePath(path))?.[0] ?? []));
      for (const name of others) folders.add(join(root, 'node_modules', name));
      const notices = [...new Set(Array.from(folders, noticeOf))].toSorted();
      const source = `${['The files in this folder hold or import code of these packages.', ...notices].join('\n\n\n')}\n`;
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source });
    },
  };
}
