import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkJson } from './json-samples.ts';
import { read, ROOT, split, type Sample } from './pages.ts';
import { runScript } from './script-samples.ts';
import { runCommands } from './shell-samples.ts';
import { expectExcerpt } from './texts.ts';

const OPTIONS = {
  js: ['file', 'continues'],
  ts: ['file', 'continues'],
  json: ['file', 'at', 'provider'],
  text: ['at'],
  sh: ['status'],
};

/** Makes a folder into a user's: the built package is installed, and the examples and the page's own files lie in it. */
export function furnish(folder: string, page: string): void {
  const modules = join(folder, 'node_modules');
  mkdirSync(join(modules, '.bin'), { recursive: true });
  symlinkSync(ROOT, join(modules, 'playsheet'), 'junction');
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${join(ROOT, 'dist/lib/cli.js')}" "$@"\n`;
  writeFileSync(join(modules, '.bin/playsheet'), launcher, { mode: 0o755 });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');

  const examples = join(ROOT, 'sheets/examples');
  for (const name of readdirSync(examples).filter((name) => name.endsWith('.playsheet.json'))) {
    cpSync(join(examples, name), join(folder, name));
  }
  cpSync(join(import.meta.dirname, 'arena.playsheet.json'), join(folder, 'arena.playsheet.json'));
  const own = join(import.meta.dirname, 'files', page);
  if (existsSync(own)) cpSync(own, folder, { recursive: true });
}

/** Tries each sample of a page in turn, as a reader would, and gives what went wrong. None can be passed over. */
export async function tryPage(markdown: string, folder: string): Promise<string[]> {
  let script = '';

  async function trySample({ language, options, text }: Sample): Promise<void> {
    if (options.file) {
      mkdirSync(dirname(join(folder, options.file)), { recursive: true });
      writeFileSync(join(folder, options.file), `${text}\n`);
    }
    if (options.from) return expectExcerpt(text, read(options.from));
    if (!Object.hasOwn(OPTIONS, language)) throw new Error(`A sample in "${language}" needs from=FILE.`);
    const unknown = Object.keys(options).find((option) => !OPTIONS[language].includes(option));
    if (unknown) throw new Error(`A sample in "${language}" has no option "${unknown}".`);

    if (language === 'sh') return runCommands(text, Number(options.status ?? 0), folder);
    if (language === 'json') return checkJson(text, options, folder);
    if (language === 'text') return checkJson(JSON.stringify(text), options, folder);
    script = 'continues' in options ? `${script}\n${text}` : text;
    return runScript(script, language, join(folder, dirname(options.file ?? '.')));
  }

  const failures: string[] = [];
  for (const sample of split(markdown).samples) {
    await trySample(sample).catch((error) => failures.push(`line ${sample.line}: ${error.message}`));
  }
  return failures;
}
