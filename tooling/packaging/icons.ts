/** Lucide's icons for the editor's build. The whole set is half the size of the editor, so it comes in two parts. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { iconNamesOf } from '../../providers/icons.ts';
import { standardProviders } from '../../providers/standard.ts';

const ICONS = 'lucide-react/dist/esm/icons';
const folder = join(import.meta.dirname, '../../node_modules', ICONS);

function virtualModule(name: string, source: () => string): Plugin {
  return {
    name,
    resolveId: (id) => (id === `virtual:${name}` ? `\0${id}` : undefined),
    load: (id) => (id === `\0virtual:${name}` ? source() : undefined),
  };
}

/** Those that the standard providers name. */
export const providerIcons = virtualModule('provider-icons', () => {
  const names = iconNamesOf(standardProviders).filter((name) => existsSync(join(folder, `${name}.mjs`)));
  const imports = names.map((name, place) => `import icon${place} from '${ICONS}/${name}.mjs';`);
  return `${imports.join('\n')}\nexport default new Map([${names.map((name, place) => `['${name}', icon${place}]`).join()}]);`;
});

/** The drawings of all, for users' providers. Importing the icons themselves would split those of the first screen apart. */
export const allIcons = virtualModule('all-icons', () => {
  const drawings = readdirSync(folder)
    .filter((name) => name.endsWith('.mjs'))
    .flatMap((name) => /__iconData = (\{.*?\n\});/s.exec(readFileSync(join(folder, name), 'utf8'))?.[1] ?? []);
  return `export default [${drawings.join()}];`;
});
